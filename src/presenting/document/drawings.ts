// The drawing of a drive's document.
import type { Voice } from "../../base/voice";
import { beltOf, type Evaluation } from "../../engineering/drive";
import { designationOf } from "../../parts/belt";
import { picturesSvg } from "../axis/picture";
import { annotationsOf } from "../drawing/annotations";
import { driveScene } from "../drawing/scene";
import { svgOf } from "../drawing/svg";
import { cycleChart } from "../motion/chart";
import type { Drawing } from "./model";

/** How much larger the type is of a drawing that has half the page's width. */
const HALF_PAGE_TYPE = 1.5;

export function driveDrawing({ drive }: Evaluation, { system }: Voice, sharesWidth: boolean): Drawing {
  const [belt, scene] = [designationOf(beltOf(drive)), driveScene(drive)];
  const size = sharesWidth ? HALF_PAGE_TYPE * annotationsOf(scene, { system }).size : undefined;
  return {
    svg: svgOf(scene, belt, { system, size }),
    caption: `${belt} on ${drive.geometry.z1} and ${drive.geometry.z2} teeth, to scale`,
  };
}

/** None, unless the drive has a move of known length. */
export function cycleDrawings({ motion }: Evaluation, say: Voice): Drawing[] {
  const chart = motion && cycleChart(motion, say);
  return chart ? [{ svg: picturesSvg([chart]), caption: chart.description }] : [];
}

/** In pixels. */
const STRIP = { width: 900, height: 230, gap: 20 };

export function sideBySide([first, ...others]: [Drawing, ...Drawing[]]): Drawing {
  if (others.length === 0) return first;
  const all = [first, ...others];
  const { width, height, gap } = STRIP;
  const pitch = (width + gap) / all.length;
  const placed = all.map(({ svg }, index) =>
    svg.replace(/ width="[^"]*" height="[^"]*"/, ` x="${index * pitch}" width="${pitch - gap}" height="${height}"`),
  );
  const size = `width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`;
  return {
    svg: `<svg xmlns="http://www.w3.org/2000/svg" ${size}>\n${placed.join("")}</svg>\n`,
    caption: all.map(({ caption }) => caption).join(". "),
  };
}
