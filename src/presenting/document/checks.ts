// The verdict and the checks of a document, from findings. A working that holds a report keeps them live.
import type { Voice } from "../../base/voice";
import { unitIn } from "../../base/units";
import type { Finding } from "../../engineering/checks";
import { governing, utilisationOf, verdictOf, type Verdict } from "../../engineering/finding";
import { checkName, reasonsOf } from "../wording/findings";
import type { CalculationDocument, Entry, Formula, Table } from "./model";

/** The columns of a report with `columns=all`, from 1. */
const REPORT_COLUMNS = { value: 3, basis: 5, needed: 6, allowed: 7, unit: 8, utilisation: 9 };

/** The room that a report's working needs. */
export const REPORT_SPILL = { rows: 160, columns: 9 };

/** What stands where a row is not in the report, or has no figure. */
export const NO_FIGURE = "–";

export const literal = (text: string): string => `"${text.replace(/"/g, '""')}"`;

/** Looks a row of a report up by its name, since the rows move as the inputs change. */
export const reported =
  (
    report: string,
    row: string | Formula,
    column: keyof typeof REPORT_COLUMNS = "value",
    otherwise = NO_FIGURE,
  ): Formula =>
  (cells) => {
    const name = typeof row === "string" ? literal(row) : row(cells);
    return `IFERROR(VLOOKUP(${name},${cells.range(report)},${REPORT_COLUMNS[column]},FALSE),${literal(otherwise)})`;
  };

const MOST_NOTES = 8;

/** The rows named "Note" follow one another. */
export const reportedNotes =
  (report: string): Formula =>
  (cells) => {
    const [names, bases] = [cells.column(report, 1), cells.column(report, REPORT_COLUMNS.basis)];
    const notes = Array.from({ length: MOST_NOTES }, (_, index) => {
      const row = `MATCH("Note",${names},0)+${index}`;
      return `IF(INDEX(${names},${row})="Note",INDEX(${bases},${row})&" ","")`;
    });
    return `IFERROR(TRIM(${notes.join("&")}),"")`;
  };

/** `report` names the working that holds the report, whose row "Verdict" has the reasons as its basis. */
export function verdictEntries(
  findings: readonly Finding[],
  say: Voice,
  report?: string,
): CalculationDocument["verdict"] {
  const status = { value: verdictOf(findings) };
  const reasons = { value: reasonsOf(findings, say).join(" ") || "Every check holds." };
  if (!report) return { status, reasons };
  const why: Formula = (cells) => {
    const cell = cells.first(report).replace(/\$/g, "");
    const advice = `Nothing can be calculated: an input is wrong, or the Beltwright add-in is missing. Cell ${cell} says which.`;
    return reported(report, "Verdict", "basis", advice)(cells);
  };
  return {
    status: { ...status, formula: reported(report, "Verdict", "value", "ERROR") },
    reasons: { ...reasons, formula: why },
  };
}

const RESULTS = { ok: "OK", note: "OK", warn: "WARN", fail: "FAIL" } as const;

/** The findings that hold one figure against another, or that are broken. */
export const checksAmong = (findings: readonly Finding[]): Finding[] =>
  findings.filter((it) => it.needed !== undefined || it.severity === "warn" || it.severity === "fail");

export const resultOf = ({ severity }: Finding): Verdict => RESULTS[severity];

function figuresOf(finding: Finding, say: Voice): Entry[] {
  const { needed = "", allowed = "", unit = "" } = finding;
  const share = utilisationOf(finding);
  return [
    { value: needed, unit },
    { value: allowed, unit },
    { value: unitIn(say.system, unit)[0] },
    { value: share === undefined || !Number.isFinite(share) ? "" : share * 100, decimals: 0 },
    { value: resultOf(finding) },
  ];
}

const LIVE_COLUMNS = ["needed", "allowed", "unit", "utilisation", "value"] as const;

/**
 * A row for each check, and a last one for the check that governs. On a live sheet that row follows the report, so a
 * check that comes to fail has a row even if it had none when the sheet was written.
 */
export function checkTable(findings: readonly Finding[], say: Voice, report?: string): Table {
  const row = (label: Entry, finding: Finding, name: string | Formula): Entry[] => [
    label,
    ...figuresOf(finding, say).map((entry, index) => ({
      ...entry,
      formula: report ? reported(report, name, LIVE_COLUMNS[index]) : undefined,
    })),
  ];
  const nameOf = (finding: Finding): string => (finding.station ? `${finding.station}: ` : "") + checkName(finding);
  // A report has rows only for the checks that have figures.
  const listed = checksAmong(findings).filter(({ needed }) => !report || needed !== undefined);
  const rows = listed.map((finding) => row({ value: nameOf(finding) }, finding, checkName(finding)));
  const worst = governing(findings);
  if (worst) {
    const name = reported(report ?? "", "Governing check");
    const formula: Formula | undefined = report ? (cells) => `"Governing: "&${name(cells)}` : undefined;
    rows.push(row({ value: `Governing: ${nameOf(worst)}`, formula }, worst, name));
  }
  return {
    columns: [
      { heading: "Check", span: 3 },
      { heading: "Needed" },
      { heading: "Available" },
      { heading: "Unit" },
      { heading: "Used", unit: "%", bars: true },
      { heading: "Result", verdicts: true },
    ],
    rows,
  };
}
