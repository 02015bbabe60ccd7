// What a cell's number format says about its number: that it has a unit, or that it is a date or a time.
import { memoise } from "../base/lookup";
import { unitFactor } from "./units";

/** One of the parts of a format, which semicolons divide. */
interface Section {
  holds?: (value: number) => boolean;
  /** The format's own codes, such as `0.0` or `hh:mm`, and the text on each side of them. */
  codes: string;
  before: string;
  after: string;
}

const TOKEN = /"[^"]*"?|[\\_*].?|\[[^\]]*\]?|General|AM\/PM|A\/P|E[+-]|[^]/gi;
const CODE = /^(General|AM\/PM|A\/P|E[+-]|\[(h+|m+|s+)\]|[0#?.,%/:@dmyhs])$/i;
const CONDITION = /^\[([<>=]+)\s*(-?[\d.]+)\]$/;
const DIGITS = /[0#?]|General/i;

function conditionOf(token: string): Section["holds"] {
  const [, signs, limit] = CONDITION.exec(token) ?? [];
  if (!signs) return undefined;
  return (value) => signs.includes(value < Number(limit) ? "<" : value > Number(limit) ? ">" : "=");
}

const sectionsOf = memoise((format: string): Section[] => {
  let section: Section = { codes: "", before: "", after: "" };
  const sections = [section];
  for (const token of format.match(TOKEN) ?? []) {
    // Some programs leave a unit unquoted, as in `0.0 hp`, where the h is no hour.
    const isUnitsLetter = /^[dmyhs/]$/i.test(token) && DIGITS.test(section.codes) && section.after !== "";
    if (token === ";") sections.push((section = { codes: "", before: "", after: "" }));
    else if (CODE.test(token) && !isUnitsLetter) section.codes += token;
    else if (token.startsWith("[")) section.holds ??= conditionOf(token);
    else if (!/^[_*]/.test(token))
      section[section.codes ? "after" : "before"] += token.replace(/^"([^"]*)"?$|^\\/, "$1");
  }
  return sections;
});

/** Whether a format shows a day of the calendar, only a time or a duration, or neither. */
export const calendarKind = memoise((format: string): "date" | "time" | "number" => {
  const codes = sectionsOf(format)[0]?.codes.replace(/General|AM\/PM|A\/P|(s\]?)\.0+/gi, "$1") ?? "";
  if (DIGITS.test(codes)) return "number";
  if (/[dy]/i.test(codes)) return "date";
  return /[hs]|\[m/i.test(codes) ? "time" : /m/i.test(codes) ? "date" : "number";
});

/** Words that only count, and so change nothing. */
const COUNTING = /^(x|pcs?|ea|off|st|stk|stück)\.?$/i;
const MEASURED = ["power", "rpm", "length", "torque"] as const;

function unitIn({ before, after }: Section): string | undefined {
  const [prefix, suffix] = [before.replace(/[=:]/g, "").trim(), after.trim().replace(/^[([]|[)\]]$/g, "")];
  // A word that is no known unit is passed on too, so that a column that matters is refused and not misread.
  if (/[\p{L}"”″']/u.test(suffix)) return COUNTING.test(suffix) ? undefined : suffix;
  return MEASURED.some((dimension) => unitFactor(dimension, prefix)) ? prefix : undefined;
}

/** With a fourth decimal where three could pass for thousands. */
const unmistakable = (value: number): string =>
  String(Number(value.toPrecision(15))).replace(/^-?[1-9]\d{0,2}\.\d{3}$/, "$&0");

/** A number as text with the unit that its format shows, such as "5 hp" or "2 %"; without one, the number itself. */
export function withUnit(value: number, format: string): number | string {
  const sections = sectionsOf(format);
  const section = sections.find(({ holds }) => holds?.(value) ?? true);
  if (!section || !DIGITS.test(section.codes) || calendarKind(format) !== "number") return value;
  // A factor that is shown as 140 % is 1.4.
  if (section.codes.includes("%")) return value < 1 ? `${unmistakable(value * 100)} %` : value;
  const unit = unitIn(section);
  // Each comma at the end of the digits shows the number in thousands.
  const thousands = /,*$/.exec(section.codes)?.[0].length ?? 0;
  return unit === undefined ? value : `${unmistakable(value / 1000 ** thousands)} ${unit}`;
}

/** A number that is stored as text does not show its cell's unit, but is meant to have it. */
export function textWithUnit(text: string, format: string): string {
  const [section] = sectionsOf(format);
  const isSure = section && !section.holds && !section.codes.endsWith(",") && calendarKind(format) === "number";
  const unit = isSure && /^\s*\d[\d.,]*\s*$/.test(text) && unitIn(section);
  return unit ? `${text.trim()} ${unit}` : text;
}
