// A belt fails for certain only if it fails however kindly its description is read.
import type { Machine } from "../parts/machines";
import type { Finding } from "./checks";
import { unratedGrade, type RatedBelt } from "./judge";
import type { Section } from "./rating/section";
import { premiumLike } from "./rating/sections";
import { findRatedWidth } from "./rating/strength";
import type { Duty, Service } from "./service/duty";
import { extremesOf, serviceFactor } from "./service/factors";

interface Rival {
  machine: Machine;
  factor: number;
}

export interface DoubtChecks {
  /** It fails as the harshest machine that its name fits, and holds as the mildest. */
  doubtfulMachine: { typed: string; harshest: Rival; mildest: Rival };
  /** It fails as the plain grade, and holds as a premium one that has ratings. */
  doubtfulGrade: { grade: string; like: Section };
}

/** One way to read a belt's description kindly, and the doubt that it raises. */
interface Reading {
  section?: Section;
  service?: Service;
  doubt: Finding;
}

function mildestMachine(section: Section, service: Service | undefined, ratio: number): Reading | undefined {
  const extremes = typeof service === "object" && extremesOf(section, service, ratio);
  if (!extremes) return undefined;
  const rival = (duty: Duty): Rival => ({ machine: duty.machine, factor: serviceFactor(section, duty, ratio) });
  const [typed, harshest, mildest] = [service.machine.label, rival(extremes.harshest), rival(extremes.mildest)];
  return { service: extremes.mildest, doubt: { check: "doubtfulMachine", severity: "warn", typed, harshest, mildest } };
}

function strongerGrade(belt: RatedBelt): Reading | undefined {
  const grade = unratedGrade(belt);
  const like = grade && premiumLike(belt.section);
  if (!like || !findRatedWidth(like.rater, belt.width)) return undefined;
  return { section: like, doubt: { check: "doubtfulGrade", severity: "warn", grade, like } };
}

/** Why a belt that fails may hold after all; empty when it cannot. `holds` judges it again in another reading. */
export function doubtsAbout(
  belt: RatedBelt,
  service: Service | undefined,
  ratio: number,
  holds: (section: Section, service: Service | undefined) => boolean,
): Finding[] {
  const [machine, grade] = [mildestMachine(belt.section, service, ratio), strongerGrade(belt)];
  if (machine && holds(belt.section, machine.service)) return [machine.doubt];
  if (grade?.section && holds(grade.section, service)) return [grade.doubt];
  return machine && grade?.section && holds(grade.section, machine.service) ? [machine.doubt, grade.doubt] : [];
}

/** The note that each doubt takes the place of. */
const REPLACES: Partial<Record<Finding["check"], Finding["check"]>> = {
  doubtfulMachine: "harshestMachine",
  doubtfulGrade: "premiumGrade",
};

/** Under a doubt a failure only warns. The figures stay those of the harsher reading. */
export function inDoubt(findings: readonly Finding[], doubts: readonly Finding[]): Finding[] {
  const kept = findings.filter(({ check }) => !doubts.some((doubt) => REPLACES[doubt.check] === check));
  if (!kept.some(({ severity }) => severity === "fail")) return kept;
  const softened = kept.map((it): Finding => (it.severity === "fail" ? { ...it, severity: "warn" } : it));
  return [...softened, ...doubts.map((doubt) => ({ ...doubt }))];
}
