// How a sheet of an xlsx workbook looks, from its XML.
import { EXCEL } from "../limits";
import { overlapOf } from "../plan/cells";
import type { ColourRule, Look, Region, SheetPlan } from "../plan/plan";
import { LookRuns } from "../plan/runs";
import { placeAt, regionAt } from "../xlsx/address";
import { attribute, find, findAll } from "../xlsx/xml";
import { decodeXML } from "entities";
import type { Losses } from "./losses";
import { isOn, type FiledStyles } from "./styles";

type Dress = Pick<SheetPlan, "widths" | "looks" | "rules" | "hiding" | "freeze" | "filter">;
type Rules = [Region, ColourRule[]][];

/** How far looks are followed beyond the values. Whole rows and columns often have them to the end of the sheet. */
const BEYOND = { rows: 200, columns: 30 };
/** In points. A row that only fits one line of its own program's font is left to fit ours. */
const ONE_LINE = 18;

function ruleOf(xml: string, styles: FiledStyles): ColourRule | undefined {
  const colours = styles.overlays[Number(attribute(xml, "dxfId"))];
  const [from = NaN, to = NaN] = findAll(xml, "formula").map((formula) => Number(formula.replace(/<[^>]*>/g, "")));
  const operator = attribute(xml, "operator");
  if (operator === "beginsWith") return { ...colours, startsWith: decodeXML(attribute(xml, "text") ?? "") };
  if (operator === "greaterThan" && Number.isFinite(from)) return { ...colours, above: from };
  return operator === "between" && Number.isFinite(from + to) ? { ...colours, from, to } : undefined;
}

function rulesIn(xml: string, styles: FiledStyles, within: Region, losses: Losses): Rules {
  return findAll(xml, "conditionalFormatting").flatMap((format) => {
    const found = findAll(format, "cfRule").map((rule) => ruleOf(rule, styles));
    const rules = found.filter((rule) => rule !== undefined);
    losses.add("conditional format", found.length - rules.length);
    const regions = (attribute(format, "sqref") ?? "")
      .split(" ")
      .flatMap((range) => overlapOf(regionAt(range), within) ?? []);
    return rules.length > 0 ? regions.map((region): Rules[number] => [region, rules]) : [];
  });
}

function columnsIn(xml: string, count: number): { widths: number[]; hidden: number[] } {
  const [widths, hidden]: [number[], number[]] = [[], []];
  for (const entry of findAll(xml, "col")) {
    const width = Math.min(Number(attribute(entry, "width")), EXCEL.width);
    const end = Math.min(Number(attribute(entry, "max")), count);
    for (let column = Math.max(0, Number(attribute(entry, "min")) - 1); column < end; column++) {
      if (width > 0) widths[column] = width;
      if (width === 0 || isOn(attribute(entry, "hidden"))) hidden.push(column);
    }
  }
  return { widths, hidden };
}

/** A cell may have a rule's colours as its own too, for programs that know no rules. They would outlast its value. */
function withoutRuled(rules: Rules): (look: Look, row: number, column: number) => Look {
  const plain = new Map<Look, Look>();
  const fills = new Set(rules.flatMap(([, set]) => set.map(({ fill }) => fill)));
  return (look, row, column) => {
    const cell = { row, column, rows: 1, columns: 1 };
    if (!look.fill || !fills.has(look.fill) || !rules.some(([region]) => overlapOf(region, cell))) return look;
    if (!plain.has(look)) plain.set(look, { ...look, fill: undefined, color: undefined });
    return plain.get(look) ?? look;
  };
}

function rowsIn(xml: string, styles: FiledStyles, within: Region, rules: Rules) {
  const [runs, own] = [new LookRuns(), withoutRuled(rules)];
  const hidden: number[] = [];
  for (const [tag, name, address = ""] of xml.matchAll(/<(row|c)\s(?:[^>]*?\s)?r\s*=\s*["'](\w+)[^>]*>/g)) {
    const { row, column } = placeAt(address);
    if (row >= within.rows) break;
    if (name === "row") {
      const height = Math.min(Number(attribute(tag, "ht")), EXCEL.points);
      if (isOn(attribute(tag, "hidden"))) hidden.push(row);
      if (height > (isOn(attribute(tag, "customHeight")) ? 0 : ONE_LINE))
        runs.looks.push([{ row, column: 0, rows: 1, columns: 1 }, { height }]);
    } else {
      const look = styles.cells[Number(/\ss\s*=\s*["'](\d+)/.exec(tag)?.[1])];
      if (look && column < within.columns) runs.add(row, column, own(look, row, column));
    }
  }
  return { looks: runs.looks, hidden };
}

/** In `xml` every row and cell says where it is. `extent` is that of the sheet's values. */
export function dressOf(xml: string, styles: FiledStyles, extent: Region, losses: Losses): Dress {
  const within = { ...extent, rows: extent.rows + BEYOND.rows, columns: extent.columns + BEYOND.columns };
  const [head, tail] = [xml.slice(0, xml.indexOf("<sheetData")), xml.slice(xml.lastIndexOf("sheetData"))];
  const rules = rulesIn(tail, styles, within, losses);
  const [columns, rows] = [columnsIn(head, within.columns), rowsIn(xml, styles, within, rules)];
  const merges = findAll(tail, "mergeCell").flatMap(
    (merge) => overlapOf(regionAt(attribute(merge, "ref") ?? ""), within) ?? [],
  );
  const [view, pane] = [find(head, "sheetView") ?? "", find(head, "pane") ?? ""];
  const frozen = (split: string, most: number): number =>
    attribute(pane, "state")?.startsWith("frozen") ? Math.min(Number(attribute(pane, split)) || 0, most) : 0;
  const filter = attribute(find(tail, "autoFilter") ?? "", "ref");
  return {
    widths: columns.widths,
    looks: [...rows.looks, ...merges.map((merge): [Region, Look] => [merge, { merge: "all" }])],
    rules,
    hiding: { rows: rows.hidden, columns: columns.hidden, grid: !isOn(attribute(view, "showGridLines") ?? "1") },
    freeze: { row: frozen("ySplit", extent.rows), column: frozen("xSplit", extent.columns) },
    filter: filter ? overlapOf(regionAt(filter), within) : undefined,
  };
}
