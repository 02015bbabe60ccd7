// Units that a list gives outside its headings: in a row under them, in a column of their own, or in a title or note.
import { quote } from "../../base/format";
import type { Grid } from "../cell";
import { parseNumber } from "../number";
import { unitFactor } from "../units";
import type { Column, Doubt } from "./columns";
import { unitIn } from "./headings";
import { filledIn, valuesIn } from "./marks";
import { headingText, headingWords } from "./vocabulary";

const MEASURED = ["power", "rpm", "length", "torque"] as const;

/** A cell's text without the brackets round it. */
export const unitText = (cell: unknown): string => headingText(cell).replace(/^[([]|[)\]]$/g, "");

/** Whether a row holds units only, as under a two-line heading. */
export function isUnitRow(row: readonly unknown[]): boolean {
  const units = filledIn(row).map(unitText);
  const known = (unit: string): boolean => MEASURED.some((dimension) => unitFactor(dimension, unit));
  return units.some(known) && units.every((unit) => unit !== "" && (known(unit) || !/\d/.test(unit)));
}

const HEADS_UNITS = /^$|unit|uom|\bu\/?m\b|einheit|eenheid|\bme\b|unidad/i;

/**
 * The column that holds each row's unit for another: the next one, or for power and torque any that is unused. "HP" and
 * "CV" may be types of machine, so only a column that is headed as one of units overrules a heading, or stands further off.
 */
export function unitColumnOf(
  column: Column,
  columns: readonly Column[],
  headings: readonly string[],
  sample: Grid,
): number | undefined {
  const dimension = MEASURED.find((measured) => measured === column.entry.dimension);
  if (!dimension) return undefined;
  const anywhere = dimension === "power" || dimension === "torque" ? (sample[0] ?? []).keys() : [];
  return [column.index + 1, ...anywhere].find((index) => {
    if (!HEADS_UNITS.test(headings[index] ?? "") && (column.unit || index !== column.index + 1)) return false;
    // Beside a length, " is inches and no ditto mark.
    const cells = dimension === "length" ? filledIn(sample.map((row) => row[index])) : valuesIn(sample, index);
    const units = cells.filter((cell) => unitFactor(dimension, unitText(cell)));
    return units.length > cells.length / 2 && !columns.some((used) => used.index === index);
  });
}

/** A remark such as "Powers in hp" may or may not hold for a column that gives no unit. Only the user can say. */
export function remarkDoubts(remarks: readonly unknown[], columns: readonly Column[], sample: Grid): Doubt[] {
  const texts = remarks.map(headingText).filter(Boolean);
  const words = texts.flatMap((text) => [
    ...headingWords(text),
    ...(/[([]/.test(text) && unitIn(text, "length") === "in" ? ["inches"] : []),
  ]);
  return columns.flatMap(({ index, heading, field, entry: { dimension }, unit, unitColumn }) => {
    const isBare = (cell: unknown): boolean =>
      (typeof cell === "number" && cell !== 0) || parseNumber(headingText(cell))?.unit === "";
    if (!dimension || unit || unitColumn !== undefined || !sample.some((row) => isBare(row[index]))) return [];
    const other = words.find((word, place) => {
      const spelt =
        /^(hp|bhp|horsepower|watts?|inch|inches|zoll|pouces|pulgadas|pollici)$/.test(word) ||
        /^[ie]n$/.test(words[place - 1] ?? "");
      return spelt && (unitFactor(dimension, word) ?? 1) !== 1;
    });
    return other
      ? {
          field,
          sentence: `A title or note mentions ${other}, but ${quote(heading)} gives no unit. Put the unit in that heading.`,
        }
      : [];
  });
}
