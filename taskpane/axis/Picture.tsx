import { PICTURE, transformOf, type Picture as Drawn } from "../../src/api/axisDocuments";
import "./axis.css";

/** A sketch or a chart, in the theme's colours. */
export function Picture({ picture }: { picture: Drawn }) {
  return (
    <svg
      className="axis-picture"
      viewBox={`0 0 ${PICTURE.width} ${PICTURE.height}`}
      role="img"
      aria-label={picture.description}
    >
      <g transform={transformOf(picture)}>
        {picture.paths.map(([ink, d]) => (
          <path key={ink} className={ink} d={d} />
        ))}
      </g>
      <g transform={transformOf({ ...picture, turn: 0 })}>
        {picture.labels.map(({ x, y, text, anchor }, index) => (
          <text key={index} x={x} y={y} textAnchor={anchor}>
            {text}
          </text>
        ))}
      </g>
    </svg>
  );
}
