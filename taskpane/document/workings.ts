// The cells of a live sheet that are not printed: its inputs as they were written, and the calls that calculate it.
import { GRID, INPUTS, type CalculationDocument, type Working } from "../../src/api/documents";
import { referenceTo } from "./References";
import { CHANGED, type SheetGrid } from "./SheetGrid";

const COLUMN = GRID + 1;
export const WORKINGS_WIDTHS = [3, 40, 24, 18, 8, 40];

/** The part of `CHANGED` that is about the inputs of the drawing. */
export const REDRAWN = "redrawn";
export const CAPTION = "caption";

/** Each input as it was written, beside a 1 once its cell holds something else. `top` is the row of the first. */
function inputsWorking({ inputs, references }: SheetGrid, top: number): Working {
  const drawn = inputs.filter((input) => input.drawn);
  const rows = [...drawn, ...inputs.filter((input) => !input.drawn)].map(
    ({ name = "", label, place, value }, index) => {
      const [cell, copy] = [referenceTo(place), referenceTo({ row: top + index, column: COLUMN + 2 })];
      return [name, label ? `${label} (${cell})` : cell, value, () => `IF(${cell}&""=${copy}&"",0,1)`];
    },
  );
  references.nameRange(CHANGED, { row: top, column: COLUMN + 3 }, inputs.length, 1);
  references.nameRange(REDRAWN, { row: top, column: COLUMN + 3 }, drawn.length, 1);
  return { name: INPUTS, title: "The inputs as written, and whether changed", rows };
}

/** They stand to the right of the page, and below it too, since its rows are of every height. */
export function addWorkings(grid: SheetGrid, { workings = [], drawing }: CalculationDocument): void {
  const column = COLUMN;
  let row = grid.row + 1;
  grid.set({ row: 1, column }, `The workings start at ${referenceTo({ row, column })}. They are not printed.`);
  grid.looks.push([
    { row: 1, column, rows: 1, columns: 1 },
    { color: "#555555", size: 8.5 },
  ]);
  const caption: Working[] = drawing ? [{ name: CAPTION, title: "Caption", rows: [[drawing.caption]] }] : [];
  for (const { name, title, rows, spill } of [inputsWorking(grid, row + 1), ...caption, ...workings]) {
    grid.set({ row, column }, title);
    grid.looks.push([{ row: row++, column, rows: 1, columns: 1 }, { bold: true }]);
    const size = spill ?? { rows: rows.length, columns: Math.max(...rows.map(({ length }) => length)) };
    grid.references.nameRange(name, { row, column }, size.rows, size.columns);
    rows.forEach((cells, down) =>
      cells.forEach((cell, across) => grid.set({ row: row + down, column: column + across }, cell)),
    );
    row += size.rows + 1;
  }
  // The try-it page makes a sheet as long as its plan, and a report must have room to spill.
  grid.set({ row, column }, "End of the workings");
}
