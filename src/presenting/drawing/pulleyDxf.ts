import { Colors, DxfWriter, point3d, Units } from "@tarikjabiri/dxf";
import type { Vector } from "../../engineering/layout/path";
import { bearing, centreOf, ORIGIN, radiusOf, type Edge } from "../../engineering/outline/edges";
import { edgesOf } from "../../engineering/outline/outline";
import { boreEdges, type Plan } from "../../engineering/outline/solid";
import { dxfText } from "./dxf";

const LAYERS = {
  OUTLINE: Colors.White,
  BORE: Colors.White,
  FLANGE: Colors.Blue,
  PITCH: Colors.Red,
  NOTES: Colors.Green,
};

const place = ({ x, y }: Vector) => point3d(x, y, 0);

/** As separate arcs and lines, since some programs ignore the bulges of a polyline. */
function addEdge(dxf: DxfWriter, edge: Edge, layerName: string): void {
  if (edge.sweep === 0) {
    dxf.addLine(place(edge.from), place(edge.to), { layerName });
    return;
  }
  const centre = centreOf(edge);
  const degrees = (point: Vector): number => ((bearing(centre, point) * 180) / Math.PI + 360) % 360;
  const [start, end] = edge.sweep > 0 ? [edge.from, edge.to] : [edge.to, edge.from];
  dxf.addArc(place(centre), radiusOf(edge), degrees(start), degrees(end), { layerName });
}

/** A pulley as DXF in mm, with its notes below it. */
export function planDxf({ outline, bore, flange }: Plan, pitchDiameter: number, notes: readonly string[]): string {
  const dxf = new DxfWriter();
  dxf.setUnits(Units.Millimeters);
  for (const [name, colour] of Object.entries(LAYERS)) dxf.addLayer(name, colour, "Continuous");
  const addCircle = (diameter: number, layerName: string) => dxf.addCircle(place(ORIGIN), diameter / 2, { layerName });
  for (const edge of edgesOf(outline)) addEdge(dxf, edge, "OUTLINE");
  if (bore?.keyway) for (const edge of boreEdges(bore)) addEdge(dxf, edge, "BORE");
  else if (bore) addCircle(bore.diameter, "BORE");
  if (flange) addCircle(flange.diameter, "FLANGE");
  addCircle(pitchDiameter, "PITCH");
  const radius = (flange?.diameter ?? pitchDiameter) / 2;
  const height = radius / 25;
  notes.forEach((note, index) =>
    dxf.addText(place({ x: -radius, y: -radius - (3 + 2 * index) * height }), height, dxfText(note), {
      layerName: "NOTES",
    }),
  );
  return dxf.stringify();
}
