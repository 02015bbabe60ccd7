// The pane's looks in Univer's terms.
import { addMergeCellsUtil, SetRowHeightCommand, type FRange, type FWorksheet } from "@univerjs/preset-sheets-core";
import { BorderStyleTypes, BorderType, ICommandService, Tools, WrapStrategy } from "@univerjs/presets";
import type { ICellData, IRange, IStyleData, Univer } from "@univerjs/presets";
import { BORDER_COLOR, EDGES, PIXELS_PER_CHARACTER, POINTS_PER_PIXEL } from "../files/plan/looks";
import type { ColourRule, Look, Region } from "../files/plan/plan";
import { rangeOf } from "./cells";
import { hexOf, styleOf } from "./styles";

const BORDERS = {
  top: BorderType.TOP,
  bottom: BorderType.BOTTOM,
  left: BorderType.LEFT,
  right: BorderType.RIGHT,
  horizontal: BorderType.HORIZONTAL,
  vertical: BorderType.VERTICAL,
};

/** What a look sets, and what it turns off. */
const changesOf = ({ bold, italic, wrap, valign = wrap ? "top" : undefined, ...look }: Look): IStyleData => ({
  ...styleOf({ ...look, bold, italic, wrap, valign }),
  ...(bold === false && { bl: 0 }),
  ...(italic === false && { it: 0 }),
  ...(wrap === false && { tb: WrapStrategy.OVERFLOW }),
  ...(look.format === "General" && { n: null }),
});

function stylesOf(looks: readonly [Region, Look][]): Record<number, Record<number, ICellData>> {
  const cells: Record<number, Record<number, { s: IStyleData }>> = {};
  for (const [{ row, column, rows, columns }, look] of looks) {
    const changes = changesOf(look);
    if (Object.keys(changes).length === 0) continue;
    for (let down = row; down < row + rows; down++) {
      const line = (cells[down] ??= {});
      for (let across = column; across < column + columns; across++)
        line[across] = { s: { ...line[across]?.s, ...changes } };
    }
  }
  return cells;
}

/** The rows of each height. */
function heightsOf(looks: readonly [Region, Look][]): Map<number, IRange[]> {
  const ofRows = new Map<number, number>();
  for (const [{ row, rows }, { height }] of looks)
    for (let at = 0; height && at < rows; at++) ofRows.set(row + at, height);
  const heights = new Map<number, IRange[]>();
  for (const [row, height] of ofRows) {
    if (!heights.has(height)) heights.set(height, []);
    heights.get(height)?.push(rangeOf({ row, column: 0, rows: 1, columns: 1 }));
  }
  return heights;
}

const mergesOf = ([region, { merge }]: [Region, Look]): Region[] =>
  merge === "rows"
    ? Array.from({ length: region.rows }, (_, at) => ({ ...region, row: region.row + at, rows: 1 }))
    : merge
      ? [region]
      : [];

/** Every command lays the sheet out anew, so the looks are gathered into few. */
export function applyLooks(univer: Univer, sheet: FWorksheet, looks: readonly [Region, Look][]): void {
  const injector = univer.__getInjector();
  const target = { unitId: sheet.getSheet().getUnitId(), subUnitId: sheet.getSheetId() };
  const merges = looks.flatMap(mergesOf).filter(({ rows, columns }) => rows * columns > 1);
  if (merges.length > 0)
    addMergeCellsUtil(injector, target.unitId, target.subUnitId, merges.map(rangeOf), { isForceMerge: true });
  // Heights come before styles, since a row that has none is measured whenever its text changes.
  for (const [height, ranges] of heightsOf(looks))
    injector
      .get(ICommandService)
      .syncExecuteCommand(SetRowHeightCommand.id, { ...target, ranges, value: height / POINTS_PER_PIXEL });
  const styles = stylesOf(looks);
  if (Object.keys(styles).length > 0) sheet.getRange(0, 0).setValues(styles);
  for (const [region, { width, border, borderColor = BORDER_COLOR }] of looks) {
    if (width) sheet.setColumnWidths(region.column, region.columns, width * PIXELS_PER_CHARACTER);
    for (const edge of border ? EDGES[border] : [])
      sheet.getRange(rangeOf(region)).setBorder(BORDERS[edge], BorderStyleTypes.THIN, borderColor);
  }
}

function conditionOf(sheet: FWorksheet, rule: ColourRule) {
  const builder = sheet.newConditionalFormattingRule();
  if ("startsWith" in rule) return builder.whenTextStartsWith(rule.startsWith);
  return "above" in rule ? builder.whenNumberGreaterThan(rule.above) : builder.whenNumberBetween(rule.from, rule.to);
}

export function applyRules(sheet: FWorksheet, range: FRange, rules: ColourRule[]): void {
  const earlier = range.getConditionalFormattingRules();
  for (const rule of rules) {
    const made = conditionOf(sheet, rule)
      .setBackground(rule.fill)
      .setFontColor(rule.color)
      .setRanges([range.getRange()])
      .build();
    for (const same of earlier.filter((other) => Tools.diffValue(other.rule, made.rule)))
      sheet.deleteConditionalFormattingRule(same.cfId);
    sheet.addConditionalFormattingRule(made);
  }
}

function ruleOf({ rule }: ReturnType<FWorksheet["getConditionalFormattingRules"]>[number]): ColourRule | undefined {
  if (!("operator" in rule && "value" in rule && "style" in rule)) return undefined;
  const [{ value }, operator] = [rule, String(rule.operator)];
  const colours = { color: hexOf(rule.style.cl), fill: hexOf(rule.style.bg) };
  if (operator === "beginsWith") return { ...colours, startsWith: String(value) };
  if (operator === "greaterThan" && typeof value === "number") return { ...colours, above: value };
  return operator === "between" && Array.isArray(value) ? { ...colours, from: value[0], to: value[1] } : undefined;
}

/** The way back. `unplanned` is called for a conditional format of a kind that no plan has. */
export const rulesOn = (sheet: FWorksheet, unplanned: () => void): [Region, ColourRule[]][] =>
  sheet.getConditionalFormattingRules().flatMap((format) => {
    const rule = ruleOf(format);
    if (!rule) unplanned();
    return format.ranges.flatMap(
      ({ startRow: row, startColumn: column, endRow, endColumn }): [Region, ColourRule[]][] =>
        rule ? [[{ row, column, rows: endRow - row + 1, columns: endColumn - column + 1 }, [rule]]] : [],
    );
  });
