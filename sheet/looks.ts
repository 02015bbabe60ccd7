// The pane's looks in Univer's terms.
import type { FRange, FWorksheet } from "@univerjs/preset-sheets-core";
import { BorderStyleTypes, BorderType, Tools } from "@univerjs/presets";
import { BORDER_COLOR, EDGES, PIXELS_PER_CHARACTER, POINTS_PER_PIXEL } from "../files/plan/looks";
import type { ColourRule, Look } from "../files/plan/plan";

/** Univer's name for right alignment is "normal". */
const ALIGN = { left: "left", center: "center", right: "normal" } as const;
const BORDERS = {
  top: BorderType.TOP,
  bottom: BorderType.BOTTOM,
  left: BorderType.LEFT,
  right: BorderType.RIGHT,
  horizontal: BorderType.HORIZONTAL,
  vertical: BorderType.VERTICAL,
};

export function applyLook(sheet: FWorksheet, range: FRange, look: Look): void {
  const { bold, italic, size, color, fill, wrap, align, valign = wrap ? "top" : undefined, height, width } = look;
  if (look.merge === "all") range.merge({ isForceMerge: true });
  if (look.merge === "rows") range.mergeAcross({ isForceMerge: true });
  if (look.format) range.setNumberFormat(look.format);
  if (bold !== undefined) range.setFontWeight(bold ? "bold" : "normal");
  if (italic !== undefined) range.setFontStyle(italic ? "italic" : "normal");
  if (size) range.setFontSize(size);
  if (color) range.setFontColor(color);
  if (fill) range.setBackground(fill);
  if (wrap !== undefined) range.setWrap(wrap);
  if (align) range.setHorizontalAlignment(ALIGN[align]);
  if (valign) range.setVerticalAlignment(valign);
  if (height) sheet.setRowHeightsForced(range.getRow(), range.getHeight(), height / POINTS_PER_PIXEL);
  if (width) sheet.setColumnWidths(range.getColumn(), range.getWidth(), width * PIXELS_PER_CHARACTER);
  for (const edge of look.border ? EDGES[look.border] : [])
    range.setBorder(BORDERS[edge], BorderStyleTypes.THIN, look.borderColor ?? BORDER_COLOR);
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
