// How Excel's cells look, and what floats over them.
import { BORDER_COLOR, EDGES, PAGE_MARGIN, PIXELS_PER_CHARACTER, POINTS_PER_PIXEL } from "../../files/plan/looks";
import type { Chart, ColourRule, Look, Page, Picture } from "../../files/plan/plan";
import { columnLetter } from "../../src/api/headings";
import { cellAt, type Area, type Corner } from "../workbook/workbook";
import { rangeOf, sheetOf, type Context } from "./batch";

/** Fitting only ever shrinks, so a limit that is never reached leaves the length free. */
const MOST_PAGES = 999;

const ALIGN = { left: "Left", center: "Center", right: "Right" } as const;
const VALIGN = { top: "Top", middle: "Center", bottom: "Bottom" } as const;
const BORDERS = {
  top: "EdgeTop",
  bottom: "EdgeBottom",
  left: "EdgeLeft",
  right: "EdgeRight",
  horizontal: "InsideHorizontal",
  vertical: "InsideVertical",
} as const;

export function style(context: Context, area: Area, look: Look): void {
  const { bold, italic, size, color, fill, wrap, align, valign = wrap ? "top" : undefined, height, width } = look;
  const range = rangeOf(context, area);
  const { format } = range;
  if (look.merge) range.merge(look.merge === "rows");
  if (look.format) range.numberFormat = [[look.format]];
  if (bold !== undefined) format.font.bold = bold;
  if (italic !== undefined) format.font.italic = italic;
  if (look.underline !== undefined) format.font.underline = look.underline ? "Single" : "None";
  if (look.strike !== undefined) format.font.strikethrough = look.strike;
  if (look.font) format.font.name = look.font;
  if (size) format.font.size = size;
  if (color) format.font.color = color;
  if (fill) format.fill.color = fill;
  if (wrap !== undefined) format.wrapText = wrap;
  if (align) format.horizontalAlignment = ALIGN[align];
  if (look.indent !== undefined) format.indentLevel = look.indent;
  if (valign) format.verticalAlignment = VALIGN[valign];
  if (height) format.rowHeight = height;
  if (width) format.columnWidth = width * PIXELS_PER_CHARACTER * POINTS_PER_PIXEL;
  for (const edge of look.border ? EDGES[look.border] : []) {
    if ((edge === "horizontal" && area.rows === 1) || (edge === "vertical" && area.columns === 1)) continue;
    const border = format.borders.getItem(BORDERS[edge]);
    border.style = "Continuous";
    border.color = look.borderColor ?? BORDER_COLOR;
  }
}

const valueRule = (rule: Exclude<ColourRule, { startsWith: string }>): Excel.ConditionalCellValueRule =>
  "above" in rule
    ? { operator: "GreaterThan", formula1: `=${rule.above}` }
    : { operator: "Between", formula1: `=${rule.from}`, formula2: `=${rule.to}` };

/** Conditional formats add up. Ours are known by their condition and their fill; the user's own stay. */
async function removeEarlier(context: Context, area: Area, rules: ColourRule[]): Promise<void> {
  const formats = rangeOf(context, area).conditionalFormats.load("items/type");
  await context.sync();
  const found = formats.items
    .filter(({ type }) => type === "ContainsText" || type === "CellValue")
    .map((format) => {
      const condition = format.type === "ContainsText" ? format.textComparison : format.cellValue;
      condition.load("rule");
      return { format, condition, fill: condition.format.fill.load("color") };
    });
  if (found.length > 0) await context.sync();
  const isOurs = ({ condition: { rule: theirs }, fill }: (typeof found)[number]): boolean =>
    rules.some(
      (rule) =>
        (rule.fill ?? "").toLowerCase() === (fill.color ?? "").toLowerCase() &&
        ("startsWith" in rule
          ? "text" in theirs && theirs.text === rule.startsWith
          : "formula1" in theirs && theirs.formula1 === valueRule(rule).formula1),
    );
  // From the last, since those after a deleted one move up.
  for (const { format } of found.filter(isOurs).reverse()) format.delete();
}

/** Conditional formats follow a value when it recalculates, and cost the same for any number of rows. */
export async function colour(context: Context, area: Area, rules: ColourRule[]): Promise<void> {
  await removeEarlier(context, area, rules);
  const { conditionalFormats } = rangeOf(context, area);
  for (const rule of rules) {
    const { format } =
      "startsWith" in rule
        ? Object.assign(conditionalFormats.add("ContainsText").textComparison, {
            rule: { operator: "BeginsWith", text: rule.startsWith },
          })
        : Object.assign(conditionalFormats.add("CellValue").cellValue, { rule: valueRule(rule) });
    if (rule.color) format.font.color = rule.color;
    if (rule.fill) format.fill.color = rule.fill;
  }
}

export async function freeze(context: Context, { sheet, row: rows, column: columns }: Corner): Promise<void> {
  const { freezePanes } = sheetOf(context, { sheet });
  const frozen = freezePanes.getLocationOrNullObject().load("rowCount");
  await context.sync();
  if (!frozen.isNullObject) return;
  if (rows > 0 && columns > 0) freezePanes.freezeAt(rangeOf(context, { sheet, row: 0, column: 0, rows, columns }));
  else if (rows > 0) freezePanes.freezeRows(rows);
  else if (columns > 0) freezePanes.freezeColumns(columns);
}

/** In points. */
async function frameAt(context: Context, corner: Corner, { width, height }: Picture | Chart<Area>) {
  const cell = rangeOf(context, cellAt(corner)).load(["top", "left"]);
  await context.sync();
  return { top: cell.top, left: cell.left, width: width * POINTS_PER_PIXEL, height: height * POINTS_PER_PIXEL };
}

export async function addPicture(context: Context, corner: Corner, picture: Picture): Promise<void> {
  const frame = await frameAt(context, corner, picture);
  const shape = sheetOf(context, corner).shapes.addImage(picture.png);
  Object.assign(shape, frame, { altTextDescription: picture.description ?? "Scale drawing of the drive" });
}

export async function addChart(context: Context, corner: Corner, chart: Chart<Area>): Promise<void> {
  const headings = rangeOf(context, { ...chart.data, rows: 1 }).load("values");
  const frame = await frameAt(context, corner, chart);
  const added = sheetOf(context, corner).charts.add("ColumnClustered", rangeOf(context, chart.data), "Columns");
  Object.assign(added, frame);
  added.title.text = chart.title;
  added.legend.visible = false;
  added.axes.categoryAxis.title.text = String(headings.values[0]?.[0]);
  added.axes.valueAxis.title.text = String(headings.values[0]?.[1]);
  const { points } = added.series.getItemAt(0);
  chart.colours?.forEach((fill, index) => points.getItemAt(index).format.fill.setSolidColor(fill));
}

async function hasOwnPage(context: Context, { pageLayout }: Excel.Worksheet): Promise<boolean> {
  const area = pageLayout.getPrintAreaOrNullObject().load("areaCount");
  const titles = pageLayout.getPrintTitleRowsOrNullObject().load("rowCount");
  await context.sync();
  return !area.isNullObject || !titles.isNullObject;
}

export async function setPage(context: Context, area: Area, page: Page): Promise<void> {
  const { paper, landscape, long, across = 1, repeat: { rows, columns } = {}, breaks = [], open } = page;
  const sheet = sheetOf(context, area);
  if (open && (await hasOwnPage(context, sheet))) return;
  const { pageLayout } = sheet;
  pageLayout.paperSize = paper;
  pageLayout.orientation = landscape ? "Landscape" : "Portrait";
  pageLayout.zoom = { horizontalFitToPages: across, verticalFitToPages: long ? MOST_PAGES : 1 };
  for (const side of ["top", "bottom", "left", "right"] as const) pageLayout[`${side}Margin`] = PAGE_MARGIN;
  if (rows) pageLayout.setPrintTitleRows(rows.map((row) => `$${row + 1}`).join(":"));
  if (columns) pageLayout.setPrintTitleColumns(columns.map((column) => `$${columnLetter(column)}`).join(":"));
  for (const row of breaks) sheet.horizontalPageBreaks.add(`A${row + 1}`);
  if (open) return;
  sheet.showGridlines = false;
  pageLayout.centerHorizontally = true;
  pageLayout.setPrintArea(rangeOf(context, area));
}
