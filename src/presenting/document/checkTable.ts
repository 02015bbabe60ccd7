// The checks of a document, from findings.
import { unitIn } from "../../base/units";
import type { Voice } from "../../base/voice";
import type { Finding } from "../../engineering/checks";
import { governing, utilisationOf, type Verdict } from "../../engineering/finding";
import { checkLine } from "../report/checks";
import { LINES } from "../report/lines";
import { checkName } from "../wording/findings";
import type { Column, Entry, Formula, Table } from "./model";
import type { Report } from "./report";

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

const COLUMNS: Column[] = [
  { heading: "Check", span: 3 },
  { heading: "Needed" },
  { heading: "Available" },
  { heading: "Unit" },
  { heading: "Used", unit: "%", bars: true },
  { heading: "Result", verdicts: true },
];

/** The first cell of a check's row. */
export type CheckLabel = (finding: Finding) => Entry;

const byName: CheckLabel = (finding) => ({ value: checkName(finding) });

/**
 * A row for each check that the report has a line for, and a last one for the check that governs. On a live sheet that row follows
 * the report, so a check that comes to fail has a row even if it had none when the sheet was written.
 */
export function checkTable(report: Report, findings: readonly Finding[], say: Voice, labelOf = byName): Table {
  const row = (label: Entry, finding: Finding, line: Parameters<Report["lookup"]>[0]): Entry[] => [
    label,
    ...figuresOf(finding, say).map((entry, index) => ({ ...entry, formula: report.lookup(line, LIVE_COLUMNS[index]) })),
  ];
  const listed = findings.filter((finding) => report.find(checkLine(finding)));
  const rows = listed.map((finding) => row(labelOf(finding), finding, checkLine(finding)));
  const worst = governing(findings);
  if (worst) {
    const name = report.lookup(LINES.governing);
    const formula: Formula = (cells) => `"Governing: "&${name(cells)}`;
    rows.push(row({ value: `Governing: ${checkName(worst)}`, formula }, worst, name));
  }
  return { columns: COLUMNS, rows };
}
