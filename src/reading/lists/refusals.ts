// Why a list cannot be evaluated as it stands: a column is missing, or could be either shaft's.
import { quote } from "../../base/format";
import type { Sentence } from "../../base/voice";
import type { Column } from "./columns";
import type { Heading } from "./groups";
import { entryOf, type Schema } from "./schema";
import type { Survey } from "./survey";

export const unmetNeeds = ({ needs }: Schema, columns: readonly Column[]): Schema["needs"] =>
  needs.filter((need) => !columns.some(({ field }) => need.includes(field)));

export function missingColumns(unmet: Schema["needs"], { schema, columns, headings, tagColumn }: Survey): Sentence[] {
  const fields = [...new Set(unmet.map(([field = ""]) => field))];
  if (fields.length === 0) return [];
  const names = fields.map((field) => `"${entryOf(schema, field).label}"`).join(", ");
  const unused = headings.filter((heading, index) => heading && !columns.some((column) => column.index === index));
  const hint = unused.length > 0 ? ` Not understood: ${unused.slice(0, 6).map(quote).join(", ")}.` : "";
  // Where only one heading can be meant, the remedy names it.
  const [only, other] = unused.length > 1 ? unused.filter((heading) => heading !== headings[tagColumn ?? -1]) : unused;
  const pair = (mark: string): string => `${(other === undefined && only) || "Heading"}${mark}${fields[0]}`;
  return [
    (say) =>
      `The list needs a heading row, and has no column for ${names}. ` +
      (say.labels
        ? "Say above what each column holds."
        : `Name one with the option map=${pair(":")}, or --map "${pair("=")}".`) +
      hint,
  ];
}

/** A speed or torque that may be either side's is taken for the driven side's only when the driver has its own. */
export function unsureSides(
  headings: readonly Heading[],
  columns: readonly Column[],
  skipped: ReadonlySet<number>,
): Sentence[] {
  const has = (...fields: string[]): boolean => columns.some(({ field }) => fields.includes(field));
  return headings.flatMap(({ own, unsure, claims }, index) => {
    const [claim] = claims;
    const settled = claim && (claim.field === "rpm2" ? has("rpm", "poles") : has("power", "torque"));
    if (!unsure || settled || skipped.has(index)) return [];
    const start = `${quote(own)} may stand under ${quote(unsure)}, so it could be the driver's or the driven shaft's. `;
    return (say) =>
      start +
      (say.labels
        ? "Choose its use above."
        : `Head it ${quote(`Driver ${own}`)} if it is the driver's, or say which with the option map.`);
  });
}
