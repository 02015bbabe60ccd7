// A document as a sheet: the page on the left, and on a live sheet its workings to the right and below.
import { BLUE, PIXELS_PER_CHARACTER, POINTS_PER_PIXEL } from "../../files/plan/looks";
import type { Look, Picture, Place, SheetPlan } from "../../files/plan/plan";
import {
  citationsOf,
  forReading,
  GRID,
  headingIn,
  isNumeric,
  linesOf,
  sectionsOf,
  spansOf,
  titleFigures,
  type CalculationDocument,
  type Cells,
  type Figure,
  type Formula,
  type Section,
  type Table,
} from "../../src/api/documents";
import { at, unitIn } from "../../src/api/values";
import { isBare, References, referenceTo } from "./References";
import { COLUMN_WIDTH, FONT_SIZE, SheetGrid } from "./SheetGrid";
import { addWorkings, CAPTION, REDRAWN, WORKINGS_WIDTHS } from "./workings";

const LABEL: Look = { color: "#555555" };
const SMALL: Look = { ...LABEL, size: 8.5 };
const RULED: Look = { border: "bottom", borderColor: "#dddddd" };
const GAP = 6;

/** The most room that a drawing gets, in pixels. */
export const PICTURE_ROOM = { width: GRID * COLUMN_WIDTH * PIXELS_PER_CHARACTER - 20, height: 240 };

function addHeading(grid: SheetGrid, title: string): void {
  grid.put(0, GRID, { value: title }, { bold: true, color: BLUE, valign: "bottom" });
  grid.endRow({ border: "bottom", borderColor: BLUE }, 20);
}

function addFigure(grid: SheetGrid, column: number, figure: Figure): void {
  const [unit] = unitIn(grid.system, figure.unit ?? "");
  grid.put(column, 2, { value: figure.label }, LABEL);
  const hint = grid.live ? figure.hint : undefined;
  const span = figure.wide ? GRID - 2 : unit || hint || typeof figure.value === "number" ? 1 : 2;
  const cell = referenceTo({ row: grid.row, column: column + 2 });
  grid.put(column + 2, span, figure, { bold: true, align: span === 1 ? "right" : "left" });
  if (span > 1) return;
  // A unit typed in the cell wins, so the default is not shown beside it.
  const formula =
    figure.input && unit ? () => `IF(ISTEXT(${cell}),IF(${isBare(cell)},"${unit}",""),"${unit}")` : undefined;
  grid.put(
    column + 3,
    1,
    { value: hint ?? (formula && figure.value && typeof figure.value === "string" ? "" : unit), formula },
    hint ? SMALL : LABEL,
  );
  if (hint) grid.set({ row: grid.row, column: column + 3 }, { hint, inCopy: "" });
}

function addTable(grid: SheetGrid, table: Table): void {
  const spans = spansOf(table);
  const starts = spans.map((_, index) => spans.slice(0, index).reduce((sum, span) => sum + span, 0));
  const headings = table.columns.map((column) => ({ value: headingIn(grid.system, column) }));
  if (table.name) grid.references.nameRange(table.name, { row: grid.row, column: 0 }, table.rows.length + 1, GRID);
  table.columns.forEach(({ verdicts }, index) => {
    if (verdicts)
      grid.verdicts.push({ row: grid.row + 1, column: at(starts, index), rows: table.rows.length, columns: 1 });
  });
  for (const entries of [headings, ...table.rows]) {
    table.columns.forEach(({ unit, verdicts }, index) => {
      // A cell has no padding, so text would run into the number to its left.
      const apart = verdicts || (index > 0 && isNumeric(table, index - 1));
      const align = isNumeric(table, index) ? "right" : apart ? "center" : "left";
      const look: Look = entries === headings ? { ...LABEL, bold: true, align } : { align };
      grid.put(at(starts, index), at(spans, index), { unit, value: "", ...entries[index] }, look);
    });
    grid.endRow(RULED);
  }
}

function addSection(grid: SheetGrid, section: Section): void {
  addHeading(grid, section.title);
  if ("table" in section) return addTable(grid, section.table);
  for (const line of linesOf(grid.live ? section.figures : forReading(section.figures))) {
    line.forEach((figure, index) => addFigure(grid, (index * GRID) / 2, figure));
    grid.endRow(RULED);
  }
}

/** Returns the place of the verdict. */
function addTop(grid: SheetGrid, { heading, titleBlock, verdict }: CalculationDocument): Place {
  grid.put(0, GRID / 2, { value: heading }, { bold: true, size: 16, color: BLUE });
  const hint = "Shaded cells are inputs. The formulas need the Beltwright add-in.";
  const inCopy = "Values only: nothing on this sheet recalculates.";
  grid.put(GRID / 2, GRID / 2, { value: inCopy }, { ...SMALL, align: "right" });
  if (grid.live) grid.set({ row: grid.row, column: GRID / 2 }, { hint, inCopy });
  grid.endRow();
  for (const line of linesOf(titleFigures(titleBlock))) {
    line.forEach((figure, index) => {
      grid.put((index * GRID) / 2, 1, { value: figure.label }, LABEL);
      grid.put((index * GRID) / 2 + 1, GRID / 2 - 1, figure, { bold: true, align: "left" });
    });
    grid.endRow({ border: "grid" }, 18);
  }
  grid.endRow({}, GAP);
  const status = grid.put(0, 1, verdict.status, { bold: true, size: 16, align: "center" });
  grid.verdicts.push(status);
  grid.put(1, GRID - 1, verdict.reasons, { size: 9 });
  // A live verdict keeps room for the reasons that an edit may bring.
  grid.endRow({ border: "box" }, grid.live ? 64 : 30);
  return status;
}

/** The caption stands above, where its warning is seen with the parts. Returns the row that the picture floats over. */
function addDrawing(grid: SheetGrid, caption: string, picture: Picture): number {
  grid.endRow({}, GAP);
  const stale =
    "WARN: the cells have changed since this was drawn. Write the sheet again for a new drawing and list of sources.";
  const formula = (cells: Cells): string => `IF(SUM(${cells.range(REDRAWN)})=0,${cells.first(CAPTION)},"${stale}")`;
  const entry = { value: caption, formula: grid.inputs.some(({ drawn }) => drawn) ? formula : undefined };
  grid.verdicts.push({ ...grid.put(0, GRID, entry, { ...SMALL, align: "center" }), columns: 1 });
  grid.endRow();
  grid.endRow({}, picture.height * POINTS_PER_PIXEL + 2);
  return grid.row - 1;
}

function addSmallPrint(grid: SheetGrid, title: string, sentences: readonly string[], formula?: Formula): void {
  const live = grid.live && formula;
  if (sentences.length === 0 && !live) return;
  addHeading(grid, title);
  grid.put(0, GRID, { value: sentences.join(" "), formula }, { ...SMALL, valign: "top" });
  grid.endRow({}, live ? 36 : undefined);
}

function addSignatures(grid: SheetGrid): void {
  grid.endRow({}, 24);
  ["Calculated by", "Checked by", "Date"].forEach((value, index) =>
    grid.put(3 * index, 2, { value }, { ...SMALL, border: "top" }),
  );
  grid.endRow();
}

export interface SheetSettings {
  name: string;
  /** Without formulas, for those who lack the add-in. */
  valuesOnly: boolean;
  /** Of the document's drawing. */
  picture?: Picture;
  /** The range of the user's rating cards, as a formula writes it. */
  ratings?: string;
}

export function documentSheet(
  it: CalculationDocument,
  { name, valuesOnly, picture, ratings }: SheetSettings,
): SheetPlan {
  const grid = new SheetGrid(it.system, new References(it.system, ratings), !valuesOnly);
  const [above, below] = sectionsOf(it);
  const verdict = addTop(grid, it);
  for (const section of above) addSection(grid, section);
  const pictureRow = it.drawing && picture && addDrawing(grid, it.drawing.caption, picture);
  for (const section of below) addSection(grid, section);
  addSmallPrint(grid, grid.live && !it.liveNotes ? "Notes, as written" : "Notes", it.notes ?? [], it.liveNotes);
  addSmallPrint(grid, "Sources", citationsOf(it.sources));
  addSignatures(grid);
  const page = { rows: grid.row, columns: GRID };
  if (grid.live) addWorkings(grid, it);
  return {
    name,
    widths: [...Array<number>(GRID).fill(COLUMN_WIDTH), ...(grid.live ? WORKINGS_WIDTHS : [])],
    page: { paper: it.system === "inch" ? "Letter" : "A4" },
    printArea: page,
    values: grid.values,
    looks: [[page, { size: FONT_SIZE, wrap: true, valign: "middle" }], ...grid.looks],
    verdicts: grid.verdicts,
    pictures: picture && pictureRow ? [{ ...picture, row: pictureRow }] : [],
    expected: grid.live ? [[verdict, String(it.verdict.status.value)]] : [],
  };
}
