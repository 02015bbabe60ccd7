// The teeth of a row's pulleys: counted, or from a part number, a diameter or a ratio.
import { quote, show } from "../../base/format";
import { memoise } from "../../base/lookup";
import { Problem } from "../../base/problem";
import type { Belt } from "../../parts/belt";
import { perCatalogue, type Construction } from "../../parts/catalogue";
import { outsideDiameter } from "../../parts/figures";
import { pitchDiameter } from "../../parts/profiles";
import { pulleyAvailability, stockPulleys } from "../../parts/pulleys";
import { sameWidth } from "../../parts/stock";
import { readPulleyDesignation } from "../designation/pulley";
import { parseNumber } from "../number";
import { readLength, readTeeth, type Reader } from "../read";
import { unitFactor } from "../units";
import { unread } from "./causes";
import type { Cells } from "./place";
import { readSpeedRatio } from "./ratios";
import type { RowReader } from "./row";
import { headingWords, namesMachine, standard } from "./vocabulary";

interface Diameter {
  diameter: number;
  /** How far rounding to the digits written may have moved it, in mm. */
  rounding: number;
}

type PartNumber = ReturnType<typeof readPulleyDesignation>;

const DIAMETER_SIGN = /^\s*[Øø⌀∅]\s*/;
/** A diameter that was measured may be this far out, in mm. */
const MEASURING = 0.3;

/** Half the last digit of a number as it is written. */
const halfDigit = (cell: unknown): number => 0.5 / 10 ** (/\d[.,](\d+)/.exec(String(cell))?.[1]?.length ?? 0);

const readDiameter: Reader<Diameter> = (cell, name, notation) => {
  const bare = typeof cell === "string" ? cell.replace(DIAMETER_SIGN, "") : cell;
  const diameter = readLength(bare, name, notation);
  const unit = parseNumber(String(bare))?.unit;
  return {
    diameter,
    rounding: halfDigit(bare) * ((unit && unitFactor("length", unit)) || (notation?.scale ?? 1)) + 0.02,
  };
};

/** Whatever stands for a pulley in a column of teeth. */
const pulleyReader = perCatalogue((catalogue): Reader<number | Diameter | PartNumber> => (cell, name, notation) => {
  if (typeof cell !== "string" || !/[^\d\s.,]/.test(cell)) return readTeeth(cell, name, notation);
  const unit = parseNumber(cell)?.unit;
  if (unit === "" || (unit && unitFactor("teeth", unit))) return readTeeth(cell, name, notation);
  // "36 M" is no pulley of 36 metres.
  const isLength = unit && !/^m$/i.test(unit) && unitFactor("length", unit);
  if (DIAMETER_SIGN.test(cell) || isLength) return readDiameter(cell, name, { decimal: notation?.decimal });
  const isNumbered = /\d/.test(cell) && /\p{L}/u.test(cell);
  return isNumbered ? readPulleyDesignation(catalogue, cell, name) : readTeeth(cell, name, notation);
});

/** The counts of teeth whose pitch or outside diameter is within `allowance` of a diameter. */
function teethNear(choice: Construction, diameter: number, allowance: number, heading = ""): number[] {
  const words = heading ? headingWords(heading).map(standard) : [];
  const { pitch } = choice.profile;
  const fits = (size: number | undefined): boolean => size !== undefined && Math.abs(size - diameter) <= allowance;
  const outsideOf = (teeth: number): number | undefined => {
    const outside = outsideDiameter(choice, teeth);
    return outside instanceof Problem ? undefined : outside.value;
  };
  const fewest = Math.max(1, Math.floor(((diameter - allowance) * Math.PI) / pitch));
  const count = Math.min(Math.ceil((2 * allowance * Math.PI) / pitch), 50) + 3;
  return Array.from({ length: count }, (_, index) => fewest + index).filter(
    (teeth) =>
      (!words.includes("outside") && fits(pitchDiameter(pitch, teeth))) ||
      (!words.includes("pitch") && fits(outsideOf(teeth))),
  );
}

const isStock = (choice: Construction, teeth: number): boolean =>
  stockPulleys(choice).includes(teeth) || pulleyAvailability(choice, teeth) === "stock";

/** The only count that fits, or the only one of them that is stock. `what` opens the message when there is none. */
function onlyOf(choice: Construction, counts: number[], name: string, what: string): number {
  const stock = counts.filter((teeth) => isStock(choice, teeth));
  const [only, other] = counts.length > 1 && stock.length === 1 ? stock : counts;
  if (only !== undefined && other === undefined) return only;
  const profile = choice.profile.name;
  throw only === undefined
    ? unread("unreadable", name, `${what}, which fits no ${profile} pulley. Give its teeth.`)
    : unread(
        "ambiguous",
        name,
        `${what}, which fits ${profile} pulleys of ${counts.slice(0, 4).join(" or ")} teeth. Give its teeth.`,
      );
}

function teethOfDiameter(
  reader: RowReader,
  choice: Construction,
  { diameter, rounding }: Diameter,
  name: string,
): number {
  const exact = teethNear(choice, diameter, rounding, name);
  const counts = exact.length > 0 ? exact : teethNear(choice, diameter, MEASURING, name);
  const teeth = onlyOf(choice, counts, name, `${name} is a diameter of ${show(diameter)} mm`);
  reader.remarks.push((say) => `The pulley of ${say.mm(diameter)} is taken to have ${teeth} teeth.`);
  return teeth;
}

function teethOfPart({ profile, teeth, width }: PartNumber, belt: Belt, name: string): number {
  if (profile.name !== belt.profile.name)
    throw unread("conflict", name, `${name} is a pulley for ${profile.name}, but the belt is ${belt.profile.name}.`);
  const needed = belt.width ?? 0;
  if (width === undefined || width > needed || sameWidth(width, needed)) return teeth;
  throw unread(
    "conflict",
    name,
    (say) => `${name} is a pulley for a belt of ${say.mm(width)}, but the belt is ${say.mm(needed)} wide.`,
  );
}

/** Our figure: a diameter beside the teeth may be rounded, or be that of the flanges, which is this many pitches more. */
const [ROUNDED, FLANGES] = [0.05, 1.5];

/** "Fan diameter" and "Drum dia" are no pulley's. */
const isMachinesOwn = memoise((heading: string): boolean => {
  const words = headingWords(heading);
  return words.some(namesMachine) && !words.some((word) => /^(pulley|pitch)$/.test(standard(word)));
});

function compareDiameter(reader: RowReader, cells: Cells, { profile }: Construction, teeth: number, side: 1 | 2): void {
  const field = side === 1 ? "dia1" : "dia2";
  const place = reader.place(field);
  const given = place && !isMachinesOwn(place.name) && reader.doubtful(cells, field, readDiameter);
  if (!given) return;
  const pitch = pitchDiameter(profile.pitch, teeth);
  const slack = Math.max(ROUNDED * pitch, given.rounding, profile.pitch / 3);
  if (given.diameter >= pitch - slack && given.diameter <= pitch + Math.max(slack, FLANGES * profile.pitch)) return;
  const said = reader.said(cells, field);
  reader.warnings.push((say) => `${said}, but ${teeth} teeth have a pitch diameter of ${say.mm(pitch)}.`);
}

function teethIn(reader: RowReader, cells: Cells, choice: Construction, belt: Belt, side: 1 | 2): number | undefined {
  const [counted, measured] = side === 1 ? (["z1", "dia1"] as const) : (["z2", "dia2"] as const);
  const given = reader.optional(cells, counted, pulleyReader(reader.catalogue));
  const pulley = given ?? reader.optional(cells, measured, readDiameter);
  if (pulley === undefined) return undefined;
  const name = reader.place(given ? counted : measured)?.name ?? "";
  const teeth =
    typeof pulley === "number"
      ? pulley
      : "diameter" in pulley
        ? teethOfDiameter(reader, choice, pulley, name)
        : teethOfPart(pulley, belt, name);
  if (given) compareDiameter(reader, cells, choice, teeth, side);
  return teeth;
}

function teethByRatio(reader: RowReader, cells: Cells, choice: Construction, z1: number): number | undefined {
  const [place, ratio] = [reader.place("ratio"), reader.optional(cells, "ratio", readSpeedRatio)];
  if (!place || ratio === undefined) return undefined;
  const exact = z1 * ratio;
  const allowance = Math.abs(exact - Math.round(exact)) < 1e-6 ? 1e-6 : z1 * halfDigit(cells[place.index]);
  const fewest = Math.max(1, Math.ceil(exact - allowance));
  const counts = Array.from(
    { length: Math.min(50, Math.floor(exact + allowance) - fewest + 1) },
    (_, index) => fewest + index,
  );
  const z2 = onlyOf(choice, counts, place.name, `${place.name} of ${show(ratio)} to ${z1} teeth gives ${show(exact)}`);
  reader.remarks.push(`The driven pulley is taken to have ${z2} teeth, by the ratio.`);
  return z2;
}

/**
 * The teeth that two numbers would stand for as diameters, if that is likelier than that they count teeth: either both
 * are diameters of stock pulleys and one is no stock count, or both are diameters and neither is a stock count.
 */
export function asDiameters(choice: Construction, numbers: readonly number[]): number[] | undefined {
  const [smallest] = stockPulleys(choice);
  const odd = numbers.filter((teeth) => !isStock(choice, teeth)).length;
  if (smallest === undefined || odd === 0) return undefined;
  const teeth = numbers.flatMap((diameter) => {
    const counts = teethNear(choice, diameter, 0.52).filter((count) => count >= smallest);
    return counts.find((count) => isStock(choice, count)) ?? (odd === numbers.length ? counts.slice(0, 1) : []);
  });
  return teeth.length === numbers.length ? teeth : undefined;
}

/** The bare numbers under headings such as "Motor pulley", which say neither teeth nor diameter. */
export function vagueNumbers(reader: RowReader, cells: Cells): number[] {
  return (["z1", "z2"] as const).flatMap((field) => {
    const place = reader.place(field);
    const cell = place?.column.vague ? String(cells[place.index]) : "";
    return /^\s*[1-9]\d*\s*$/.test(cell) ? Number(cell) : [];
  });
}

export const areStock = (choice: Construction, counts: readonly number[]): boolean =>
  counts.every((teeth) => isStock(choice, teeth));

export function diametersProblem(reader: RowReader, numbers: readonly number[], teeth: readonly number[]): Problem {
  const names = (["z1", "z2"] as const)
    .flatMap((field) => reader.place(field) ?? [])
    .filter(({ column }) => column.vague);
  return unread(
    "diameters",
    undefined,
    `Under ${names.map(({ name }) => quote(name)).join(" and ")}, ${numbers.join(" and ")} could be teeth, but look like the ` +
      `diameters of ${teeth.join(" and ")} teeth. Add "teeth" or "diameter" to the heading.`,
  );
}

export function pulleysIn(
  reader: RowReader,
  cells: Cells,
  choice: Construction,
  belt: Belt,
): { z1: number; z2: number } {
  const z1 = teethIn(reader, cells, choice, belt, 1) ?? reader.missing(cells, ["z1", "dia1"], readTeeth);
  const z2 =
    teethIn(reader, cells, choice, belt, 2) ??
    teethByRatio(reader, cells, choice, z1) ??
    reader.missing(cells, ["z2", "dia2", "ratio"], readTeeth);
  if (reader.place("z1")?.column.vague || reader.place("z2")?.column.vague) {
    const numbers = vagueNumbers(reader, cells);
    const teeth = asDiameters(choice, numbers);
    if (teeth) throw diametersProblem(reader, numbers, teeth);
  }
  return { z1, z2 };
}
