// A pulley as an SVG file, to scale in mm. It holds only what is to be cut, so that it can go straight to a machine.
import { at } from "../../base/lookup";
import { radiusOf, type Edge } from "../../engineering/outline/edges";
import { edgesOf } from "../../engineering/outline/outline";
import { boreEdges, type Plan } from "../../engineering/outline/solid";
import { escaped, point, round, viewBoxOf } from "./svg";

const MARGIN = 1;

function command(edge: Edge): string {
  if (edge.sweep === 0) return `L${point(edge.to)}`;
  const radius = round(radiusOf(edge));
  return `A${radius} ${radius} 0 ${Number(Math.abs(edge.sweep) > Math.PI)} ${Number(edge.sweep < 0)} ${point(edge.to)}`;
}

/** The `d` attribute of edges that follow one another. */
const pathOf = (edges: readonly Edge[]): string => `M${point(at(edges, 0).from)}${edges.map(command).join("")}`;

/** The `d` attribute of the teeth and the bore, to be filled by the even-odd rule. */
export const planPath = ({ outline, bore }: Plan): string =>
  `${pathOf(edgesOf(outline))}Z${bore ? `${pathOf(boreEdges(bore))}Z` : ""}`;

export function planSvg(plan: Plan, title: string, notes: readonly string[]): string {
  const { outline, flange } = plan;
  const size = Math.ceil((flange?.diameter ?? 2 * outline.outsideRadius) + 2 * MARGIN);
  const box = { left: -size / 2, bottom: -size / 2, width: size, height: size };
  const stroke = `stroke="#242424" stroke-width="${round(outline.depth / 40)}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${size}mm" height="${size}mm" viewBox="${viewBoxOf(box)}">`,
    `<title>${escaped(title)}</title>`,
    `<desc>${escaped(notes.join(" "))}</desc>`,
    ...(flange ? [`<circle id="flange" r="${round(flange.diameter / 2)}" fill="none" ${stroke}/>`] : []),
    `<path id="pulley" fill="#e8ecf0" fill-rule="evenodd" ${stroke} d="${planPath(plan)}"/>`,
    `</svg>\n`,
  ].join("\n");
}
