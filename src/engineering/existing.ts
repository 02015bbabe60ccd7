// A drive that is already built: what was measured on it, and doubt about what it drives.
import { SLACK } from "../base/lookup";
import type { Machine } from "../parts/machines";
import { centreTolerance } from "../parts/tolerances";
import type { Finding } from "./checks";
import { beltOf, evaluate, type Drive, type Evaluation } from "./drive";
import { verdictOf, type Measure } from "./finding";
import type { Load } from "./load";
import { extremesOf } from "./service/factors";

interface Rival {
  machine: Machine;
  factor: number;
}

export interface ExistingChecks {
  /** It fails as the harshest machine that its name fits, and holds as the mildest. */
  doubtfulMachine: { typed: string; harshest: Rival; mildest: Rival };
  /** How far a measured centre distance is off. Without a source, what is allowed is our own figure. */
  measuredCentre: Measure & { measured: number };
}

/** Where no source gives a centre tolerance we allow the HTD take-up. */
function centreFinding(drive: Drive, measured: number): Finding {
  const { section, geometry } = drive;
  const tolerance = centreTolerance(section, beltOf(drive));
  const allowed =
    (measured > geometry.centre ? tolerance?.plus : tolerance?.minus) ??
    section.catalogue.table("htd.rules").rule("Take-up / centre") * geometry.centre;
  const needed = Math.abs(measured - geometry.centre);
  const severity = needed > allowed + SLACK ? "warn" : "ok";
  return { check: "measuredCentre", severity, needed, allowed, unit: "mm", source: tolerance?.basis, measured };
}

/** A drive fails for certain only if it fails as the mildest machine. Its figures stay those of the harshest. */
function allowForDoubt(evaluation: Evaluation): void {
  const { drive, load, demand, findings } = evaluation;
  const { service } = load;
  if (typeof service !== "object") return;
  const extremes = extremesOf(drive.section, service, drive.geometry.z2 / drive.geometry.z1);
  const mild = extremes && evaluate(drive, { ...load, service: extremes.mildest });
  if (!mild || mild.verdict === "FAIL") return;
  const harshest = { machine: extremes.harshest.machine, factor: demand.service };
  const mildest = { machine: extremes.mildest.machine, factor: mild.demand.service };
  evaluation.findings = [
    ...findings
      .filter(({ check }) => check !== "harshestMachine")
      .map((finding): Finding => (finding.severity === "fail" ? { ...finding, severity: "warn" } : finding)),
    { check: "doubtfulMachine", severity: "warn", typed: service.machine.label, harshest, mildest },
  ];
}

export function evaluateExisting(drive: Drive, load: Load, measuredCentre?: number): Evaluation {
  const evaluation = evaluate(drive, load);
  if (evaluation.verdict === "FAIL") allowForDoubt(evaluation);
  if (measuredCentre) evaluation.findings.push(centreFinding(evaluation.drive, measuredCentre));
  evaluation.verdict = verdictOf(evaluation.findings);
  return evaluation;
}
