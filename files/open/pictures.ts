// The pictures that float over a sheet of an xlsx workbook.
import { decodeXML } from "entities";
import { strFromU8, type Unzipped } from "fflate";
import type { Anchor, Picture, Region } from "../plan/plan";
import type { Package } from "../xlsx/package";
import { attribute, find, findAll } from "../xlsx/xml";
import type { Losses } from "./losses";

/** The kinds that every browser shows. */
export const isPicture = (path: string): boolean => /\.(png|jpe?g|gif|bmp)$/i.test(path);

/** Drawings are measured in English Metric Units. */
const PIXEL = 9525;
const [LARGEST, FURTHEST] = [4000, 200];

function pictureAt(anchor: string, bytes: Uint8Array): Picture & Anchor {
  const from = (name: string): number => Number(/>(\d+)</.exec(find(find(anchor, "from") ?? "", name) ?? "")?.[1] ?? 0);
  const extent = /<(?:a:)?ext\s[^>]*\bcx=[^>]*>/.exec(anchor)?.[0] ?? "";
  const size = (name: string): number => Math.min(Number(attribute(extent, name)) / PIXEL, LARGEST);
  return {
    png: btoa(strFromU8(bytes, true)),
    row: from("row"),
    column: from("col"),
    width: size("cx"),
    height: size("cy"),
    description: decodeXML(attribute(find(anchor, "cNvPr") ?? "", "descr") ?? "") || undefined,
  };
}

/** `files` holds the bytes of the package's pictures. `extent` is that of the sheet's values. */
export function picturesOn(parts: Package, files: Unzipped, sheetPath: string, extent: Region, losses: Losses) {
  const drawings = parts.relations(sheetPath).filter(({ type }) => type === "drawing");
  return drawings.flatMap(({ path }) => {
    const [xml, relations] = [parts.text(path), parts.relations(path)];
    const anchors = ["oneCellAnchor", "twoCellAnchor", "absoluteAnchor"].flatMap((name) => findAll(xml, name));
    return anchors.flatMap((anchor) => {
      const id = attribute(find(anchor, "a:blip") ?? "", "\\w+:embed");
      const bytes = files[relations.find((relation) => relation.id === id)?.path ?? ""];
      const picture = bytes && pictureAt(anchor, bytes);
      const isNear =
        picture && picture.row < extent.rows + FURTHEST && (picture.column ?? 0) < extent.columns + FURTHEST;
      if (isNear && picture.width > 0 && picture.height > 0) return picture;
      losses.add(id ? "picture" : /:chart[\s/>]/.test(anchor) ? "chart" : "shape");
      return [];
    });
  });
}
