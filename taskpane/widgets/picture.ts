import { svgOf, type Scene } from "../../src/api/drawings";
import type { Picture } from "../workbook/workbook";

const [MOST_WIDTH, MOST_HEIGHT] = [620, 260];
/** Pixels in the file to each one on the sheet, so that it prints sharply. */
const DENSITY = 2;

/** A drawing as PNG, since Excel cannot add an SVG to a sheet on every platform. */
export async function pictureOf(scene: Scene): Promise<Picture> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svgOf(scene, "Drive"))}`;
  await image.decode();
  const scale = Math.min(MOST_WIDTH / image.width, MOST_HEIGHT / image.height);
  const [width, height] = [Math.ceil(image.width * scale), Math.ceil(image.height * scale)];
  const canvas = Object.assign(document.createElement("canvas"), { width: width * DENSITY, height: height * DENSITY });
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return { png: canvas.toDataURL("image/png").replace(/^.*,/, ""), width, height };
}
