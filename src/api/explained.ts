// A formula cannot read the message of an error. So a calculation sheet asks for it as text, to show with its verdict.
import { attempt, Problem } from "../base/problem";
import { plainVoice } from "../base/voice";
import { ERRORS_AS_TEXT } from "../presenting/document/model";
import { LINES } from "../presenting/report/lines";
import { step, stepTable } from "../presenting/steps";
import type { ResultTable } from "../presenting/table";
import type { Grid } from "../reading/cell";

const isRow =
  ([name, value]: readonly string[]) =>
  (row: readonly unknown[]) =>
    row[0] === name && row[1] === value;

/** A report. With the row `errors`, `text` among its options, one that fails has only its verdict: ERROR, and why. */
export function explained(options: Grid, report: (options: Grid) => ResultTable): ResultTable {
  const others = options.filter((row) => !isRow(ERRORS_AS_TEXT)(row));
  if (others.length === options.length) return report(options);
  const table = attempt(() => report(others));
  if (!(table instanceof Problem)) return table;
  const say = plainVoice(options.some(isRow(["units", "inch"])) ? "inch" : "metric");
  return stepTable([step(LINES.verdict, "ERROR", table.in(say))]);
}
