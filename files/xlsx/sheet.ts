// The XML of a new sheet.
import { EXCEL } from "../limits";
import { addressOf, rangeOf } from "./address";
import { cellXml } from "./cells";
import type { Page, SheetPlan } from "./plan";
import type { Styles } from "./styles";
import { DECLARATION, element, RELATIONS, SPREADSHEET } from "./xml";

const PAPERS = { Letter: 1, A4: 9 };
const USUAL_WIDTH = 9.14;

export const widthOf = ({ rows }: SheetPlan): number => rows.reduce((most, row) => Math.max(most, row?.length ?? 0), 0);

export function columnXml(column: number, width: number | undefined, hidden = false): string {
  const size = { width: Math.min(width ?? USUAL_WIDTH, EXCEL.width), customWidth: width !== undefined };
  return element("col", { min: column + 1, max: column + 1, ...size, hidden });
}

/** What goes in a sheet's view to keep its first rows and columns in sight. */
export function frozenXml({ rows = 0, columns = 0 }: SheetPlan["frozen"] = {}): string {
  if (rows + columns === 0) return "";
  const pane = `${rows ? "bottom" : "top"}${columns ? "Right" : "Left"}`;
  const splits = { xSplit: columns || undefined, ySplit: rows || undefined };
  return (
    element("pane", { ...splits, topLeftCell: addressOf(rows, columns), activePane: pane, state: "frozen" }) +
    element("selection", { pane })
  );
}

function columnsXml({ widths = [], hiddenColumns = [] }: SheetPlan): string {
  const count = Math.max(widths.length, ...hiddenColumns.map((column) => column + 1));
  const columns = Array.from({ length: count }, (_, column) => {
    const hidden = hiddenColumns.includes(column);
    return hidden || widths[column] !== undefined ? columnXml(column, widths[column], hidden) : "";
  }).join("");
  return columns && element("cols", {}, columns);
}

function pageXml({ paper, landscape, fit }: Page): string {
  return (
    element("pageMargins", { left: 0.5, right: 0.5, top: 0.6, bottom: 0.6, header: 0.3, footer: 0.3 }) +
    element("pageSetup", {
      paperSize: paper && PAPERS[paper],
      fitToHeight: fit === "width" ? 0 : undefined,
      orientation: landscape ? "landscape" : "portrait",
    })
  );
}

/** Everything before the rows. */
export function sheetHead(plan: SheetPlan): string {
  const extent = { row: 0, column: 0, rows: plan.rows.length || 1, columns: widthOf(plan) || 1 };
  const view = { showGridLines: plan.gridlines === false ? 0 : undefined, workbookViewId: 0 };
  return [
    `${DECLARATION}<worksheet xmlns="${SPREADSHEET}" xmlns:r="${RELATIONS}">`,
    plan.page?.fit ? element("sheetPr", {}, element("pageSetUpPr", { fitToPage: true })) : "",
    element("dimension", { ref: rangeOf(extent) }),
    element("sheetViews", {}, element("sheetView", view, frozenXml(plan.frozen))),
    columnsXml(plan),
    "<sheetData>",
  ].join("");
}

export function* sheetRows({ rows, heights = [], hiddenRows = [] }: SheetPlan, styles: Styles): Generator<string> {
  const hidden = new Set(hiddenRows);
  const count = hiddenRows.reduce((most, row) => Math.max(most, row + 1), Math.max(rows.length, heights.length));
  for (let row = 0; row < count; row++) {
    const height = heights[row];
    const marks =
      (height === undefined ? "" : ` ht="${Math.min(height, EXCEL.points)}" customHeight="1"`) +
      (hidden.has(row) ? ' hidden="1"' : "");
    const cells = rows[row]?.reduce<string>((xml, cell, column) => xml + cellXml(cell, row, column, styles), "") ?? "";
    if (cells || marks) yield `<row r="${row + 1}"${marks}>${cells}</row>`;
  }
}

/** Everything after the rows. */
export function sheetTail({ filter, merges = [], page }: SheetPlan, drawingId?: string): string {
  const merged = merges.map((block) => element("mergeCell", { ref: rangeOf(block) })).join("");
  return [
    "</sheetData>",
    filter ? element("autoFilter", { ref: rangeOf(filter) }) : "",
    merged && element("mergeCells", { count: merges.length }, merged),
    page ? pageXml(page) : "",
    drawingId ? element("drawing", { "r:id": drawingId }) : "",
    "</worksheet>",
  ].join("");
}
