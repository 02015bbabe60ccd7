// The sheet on which a rating card is filled in.
import { HEADING, INPUT } from "../../files/plan/looks";
import type { Look, Part, SheetPlan } from "../../files/plan/plan";
import { CARD_TEMPLATE } from "../../src/api/cards";
import type { Area, Workbook } from "../workbook/workbook";

const [SPEEDS, PULLEYS] = [12, 10];

export function templateSheet(): SheetPlan {
  const heading = CARD_TEMPLATE.length - 1;
  const row = (label: string): string[] => [label, ...Array<string>(PULLEYS).fill("")];
  const field: Look = { ...INPUT, border: "grid" };
  return {
    name: "Rating card",
    widths: [16, ...Array<number>(PULLEYS).fill(9)],
    values: [...CARD_TEMPLATE.map(({ label }) => row(label)), ...Array.from({ length: SPEEDS }, () => row(""))],
    looks: [
      ...CARD_TEMPLATE.map(({ list }, index): [Part, Look] => [
        { row: index, rows: 1, column: 1, columns: list ? PULLEYS : 1 },
        field,
      ]),
      [{ row: heading + 1, rows: SPEEDS }, field],
      [{ rows: heading, columns: 1 }, { bold: true }],
      [{ row: heading, rows: 1, columns: 1 }, HEADING],
    ],
  };
}

/** The whole template, for an area that is the part of it filled in so far. Any other area stays as it is. */
export async function withTemplate(workbook: Workbook, area: Area): Promise<Area> {
  if (area.row > 0 || area.column > 0) return area;
  const whole = { ...area, rows: CARD_TEMPLATE.length + SPEEDS, columns: PULLEYS + 1 };
  const cells = await workbook.read(whole);
  const hasLabels = CARD_TEMPLATE.every(({ label }, row) => cells[row]?.[0] === label);
  const hasMore = cells.some((line, row) =>
    line.some((cell, column) => cell !== "" && (row >= area.rows || column >= area.columns)),
  );
  if (!hasLabels || hasMore) return area;
  return { ...area, rows: Math.max(area.rows, whole.rows), columns: Math.max(area.columns, whole.columns) };
}
