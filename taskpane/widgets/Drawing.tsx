import type { ReactNode, SVGProps } from "react";
import { beltOutline, viewBoxOf, type Box, type Disc, type Scene } from "../../src/api/drawings";

interface DrawingProps extends SVGProps<SVGSVGElement> {
  scene: Scene;
  box: Box;
  /** Makes a pulley interactive. */
  discProps?(disc: Disc, index: number): SVGProps<SVGGElement>;
  children?: ReactNode;
}

/** The size of a pixel in mm, near enough, for text that stays readable at any scale. */
export const pixelOf = ({ width, height }: Box): number => Math.max(width / 300, height / 260);

/** A drive to scale, in the theme's colours. */
export function Drawing({ scene, box, discProps, children, ...svg }: DrawingProps) {
  const pixel = pixelOf(box);
  return (
    <svg className="drawing" viewBox={viewBoxOf(box)} fontSize={10 * pixel} {...svg}>
      {scene.discs.map((disc, index) => (
        <g key={index} className="disc" transform={`translate(${disc.x} ${-disc.y})`} {...discProps?.(disc, index)}>
          <circle r={disc.outsideRadius ?? disc.radius} />
          <path d={`M${-3 * pixel} 0h${6 * pixel}M0 ${-3 * pixel}v${6 * pixel}`} />
        </g>
      ))}
      <path className="belt" d={beltOutline(scene.bends)} />
      {children}
    </svg>
  );
}
