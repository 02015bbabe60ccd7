import type { ReactNode, SVGProps } from "react";
import {
  annotationsOf,
  baselineOf,
  beltOutline,
  boxOf,
  chordsOf,
  extentOf,
  linesOutline,
  viewBoxOf,
  type Annotations,
  type Box,
  type Disc,
  type Scene,
} from "../../src/api/drawings";
import type { UnitSystem } from "../../src/api/values";

interface DrawingProps extends SVGProps<SVGSVGElement> {
  scene: Scene;
  annotations: Annotations;
  /** What is in view, if not the annotations' own box. */
  box?: Box;
  /** Makes a pulley interactive. */
  discProps?(disc: Disc, index: number): SVGProps<SVGGElement>;
  children?: ReactNode;
}

/** The size of a pixel in mm, near enough, for text that stays readable at any scale. */
export const pixelOf = ({ width, height }: Box): number => Math.max(width / 300, height / 260);

/** Annotations in type that can be read in a narrow pane, for a drawing that fills `frame`. */
export const paneAnnotations = (
  scene: Scene,
  system: UnitSystem,
  labelOf?: (disc: Disc) => string[],
  frame = boxOf(extentOf(scene), 0.1),
): Annotations => annotationsOf(scene, { system, labelOf, size: 10 * pixelOf(frame) });

/** A drive to scale, in the theme's colours. */
export function Drawing({ scene, annotations, box = annotations.box, discProps, children, ...svg }: DrawingProps) {
  const { size, centreMarks, travelMarks, dimensions, labels, leaders } = annotations;
  return (
    <svg className="drawing" viewBox={viewBoxOf(box)} fontSize={size} textAnchor="middle" {...svg}>
      {scene.discs.map((disc, index) => (
        <g key={index} className="disc" transform={`translate(${disc.x} ${-disc.y})`} {...discProps?.(disc, index)}>
          {disc.radius > 0 && <circle r={disc.outsideRadius ?? disc.radius} />}
          {discProps && <circle className="grip" r={Math.max(disc.radius, size)} />}
        </g>
      ))}
      <path className="dimension" d={linesOutline([...dimensions.lines, ...leaders])} />
      {scene.travel && <path className="travel" d={linesOutline([...chordsOf(scene.travel), ...travelMarks])} />}
      <path className="centres" d={linesOutline(centreMarks)} />
      <path className="belt" d={beltOutline(scene.bends)} />
      {[...labels, ...dimensions.texts].map((it, index) => (
        <text key={index} x={it.x} y={baselineOf(it, size)}>
          {it.text}
        </text>
      ))}
      {children}
    </svg>
  );
}
