// Sorts a designation's tokens into its profile, its sizes and its marks. Belts and pulleys both start here.
import { show } from "../../base/format";
import { at } from "../../base/lookup";
import { badInput } from "../../base/problem";
import { BUILT_IN, Catalogue, perCatalogue } from "../../parts/catalogue";
import type { Profile } from "../../parts/profiles";
import { sizesIn, type WrittenSize } from "./sizes";
import { isNumber, lineOf, tokensOf, type Token } from "./tokens";

export interface Words {
  profile: Profile;
  /** In their written order, without the pitch. */
  sizes: WrittenSize[];
  /** The other words, and whether each touches a number or the profile. */
  marks: { text: string; place: number; close: boolean }[];
  /** Where the profile stands among the tokens. */
  place: number;
}

/** `joined` is for a form that prose could make by chance, as "Fan C, 8M" does. */
type Form = [pattern: RegExp, name: string, joined?: true];

/** Each form of a profile in a line of tokens. `$1` is a mark, which is kept. */
const PROFILE_FORMS: Form[] = [
  [/ (D)?([HRS]) (8|14) M /, "$2$3M"],
  [/ (D)?C (8|14) M /, "C$2M", true],
  [/ (D)?R (3|5|20) M /, "R$2M", true],
  [/ (D )?(8|14) (?:MDC|M DC) /, "$2MDC"],
  [/ (D)?RT 25 /, "RT25"],
  [/ (D)?(A?T) (2\.5|5|10|20) /, "$2$3"],
  [/ (D)?RPP (3|5|8|14|20) (?:M )?/, "R$2M"],
  [/ (D)?S ([235]|4\.5) M /, "S$2M"],
  [/ (D )?(3|5|8|14|20) M /, "$2M"],
  [/ (D )?([235]) (?:GT|MGT|MR) /, "$2GT"],
  [/ (D )?(8|14) (?:MGTC?|GT|MX) /, "$2MGT"],
  [/ (D )?2 M /, "2M"],
  [/ (D)?GT ([235]) /, "$2GT"],
  [/ (D)?(AT(?= 3)|T(?= 2)|ATP(?= 1)) (2|3|10|15) /, "$2$3"],
  [/ (DD?|D[AB]|TP)?(MXL|XXH|XL|XH|L|H) /, "$2"],
];

/** A user's own profile goes first, since its name may hold a built-in one, as C8M does. */
const formsIn = perCatalogue((catalogue): Form[] => [
  ...catalogue.profiles
    .filter(({ name }) => !BUILT_IN.findProfile(name))
    .sort((a, b) => b.name.length - a.name.length)
    .map(({ name }): Form => [new RegExp(` (D)?${lineOf(tokensOf(name)).slice(1)}`), name]),
  ...PROFILE_FORMS,
]);

/** What stands in for a profile's tokens once it is found. */
const PROFILE = "@";
const GENERATION = /^GT[2-5]$/;

/** Replaces the first profile among the tokens by its stand-in, and gives its name and the marks that came with it. */
function takeProfile(
  forms: readonly Form[],
  tokens: Token[],
): { name: string; token: Token; marks: string[] } | undefined {
  const line = lineOf(tokens);
  const startOf = ({ index }: RegExpExecArray): number => line.slice(0, index).split(" ").length - 1;
  const form = forms.find(([pattern, , joined]) => {
    const match = pattern.exec(line);
    return match && (!joined || tokens[startOf(match) + 1]?.gap === "joined");
  });
  const match = form?.[0].exec(line);
  if (!form || !match) return undefined;
  const start = startOf(match);
  const token = { text: PROFILE, gap: at(tokens, start).gap };
  const taken = tokens.splice(start, match[0].trim().split(" ").length, token).map(({ text }) => text);
  const marks = [match[1] && "D", taken.includes("MGTC") && "CARBON", taken.includes("MX") && "MX"];
  if (/GT \d $/.test(match[0])) marks.push(taken.slice(-2).join("").replace("D", ""));
  return {
    name: match[0].replace(form[0], form[1]),
    token,
    marks: marks.filter((mark): mark is string => Boolean(mark)),
  };
}

/** Takes every further profile. Inch profiles are left unless they repeat the first, since DL is a mark too. */
function takeRepeats(forms: readonly Form[], tokens: Token[], first: string): string[] {
  const further: Form[] = [...forms.slice(0, -1), [new RegExp(` ${first} `), first]];
  const names: string[] = [];
  for (let again; (again = takeProfile(further, tokens));) names.push(again.name);
  return names;
}

/** "GT3" is a generation, and no pitch, where the profile is written too: "GT3 384-3MGT-9", "1200-8MGT3-30". */
function tokensWithGeneration(designation: string): Token[] {
  const tokens = tokensOf(designation.replace(/(\dMGT)([234])(?=[\s-]+\d)/i, "$1-GT$2"));
  const index = tokens.findIndex(
    (_, place) =>
      /^ GT [2-5] (?!M |MGT |GT |MR )/.test(lineOf(tokens.slice(place, place + 3))) &&
      at(tokens, place + 1).gap !== "apart" &&
      !(at(tokens, place).gap === "joined" && /^[235]$/.test(tokens[place - 1]?.text ?? "")),
  );
  if (index < 0) return tokens;
  const marked = [...tokens];
  marked.splice(index, 2, { text: `GT${at(tokens, index + 1).text}`, gap: at(tokens, index).gap });
  return / (?:[2358]|14) (?:MGTC?|GT|MR|M) /.test(lineOf(marked)) ? marked : tokens;
}

const gtName = (pitch: number): string => (pitch < 8 ? `${pitch}GT` : `${pitch}MGT`);

/** "STD 960-8M-50" is an S8M belt, "RPP 960-8M-50" an R8M, "CTD 960-8M-36" a C8M, and "GT3 960-8M-50" an 8MGT. */
function inToothSystem(name: string, marks: readonly string[]): string {
  if (!/^\d+M$/.test(name)) return name;
  if (marks.some((mark) => /^(D?ST[DS]|KPS)$/.test(mark))) return `S${name}`;
  const isGt = marks.some((mark) => GENERATION.test(mark)) || (marks.includes("POLYCHAIN") && marks.includes("CARBON"));
  if (isGt && !marks.includes("HTD")) return gtName(parseInt(name));
  if (marks.some((mark) => /^(CTD|SYNCHROCHAIN)$/.test(mark))) return `C${name}`;
  if (marks.includes("DELTACHAIN")) return `${name}DC`;
  return marks.includes("RPP") ? `R${name}` : name;
}

const FAMILY = /^(D?HTD|OMEGA|D?ST[DS]|RPP|GT|POLYCHAIN)$/;

/**
 * The size that is the pitch by its place: "HTD 5mm", "GT3 2mm". After "GT2", 3 or 5 mm could as well be the width,
 * and is the pitch only where two more sizes follow.
 */
function pitchBeside(token: Token, tokens: readonly Token[], sizes: readonly WrittenSize[], written?: string) {
  const place = tokens.indexOf(token);
  const isPitch = ({ value, unit, role }: WrittenSize): boolean =>
    !role &&
    (written ? unit === "MM" && (value === 2 || gtName(value) === written || sizes.length > 2) : true) &&
    (written ? [2, 3, 5, 8, 14] : [2, 3, 5, 8, 14, 20]).includes(value);
  return (
    sizes.find((size) => size.place === place + 1 && isPitch(size)) ??
    sizes.find((size) => size.place === place - 2 && size.unit === "MM" && isPitch(size))
  );
}

/** Whether a word touches a number or the profile, and does not start a stock number, as in "SAP 4711" or "REV-41-1798". */
function isClose(tokens: readonly Token[], sizes: readonly WrittenSize[], place: number): boolean {
  const touches = (token?: Token): boolean => isNumber(token) || token?.text === PROFILE;
  const [{ gap }, next] = [at(tokens, place), tokens[place + 1]];
  const loose = (from: number): string => {
    const size = sizes.find((one) => one.place === from && !one.bond && !one.unit && !one.role);
    return size ? size.digits + (tokens[from + 1]?.gap === "joined" ? loose(from + 1) : "") : "";
  };
  if (gap !== "joined" && next?.gap !== "apart" && loose(place + 1).length > 3) return false;
  return (gap !== "apart" && touches(tokens[place - 1])) || (next?.gap !== "apart" && touches(next));
}

/** Whether a text has the name of a profile or of a family of them. It is quicker than a refusal. */
export function namesProfile(catalogue: Catalogue, text: string): boolean {
  if (!/\d/.test(text)) return false;
  const tokens = tokensOf(text);
  const line = lineOf(tokens);
  return formsIn(catalogue).some(([pattern]) => pattern.test(line)) || tokens.some((token) => FAMILY.test(token.text));
}

const NO_PROFILE = {
  belt: "is not a timing belt of a known profile, such as 1000 H 100 or 1200-8M-30.",
  pulley: "is not a pulley of a known profile, such as P 28 H 100 or P28-8M-30.",
};

/** Throws the end of a sentence that starts with the designation. */
export function wordsOf(catalogue: Catalogue, designation: string, part: "belt" | "pulley" = "belt"): Words {
  const tokens = tokensWithGeneration(designation);
  const forms = formsIn(catalogue);
  const found = takeProfile(forms, tokens);
  const anchor = found?.token ?? tokens.find(({ text }) => FAMILY.test(text));
  if (!anchor) throw badInput(NO_PROFILE[part]);
  const repeats = found ? takeRepeats(forms, tokens, found.name) : [];

  const place = tokens.indexOf(anchor);
  const { sizes, rest } = sizesIn(tokens, place, (token) => token.text === PROFILE || token === anchor);
  const marks = [
    ...(found?.marks ?? []).map((text) => ({ text, place, close: true })),
    ...rest.map((index) => ({ text: at(tokens, index).text, place: index, close: isClose(tokens, sizes, index) })),
  ].filter(({ text }) => text !== PROFILE);
  const texts = marks.map(({ text }) => text);

  // "GT2" and "GT3" leave the pitch open, as a family's name does.
  const open = !found || found.marks.some((mark) => GENERATION.test(mark));
  const pitch =
    sizes.find(({ role }) => role === "pitch") ?? (open ? pitchBeside(anchor, tokens, sizes, found?.name) : undefined);
  const byPitch = pitch && (found || /^(GT|POLYCHAIN)$/.test(anchor.text) ? gtName(pitch.value) : `${pitch.value}M`);
  const name = (open ? byPitch : undefined) ?? found?.name ?? "";
  const profile = catalogue.findProfile(inToothSystem(name, texts));
  if (!profile) throw badInput(NO_PROFILE[part]);

  const other = repeats.find((again) => catalogue.findProfile(inToothSystem(again, texts))?.name !== profile.name);
  if (other) throw badInput(`names two profiles, ${profile.name} and ${other}.`);
  if (pitch && Math.abs(pitch.value - profile.pitch) > Math.min(pitch.rounding, 0.1) + 0.04)
    throw badInput(`gives a pitch of ${show(pitch.value)} mm, but that of ${profile.name} is ${profile.pitch} mm.`);
  return { profile, sizes: sizes.filter((size) => size !== pitch && size.role !== "other"), marks, place };
}
