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
const BRAND =
  /^(HTD|STD|STS|RPP|CTD|CXP|CXA|PD|BH|HT|GEN|I{1,3}|HP|HL|ZR|SFX|BFX|SIT|SKF|PHG|TB|ISO|DIN|X|G|NEO|\w{4,})$/;
/** Facings, cords and generations. */
const FINISH = /^(PA[ZR]|N[TB]|NTB|NF[TB]|RF|KV|CR|AS|SLV|GLD|HPS|KPS|EV|UP|HC|HTS|GT[2-5]?|PCC)$/;
const SMALL_WORD = /^(FOR|BY|OF|THE|AND|IN|NO|NR|PN|P|N|REF|ART|POS|MFR|MFG|BLT|TMG|FAN|NEW|DE|DI|LA|MIT|FUR|TYP)$/;
const OTHER_BELT = /^(POLY|CHAIN|WELDED|JOINED|VERSCHWEISST|V|MX|MXL|XL|X?XH)$/;
/** Marks that belong to some tooth forms only. */
const BOUND_MARKS: [mark: RegExp, profiles: RegExp][] = [
  [/^(POLYCHAIN|PCC)$/, /MGT$/],
  [/^CARBON$/, /MGT$|^C\d|DC$/],
  [/^GT\d?$/, /GT$/],
  [/^(CTD|SYNCHROCHAIN)$/, /^C\d/],
  [/^DELTACHAIN$/, /DC$/],
];

/** Premium grades that have no ratings here, as we write them. A common word counts only where it touches the size. */
const PREMIUM: [mark: RegExp, written: string, common?: true][] = [
  [/^CXP$/, "CXP"],
  [/^CXA$/, "CXA"],
  [/^EXTREME$/, "Extreme", true],
  [/^SYNCHROFORCE$/, "Synchroforce"],
  [/^GT4$/, "GT4"],
  [/^SLV$/, "SLV"],
  [/^SILVER$/, "SLV", true],
  [/^GLD$/, "GLD"],
  [/^GOLD$/, "GLD", true],
  [/^PLATINUM$/, "Platinum", true],
  [/^PANTHER$/, "Panther", true],
  [/^BLACKHAWK$/, "Blackhawk"],
  [/^HPS$/, "HPS"],
  [/^KPS$/, "KPS"],
  [/^EV$/, "EV"],
  [/^UP$/, "UP", true],
];

/** Gates' own. No other maker's grade is one of a GT belt. */
const GT_GRADES = ["GT4", "EV"];

/** Belts on sprockets of their own, whose tooth form no source gives. */
const OWN_FORMS: [RegExp, string][] = [
  [/\bfalcon\s*(pd|htc)\b/i, "Continental Falcon Pd, of 8 or 14 mm pitch"],
  [/\bsilent\s*sync\b/i, "Continental SilentSync, of 8 or 14 mm pitch"],
  [/^(?=.*carbon).*\b5 ?MGT/i, "Poly Chain GT Carbon of 5 mm pitch"],
];

export function refuseOwnForms(text: string): void {
  const [, brand] = OWN_FORMS.find(([pattern]) => pattern.test(text)) ?? [];
  if (brand)
    throw badInput(
      `is ${brand}, with sprockets of its own. Its pitch gives its geometry, and a rating card would rate it.`,
    );
}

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
      BOUND_MARKS.some(([mark, profiles]) => mark.test(text) && !profiles.test(profile.name)) ||
      (close && !known.some((pattern) => pattern.test(text))),
  );
  if (stranger)
    throw badInput(`has the mark ${stranger.text}, which may mean another belt than an endless ${profile.name}.`);
}

function premiumOf(words: Words): string | undefined {
  if (!["curvilinear", "isoS"].includes(words.profile.style)) return undefined;
  const isGt = words.profile.name.endsWith("GT");
  const isBrand = hasMark(words, /^(SYNCHROFORCE|ISORAN|MEGADYNE|RPP)$/);
  return PREMIUM.find(
    ([pattern, written, common]) =>
      GT_GRADES.includes(written) === isGt &&
      words.marks.some(({ text, close }) => pattern.test(text) && (close || !common || isBrand)),
  )?.[1];
}

export function makeOf(words: Words): Pick<Belt, "sides" | "polyurethane" | "carbon" | "premium"> {
  // Further off, "DA" is an Italian word and "D" a bay.
  const double = words.marks.some(
    ({ text, close }) => DOUBLE_SIDED.test(text) && (close || text.length > 2 || isTerse(words)),
  );
  const carbon = words.profile.name.endsWith("MGT") && hasMark(words, /^(CARBON|PCC)$/);
  const premium = premiumOf(words);
  return {
    sides: double ? 2 : 1,
    polyurethane: hasMark(words, POLYURETHANE),
    ...(carbon && { carbon }),
    ...(premium && { premium }),
  };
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
    : Object.keys(GRADES).find((range) =>
        marks.some(({ text }) => text === GRADES[range]?.replace(" ", "").toUpperCase()),
      );
  const range = catalogue.findRange(name ?? (hasMark(words, /^SYNCHROCHAIN$/) ? "synchrochain" : undefined));
  return range?.profiles.includes(belt.profile.name) ? range : undefined;
}
