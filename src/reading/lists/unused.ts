// What the columns that are not read hold against a row's OK.
import { quote } from "../../base/format";
import type { ColumnUse } from "./account";
import { mayGearDown } from "./gearbox";
import type { Cells } from "./place";
import type { RowReader } from "./row";
import { LOOKS, namesGearbox, saysNothing } from "./suspects";

/** What is known of a row's drive. */
export interface Known {
  /** The speed at which its driver pulley was judged. */
  rpm?: number;
  /** The list puts its gearboxes after the belt. */
  gearboxAfter: boolean;
}

const GEARBOX =
  /(?<!\b(?:no|without|kein|ohne|sans) )(gear[ -]?(?:box|motor|head|unit)|geared motor|\breducer|getriebe(?!n)|r[eé]ducteur|reductor|riduttore)/i;
const DEGREES = /(-?\d{1,4})\s?(?:[°º]|deg(?:rees)?\.?\s?)\s?([CF])\b/i;
const HARSH = /(?<!\bno |\bnon-?)(shock[ -]load\w*|\breversing\b|\bjams\b|\bstalls\b)/i;
const ANY = new RegExp([GEARBOX, DEGREES, HARSH].map(({ source }) => source).join("|"), "i");

/** Our figures, in °C: every belt runs between them. */
const [COLD, HOT] = [-10, 70];

function extremeIn(text: string): string | undefined {
  const [words, figure, scale = ""] = DEGREES.exec(text) ?? [];
  const celsius = /f/i.test(scale) ? (Number(figure) - 32) / 1.8 : Number(figure);
  return celsius < COLD || celsius > HOT ? words : undefined;
}

const isEmptyOf = (reader: RowReader, cells: Cells, field: "gearRatio" | "temperature" | "startTorque"): boolean =>
  reader.place(field)?.isEmpty(cells) ?? true;

/** Warns of each row's values in columns that look as if they mattered, and of remarks that tell of such things. */
export function unusedDoubts(reader: RowReader): (cells: Cells, known: Known) => void {
  const { account } = reader.survey;
  const suspects = account.flatMap((use) =>
    use.state === "suspect" ? { ...use, isGear: namesGearbox(use.heading) } : [],
  );
  const isProse = (use: ColumnUse): boolean =>
    use.state === "unused" ||
    use.state === "tag" ||
    (use.state === "compared" && use.column.field === "belt") ||
    (use.state === "read" && use.column.field === "machine");
  const prose = account.filter(isProse);

  const hidesGearbox = (cells: Cells, { rpm = Infinity, gearboxAfter }: Known): boolean =>
    !gearboxAfter &&
    !/^\s*(after|nach)/i.test(String(reader.cell(cells, "gearbox"))) &&
    isEmptyOf(reader, cells, "gearRatio") &&
    mayGearDown(reader, rpm);

  const toldIn = (text: string, cells: Cells, known: Known): string | undefined =>
    (hidesGearbox(cells, known) ? GEARBOX.exec(text)?.[0] : undefined) ??
    (isEmptyOf(reader, cells, "temperature") ? extremeIn(text) : undefined) ??
    (isEmptyOf(reader, cells, "startTorque") ? HARSH.exec(text)?.[0] : undefined);

  return (cells, known) => {
    const doubts: string[] = [];
    for (const { index, heading, looksLike, isGear } of suspects) {
      if (saysNothing(cells[index]) || (isGear && !hidesGearbox(cells, known))) continue;
      doubts.push(`The column ${quote(heading)} is not used, but looks like ${LOOKS[looksLike]}.`);
    }
    for (const { index, heading } of prose) {
      const cell = cells[index];
      const told = typeof cell === "string" && cell.length > 4 && ANY.test(cell) && toldIn(cell, cells, known);
      if (told) doubts.push(`The column ${quote(heading)} mentions ${quote(told)}, which is not allowed for.`);
    }
    if (doubts.length > 0) reader.warnings.push(...doubts, `Map or ignore ${doubts.length > 1 ? "them" : "it"}.`);
  };
}
