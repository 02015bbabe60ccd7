// The XML of a new sheet.
import { EXCEL } from "../limits";
import { partOf } from "../plan/cells";
import { PAGE_MARGIN } from "../plan/looks";
import type { Block, ColourRule, Page, Region, SheetPlan } from "../plan/plan";
import { addressOf, rangeOf } from "./address";
import { cellXml } from "./cells";
import { USUAL_WIDTH, type Layout } from "./layout";
import type { Styles } from "./styles";
import { DECLARATION, element, escaped, RELATIONS, SPREADSHEET, type Attributes } from "./xml";

const PAPERS = { Letter: 1, A4: 9 };
const POINTS_PER_INCH = 72;

export const FITTED = element("pageSetUpPr", { fitToPage: true });

export function columnXml(column: number, width: number | undefined, hidden = false): string {
  const size = { width: Math.min(width ?? USUAL_WIDTH, EXCEL.width), customWidth: width !== undefined };
  return element("col", { min: column + 1, max: column + 1, ...size, hidden });
}

/** What goes in a sheet's view to keep its first rows and columns in sight. */
export function frozenXml({ row = 0, column = 0 }: Block["freeze"] = {}): string {
  if (row + column === 0) return "";
  const pane = `${row ? "bottom" : "top"}${column ? "Right" : "Left"}`;
  const splits = { xSplit: column || undefined, ySplit: row || undefined };
  return (
    element("pane", { ...splits, topLeftCell: addressOf(row, column), activePane: pane, state: "frozen" }) +
    element("selection", { pane })
  );
}

function columnsXml(widths: Layout["widths"], hiddenColumns: readonly number[] = []): string {
  const count = Math.max(widths.length, ...hiddenColumns.map((column) => column + 1));
  const columns = Array.from({ length: count }, (_, column) => {
    const hidden = hiddenColumns.includes(column);
    return hidden || widths[column] !== undefined ? columnXml(column, widths[column], hidden) : "";
  }).join("");
  return columns && element("cols", {}, columns);
}

export const setupOf = ({ paper, landscape, long, across }: Page) => ({
  paperSize: PAPERS[paper],
  fitToWidth: across,
  fitToHeight: long ? 0 : undefined,
  orientation: landscape ? "landscape" : "portrait",
});

function pageXml(page: Page): string {
  const { breaks = [] } = page;
  const margin = PAGE_MARGIN / POINTS_PER_INCH;
  const marks = breaks.map((id) => element("brk", { id, max: EXCEL.columns - 1, man: true }));
  return [
    element("pageMargins", { left: margin, right: margin, top: margin, bottom: margin, header: 0.2, footer: 0.2 }),
    element("pageSetup", setupOf(page)),
    page.long ? element("headerFooter", {}, element("oddFooter", {}, "&amp;R&amp;8&amp;A, &amp;P / &amp;N")) : "",
    marks.length > 0 ? element("rowBreaks", { count: marks.length, manualBreakCount: marks.length }, ...marks) : "",
  ].join("");
}

function conditionOf(rule: ColourRule, { row, column }: Region): [Attributes, (string | number)[]] {
  if ("above" in rule) return [{ type: "cellIs", operator: "greaterThan" }, [rule.above]];
  if ("from" in rule) return [{ type: "cellIs", operator: "between" }, [rule.from, rule.to]];
  const text = rule.startsWith;
  const test = `LEFT(${addressOf(row, column)},${text.length})="${text.replace(/"/g, '""')}"`;
  return [{ type: "beginsWith", operator: "beginsWith", text }, [test]];
}

function rulesXml(rules: Layout["rules"], styles: Styles): string {
  let priority = 0;
  const ruleXml = (rule: ColourRule, region: Region): string => {
    const [condition, formulas] = conditionOf(rule, region);
    const inside = formulas.map((formula) => element("formula", {}, escaped(String(formula))));
    return element("cfRule", { ...condition, dxfId: styles.overlayOf(rule), priority: ++priority }, ...inside);
  };
  return rules
    .filter(([{ rows }, set]) => rows > 0 && set.length > 0)
    .map(([region, set]) =>
      element("conditionalFormatting", { sqref: rangeOf(region) }, ...set.map((rule) => ruleXml(rule, region))),
    )
    .join("");
}

/** Everything before the rows. */
export function sheetHead({ page, freeze, hiding }: SheetPlan, { extent, widths }: Layout): string {
  const hasNoGrid = hiding?.grid ?? (page && !page.open);
  const view = { showGridLines: hasNoGrid ? 0 : undefined, workbookViewId: 0 };
  return [
    `${DECLARATION}<worksheet xmlns="${SPREADSHEET}" xmlns:r="${RELATIONS}">`,
    page ? element("sheetPr", {}, FITTED) : "",
    element("dimension", { ref: rangeOf({ ...extent, rows: extent.rows || 1 }) }),
    element("sheetViews", {}, element("sheetView", view, frozenXml(freeze))),
    columnsXml(widths, hiding?.columns),
    "<sheetData>",
  ].join("");
}

export function* sheetRows({ hiding }: SheetPlan, layout: Layout, styles: Styles): Generator<string> {
  const hidden = new Set(hiding?.rows);
  const count = [...hidden].reduce((most, row) => Math.max(most, row + 1), layout.extent.rows);
  for (let row = 0; row < count; row++) {
    const { cells, height } = layout.row(row);
    const marks =
      (height === undefined ? "" : ` ht="${Math.min(height, EXCEL.points)}" customHeight="1"`) +
      (hidden.has(row) ? ' hidden="1"' : "");
    const xml = cells.reduce((all, cell, column) => all + cellXml(cell, row, column, styles), "");
    if (xml || marks) yield `<row r="${row + 1}"${marks}>${xml}</row>`;
  }
}

/** Everything after the rows. */
export function sheetTail(
  { filter, page }: SheetPlan,
  { extent, merges, rules }: Layout,
  styles: Styles,
  drawingId?: string,
): string {
  const merged = merges.map((region) => element("mergeCell", { ref: rangeOf(region) })).join("");
  return [
    "</sheetData>",
    filter ? element("autoFilter", { ref: rangeOf(partOf(extent, filter)) }) : "",
    merged && element("mergeCells", { count: merges.length }, merged),
    rulesXml(rules, styles),
    page ? pageXml(page) : "",
    drawingId ? element("drawing", { "r:id": drawingId }) : "",
    "</worksheet>",
  ].join("");
}
