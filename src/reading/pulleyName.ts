// Reads a pulley as catalogues and people write it: "P30-8M-30", "28H100" or "30 tooth 8M pulley".
import { quote, tidy } from "../base/format";
import { attempt, badInput, Problem } from "../base/problem";
import type { ProfileChoice } from "../engineering/rating/section";
import type { Catalogue } from "../parts/catalogue";
import { widthOfCode } from "../parts/codes";
import type { Profile } from "../parts/profiles";
import { readText } from "./cell";
import { readProfile } from "./profile";
import { readLength, readTeeth } from "./read";

export interface NamedPulley {
  choice: ProfileChoice;
  teeth: number;
  /** Of its belt, in mm. */
  width?: number;
}

const LONGEST = 100;
/** In mm. A greater number on an S pulley is in tenths, though it lacks its leading zero. */
const WIDEST_S = 120;
const FILLER = /\b(pulleys?|sprockets?|(zahn)?(riemen)?scheibe|timing|belts?|wide|width|with|for|an?)\b|,(?!\d)/gi;

/** The ways of giving the teeth, the plainest first. */
const TEETH = [
  /^P\s*(\d+)/i,
  /(?<![\w.])(\d+)[\s-]*(?:teeth|tooth|grooves?|zähne)/i,
  /(?<![\w.])(\d+)T(?=$|[\s-])/i,
  /\bz\s*=?\s*(\d+)/i,
  /^(\d{1,3})(?=[\s-]|[a-z])/i,
];

const WIDTH = String.raw`\d+(?:[.,]\d+)?\s*(?:mm|in|inch|")?`;
const WIDTH_LAST = new RegExp(String.raw`^(?<profile>.+?)(?:[\s/x-]+|(?<=[a-z]))(?<width>${WIDTH})$`, "i");
const WIDTH_FIRST = new RegExp(String.raw`^(?<width>${WIDTH})[\s-]+(?<profile>.+)$`, "i");

/** Gates' name of a Poly Chain sprocket, as in 8MX-30S-21. */
const POLY_CHAIN = /^(8|14)MX[\s-]*(\d+)S\b/i;

/** Whether a text says that it means a pulley, where "8M 30T" might as well be a belt. */
export const namesPulley = (text: string): boolean =>
  /^\s*P\s*\d|pulley|sprocket|scheibe/i.test(text) || POLY_CHAIN.test(text);

const trimmed = (text: string): string => text.replace(/^[\s-]+|[\s-]+$/g, "");
const withoutFiller = (text: string): string => trimmed(text.replace(/[‐-―]/g, "-").replace(FILLER, " "));

/** The profile of a text that names no more than that, as "8M" and "8M pulleys" do. */
export function profileIn(catalogue: Catalogue, text: string): ProfileChoice | undefined {
  const choice = attempt(() => readProfile(catalogue, withoutFiller(text)));
  return choice instanceof Problem || choice.profile.style === "bare" ? undefined : choice;
}

/** Inch widths are codes in hundredths, and ISO's four digits for an S pulley are tenths of a mm. */
function widthOf({ style }: Profile, written: string): number {
  const width = readLength(written, "The pulley's width");
  if (style === "isoS" && /^\d{3,4}$/.test(written) && (written.length === 4 || width > WIDEST_S))
    return tidy(width / 10);
  if (style !== "inch" || /[a-z"]/i.test(written)) return width;
  if (/^\d{3}$/.test(written)) return widthOfCode(width);
  throw badInput(`The pulley's width, ${written}, is no code such as 100. Add "mm" if it is in mm.`);
}

function profileAndWidth(catalogue: Catalogue, text: string): Omit<NamedPulley, "teeth"> | undefined {
  const whole = profileIn(catalogue, text);
  if (whole) return { choice: whole };
  for (const order of [WIDTH_LAST, WIDTH_FIRST]) {
    const { profile, width } = order.exec(text)?.groups ?? {};
    const choice = profile && profileIn(catalogue, profile);
    if (choice && width) return { choice, width: widthOf(choice.profile, width) };
  }
  return undefined;
}

export function readPulleyName(catalogue: Catalogue, cell: unknown, name: string): NamedPulley {
  const typed = readText(cell, name, 'a pulley such as "P30-8M-30"');
  const text = typed.length > LONGEST ? "" : withoutFiller(typed).replace(POLY_CHAIN, "P$2-polychain:$1MGT");
  for (const form of TEETH) {
    const teeth = form.exec(text)?.[1];
    const rest = teeth && profileAndWidth(catalogue, trimmed(text.replace(form, " ")));
    if (rest) return { ...rest, teeth: readTeeth(teeth, "The pulley's teeth") };
  }
  throw badInput(
    `${name}, ${quote(typed)}, is not a pulley of a known profile. Give its teeth, profile and belt width, as in P30-8M-30.`,
  );
}
