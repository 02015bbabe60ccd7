// The sheaves, sprockets or plain pulleys of an old drive, by their size or their part number.
import { quote, show } from "../../base/format";
import { badInput, type Problem } from "../../base/problem";
import { INCH } from "../../base/units";
import type { OldBelt, Wheels } from "../../engineering/retrofit/old";
import type { Catalogue } from "../../parts/catalogue";
import { findChain, sprocketOf, type ChainSize } from "../../parts/retrofit/chains";
import {
  metricGroove,
  plainWheel,
  sheaveOf,
  usGroove,
  vSections,
  type VSection,
  type Wheel,
} from "../../parts/retrofit/vBelts";
import { parseNumber } from "../number";
import { readLength, wholeNumber, type Notation, type Reader } from "../read";
import { unitFactor } from "../units";
import { capitalsOf } from "./oldBelt";

/** A bare diameter, which is a wheel only once the other one is known too. */
interface Diameter {
  size: number;
  /** Which diameter its cell or heading says that it is. */
  line: keyof Omit<Wheel, "teeth">;
}

export type WrittenWheel = Wheel | Diameter;

const OUTSIDE = /\b(o\.?d|outside|outer|ext|da)\b|au(ss|ß)en|ext[eé]r|estern|buiten/i;
const PITCH = /\b(p\.?c?\.?d|pitch)\b/i;
const LINE_MARK = /\s*\b(o\.?d|p\.?c?\.?d|dia)\b\.?|^[ø⌀]\s*/gi;
const SAYS_TEETH = /teeth|tooth|z[äa]e?hne|dent|diente|tanden|^z\s?[12]$/i;
const SAYS_DIAMETER = /\bdia|ø|durchm/i;

/** Our figures. A smaller number is in inches or counts something, and fewer teeth make no sprocket. */
const [LEAST_DIAMETER, LEAST_TEETH, MOST_TEETH] = [28, 8, 200];

const unitOf = (cell: unknown): string => (typeof cell === "string" && parseNumber(cell)?.unit) || "";

function readDiameter(cell: unknown, name: string, notation?: Notation): Diameter {
  const text = typeof cell === "string" ? cell : "";
  const bare = text ? text.replace(LINE_MARK, "").trim() : cell;
  const size = readLength(bare, name, notation);
  const unsaid = !unitOf(bare) && !notation?.scale;
  if (size < LEAST_DIAMETER && !unsaid) throw badInput(`${name} is ${quote(cell)}, which is too small for a pulley.`);
  if (unsaid && (size < LEAST_DIAMETER || (SAYS_TEETH.test(name) && !SAYS_DIAMETER.test(name)))) {
    const other = size < LEAST_DIAMETER ? `${show(size)} in` : "a number of teeth";
    throw badInput(
      `${name} is ${quote(cell)}, which could be ${show(size)} mm or ${other}. Give the diameter with its unit.`,
    );
  }
  const says = (pattern: RegExp): boolean => pattern.test(text) || (!text.match(LINE_MARK) && pattern.test(name));
  return { size, line: says(OUTSIDE) ? "outside" : says(PITCH) ? "pitch" : "datum" };
}

const LIGHT_SHEAVE = /(?:^|\s)[12]?([AB])K[\s-]?(\d{2,3})(?!\d)/;
const SHEAVE = /(?:^|\s)(\d\d?)??\s?[X/-]?\s?([SX]P[ZABC]|[358]V|[A-E])[\s-]?(\d+(?:\.\d+)?)(?![\d.]|V)/;

const wrongGroove = (name: string, cell: unknown, groove: string, { name: section }: VSection): Problem =>
  badInput(`${name} is ${quote(cell)}, a sheave for ${groove} belts, but the belt is of section ${section}.`);

/** The number of an AK or BK sheave is no diameter. Both take two sections, of which the narrower rides lower. */
function lightSheave(catalogue: Catalogue, section: VSection, cell: string, name: string): Wheel | undefined {
  const [, letter, number] = LIGHT_SHEAVE.exec(capitalsOf(cell)) ?? [];
  if (!letter) return undefined;
  const [row] = catalogue.table(`retrofit.sheaves.${letter}K`).where("Number", Number(number));
  if (!row) throw badInput(`${name} is ${quote(cell)}, which is no listed ${letter}K sheave. Give its diameter.`);
  const inches = row.optional(`With ${section.name === "Z" ? "3L" : section.name} (in)`);
  if (!inches) throw wrongGroove(name, cell, letter, section);
  const [datum, outside] = [inches * INCH, row.number("Outside (in)") * INCH];
  const groove = grooveIn(catalogue, section, letter);
  return { datum, outside, pitch: groove ? outside - groove.pitch : datum };
}

/** How a classical belt sits in a US sheave. Those for B are grooved for A too. */
const grooveIn = (catalogue: Catalogue, { name }: VSection, sheave: string) =>
  usGroove(catalogue, name === "A" && sheave === "B" ? "A in A/B groove" : name);

/** Metric sheaves give the datum diameter in mm, classical ones in tenths of an inch, narrow ones the outside in hundredths. */
function numberedSheave(catalogue: Catalogue, section: VSection, cell: string, name: string): Wheel | undefined {
  const [, grooves, letters = "", digits = ""] = SHEAVE.exec(capitalsOf(cell)) ?? [];
  const own = vSections(catalogue).find((one) => one.name === letters.replace("XP", "SP"));
  if (!own) return undefined;
  if (own.groove !== section.groove && !(own.name === "B" && section.name === "A"))
    throw wrongGroove(name, cell, own.name, section);
  const number = Number(digits);
  const inches = (parts: number): number => (digits.includes(".") ? number : number / parts) * INCH;
  const classical = usGroove(catalogue, own.name);
  if (!classical) return sheaveOf(own.family === "wedge" ? number + own.rim : inches(100), metricGroove(section));
  if (!grooves && !digits.includes(".") && number >= 71)
    throw badInput(
      `${name} is ${quote(cell)}, which could be a sheave of ${show(number / 10)} in or one of ${number} mm. Give the diameter with its unit.`,
    );
  return sheaveOf(inches(10) + classical.datum, grooveIn(catalogue, section, own.name) ?? metricGroove(section));
}

/** Its flanges screw together, so its number does not give the diameter that the belt runs on. */
export const isAdjustable = (cell: unknown): boolean =>
  typeof cell === "string" && /^\s*[12]?V[PLM][\s-]?\d/i.test(cell);

function readSheave(catalogue: Catalogue, section: VSection, ...[cell, name, notation]: Parameters<Reader<unknown>>) {
  if (typeof cell !== "string") return readDiameter(cell, name, notation);
  if (isAdjustable(cell))
    throw badInput(
      `${name} is ${quote(cell)}, an adjustable sheave. Give the measured driven speed and the centre distance.`,
    );
  const sheave = lightSheave(catalogue, section, cell, name) ?? numberedSheave(catalogue, section, cell, name);
  if (sheave && sheave.datum >= LEAST_DIAMETER) return sheave;
  if (!sheave && /^[ø⌀\s]*[\d.,/\s-]+([\p{L}"”.\s]*)$/iu.test(cell)) return readDiameter(cell, name, notation);
  throw badInput(
    `${name} is ${quote(cell)}, which is no sheave that we know. Give its diameter, or write it as 2B54, 3/5V925, SPA 160-2 or BK70.`,
  );
}

/** "06B1/19T" and "12B-1-19", or "60B19" and "D60BS19", where the letters give the hub. */
const SPROCKETS = [/^T?(\d\d[AB])-?[123]?[\s/-]+Z?(\d{1,3})T?$/, /^[DE]?(\d{2,3})[A-Z]{1,3}(\d{1,3})H?$/];
const readSprocketTeeth = wholeNumber(LEAST_TEETH, MOST_TEETH, "teeth");

function readSprocket(catalogue: Catalogue, size: ChainSize, ...[cell, name, notation]: Parameters<Reader<unknown>>) {
  const text = capitalsOf(String(cell));
  const [, chain, teeth] = SPROCKETS.map((pattern) => pattern.exec(text)).find(Boolean) ?? [];
  if (chain && findChain(catalogue, chain)?.name !== size.name && findChain(catalogue, `${chain}B`)?.name !== size.name)
    throw badInput(`${name} is ${quote(cell)}, a sprocket for chain ${chain}, but the chain is ${size.name}.`);
  const unit = chain ? "T" : unitOf(cell);
  if (unitFactor("length", unit))
    throw badInput(`${name} is ${quote(cell)}, but a sprocket is given by its teeth, as in 19T.`);
  const count = readSprocketTeeth(teeth ?? (typeof cell === "string" ? cell.replace(/^z\s?=?\s?/i, "") : cell), name);
  const asDiameter = count * (notation?.scale ?? 1);
  if (!unit && SAYS_DIAMETER.test(name) && !SAYS_TEETH.test(name) && asDiameter >= sprocketOf(size, LEAST_TEETH).pitch)
    throw badInput(
      `${name} is ${quote(cell)}, which could be ${count} teeth or a diameter. Write ${count}T if it is teeth.`,
    );
  return sprocketOf(size, count);
}

/** The reader of the wheels that a belt runs on. */
export const wheelReader =
  (catalogue: Catalogue, belt: OldBelt): Reader<WrittenWheel> =>
  (...cell) => {
    if (belt.kind === "chain") return readSprocket(catalogue, belt.size, ...cell);
    return belt.kind === "V-belt" ? readSheave(catalogue, belt.section, ...cell) : readDiameter(...cell);
  };

/** US sheaves come in twentieths of an inch. A size says so in whichever unit it is written. */
function isInchSize(wheel: WrittenWheel): boolean {
  const twentieths = (20 * ("size" in wheel ? wheel.size : wheel.outside)) / INCH;
  return Math.abs(twentieths - Math.round(twentieths)) < 0.005;
}

/** Both wheels. Two diameters in inch sizes are those of US sheaves, and any others those of metric ones. */
export function wheelsOf(catalogue: Catalogue, belt: OldBelt, driver: WrittenWheel, driven: WrittenWheel): Wheels {
  const wheelOf = (written: WrittenWheel): Wheel => {
    if (!("size" in written)) return written;
    if (belt.kind !== "V-belt") return plainWheel(written.size);
    const us = isInchSize(driver) && isInchSize(driven) ? usGroove(catalogue, belt.section.name) : undefined;
    const groove = us ?? metricGroove(belt.section);
    return sheaveOf(written.size + (written.line === "outside" ? 0 : groove[written.line]), groove);
  };
  return [wheelOf(driver), wheelOf(driven)];
}
