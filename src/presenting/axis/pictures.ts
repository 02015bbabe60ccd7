// A sketch of an axis, which is not to scale, and a chart of its stiffness. The pane and the document draw both.
import { unitIn } from "../../base/units";
import { Voice } from "../../base/voice";
import { stiffnessAt, type Axis } from "../../engineering/axis/axis";
import { escaped } from "../drawing/svg";
import { figureText, roundedIn } from "../precision";
import { KIND_NAMES } from "../wording/axis";

/** Of every picture, in pixels. */
export const PICTURE = { width: 300, height: 170 };

/** What a path stands for, with its look on paper. */
const INKS = {
  thin: 'fill="none" stroke="#8a929b" stroke-width="0.6"',
  part: 'fill="#e8ecf0" stroke="#55606b"',
  driver: 'fill="#55606b" stroke="#55606b"',
  belt: 'fill="none" stroke="#0f6cbd" stroke-width="2"',
  load: 'fill="#cfe4fa" stroke="#55606b"',
};

interface Label {
  x: number;
  y: number;
  text: string;
  anchor: "start" | "middle" | "end";
}

export interface Picture {
  description: string;
  /** In the order of drawing. They are turned anticlockwise about the middle by `turn` degrees; the labels are not. */
  paths: [ink: keyof typeof INKS, d: string][];
  turn: number;
  labels: Label[];
}

const [MIDDLE_X, MIDDLE_Y] = [PICTURE.width / 2, PICTURE.height / 2];
export const transformOf = ({ turn }: Picture): string => `translate(${MIDDLE_X} ${MIDDLE_Y}) rotate(${-turn})`;

const disc = (x: number, y: number, r: number): string =>
  `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;
const box = (x: number, y: number, width: number, height: number): string =>
  `M${x - width / 2} ${y}h${width}v${height}h${-width}Z`;
const dimension = (half: number, y: number): string => `M${-half} ${y - 6}v10m0 -4H${half}m0 -6v10`;

/** Of the driving pulley. */
const RADIUS = 14;

/** From the middle, along the axis: the belt, its pulleys and the load. */
function arrangementOf({ duty: { kind } }: Axis, half: number): Picture["paths"] {
  const r = RADIUS;
  if (kind === "omega") {
    return [
      ["load", box(0, -36, 80, 56)],
      [
        "part",
        disc(0, -16, r) + disc(-r - 10, 4, 10) + disc(r + 10, 4, 10) + box(-half, 7, 10, 14) + box(half, 7, 10, 14),
      ],
      ["driver", disc(0, -16, r / 2)],
      ["belt", `M${-half} 14H${-r - 10}a10 10 0 0 0 10 -10V-16a${r} ${r} 0 0 1 ${2 * r} 0V4a10 10 0 0 0 10 10H${half}`],
    ];
  }
  const loop = `M${-half} ${-r}H${half}a${r} ${r} 0 0 1 0 ${2 * r}H${-half}a${r} ${r} 0 0 1 0 ${-2 * r}`;
  const bed = kind === "conveyor" ? box(0, 2 - r, 2 * (half - r - 3), 4) : "";
  return [
    ["part", disc(-half, 0, r) + disc(half, 0, r) + bed],
    ["driver", disc(half, 0, r / 2)],
    ["belt", loop],
    [
      "load",
      kind === "conveyor"
        ? [-0.5, 0, 0.5].map((at) => box(at * half, -r - 17, half / 3, 16)).join("")
        : box(0, -r - 16, 44, 20),
    ],
  ];
}

export function axisSketch(axis: Axis, { system }: Voice): Picture {
  const { duty, teeth, diameter } = axis;
  const omega = duty.kind === "omega";
  const angle = (duty.incline * Math.PI) / 180;
  const [sine, cosine] = [Math.sin(angle), Math.cos(angle)];
  const half = Math.round(110 - 48 * Math.min(1, 1.6 * sine));
  /** Beside the axis, on the load's side when `across` is negative. */
  const label = (along: number, across: number, text: string): Label => ({
    x: along * cosine + across * sine,
    y: across * cosine - along * sine + 3,
    text,
    anchor: duty.incline < 5 ? "middle" : across < 0 ? "end" : "start",
  });
  const [mass, centre] = [figureText(system, duty.mass, "kg"), figureText(system, duty.centre, "mm")];
  const incline = duty.incline % 90 ? ` at ${figureText(system, duty.incline, "deg")}` : "";
  const pulley = `${teeth} teeth, Ø${figureText(system, diameter, "mm")}`;
  return {
    description: `${KIND_NAMES[duty.kind]}${incline}, not to scale. The marked pulley drives`,
    paths: [["thin", dimension(half, 30)], ...arrangementOf(axis, half)],
    turn: duty.incline,
    labels: [
      label(0, omega ? -46 : -41, mass),
      { x: MIDDLE_X - 2, y: MIDDLE_Y - 3, text: pulley, anchor: "end" },
      label(0, 41, centre + incline),
    ],
  };
}

const PLOT = { left: -108, right: 132, top: -64, bottom: 56 };
const SAMPLES = 96;
/** Near a pulley or a clamp the stiffness grows without bound, so the chart ends at this multiple of the least. */
const CHARTED = 4;

export function stiffnessChart(axis: Axis, { system }: Voice): Picture {
  const { duty, stiffness } = axis;
  const x = (share: number): number => PLOT.left + (PLOT.right - PLOT.left) * share;
  const y = (multiple: number): number => PLOT.bottom - ((PLOT.bottom - PLOT.top) * multiple) / CHARTED;
  const points = Array.from({ length: SAMPLES + 1 }, (_, index) => index / SAMPLES).flatMap((share) => {
    const multiple = stiffnessAt(axis, share * duty.centre) / stiffness;
    return multiple <= CHARTED ? `${x(share).toFixed(1)} ${y(multiple).toFixed(1)}` : [];
  });
  const multiples = Array.from({ length: CHARTED + 1 }, (_, multiple) => multiple);
  const text = (x: number, y: number, text: string | number, anchor: Label["anchor"] = "middle"): Label => ({
    x,
    y,
    text: String(text),
    anchor,
  });
  const [[force], [length]] = [unitIn(system, "N/mm"), unitIn(system, "mm")];
  const least = figureText(system, stiffness, "N/mm");
  const omega = duty.kind === "omega";
  return {
    description: `Stiffness along the travel, ${least} at least`,
    paths: [
      ["thin", multiples.map((multiple) => `M${PLOT.left} ${y(multiple)}H${PLOT.right}`).join("")],
      ["belt", `M${points.join("L")}`],
    ],
    turn: 0,
    labels: [
      text(-MIDDLE_X, PLOT.top - 11, `Stiffness (${force})`, "start"),
      ...multiples.map((it) => text(PLOT.left - 5, y(it) + 3, roundedIn(system, it * stiffness, "N/mm"), "end")),
      ...[0, 0.5, 1].map((share) => text(x(share), PLOT.bottom + 13, roundedIn(system, share * duty.centre, "mm"))),
      text(x(0.5), PLOT.bottom + 26, `Distance from ${omega ? "a clamp" : "the driving pulley"} (${length})`),
      text(x(omega ? 0.5 : 1), y(1) + 13, `Least: ${least}`, omega ? "middle" : "end"),
    ],
  };
}

/** Pictures side by side, as an SVG file. */
export function picturesSvg(pictures: readonly Picture[]): string {
  const pitch = PICTURE.width + 20;
  const [width, { height }] = [pitch * pictures.length, PICTURE];
  const drawn = pictures.flatMap((it, index) => [
    `<g transform="translate(${10 + index * pitch} 0)"><g transform="${transformOf(it)}">`,
    ...it.paths.map(([ink, d]) => `<path ${INKS[ink]} d="${d}"/>`),
    `</g><g transform="${transformOf({ ...it, turn: 0 })}">`,
    ...it.labels.map(
      ({ x, y, text, anchor }) => `<text x="${x}" y="${y}" text-anchor="${anchor}">${escaped(text)}</text>`,
    ),
    `</g></g>`,
  ]);
  const size = `width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`;
  const type = `font-family="sans-serif" font-size="10" fill="#242424"`;
  return [`<svg xmlns="http://www.w3.org/2000/svg" ${size} ${type}>`, ...drawn, `</svg>\n`].join("\n");
}
