import type { Picture } from "../../files/plan/plan";

/** Pixels in the file to each one on the sheet, so that it prints sharply. */
const DENSITY = 2;

/** An SVG file as a PNG in the middle of some room, since Excel cannot add an SVG to a sheet on every platform. */
export async function pictureOf(
  svg: string,
  room: Pick<Picture, "width" | "height">,
  description: string,
): Promise<Picture> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const scale = Math.min(room.width / image.width, room.height / image.height);
  const { width } = room;
  const height = Math.ceil(image.height * scale);
  const canvas = Object.assign(document.createElement("canvas"), { width: width * DENSITY, height: height * DENSITY });
  const drawn = image.width * scale * DENSITY;
  canvas.getContext("2d")?.drawImage(image, (canvas.width - drawn) / 2, 0, drawn, canvas.height);
  return { png: canvas.toDataURL("image/png").replace(/^.*,/, ""), width, height, description };
}
