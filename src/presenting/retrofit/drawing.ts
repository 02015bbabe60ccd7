// An old drive and its replacement, drawn to one scale.
import type { Voice } from "../../base/voice";
import { beltOf, type Drive } from "../../engineering/drive";
import { trace } from "../../engineering/layout/path";
import type { OldDrive } from "../../engineering/retrofit/old";
import { designationOf } from "../../parts/belt";
import { sideBySide } from "../document/drawings";
import type { Drawing } from "../document/model";
import { annotationsOf, type AnnotationSettings } from "../drawing/annotations";
import { bendsOf, boxOf, driveScene, type Box, type Disc, type Scene } from "../drawing/scene";
import { cornersOf } from "../drawing/space";
import { svgOf, viewBoxOf } from "../drawing/svg";
import { lengthText, oldDriveText } from "./wording";

/** Undefined for a drive whose pulleys are not given. */
function oldScene({ wheels, centre }: OldDrive, say: Voice): Scene | undefined {
  const discs = wheels?.map(({ datum, outside, teeth }, end): Disc => {
    const size = teeth ? `${teeth} teeth` : `Ø${lengthText(datum, say)}`;
    return {
      name: end ? "Driven" : "Driver",
      x: end * centre.value,
      y: 0,
      size,
      radius: datum / 2,
      outsideRadius: outside / 2,
    };
  });
  return (
    discs && {
      discs,
      bends: bendsOf(
        trace(
          discs.map((disc) => ({ ...disc, back: false })),
          1,
        ),
      ),
    }
  );
}

export interface View {
  name: "Old" | "New";
  caption: string;
  scene: Scene;
  settings: AnnotationSettings;
  /** What is in view. Both views have the same, which puts them to one scale. */
  box: Box;
}

/** The old drive and then the new one. `sizeOf` gives the height of the type for the frame that holds either. */
export function viewsOf(old: OldDrive, drive: Drive, say: Voice, sizeOf: (frame: Box) => number): View[] {
  const [before, { z1, z2 }] = [oldScene(old, say), drive.geometry];
  const scale = before ? "to the same scale" : "to scale";
  const views = [
    ...(before ? [{ name: "Old" as const, scene: before, caption: oldDriveText(old, say) }] : []),
    {
      name: "New" as const,
      scene: driveScene(drive),
      caption: `${designationOf(beltOf(drive))} on ${z1} and ${z2} teeth, ${scale}`,
    },
  ];
  const size = sizeOf(
    boxOf(
      views.flatMap(({ scene }) => scene.discs),
      0.1,
    ),
  );
  const settings = { system: say.system, size, labelOf: (disc: Disc) => [disc.size] };
  const box = boxOf(
    views
      .flatMap(({ scene }) => cornersOf(annotationsOf(scene, settings).box))
      .map((corner) => ({ ...corner, radius: 0 })),
    0,
  );
  return views.map((view) => ({ ...view, caption: `${view.name}: ${view.caption}`, settings, box }));
}

/** Two drives share a page's width. */
const pageSize = ({ width, height }: Box): number => Math.max(width / 32, height / 19);

/** Side by side, the old one on the left. */
export function oldAndNew(old: OldDrive, drive: Drive, say: Voice): Drawing {
  const drawings = viewsOf(old, drive, say, pageSize).map(({ scene, caption, settings, box }) => ({
    svg: svgOf(scene, caption, settings).replace(/viewBox="[^"]*"/, `viewBox="${viewBoxOf(box)}"`),
    caption,
  }));
  return sideBySide(drawings as [Drawing, ...Drawing[]]);
}
