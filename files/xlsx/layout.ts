// A plan's looks are given by region, and a file's by cell. This turns the one into the other, a row at a time.
import { extentOf, numberFormatOf, partOf, plainOf, sheetValueOf } from "../plan/cells";
import { BORDER_COLOR, EDGES, heightOf, LINE_POINTS, rulesOf } from "../plan/looks";
import type { Block, ColourRule, Look, Region, SheetValue } from "../plan/plan";

const SIDES = ["left", "right", "top", "bottom"] as const;
type Side = (typeof SIDES)[number];

export interface Style extends Look {
  /** The colour of a thin line on each side that has one. */
  lines?: Partial<Record<Side, string>>;
}

export interface LaidRow {
  cells: { value: SheetValue; style?: Style }[];
  /** In points, where it is not that of one line. */
  height?: number;
}

/** In characters. */
export const USUAL_WIDTH = 9.14;
const PLAIN: Style = {};
const NOT_OF_CELLS = new Set(["merge", "border", "borderColor", "height", "width"]);

function sidesOf({ border }: Look, region: Region, row: number, column: number): Side[] {
  if (!border) return [];
  const outer = {
    left: column === region.column,
    right: column === region.column + region.columns - 1,
    top: row === region.row,
    bottom: row === region.row + region.rows - 1,
  };
  const inner = (side: Side) => (side === "left" || side === "right" ? "vertical" : "horizontal");
  return SIDES.filter((side) => EDGES[border].includes(outer[side] ? side : inner(side)));
}

function holds(rule: ColourRule, value: unknown): boolean {
  if ("startsWith" in rule) return typeof value === "string" && value.startsWith(rule.startsWith);
  return typeof value === "number" && ("above" in rule ? value > rule.above : value >= rule.from && value <= rule.to);
}

/** Makes each style once, so that a long list has few. */
class Blender {
  private readonly made = new WeakMap<Style, Map<Look | string, Map<string, Style>>>();

  /** The style with a look, or a number format, on top. */
  with(style: Style, over: Look | string, sides: readonly Side[] = []): Style {
    const byLook = this.made.get(style) ?? new Map<Look | string, Map<string, Style>>();
    const bySides = byLook.get(over) ?? new Map<string, Style>();
    const key = sides.join();
    const known = bySides.get(key);
    if (known) return known;
    const look = typeof over === "string" ? { format: over } : over;
    const given = Object.entries(look).filter(([name, value]) => value !== undefined && !NOT_OF_CELLS.has(name));
    const blend: Style = { ...style, ...(look.wrap && { valign: "top" }), ...Object.fromEntries(given) };
    for (const side of sides) blend.lines = { ...blend.lines, [side]: look.borderColor ?? BORDER_COLOR };
    const result = given.length + sides.length > 0 ? blend : style;
    this.made.set(style, byLook.set(over, bySides.set(key, result)));
    return result;
  }
}

interface Placed {
  region: Region;
  look: Look;
  order: number;
}

export class Layout {
  readonly extent: Region;
  readonly widths: (number | undefined)[];
  readonly merges: Region[] = [];
  private readonly blender = new Blender();
  readonly rules: [Region, ColourRule[]][];
  /** The looks that start below the last row that was laid, the lowest first. */
  private readonly waiting: Placed[];
  private active: Placed[] = [];

  constructor(
    private readonly block: Block,
    widths: readonly number[] = [],
  ) {
    const whole = extentOf(block);
    const placed = (block.looks ?? []).map(([part, look], order) => ({ region: partOf(whole, part), look, order }));
    this.extent = { ...whole };
    this.widths = [...widths];
    for (const { region, look } of placed) {
      this.extent.rows = Math.max(this.extent.rows, region.row + region.rows);
      this.extent.columns = Math.max(this.extent.columns, region.column + region.columns);
      for (let at = 0; look.width && at < region.columns; at++) this.widths[region.column + at] = look.width;
      if (look.merge === "all" && region.rows * region.columns > 1) this.merges.push(region);
      for (let at = 0; look.merge === "rows" && region.columns > 1 && at < region.rows; at++)
        this.merges.push({ ...region, row: region.row + at, rows: 1 });
    }
    this.waiting = placed.sort((a, b) => b.region.row - a.region.row);
    this.rules = rulesOf(block).map(([part, rules]) => [partOf(whole, part), rules]);
  }

  private looksAt(row: number): Placed[] {
    while ((this.waiting.at(-1)?.region.row ?? Infinity) <= row) this.active.push(this.waiting.pop() as Placed);
    this.active = this.active.filter(({ region }) => row < region.row + region.rows).sort((a, b) => a.order - b.order);
    return this.active;
  }

  /** A value that cannot change has its colour as its own too, for programs that know no rules. */
  private coloured(style: Style, value: SheetValue, row: number, column: number): Style {
    if (typeof value === "object" && "formula" in value) return style;
    for (const [region, rules] of this.rules) {
      const [down, across] = [row - region.row, column - region.column];
      if (across < 0 || across >= region.columns || down < 0 || down >= region.rows) continue;
      const rule = rules.find((one) => holds(one, plainOf(value)));
      if (rule) return this.blender.with(style, rule);
    }
    return style;
  }

  /** Rows are asked for from the top down. Not every spreadsheet fits them to their text when it opens a file. */
  row(row: number): LaidRow {
    const styles: Style[] = [];
    let height: number | undefined;
    for (const { region, look } of this.looksAt(row)) {
      height = look.height ?? height;
      for (let column = Math.max(0, region.column); column < region.column + region.columns; column++)
        styles[column] = this.blender.with(styles[column] ?? PLAIN, look, sidesOf(look, region, row, column));
    }
    const values = this.block.values[row] ?? [];
    let needed = LINE_POINTS;
    const cells = Array.from({ length: Math.max(values.length, styles.length) }, (_, column) => {
      const value = sheetValueOf(values[column]);
      let style = this.coloured(styles[column] ?? PLAIN, value, row, column);
      const format = style.format ? "General" : numberFormatOf(value);
      if (format !== "General") style = this.blender.with(style, format);
      if (style.wrap && typeof value === "string" && height === undefined)
        needed = Math.max(
          needed,
          heightOf(value, (this.widths[column] ?? USUAL_WIDTH) - (style.indent ?? 0), style.bold),
        );
      return { value, style: style === PLAIN ? undefined : style };
    });
    return { cells, height: height ?? (needed > LINE_POINTS ? needed : undefined) };
  }
}
