// The table of a layout's pulleys.
import { quote } from "../base/format";
import { badInput } from "../base/problem";
import type { Pulley } from "../engineering/layout/pulleys";
import { errorCode, isBlank, unusable, type Grid } from "./cell";
import { headingText } from "./lists/vocabulary";
import { oneOf, optional, readCoordinate, readLength, readPower, readRpm, readTeeth, type Reader } from "./read";
import { unitExamples, unitFactor, type Dimension } from "./units";

export const MOST_PULLEYS = 50;

type Field = Exclude<keyof Pulley, "clamp">;

const COLUMNS: Record<Field, [names: RegExp, dimension?: Dimension]> = {
  name: [/^(name|pulley|tag|label|bezeichnung)$/],
  x: [/^x$/, "length"],
  y: [/^y$/, "length"],
  teeth: [/^(teeth|z|zähne|zähnezahl)$/, "teeth"],
  diameter: [/^((idler |outside |flat )?dia(meter)?|od|durchmesser)$/, "length"],
  side: [/^(side|seite)$/],
  rpm: [/^(rpm|speed|n|drehzahl)$/, "rpm"],
  power: [/^(power|leistung)$/, "power"],
};

const readSide = oneOf(["inside", "back"], {
  in: "inside",
  teeth: "inside",
  toothed: "inside",
  innen: "inside",
  outside: "back",
  backside: "back",
  außen: "back",
});

const readName: Reader<string> = (cell, name) => {
  if (typeof cell === "number" || (typeof cell === "string" && !errorCode(cell)))
    return String(cell).trim().slice(0, 200);
  throw unusable(cell, name, "text");
};

type Columns = Map<Field, { index: number; scale?: number }>;
type Row = readonly unknown[];

function columnsIn(row: Row): Columns {
  const columns: Columns = new Map();
  row.map(headingText).forEach((heading, index) => {
    for (const [field, [names, dimension]] of Object.entries(COLUMNS) as [Field, [RegExp, Dimension?]][]) {
      const [, whole = "", bracketed] = /^(.*?)\s*(?:[([](.*)[)\]])?$/.exec(heading.toLowerCase()) ?? [];
      const [, first = "", trailing] = /^(.*) (\S+)$/.exec(whole) ?? [];
      if (!names.test(whole) && !(dimension && names.test(first))) continue;
      const unit = names.test(whole) ? bracketed : trailing;
      const scale = unit && dimension ? unitFactor(dimension, unit) : undefined;
      if (unit && dimension && !scale)
        throw badInput(`The heading ${quote(heading)} needs ${unitExamples(dimension)}.`);
      if (columns.has(field)) throw badInput(`pulleys has two columns for ${field}.`);
      columns.set(field, { index, scale });
    }
  });
  return columns;
}

/** Older versions of Excel pass a blank cell as 0. */
const isEmpty = (cell: unknown): boolean => cell === 0 || isBlank(cell);

/** The rows that hold something, and whether they are those of an open belt. */
function rowsIn(body: Grid, columns: Columns, open?: boolean): { rows: Row[]; open: boolean } {
  const cell = (row: Row, field: Field): unknown => row[columns.get(field)?.index ?? -1];
  const cells = (row: Row): unknown[] => [...columns.keys()].map((field) => cell(row, field));
  const isBare = (row?: Row): boolean => !!row && isEmpty(cell(row, "teeth")) && isEmpty(cell(row, "diameter"));
  const rows: Row[] = body.filter((row) => !cells(row).every(isEmpty));
  const [first, final] = [rows[0], rows[rows.length - 1]];
  if (!first || !final || !(open ?? (isBare(first) || isBare(final)))) return { rows, open: open ?? false };
  // A nameless clamp at the origin is a row of zeros. Only a true blank among them tells it from an empty row.
  const originBeside = (end: Row, step: number): Row[] => {
    const row = body[body.indexOf(end) + step];
    return !isBare(end) && row && cell(row, "x") === 0 && cell(row, "y") === 0 && cells(row).some(isBlank) ? [row] : [];
  };
  const all = [...originBeside(first, -1), ...rows, ...originBeside(final, 1)];
  const clamped = all.length > 2 && isBare(all[0]) && isBare(all[all.length - 1]);
  return (open ?? clamped) ? { rows: all, open: true } : { rows, open: false };
}

function requireSize(name: string, teeth: number | undefined, diameter: number | undefined, mayBeClamp: boolean): void {
  if (!teeth !== !diameter) return;
  const hint =
    mayBeClamp && !teeth ? " An open belt has a clamp, with neither, in both its first row and its last." : "";
  throw badInput(`${name} needs either teeth, or the diameter of a flat idler.${hint}`);
}

function asClamp({ name, x, y, teeth, diameter, rpm, power }: Pulley): Pulley {
  if (!(teeth || diameter || rpm || power)) return { name, x, y, side: "inside", clamp: true };
  throw badInput(
    `${name} is an end of the open belt, so it is a clamp: give it a name, x and y, but no teeth, diameter, rpm or power.`,
  );
}

/** The place of the heading row, or −1. A line above it may well name an "X motor". */
export function headingRowIn(grid: Grid): number {
  const has = (row: Row, start: RegExp): boolean => row.some((cell) => start.test(headingText(cell)));
  return grid.findIndex((row) => has(row, /^x\b/i) && has(row, /^y\b/i));
}

/** Unless `asked` says whether the belt is open, it is so when its first and last rows have no teeth or diameter. */
export function readPulleys(grid: Grid, asked?: boolean): Pulley[] {
  const start = headingRowIn(grid);
  const columns = columnsIn(grid[start] ?? []);
  if (!columns.has("x") || !columns.has("y") || !(columns.has("teeth") || columns.has("diameter"))) {
    throw badInput(
      "pulleys needs a heading row with x, y, and teeth or diameter; side, name, rpm and power are optional.",
    );
  }
  const { rows, open } = rowsIn(grid.slice(start + 1), columns, asked);
  if (open && rows.length < 3) throw badInput("An open belt needs a clamp, at least one pulley, and a second clamp.");
  if (rows.length < 2 || rows.length > MOST_PULLEYS) {
    throw badInput(
      `pulleys has ${rows.length} ${rows.length === 1 ? "row" : "rows"}, but a layout takes 2 to ${MOST_PULLEYS} pulleys.`,
    );
  }
  return rows.map((row, place) => {
    let name = `P${place + 1}`;
    const read = <T>(field: Field, reader: Reader<T>): T => {
      const column = columns.get(field);
      const cell = column && row[column.index];
      return reader(cell === 0 && field !== "x" && field !== "y" ? null : cell, `${field} of ${name}`, column);
    };
    name = read("name", optional(readName)) ?? name;
    const [teeth, diameter] = [read("teeth", optional(readTeeth)), read("diameter", optional(readLength))];
    const isEnd = place === 0 || place === rows.length - 1;
    const clamp = open && isEnd;
    if (!clamp) requireSize(name, teeth, diameter, isEnd && !open && asked === undefined);
    const pulley: Pulley = {
      name,
      x: read("x", readCoordinate),
      y: read("y", readCoordinate),
      teeth,
      diameter,
      side: read("side", optional(readSide)) ?? "inside",
      rpm: read("rpm", optional(readRpm)),
      power: read("power", optional(readPower)),
    };
    return clamp ? asClamp(pulley) : pulley;
  });
}
