// The summary sheet: its tables one under another, and the chart of utilisation beside the first two.
import { summaryParts, type Overview, type Status } from "../../src/api/lists";
import type { Block, Chart, Look, PlanCell, SheetPlan } from "../xlsx/plan";
import { isStyled } from "../xlsx/cells";
import { dressedTable, heightFor, type DressedTable } from "./looks";

const TITLE: Look = { bold: true, size: 16, color: "#1f3864" };
const SUBTITLE: Look = { bold: true, size: 12, color: "#1f3864" };
const NOTE: Look = { italic: true, color: "#605e5c" };
const [TITLE_POINTS, SUBTITLE_POINTS, ROW_POINTS] = [26, 20, 16];
const BAR_COLOURS: Record<Status, string> = { OK: "#3a8f4a", WARN: "#d9a400", FAIL: "#c4383f", ERROR: "#605e5c" };
const CHART_PIXELS = { width: 600, height: 340 };

const sum = (numbers: readonly number[]): number => numbers.reduce((total, number) => total + number, 0);

/** How many of the sheet's columns each of a table's should span, so that its text is least cramped. */
function spansFor(needed: readonly number[], widths: readonly number[]): { spans: number[]; cost: number } {
  const [first, ...others] = needed;
  if (first === undefined) return { spans: [], cost: 0 };
  const choices = Array.from({ length: widths.length - others.length }, (_, index) => {
    const rest = spansFor(others, widths.slice(index + 1));
    const cramped = Math.max(0, first / sum(widths.slice(0, index + 1)) - 1);
    return { spans: [index + 1, ...rest.spans], cost: rest.cost + cramped ** 2 };
  });
  return choices.reduce((best, choice) => (choice.cost < best.cost ? choice : best));
}

/** Tables that differ in their columns share the sheet's, by merging them. */
class Page {
  readonly rows: PlanCell[][] = [];
  readonly heights: number[] = [];
  readonly merges: Block[] = [];

  constructor(readonly widths: readonly number[]) {}

  line(cells: PlanCell[] = [], height = ROW_POINTS): void {
    this.rows.push(cells);
    this.heights.push(height);
  }

  /** Returns the place of its rows, from the first column to the start of the last, and where it ends. */
  table({ widths: needed, rows }: DressedTable): { body: Block; end: number } {
    const { spans } = spansFor(needed, this.widths);
    const starts = spans.map((_, index) => sum(spans.slice(0, index)));
    const given = starts.map((start, index) => sum(this.widths.slice(start, start + (spans[index] ?? 1))));
    const body = { row: this.rows.length + 1, column: 0, rows: rows.length - 1, columns: Math.max(...starts) + 1 };
    for (const cells of rows) {
      const spread = cells.flatMap((cell, index) => {
        const [column = 0, columns = 1] = [starts[index], spans[index]];
        if (columns > 1) this.merges.push({ row: this.rows.length, column, rows: 1, columns });
        return [cell, ...new Array<PlanCell>(columns - 1).fill(isStyled(cell) ? { look: cell.look } : null)];
      });
      this.line(spread, heightFor(cells, given));
    }
    return { body, end: sum(spans) };
  }
}

/** `about` says which list it is of. */
export function summarySheet(overview: Overview, about: string): SheetPlan {
  const parts = summaryParts(overview).map((part) => ({ ...part, ...dressedTable(part.table) }));
  const { widths } = parts.reduce((widest, part) => (part.widths.length > widest.widths.length ? part : widest));
  const page = new Page(widths);
  page.line(
    [{ value: overview.kind === "check" ? "Survey of belt drives" : "Designed drives", look: TITLE }],
    TITLE_POINTS,
  );
  page.line([{ value: about, look: NOTE }]);
  const charts: Chart[] = [];
  // The chart stands over the widest column, or further right where the first tables reach it.
  let beside = widths.indexOf(Math.max(...widths));
  for (const part of parts) {
    page.line();
    page.line([{ value: part.title, look: SUBTITLE }], SUBTITLE_POINTS);
    const { body, end } = page.table(part);
    if (part.note) page.line([{ value: part.note, look: NOTE }]);
    beside = Math.max(beside, end);
    if (part.name !== "bands") continue;
    const title = "Drives by utilisation";
    const colours = overview.bands.map(({ status }) => BAR_COLOURS[status]);
    charts.push({ row: 3, column: beside, ...CHART_PIXELS, title, description: title, data: body, colours });
  }
  const { rows, heights, merges } = page;
  return {
    name: "Summary",
    rows,
    heights,
    merges,
    widths,
    charts,
    gridlines: false,
    page: { landscape: true, fit: "width" },
  };
}
