// A row's hours a day, from its shifts or its hours in a week or a year.
import { quote, show } from "../../base/format";
import { badInput } from "../../base/problem";
import { bounded, type Reader } from "../read";
import type { Cells } from "./place";
import type { RowReader } from "./row";

const inHours = (most: number, period: string): Reader<number> =>
  bounded("hours", `more than 0 and at most ${most} hours a ${period}`, (hours) => hours > 0 && hours <= most);

export const readHoursPerWeek = inHours(168, "week");
export const readHoursPerYear = inHours(8784, "year");

const SHIFT = 8;
const SHIFTS =
  /^\s*([1-5])(?:[.,]0+)?\s*(?:[x×*]\s*(\d\d?)\s*h?|-?\s*(?:shifts?|schicht\w*|turn[oi]s?|[eé]quipes?|ploegen))?\s*$/i;

/** The hours a day of "2", "3-shift", "2 x 12" or "24/7". */
export const readShifts: Reader<number> = (cell, name) => {
  if (/^\s*24\s*[/x]\s*[5-7]\s*$/i.test(String(cell))) return 24;
  const [, count, hours = SHIFT] = SHIFTS.exec(String(cell)) ?? [];
  if (count) return Math.min(24, Number(count) * Number(hours));
  throw badInput(`${name} is ${quote(cell)}, but needs the number of shifts in a day.`);
};

/** Our figures. The hours are spread over few days, which is the harsher reading; a day cannot be shorter than over many. */
const MEASURES = [
  { field: "shifts", read: readShifts, fewestDays: 1, mostDays: 1.25 },
  { field: "hoursPerWeek", read: readHoursPerWeek, fewestDays: 5, mostDays: 7 },
  { field: "hoursPerYear", read: readHoursPerYear, fewestDays: 250, mostDays: 366 },
] as const;

/** The longest day that a row's columns give. `own` is its hours a day, which they are compared with. */
export function hoursIn(reader: RowReader<string>, cells: Cells, own?: number): number | undefined {
  let longest: { hours: number; said: string } | undefined;
  for (const { field, read, fewestDays, mostDays } of MEASURES) {
    const given = reader.doubtful(cells, field, read);
    if (given === undefined || (own && given / mostDays <= own)) continue;
    const hours = Math.min(24, given / fewestDays);
    if (hours > (longest?.hours ?? 0)) longest = { hours, said: reader.said(cells, field) };
  }
  if (!longest) return own;
  const taken = `${longest.said}, which is taken as ${show(longest.hours)} hours a day`;
  if (own) reader.warnings.push(`${reader.said(cells, "hours")}, but ${taken}.`);
  else reader.remarks.push(`${taken}.`);
  return longest.hours;
}
