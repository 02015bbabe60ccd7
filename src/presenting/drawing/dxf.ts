import { Colors, DxfWriter, point3d, Units } from "@tarikjabiri/dxf";
import type { Vector } from "../../engineering/layout/path";
import type { Scene } from "./scene";

const place = ({ x, y }: Vector) => point3d(x, y, 0);

/** A drive as DXF in mm: true arcs and lines on the layer BELT, and circles on PITCH and OUTSIDE. */
export function dxfOf({ discs, bends }: Scene): string {
  const dxf = new DxfWriter();
  dxf.setUnits(Units.Millimeters);
  dxf.addLayer("BELT", Colors.Blue, "Continuous");
  dxf.addLayer("PITCH", Colors.Red, "Continuous");
  dxf.addLayer("OUTSIDE", Colors.White, "Continuous");
  for (const { wheel, start, end, sweep, next } of bends) {
    const degrees = ({ x, y }: Vector): number => ((Math.atan2(y - wheel.y, x - wheel.x) * 180) / Math.PI + 360) % 360;
    // A DXF arc always runs anticlockwise.
    const [from, to] = sweep > 0 ? [start, end] : [end, start];
    dxf.addArc(place(wheel), wheel.radius, degrees(from), degrees(to), { layerName: "BELT" });
    dxf.addLine(place(end), place(next), { layerName: "BELT" });
  }
  for (const disc of discs) {
    if (disc.pitchRadius) dxf.addCircle(place(disc), disc.pitchRadius, { layerName: "PITCH" });
    if (disc.outsideRadius) dxf.addCircle(place(disc), disc.outsideRadius, { layerName: "OUTSIDE" });
  }
  return dxf.stringify();
}
