// What the words round a designation say about the belt: its sides, its material and its range.
import type { Range } from "../../../catalog/types";
import { badInput } from "../../base/problem";
import { sectionOf } from "../../engineering/rating/sections";
import { GRADES, type Belt } from "../../parts/belt";
import { Catalogue } from "../../parts/catalogue";
import { sameWidth } from "../../parts/stock";
import type { Words } from "./words";

const DOUBLE_SIDED = /^(D|DD|DL|DA|DB|DS|TP|DHTD|DSTD|DOUBLE|DUAL|TWIN|DOPPEL\w*)$/;
const POLYURETHANE = /^(U|PU|PUR|TPU|(POLY)?URETHANE?|SYNCHROFLEX)$/;
/** Short marks of makers and compounds, which leave the size and tooth form as they are. Long words are brands. */
const BRAND = /^(HTD|STD|STS|RPP|CXP|CXA|GEN|I{1,3}|HP|HL|ZR|SFX|BFX|SIT|SKF|PHG|TB|ISO|DIN|X|G|NEO|\w{4,})$/;
/** Facings, cords and generations. */
const FINISH = /^(PA[ZR]|N[TB]|NTB|NF[TB]|RF|KV|CR|AS|SLV|GLD|HPS|HTS|GT[2-5]?|PCC)$/;
const SMALL_WORD = /^(FOR|BY|OF|THE|AND|IN|NO|NR|PN|P|N|REF|ART|POS|MFR|MFG|BLT|TMG|FAN|NEW|DE|DI|LA|MIT|FUR|TYP)$/;
const OTHER_BELT = /^(POLY|CHAIN|SYNCHROCHAIN|WELDED|JOINED|VERSCHWEISST|V|MX|MXL|XL|X?XH)$/;

/** Whether there is nothing but a designation, its marks and brands. In prose, a stray number is no size. */
export const isTerse = ({ marks }: Words): boolean =>
  marks.every(({ text }) => [DOUBLE_SIDED, POLYURETHANE, BRAND, FINISH].some((pattern) => pattern.test(text)));

export const hasMark = ({ marks }: Words, pattern: RegExp): boolean => marks.some(({ text }) => pattern.test(text));

/** Refuses a mark of another construction, and a short one that is unknown and touches the designation. */
export function refuseStrangers(words: Words): void {
  const { marks, profile } = words;
  const known = [DOUBLE_SIDED, POLYURETHANE, BRAND, FINISH, SMALL_WORD];
  const stranger = marks.find(
    ({ text, close }) =>
      OTHER_BELT.test(text) ||
      (/^(POLYCHAIN|CARBON|PCC)$/.test(text) && !profile.name.endsWith("MGT")) ||
      (/^GT\d?$/.test(text) && !profile.name.endsWith("GT")) ||
      (close && !known.some((pattern) => pattern.test(text))),
  );
  if (stranger)
    throw badInput(`has the mark ${stranger.text}, which may mean another belt than an endless ${profile.name}.`);
}

export function makeOf(words: Words): Pick<Belt, "sides" | "polyurethane" | "carbon"> {
  // Further off, "DA" is an Italian word and "D" a bay.
  const double = words.marks.some(
    ({ text, close }) => DOUBLE_SIDED.test(text) && (close || text.length > 2 || isTerse(words)),
  );
  const make = { sides: double ? 2 : 1, polyurethane: hasMark(words, POLYURETHANE) };
  return hasMark(words, /^(CARBON|PCC)$/) ? { ...make, carbon: true } : make;
}

/** Poly Chain is written with the profile first, in widths of its own. PowerGrip has the length first. */
function gatesRange(catalogue: Catalogue, words: Words, belt: Belt): string | undefined {
  if (belt.carbon || hasMark(words, /^POLYCHAIN$/)) return "polychain";
  if (hasMark(words, /^(POWERGRIP|GT3|GT4)$/)) return "gt3";
  const [first] = words.sizes.filter(({ bond, role }) => bond && !role);
  if (!first) return undefined;
  const name = first.place > words.place ? "polychain" : "gt3";
  const widths = sectionOf(catalogue, belt.profile, catalogue.findRange(name))?.rater.stockWidths ?? [];
  return widths.some((width) => sameWidth(width, belt.width ?? NaN)) ? name : undefined;
}

/** The range that a belt's marks select, where that range has its profile. */
export function markedRange(catalogue: Catalogue, words: Words, belt: Belt): Range | undefined {
  // In "1200-8M-30 for 10 HP", it is the motor that has HP.
  const marks = words.marks.filter(({ text, place }) => {
    const before = words.sizes.find((size) => size.place === place - 1);
    return text !== "HP" || !before || (before.bond !== undefined && [belt.width, belt.length].includes(before.value));
  });
  const name = belt.profile.name.endsWith("MGT")
    ? gatesRange(catalogue, words, belt)
    : Object.keys(GRADES).find((range) => marks.some(({ text }) => text === GRADES[range]?.replace(" ", "")));
  const range = catalogue.findRange(name);
  return range?.profiles.includes(belt.profile.name) ? range : undefined;
}
