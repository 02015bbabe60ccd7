// A belt fails for certain only if it fails however kindly its description is read.
import type { Machine } from "../parts/machines";
import type { Finding } from "./checks";
import type { RatedBelt } from "./judge";
import type { Section } from "./rating/section";
import type { Service } from "./service/duty";
import { extremesOf, serviceFactor } from "./service/factors";

interface Rival {
  machine: Machine;
  factor: number;
}

export interface DoubtChecks {
  /** It fails as the harshest machine that its name fits, and holds as the mildest. */
  doubtfulMachine: { typed: string; harshest: Rival; mildest: Rival };
}

/** Why a belt that fails may hold after all; empty when it cannot. `holds` judges it again in another reading. */
export function doubtsAbout(
  { section }: RatedBelt,
  service: Service | undefined,
  ratio: number,
  holds: (section: Section, service: Service | undefined) => boolean,
): Finding[] {
  if (typeof service !== "object") return [];
  const extremes = extremesOf(section, service, ratio);
  if (!extremes || !holds(section, extremes.mildest)) return [];
  const [harshest, mildest] = [extremes.harshest, extremes.mildest].map((duty) => ({
    machine: duty.machine,
    factor: serviceFactor(section, duty, ratio),
  })) as [Rival, Rival];
  return [{ check: "doubtfulMachine", severity: "warn", typed: service.machine.label, harshest, mildest }];
}

/** Under a doubt a failure only warns. The figures stay those of the harsher reading. */
export function inDoubt(findings: readonly Finding[], doubts: readonly Finding[]): Finding[] {
  const namesMachine = doubts.some(({ check }) => check === "doubtfulMachine");
  const kept = findings.filter(({ check }) => !(namesMachine && check === "harshestMachine"));
  if (!kept.some(({ severity }) => severity === "fail")) return kept;
  const softened = kept.map((it): Finding => (it.severity === "fail" ? { ...it, severity: "warn" } : it));
  return [...softened, ...doubts.map((doubt) => ({ ...doubt }))];
}
