// Splits a written designation into its profile, its numbers and what the other words say.
import { badInput } from "../../base/problem";
import { Catalogue } from "../../parts/catalogue";
import type { Profile } from "../../parts/profiles";

export interface WrittenSize {
  value: number;
  digits: string;
  unit?: "MM" | "TEETH";
}

export interface Words {
  profile: Profile;
  sizes: WrittenSize[];
  /** Whether the first size stands before the profile. */
  sizeLeads: boolean;
  sides: number;
  polyurethane: boolean;
}

/** Each form of a profile, in text whose letters and digits are spaced apart. `$1` is a double-sided mark. */
const PROFILE_FORMS: [RegExp, string][] = [
  [/ (D)?([HRS]) (8|14) M /, "$2$3M"],
  [/ (D)?(A?T) (2\.5|5|10|20) /, "$2$3"],
  [/ (D)?RPP (8|14) (?:M )?/, "R$2M"],
  [/ (D )?(3|5|8|14|20) M /, "$2M"],
  [/ (D )?([235]) (?:GT|MGT|MR) /, "$2GT"],
  [/ (D)?GT ([235]) /, "$2GT"],
  [/ (DD?|D[AB]|TP)?(MXL|XXH|XL|XH|L|H) /, "$2"],
];

const DOUBLE_SIDED = /^(D|DD|DL|DA|DB|DS|TP|DHTD|DSTD|DOUBLE|DUAL|TWIN|DOPPEL\w*)$/;
const POLYURETHANE = /^(U|PU|PUR|(POLY)?URETHANE?|SYNCHROFLEX)$/;
/** Short marks of makers and compounds, which leave the size and tooth form as they are. Long words are brands. */
const HARMLESS = /^(HTD|STD|STS|RPP|CXP|CXA|GEN|I{1,3}|HP|HL|ZR|SFX|BFX|SIT|SKF|PHG|TB|ISO|DIN|X|G|NEO|\w{4,})$/;
const OTHER_BELT = /^(POLY|POLYCHAIN|CHAIN|SYNCHROCHAIN|CARBON|OPEN|OFFEN|METERWARE|WELDED|JOINED|VERSCHWEISST)$/;
const PULLEY = /^ P \d|PULLEY|SPROCKET|SCHEIBE/;

function spaced(text: string): string {
  const plain = text
    .replace(/[®™]/g, " ")
    .normalize("NFKC")
    .toUpperCase()
    .replace(/\bGEN\.?\s*\d\b/, " ")
    .replace(/(\d)(?:T(?=$|[\s/-])|\s*(?:TEETH|ZÄHNE))/, "$1 TEETH ")
    .replace(/(^|[^\d.,])([1-9])[.,](\d{3})(?!\d|\s*MM)/, "$1$2$3") // A thousands separator.
    .replace(/(\d{3})(14|20|[358])M(?!M|XL)/, "$1 $2M"); // Run together, as in 12008M30.
  return ` ${(plain.match(/\p{L}+|\d+(?:[.,]\d+)?/gu) ?? []).join(" ").replace(/,/g, ".")} `;
}

/** "STD 960-8M-50" is an S8M belt, and "RPP 960-8M-50" an R8M. */
function inToothSystem(name: string, words: readonly string[]): string {
  if (!/^\d+M$/.test(name)) return name;
  if (words.some((word) => /^D?ST[DS]$/.test(word))) return `S${name}`;
  return words.includes("RPP") ? `R${name}` : name;
}

/** Throws the end of a sentence that starts with the designation. */
export function wordsOf(catalogue: Catalogue, designation: string): Words {
  const text = spaced(designation);
  if (PULLEY.test(text)) throw badInput("is a pulley, not a belt.");
  const noProfile = () => badInput("is not a timing belt of a known profile, such as 1000 H 100 or 1200-8M-30.");
  const form = PROFILE_FORMS.find(([pattern]) => pattern.test(text));
  const match = form?.[0].exec(text);
  if (!form || !match) throw noProfile();

  const before = text.slice(0, match.index);
  const rest = `${before} ${text.slice(match.index + match[0].length)}`.split(" ").filter(Boolean);
  const profile = catalogue.findProfile(inToothSystem(match[0].replace(...form), rest));
  if (!profile) throw noProfile();

  const words: Words = {
    profile,
    sizes: [],
    sizeLeads: /\d/.test(before),
    sides: match[1] ? 2 : 1,
    polyurethane: false,
  };
  for (const word of rest) {
    const size = words.sizes[words.sizes.length - 1];
    if (/^\d/.test(word)) words.sizes.push({ value: Number(word), digits: word });
    else if (size && (word === "MM" || word === "TEETH")) size.unit = word;
    else if (DOUBLE_SIDED.test(word)) words.sides = 2;
    else if (POLYURETHANE.test(word)) words.polyurethane = true;
    else if (OTHER_BELT.test(word) || !HARMLESS.test(word)) {
      throw badInput(`has the mark ${word}, which may mean another belt than an endless ${profile.name}.`);
    }
  }
  return words;
}
