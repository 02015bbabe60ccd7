// The XML of a column chart, which the spreadsheet draws from its cells.
import { extentOf, partOf, plainOf, sheetValueOf } from "../plan/cells";
import { BLUE } from "../plan/looks";
import type { Chart, Region, SheetPlan } from "../plan/plan";
import { referenceTo } from "./address";
import { DECLARATION, element, escaped, SCHEMAS } from "./xml";

export const CHART = `${SCHEMAS}/drawingml/2006/chart`;
export const DRAWING = `${SCHEMAS}/drawingml/2006/main`;

const node = (name: string, ...children: string[]): string => element(`c:${name}`, {}, ...children);
/** Most of a chart is elements that hold one value each. Their order matters. */
const settings = (values: Record<string, string | number>): string =>
  Object.entries(values)
    .map(([name, val]) => element(`c:${name}`, { val }))
    .join("");
const filled = (colour: string): string => element("a:solidFill", {}, element("a:srgbClr", { val: colour.slice(1) }));

/** A column of the data: where it is, and a copy for programs that do not calculate. */
function cellsXml(kind: "str" | "num", { name, values }: SheetPlan, data: Region, column: number): string {
  const points = values
    .slice(data.row, data.row + data.rows)
    .map((row, idx) => element("c:pt", { idx }, node("v", escaped(String(plainOf(sheetValueOf(row?.[column])))))));
  return node(
    `${kind}Ref`,
    node("f", escaped(referenceTo(name, { ...data, column, columns: 1 }))),
    node(`${kind}Cache`, settings({ ptCount: points.length }), ...points),
  );
}

function seriesXml(sheet: SheetPlan, chart: Chart): string {
  const { colours = [], title } = chart;
  const data = partOf(partOf(extentOf(sheet), chart.data), { row: 1 });
  const shown = { showLegendKey: 0, showVal: 1, showCatName: 0, showSerName: 0, showPercent: 0, showBubbleSize: 0 };
  return node(
    "ser",
    settings({ idx: 0, order: 0 }),
    node("tx", node("v", escaped(title))),
    node("spPr", filled(BLUE)),
    settings({ invertIfNegative: 0 }),
    ...colours.map((colour, idx) => node("dPt", settings({ idx, invertIfNegative: 0 }), node("spPr", filled(colour)))),
    node("dLbls", settings({ dLblPos: "outEnd", ...shown })),
    node("cat", cellsXml("str", sheet, data, data.column)),
    node("val", cellsXml("num", sheet, data, data.column + data.columns - 1)),
  );
}

/** Each column shows its number, so the axis of numbers is hidden. */
function axesXml(): string {
  const scaling = node("scaling", settings({ orientation: "minMax" }));
  const ticks = { majorTickMark: "none", minorTickMark: "none", tickLblPos: "nextTo" };
  return (
    node("catAx", settings({ axId: 1 }), scaling, settings({ delete: 0, axPos: "b", ...ticks, crossAx: 2 })) +
    node(
      "valAx",
      settings({ axId: 2 }),
      scaling,
      settings({ delete: 1, axPos: "l", crossAx: 1, crossBetween: "between" }),
    )
  );
}

export function chartXml(sheet: SheetPlan, chart: Chart): string {
  const title = `<a:bodyPr/><a:p><a:r><a:rPr sz="1100" b="1"/><a:t>${escaped(chart.title)}</a:t></a:r></a:p>`;
  const columns = node(
    "barChart",
    settings({ barDir: "col", grouping: "clustered", varyColors: 0 }),
    seriesXml(sheet, chart),
    settings({ gapWidth: 40, axId: 1 }),
    settings({ axId: 2 }),
  );
  return (
    DECLARATION +
    element(
      "c:chartSpace",
      { "xmlns:c": CHART, "xmlns:a": DRAWING },
      settings({ roundedCorners: 0 }),
      node(
        "chart",
        node("title", node("tx", node("rich", title)), settings({ overlay: 0 })),
        settings({ autoTitleDeleted: 0 }),
        node("plotArea", node("layout"), columns, axesXml()),
        settings({ plotVisOnly: 1 }),
      ),
      node("spPr", filled("#ffffff"), element("a:ln", {}, filled("#d9d9d9"))),
    )
  );
}
