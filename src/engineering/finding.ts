// What a check finds, as data. `presenting/wording/` has the sentences.

export type Severity = "ok" | "note" | "warn" | "fail";
export type Verdict = "OK" | "WARN" | "FAIL";

/** What a check holds against what. It is broken when more is needed than is allowed. */
export interface Measure {
  needed: number;
  allowed: number;
  /** The metric unit of both. */
  unit: "N" | "Nm" | "kW" | "mm" | "rpm" | "m/s" | "Hz" | "teeth" | "deg" | "kg·cm²";
}

export interface Common extends Partial<Measure> {
  severity: Severity;
  /** The citation of what is allowed. */
  source?: string;
  /** It measures load, so it can govern a drive that passes. */
  bearsLoad?: boolean;
  /** The pulley of a layout that it is about. */
  station?: string;
}

/** `Facts` lists some checks by name, each with what its sentence needs to know. */
export type FindingOf<Facts> = { [Check in keyof Facts]: { check: Check } & Common & Facts[Check] }[keyof Facts];

/** A check that has nothing to add to its name. */
export type Plain = object;

export function verdictOf(findings: readonly Common[]): Verdict {
  let verdict: Verdict = "OK";
  for (const { severity } of findings) {
    if (severity === "fail") return "FAIL";
    if (severity === "warn") verdict = "WARN";
  }
  return verdict;
}

/** The share of what is allowed that is needed: above 1 when the check is broken. */
export const utilisationOf = ({ needed, allowed }: Common): number | undefined =>
  needed === undefined || allowed === undefined ? undefined : needed / allowed;

/** The check that fails by most or, when none fails, the check of load that has the least reserve. */
export function governing<F extends Common>(findings: readonly F[]): F | undefined {
  const failed = verdictOf(findings) === "FAIL";
  let worst: F | undefined;
  for (const finding of findings) {
    if (failed ? finding.severity !== "fail" : !finding.bearsLoad) continue;
    if (!worst || (utilisationOf(finding) ?? 0) > (utilisationOf(worst) ?? 0)) worst = finding;
  }
  return worst;
}
