// A sheet to read and to print: a title, and tables one under another with their notes, charts and pictures.
import type { Cell, ResultTable } from "../../src/api/values";
import { BLUE, heightOf, LINE_POINTS, PAGE_MARGIN, PIXELS_PER_CHARACTER, POINTS_PER_PIXEL } from "./looks";
import type { Chart, Look, Page, Part, Picture, SheetPlan } from "./plan";
import { dressColumn, RULED, TABLE_HEADING, type DressedColumn } from "./table";

export interface Section {
  title?: string;
  /** Sentences above the table, each on a line of its own. */
  text?: readonly string[];
  /** With its headings. */
  table?: ResultTable;
  /** Number formats by column, as for money. Other figures are rounded by their unit. */
  formats?: Record<number, string>;
  /** Its last row is a total. */
  total?: boolean;
  /** How many of its last columns are left blank, with room to write in. */
  toFill?: number;
  /** Of the table's first two columns. It stands beside the table, or under one that leaves no room. */
  chart?: Pick<Chart, "title" | "colours">;
  picture?: Picture;
  /** Small print at its end. */
  note?: string;
}

export interface Report {
  name: string;
  title?: string;
  /** A line under the title: what it is of, and when it was made. */
  about?: string;
  sections: readonly Section[];
  /** A4 by default. */
  paper?: Page["paper"];
}

const TITLE: Look = { bold: true, size: 16, color: BLUE, height: 26 };
const SUBTITLE: Look = { bold: true, size: 12, color: BLUE, height: 20 };
const NOTE: Look = { italic: true, color: "#605e5c" };
const CHART = { width: 600, height: 250, narrowest: 400, gap: 12 };
const TO_FILL = { width: 14, height: 30 };
/** In characters: the least that a sheet of sentences needs, the most for upright paper, and the most to print legibly. */
const [NARROW_SHEET, UPRIGHT_SHEET, WIDE_SHEET] = [80, 105, 170];
/** Text wraps to make room, but in no column narrower than this. */
const NARROWEST_PROSE = 22;
/** In points, upright. */
const PAPERS = { A4: [595, 842], Letter: [612, 792] } as const;
/** Programs differ in how far they shrink a page, so a break comes a little early. */
const PAGE_FILLED = 0.92;

const sum = (numbers: readonly number[]): number => numbers.reduce((total, number) => total + number, 0);

function columnsOf({ table: [headings = [], ...rows] = [], formats, toFill = 0 }: Section): DressedColumn[] {
  const columns = headings.map((heading, index) => {
    const cells = rows.map((row) => row[index]);
    const column = dressColumn(String(heading), cells, formats?.[index]);
    return index < headings.length - toFill ? column : { ...column, width: Math.max(column.width, TO_FILL.width) };
  });
  const totalWith = (widest: number): number => sum(columns.map(({ width }) => Math.min(width, widest)));
  let widest = Math.max(0, ...columns.map(({ width }) => width));
  while (widest > NARROWEST_PROSE && totalWith(widest) > WIDE_SHEET) widest--;
  return columns.map((column) => ({ ...column, width: Math.min(column.width, widest) }));
}

/** The sheet has the columns of the table with most. A chart's cells cannot be merged, so they get room of their own. */
function widthsFor(sections: readonly Section[], tables: readonly DressedColumn[][]): number[] {
  const most = tables.reduce((a, b) => (b.length > a.length ? b : a), []);
  const widths = most.map(({ width }) => width);
  tables.forEach((columns, index) => {
    if (!sections[index]?.chart) return;
    columns.slice(0, 2).forEach(({ width }, column) => (widths[column] = Math.max(width, widths[column] ?? 0)));
  });
  const hasProse = sections.length > 1 || sections.some(({ text, note, chart }) => text ?? note ?? chart);
  const needed = Math.max(hasProse ? NARROW_SHEET : 0, ...tables.map((columns) => sum(columns.map((c) => c.width))));
  return sum(widths) < needed ? [...widths, needed - sum(widths)] : widths;
}

/** How many of the sheet's columns each of a table's should span, so that its text is least cramped. */
function spansFor(needed: readonly number[], widths: readonly number[]): number[] {
  const known = new Map<string, { spans: number[]; cost: number }>();
  function best(index: number, start: number): { spans: number[]; cost: number } {
    const key = `${index} ${start}`;
    let found = index === needed.length ? { spans: [], cost: 0 } : known.get(key);
    if (found) return found;
    found = { spans: [], cost: Infinity };
    for (let span = 1; start + span + needed.length - index - 1 <= widths.length; span++) {
      const rest = best(index + 1, start + span);
      const cramped = Math.max(0, (needed[index] ?? 0) / sum(widths.slice(start, start + span)) - 1);
      if (rest.cost + cramped ** 2 < found.cost)
        found = { spans: [span, ...rest.spans], cost: rest.cost + cramped ** 2 };
    }
    known.set(key, found);
    return found;
  }
  return best(0, 0).spans;
}

/** Fills a plan from the top, and knows how much of the printed page is left. */
class Sheet {
  readonly plan: SheetPlan & Required<Pick<SheetPlan, "looks" | "charts" | "pictures">> & { verdicts: Part[] };
  private readonly breaks: number[] = [];
  private readonly pageHeight: number;
  private left: number;

  constructor(
    name: string,
    private readonly widths: number[],
    private readonly page: Page,
  ) {
    const [short, long] = PAPERS[page.paper];
    const [across, down] = page.landscape ? [long, short] : [short, long];
    const scale = Math.min(1, (across - 2 * PAGE_MARGIN) / (sum(widths) * PIXELS_PER_CHARACTER * POINTS_PER_PIXEL));
    this.left = this.pageHeight = (PAGE_FILLED * (down - 2 * PAGE_MARGIN)) / scale;
    page.breaks = this.breaks;
    this.plan = { name, widths, page, values: [], looks: [], verdicts: [], charts: [], pictures: [] };
  }

  get row(): number {
    return this.plan.values.length;
  }

  /** Starts a page unless so many points are left of this one. */
  keep(points: number): boolean {
    if (points <= this.left || this.left === this.pageHeight || this.page.repeat) return false;
    this.breaks.push(this.row);
    this.left = this.pageHeight;
    return true;
  }

  line(text = "", look: Look = {}): void {
    const { height = LINE_POINTS } = look;
    if (text) this.keep(height);
    this.plan.looks.push([
      { row: this.row, rows: 1, columns: this.widths.length },
      { ...look, height },
    ]);
    this.plan.values.push([text]);
    this.left -= height;
  }

  sentence(text: string, look: Look = {}): void {
    this.line(text, { ...look, wrap: true, merge: "all", height: heightOf(text, sum(this.widths)) });
  }

  /** Returns its place. The headings of the last table repeat on paper; those of another are written again. */
  table({ table = [], total, toFill = 0, chart }: Section, columns: DressedColumn[], isLast: boolean): Required<Part> {
    const { looks, values, verdicts } = this.plan;
    const needed = columns.map(({ width }) => width);
    const spans = chart ? [1, 1, ...spansFor(needed.slice(2), this.widths.slice(2))] : spansFor(needed, this.widths);
    const places = spans.map((span, index) => ({ column: sum(spans.slice(0, index)), columns: span }));
    const given = places.map(({ column, columns }) => sum(this.widths.slice(column, column + columns)));
    const [top, width] = [this.row, sum(spans)];
    const headings: number[] = [];
    const add = (cells: readonly Cell[]): void => {
      const isHeading = cells === table[0];
      const needs = cells.map((cell, index) =>
        typeof cell === "string" ? heightOf(cell, (given[index] ?? 0) - 1, isHeading) : 0,
      );
      const height = Math.max(toFill && !isHeading ? TO_FILL.height : LINE_POINTS, ...needs);
      if (!isHeading && !chart && this.keep(height)) add(table[0] ?? []);
      if (isHeading) headings.push(this.row);
      if (toFill || width > columns.length) looks.push([{ row: this.row, rows: 1, columns: width }, { height }]);
      values.push(columns.flatMap(({ cell }, index) => [cell(cells[index]), ...Array((spans[index] ?? 1) - 1)]));
      this.left -= height;
    };
    if (isLast) this.page.repeat = { rows: [top, top] };
    table.forEach(add);

    const whole = { row: top, column: 0, rows: this.row - top, columns: width };
    looks.push([whole, RULED]);
    columns.forEach(({ look, verdicts: coloured }, index) => {
      const part = { ...whole, ...places[index] };
      looks.push([part, part.columns > 1 ? { ...look, merge: "rows" } : look]);
      if (index >= columns.length - toFill) looks.push([part, { border: "grid" }]);
      if (coloured) verdicts.push({ ...part, columns: 1 });
    });
    for (const row of headings) looks.push([{ ...whole, row, rows: 1 }, TABLE_HEADING]);
    const last = { ...whole, row: this.row - 1, rows: 1 };
    if (total) looks.push([last, { bold: true, border: "top", borderColor: BLUE }]);
    return whole;
  }

  /** Leaves rows under something that floats from a row. */
  private roomUnder(row: number, pixels: number): void {
    while ((this.row - row) * LINE_POINTS < pixels * POINTS_PER_PIXEL) this.line();
  }

  chart(chart: NonNullable<Section["chart"]>, table: Required<Part>): void {
    const pixelsFrom = (column: number): number => sum(this.widths.slice(column)) * PIXELS_PER_CHARACTER * 0.9;
    const isBeside = pixelsFrom(table.columns + 1) >= CHART.narrowest;
    if (!isBeside) this.line();
    const place = isBeside ? { row: table.row, column: table.columns + 1 } : { row: this.row, column: 0 };
    const size = { width: Math.min(CHART.width, pixelsFrom(place.column)), height: CHART.height };
    this.plan.charts.push({ ...chart, ...place, ...size, data: { ...table, columns: 2 } });
    this.roomUnder(place.row, size.height + CHART.gap);
  }

  picture(picture: Picture): void {
    this.keep(picture.height * POINTS_PER_PIXEL);
    this.plan.pictures.push({ ...picture, row: this.row });
    this.roomUnder(this.row, picture.height);
  }
}

/** A title and headings are not left at the foot of a page without a row, and a chart is not cut. */
function leastPoints({ chart, table = [] }: Section, columns: readonly DressedColumn[]): number {
  if (chart) return 4 * LINE_POINTS + CHART.height * POINTS_PER_PIXEL;
  const heights = columns.map(({ width }, index) => heightOf(String(table[1]?.[index] ?? ""), width - 1));
  return 5 * LINE_POINTS + Math.max(0, ...heights);
}

export function reportSheet({ name, title, about, sections, paper = "A4" }: Report): SheetPlan {
  const tables = sections.map(columnsOf);
  const widths = widthsFor(sections, tables);
  const sheet = new Sheet(name, widths, { paper, landscape: sum(widths) > UPRIGHT_SHEET, long: true });
  const isOneTable = sections.filter(({ table }) => table).length === 1;
  if (title) sheet.line(title, TITLE);
  if (about) sheet.sentence(about, NOTE);
  sections.forEach((section, index) => {
    if (sheet.row > 0) sheet.line();
    sheet.keep(leastPoints(section, tables[index] ?? []));
    if (section.title) sheet.line(section.title, SUBTITLE);
    for (const text of section.text ?? []) sheet.sentence(text);
    if (section.table?.[0]?.length) {
      const isLast = !sections.slice(index + 1).some(({ table }) => table);
      const place = sheet.table(section, tables[index] ?? [], isLast && !section.chart);
      if (section.chart) sheet.chart(section.chart, place);
      if (isOneTable && place.row < 8) sheet.plan.freeze = { row: place.row + 1 };
      if (isOneTable && place.row === 0 && !section.total) sheet.plan.filter = place;
    }
    if (section.picture) sheet.picture(section.picture);
    if (section.note) sheet.sentence(section.note, NOTE);
  });
  return { ...sheet.plan, printArea: { columns: widths.length } };
}

/** A sheet that is one table, with its headings in the first row. */
export const tableSheet = (name: string, table: ResultTable): SheetPlan => reportSheet({ name, sections: [{ table }] });
