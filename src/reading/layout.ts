// The table of a layout's pulleys.
import { quote } from "../base/format";
import { badInput } from "../base/problem";
import type { Pulley } from "../engineering/layout/pulleys";
import { errorCode, isBlank, unusable, type Grid } from "./cell";
import { headingText } from "./lists/columns";
import { oneOf, optional, readCoordinate, readLength, readPower, readRpm, readTeeth, type Reader } from "./read";
import { unitExamples, unitFactor, type Dimension } from "./units";

export const MOST_PULLEYS = 50;

const COLUMNS: Record<keyof Pulley, [names: RegExp, dimension?: Dimension]> = {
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

function columnsIn(row: readonly unknown[]): Map<keyof Pulley, { index: number; scale?: number }> {
  const columns = new Map<keyof Pulley, { index: number; scale?: number }>();
  row.map(headingText).forEach((heading, index) => {
    for (const [field, [names, dimension]] of Object.entries(COLUMNS) as [keyof Pulley, [RegExp, Dimension?]][]) {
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

export function readPulleys(grid: Grid): Pulley[] {
  const start = grid.findIndex((row) => row.some((cell) => /^x\b/i.test(headingText(cell))));
  const columns = columnsIn(grid[start] ?? []);
  if (!columns.has("x") || !columns.has("y") || !(columns.has("teeth") || columns.has("diameter"))) {
    throw badInput(
      "pulleys needs a heading row with x, y, and teeth or diameter; side, name, rpm and power are optional.",
    );
  }
  const rows = grid
    .slice(start + 1)
    .filter((row) => [...columns.values()].some(({ index }) => row[index] !== 0 && !isBlank(row[index])));
  if (rows.length < 2 || rows.length > MOST_PULLEYS) {
    throw badInput(
      `pulleys has ${rows.length} ${rows.length === 1 ? "row" : "rows"}, but a layout takes 2 to ${MOST_PULLEYS} pulleys.`,
    );
  }
  return rows.map((row, place) => {
    let name = `P${place + 1}`;
    const read = <T>(field: keyof Pulley, reader: Reader<T>): T => {
      const column = columns.get(field);
      const cell = column && row[column.index];
      // Older versions of Excel pass a blank cell as 0.
      return reader(cell === 0 && field !== "x" && field !== "y" ? null : cell, `${field} of ${name}`, column);
    };
    name = read("name", optional(readName)) ?? name;
    const [teeth, diameter] = [read("teeth", optional(readTeeth)), read("diameter", optional(readLength))];
    if (!teeth === !diameter) throw badInput(`${name} needs either teeth, or the diameter of a flat idler.`);
    return {
      name,
      x: read("x", readCoordinate),
      y: read("y", readCoordinate),
      teeth,
      diameter,
      side: read("side", optional(readSide)) ?? "inside",
      rpm: read("rpm", optional(readRpm)),
      power: read("power", optional(readPower)),
    };
  });
}
