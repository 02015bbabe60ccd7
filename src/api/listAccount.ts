// Says which column of a list was taken as what, and which columns and rows were not used.
import { quote } from "../base/format";
import type { ColumnUse } from "../reading/lists/account";
import type { Column } from "../reading/lists/columns";
import { LOOKS } from "../reading/lists/suspects";
import { baseUnit, unitFactor } from "../reading/units";
import { summaryPart, type SummaryPart } from "../presenting/overview";
import { columnsOf } from "../presenting/table";

const PLAIN_USES = { tag: "Tag", result: "Earlier results", ignored: "Ignored", unused: "Not used" };

/** What became of a column, as in "Power (hp)" or "Not used". */
export function textOfUse(use: ColumnUse): string {
  if (use.state === "suspect") return `Not used, but looks like ${LOOKS[use.looksLike]}`;
  if (!("column" in use)) return PLAIN_USES[use.state];
  const { column } = use;
  if (use.state === "unit") return `The unit of ${quote(column.heading)}`;
  if (use.state === "compared") return `Compared with the ${column.entry.label.toLowerCase()}`;
  const unit = unitOf(column);
  return unit ? `${column.entry.label} (${unit})` : column.entry.label;
}

/** The unit of a column's bare numbers. One that is not ours is spelt as its heading spells it. */
function unitOf({ heading, entry: { dimension }, unit, unitColumn }: Column): string | undefined {
  if (!dimension || dimension === "teeth" || dimension === "hours" || unitColumn !== undefined) return undefined;
  if (!unit || unitFactor(dimension, unit) === 1) return baseUnit(dimension);
  if (dimension === "temperature") return "°F";
  const start = heading.toLowerCase().lastIndexOf(unit.toLowerCase());
  return start < 0 ? unit : heading.slice(start, start + unit.length);
}

/** The rows under the heading that hold something, and were taken for notes, totals or headings. */
export interface PassedRows {
  count: number;
  /** The first few, as their user counts rows. */
  rows: number[];
}

function passedText({ count, rows }: PassedRows): string[] {
  const more = count > rows.length ? ` and ${count - rows.length} more` : "";
  return count > 0
    ? [`Taken for notes, totals or headings: row${count > 1 ? "s" : ""} ${rows.join(", ")}${more}.`]
    : [];
}

const SUSPECT_ADVICE = "A row with a value there is never OK, until the column is mapped or ignored.";

/** The account as sentences, for the command line. */
export function accountLines(uses: readonly ColumnUse[], passed: PassedRows): string[] {
  const line = (start: string, states: ColumnUse["state"][], say: (use: ColumnUse) => string, end = ""): string[] => {
    const some = uses.filter(({ state }) => states.includes(state));
    return some.length > 0 ? [`${start}: ${some.map(say).join("; ")}.${end}`] : [];
  };
  const name = ({ heading }: ColumnUse): string => quote(heading);
  const withUse = (use: ColumnUse): string =>
    textOfUse(use) === use.heading ? name(use) : `${name(use)} = ${textOfUse(use)}`;
  const withLook = (use: ColumnUse): string =>
    "looksLike" in use ? `${name(use)} looks like ${LOOKS[use.looksLike]}` : "";
  return [
    ...line("Columns read", ["tag", "read", "unit", "compared"], withUse),
    ...line("Not used", ["unused"], name),
    ...line("Ignored", ["ignored"], name),
    ...line("Not used, and in doubt", ["suspect"], withLook, ` ${SUSPECT_ADVICE}`),
    ...passedText(passed),
  ];
}

/** The same as a part of the summary. */
export function accountPart(uses: readonly ColumnUse[], passed: PassedRows): SummaryPart {
  const own = uses.filter(({ state }) => state !== "result");
  const rows = own.map((use) => [use.heading, textOfUse(use)]);
  const notes = [...(own.some(({ state }) => state === "suspect") ? [SUSPECT_ADVICE] : []), ...passedText(passed)];
  return {
    ...summaryPart("columns", "How the columns were read", columnsOf({ heading: "Column", use: "Taken as" }), rows),
    note: notes.join(" ") || undefined,
  };
}
