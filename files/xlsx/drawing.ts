// The pictures and charts that float over a sheet.
import type { Anchor, Picture, Region, SheetPlan } from "../plan/plan";
import { CHART, chartXml, DRAWING } from "./chart";
import type { Package } from "./package";
import { DECLARATION, element, find, findAll, attribute, RELATIONS, SCHEMAS } from "./xml";

type Floating = Anchor & Omit<Picture, "png">;

const TYPE = "application/vnd.openxmlformats-officedocument";
/** Drawings are measured in English Metric Units. */
const PIXEL = 9525;

const sizeOf = ({ width, height }: Floating) => ({ cx: Math.round(width * PIXEL), cy: Math.round(height * PIXEL) });
const frameOf = (item: Floating): string => `<a:off x="0" y="0"/>${element("a:ext", sizeOf(item))}`;
const labelOf = ({ description }: Floating, name: string, id: number): string =>
  element("cNvPr", { id, name: `${name} ${id}`, descr: description });

function anchored(item: Floating, shape: string): string {
  const from = `<from><col>${item.column ?? 0}</col><colOff>0</colOff><row>${item.row}</row><rowOff>0</rowOff></from>`;
  return element("oneCellAnchor", {}, from, element("ext", sizeOf(item)), shape, "<clientData/>");
}

const pictureShape = (item: Floating, id: number, relation: string): string =>
  `<pic><nvPicPr>${labelOf(item, "Picture", id)}<cNvPicPr><a:picLocks noChangeAspect="1"/></cNvPicPr></nvPicPr>` +
  `<blipFill><a:blip r:embed="${relation}"/><a:stretch><a:fillRect/></a:stretch></blipFill>` +
  `<spPr><a:xfrm>${frameOf(item)}</a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></spPr></pic>`;

const chartShape = (item: Floating, id: number, relation: string): string =>
  `<graphicFrame><nvGraphicFramePr>${labelOf(item, "Chart", id)}<cNvGraphicFramePr/></nvGraphicFramePr>` +
  `<xfrm>${frameOf(item)}</xfrm><a:graphic><a:graphicData uri="${CHART}">` +
  `<c:chart xmlns:c="${CHART}" r:id="${relation}"/></a:graphicData></a:graphic></graphicFrame>`;

/** Of a cell of the usual size. */
const CELL = { width: 64 * PIXEL, height: 20 * PIXEL };

/** The cells that a sheet's charts and pictures cover. One that gives only its size is taken to lie over usual cells. */
export function floatingOn(parts: Package, sheetPath: string): Region[] {
  const drawings = parts.relations(sheetPath).filter(({ type }) => type === "drawing");
  const xml = drawings.map(({ path }) => parts.text(path)).join("");
  return [...findAll(xml, "twoCellAnchor"), ...findAll(xml, "oneCellAnchor")].map((anchor) => {
    const at = (end: string, name: string): number =>
      Number(/>(\d+)</.exec(find(find(anchor, end) ?? "", name) ?? "")?.[1]);
    const size = (name: string, cell: number): number =>
      Math.ceil(Number(attribute(find(anchor, "ext") ?? "", name)) / cell);
    const [row, column] = [at("from", "row"), at("from", "col")];
    return find(anchor, "to")
      ? { row, column, rows: at("to", "row") - row + 1, columns: at("to", "col") - column + 1 }
      : { row, column, rows: size("cy", CELL.height) + 1, columns: size("cx", CELL.width) + 1 };
  });
}

/** Returns the id by which the sheet refers to its drawing, when it has one. */
export function addDrawing(parts: Package, sheetPath: string, sheet: SheetPlan): string | undefined {
  const { pictures = [], charts = [] } = sheet;
  if (pictures.length + charts.length === 0) return undefined;
  const drawing = parts.add(sheetPath, "drawing", "xl/drawings/drawing#.xml", `${TYPE}.drawing+xml`);
  const shapes: string[] = [];
  for (const picture of pictures) {
    const { id, path } = parts.add(drawing.path, "image", "xl/media/image#.png", "image/png");
    parts.set(
      path,
      Uint8Array.from(atob(picture.png), (byte) => byte.charCodeAt(0)),
    );
    shapes.push(anchored(picture, pictureShape(picture, shapes.length + 1, id)));
  }
  for (const chart of charts) {
    const { id, path } = parts.add(drawing.path, "chart", "xl/charts/chart#.xml", `${TYPE}.drawingml.chart+xml`);
    parts.set(path, parts.inDialect(chartXml(sheet, chart)));
    shapes.push(anchored(chart, chartShape({ ...chart, description: chart.title }, shapes.length + 1, id)));
  }
  const schemas = { xmlns: `${SCHEMAS}/drawingml/2006/spreadsheetDrawing`, "xmlns:a": DRAWING, "xmlns:r": RELATIONS };
  parts.set(drawing.path, parts.inDialect(DECLARATION + element("wsDr", schemas, ...shapes)));
  return drawing.id;
}
