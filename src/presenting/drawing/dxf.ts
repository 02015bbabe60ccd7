import { Colors, DxfWriter, point3d, TextHorizontalAlignment, TextVerticalAlignment, Units } from "@tarikjabiri/dxf";
import { isClamp, type Vector } from "../../engineering/layout/path";
import { bearingOn } from "../../engineering/layout/track";
import { annotationsOf, type AnnotationSettings } from "./annotations";
import type { Lettering } from "./lettering";
import type { Scene } from "./scene";
import type { Line } from "./space";
import { endsOf, type Travel } from "./travel";

const place = ({ x, y }: Vector) => point3d(x, y, 0);

/** DXF gives the height of a capital, which is this share of the size of the type. */
const CAPITAL = 0.7;

/** A line break would end the value, and "%%" and "\U+" start codes. CAD fonts have only ASCII's space and dash. */
export const dxfText = (text: string): string =>
  text
    .replace(/[\p{Cc}\p{Zs}]/gu, " ")
    .replace(/[\p{Pd}−]/gu, "-")
    .replace(/%(?=%)/g, "% ")
    .replace(/\\(?=[UM]\+)/gi, "\\ ");

function addTravel(dxf: DxfWriter, travel: Travel, marks: readonly Line[]): void {
  const { track, from, to } = travel;
  const layer = { layerName: "TRAVEL" };
  dxf.addLayer(layer.layerName, Colors.Magenta, "Continuous");
  const lines = track.kind === "slot" ? [endsOf(travel), ...marks] : marks;
  for (const [start, end] of lines) dxf.addLine(place(start), place(end), layer);
  if (track.kind === "slot") return;
  // An arc that ends where it starts would be read as none.
  if (to - from > 2 * Math.PI * track.length - 1e-6) dxf.addCircle(place(track.pivot), track.length, layer);
  else dxf.addArc(place(track.pivot), track.length, bearingOn(track, from), bearingOn(track, to), layer);
}

/** Dimensions are plain lines and text, which every reader shows alike. */
function annotate(dxf: DxfWriter, scene: Scene, settings?: AnnotationSettings): void {
  const { size, centreMarks, travelMarks, dimensions, labels, leaders } = annotationsOf(scene, settings);
  if (scene.travel) addTravel(dxf, scene.travel, travelMarks);
  const layers: [string, number, readonly Line[], readonly Lettering[]][] = [
    ["CENTRES", Colors.Cyan, centreMarks, []],
    ["DIMENSIONS", Colors.Green, dimensions.lines, dimensions.texts],
    ["LABELS", Colors.White, leaders, labels],
  ];
  for (const [layerName, colour, lines, texts] of layers) {
    dxf.addLayer(layerName, colour, "Continuous");
    for (const [from, to] of lines) dxf.addLine(place(from), place(to), { layerName });
    for (const it of texts)
      dxf.addText(place(it), CAPITAL * size, dxfText(it.text), {
        layerName,
        secondAlignmentPoint: place(it),
        horizontalAlignment: TextHorizontalAlignment.Center,
        verticalAlignment: TextVerticalAlignment.Middle,
      });
  }
}

/**
 * A drive as DXF in mm: true arcs and lines on the layer BELT, circles on PITCH and OUTSIDE, and what is written on it
 * on CENTRES, DIMENSIONS and LABELS. A tensioner's slot or arm is on TRAVEL.
 */
export function dxfOf(scene: Scene, settings?: AnnotationSettings): string {
  const { discs, bends } = scene;
  const dxf = new DxfWriter();
  dxf.setUnits(Units.Millimeters);
  dxf.addLayer("BELT", Colors.Blue, "Continuous");
  dxf.addLayer("PITCH", Colors.Red, "Continuous");
  dxf.addLayer("OUTSIDE", Colors.White, "Continuous");
  for (const { wheel, start, end, sweep, next } of bends) {
    const degrees = ({ x, y }: Vector): number => ((Math.atan2(y - wheel.y, x - wheel.x) * 180) / Math.PI + 360) % 360;
    // A DXF arc always runs anticlockwise.
    const [from, to] = sweep > 0 ? [start, end] : [end, start];
    if (!isClamp(wheel)) dxf.addArc(place(wheel), wheel.radius, degrees(from), degrees(to), { layerName: "BELT" });
    dxf.addLine(place(end), place(next), { layerName: "BELT" });
  }
  for (const disc of discs) {
    if (disc.pitchRadius) dxf.addCircle(place(disc), disc.pitchRadius, { layerName: "PITCH" });
    if (disc.outsideRadius) dxf.addCircle(place(disc), disc.outsideRadius, { layerName: "OUTSIDE" });
  }
  annotate(dxf, scene, settings);
  return dxf.stringify();
}
