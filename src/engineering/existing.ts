// A drive that is already built: what was measured on it, and doubt about what it drives.
import { SLACK } from "../base/lookup";
import { centreTolerance } from "../parts/tolerances";
import type { Finding } from "./checks";
import { doubtsAbout, inDoubt } from "./doubt";
import { beltOf, evaluate, type Drive, type Evaluation } from "./drive";
import { verdictOf, type Measure } from "./finding";
import type { Load } from "./load";
import { measuredFinding } from "./tensioning";

export interface ExistingChecks {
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

function allowForDoubt(evaluation: Evaluation): void {
  const { drive, load, findings } = evaluation;
  const doubts = doubtsAbout(
    drive,
    load.service,
    drive.geometry.z2 / drive.geometry.z1,
    (section, service) => evaluate({ ...drive, section }, { ...load, service }).verdict !== "FAIL",
  );
  if (doubts.length > 0) evaluation.findings = inDoubt(findings, doubts);
}

/** What was measured on a drive: its centre distance in mm, and a span's tension in N or its frequency in Hz. */
export interface Measured {
  centre?: number;
  tension?: number;
  frequency?: number;
}

export function evaluateExisting(drive: Drive, load: Load, { centre, tension, frequency }: Measured = {}): Evaluation {
  const evaluation = evaluate(drive, load);
  if (evaluation.verdict === "FAIL") allowForDoubt(evaluation);
  if (centre) evaluation.findings.push(centreFinding(evaluation.drive, centre));
  if (tension) evaluation.findings.push(measuredFinding(evaluation, tension, "N"));
  if (frequency) evaluation.findings.push(measuredFinding(evaluation, frequency, "Hz"));
  evaluation.verdict = verdictOf(evaluation.findings);
  return evaluation;
}
