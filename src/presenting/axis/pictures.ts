// A sketch of an axis, which is not to scale, and a chart of its stiffness.
import { unitIn } from "../../base/units";
import { Voice } from "../../base/voice";
import { stiffnessAt, type Axis } from "../../engineering/axis/axis";
import { travelOf } from "../../engineering/axis/move";
import { figureText, roundedIn } from "../precision";
import { KIND_NAMES } from "../wording/axis";
import { label, MIDDLE_X, MIDDLE_Y, type Label, type Picture } from "./picture";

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
  const beside = (along: number, across: number, text: string): Label => ({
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
      beside(0, omega ? -46 : -41, mass),
      { x: MIDDLE_X - 2, y: MIDDLE_Y - 3, text: pulley, anchor: "end" },
      beside(0, 41, centre + incline),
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
    const multiple = stiffnessAt(axis, share * travelOf(duty)) / stiffness;
    return multiple <= CHARTED ? `${x(share).toFixed(1)} ${y(multiple).toFixed(1)}` : [];
  });
  const multiples = Array.from({ length: CHARTED + 1 }, (_, multiple) => multiple);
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
      label(-MIDDLE_X, PLOT.top - 11, `Stiffness (${force})`, "start"),
      ...multiples.map((it) => label(PLOT.left - 5, y(it) + 3, roundedIn(system, it * stiffness, "N/mm"), "end")),
      ...[0, 0.5, 1].map((share) => label(x(share), PLOT.bottom + 13, roundedIn(system, share * travelOf(duty), "mm"))),
      label(x(0.5), PLOT.bottom + 26, `Distance from ${omega ? "a clamp" : "the driving pulley"} (${length})`),
      label(x(omega ? 0.5 : 1), y(1) + 13, `Least: ${least}`, omega ? "middle" : "end"),
    ],
  };
}
