// What is written on a drawing: centre marks, dimensions, and labels that keep clear of the belt and of each other.
import { at } from "../../base/lookup";
import type { UnitSystem } from "../../base/units";
import { figureText, roundedIn } from "../precision";
import { dimensionsOf, type Dimensions } from "./dimensions";
import { boxOfText, LINE_SPACING, textWidth, type Lettering } from "./lettering";
import { boxOf, extentOf, type Box, type Circle, type Disc, type Scene } from "./scene";
import { boundsOf, boxAround, cornersOf, crosses, distance, nearestIn, overlap, type Line } from "./space";
import { chordsOf, pivotOf, travelLabel, travelMarks } from "./travel";

export interface AnnotationSettings {
  system?: UnitSystem;
  /** The height of the type, in mm. By default it suits a drawing as wide as a page. */
  size?: number;
  /** The lines of a pulley's label. By default they are its name, teeth and diameter. */
  labelOf?(disc: Disc): string[];
}

export interface Annotations {
  size: number;
  /** With a square round each clamp. */
  centreMarks: Line[];
  /** The ends of a tensioner's travel, and its arm. */
  travelMarks: Line[];
  dimensions: Dimensions;
  labels: Lettering[];
  /** From each label that had to stand off to its pulley. */
  leaders: Line[];
  /** Round everything. */
  box: Box;
}

/** What a label keeps clear of. */
interface Taken {
  circles: Circle[];
  lines: Line[];
  boxes: Box[];
}

const MOST_LETTERS = 24;

/** A drawing is scaled to hold its labels, so one long name would shrink all of it. Its end often tells it apart. */
function shortName(name: string): string {
  const letters = [...name];
  if (letters.length <= MOST_LETTERS) return name;
  return `${letters.slice(0, MOST_LETTERS - 9).join("")}...${letters.slice(-6).join("")}`;
}

function fullLabel({ name, size, pitchRadius, radius }: Disc, system: UnitSystem): string[] {
  if (radius === 0) return [name.toLowerCase().includes(size) ? name : `${name}, ${size}`];
  if (!pitchRadius) return [`${name}, Ø${roundedIn(system, 2 * radius, "mm")}`];
  return [`${name}, ${size}`, `pitch Ø${figureText(system, 2 * pitchRadius, "mm")}`];
}

/** How far the mark of a clamp or a pivot reaches, in sizes of type. */
const POINT_MARK = 0.35;

function clampMark({ x, y }: Circle, size: number): Line[] {
  const corner = (place: number) => ({
    x: x + (place % 4 < 2 ? 1 : -1) * POINT_MARK * size,
    y: y + ((place + 1) % 4 < 2 ? 1 : -1) * POINT_MARK * size,
  });
  return [0, 1, 2, 3].map((place) => [corner(place), corner(place + 1)]);
}

function centreMark({ x, y, radius }: Circle, size: number): Line[] {
  const arm = radius ? Math.min(0.6 * size, 0.6 * radius) : POINT_MARK * size;
  return [
    [
      { x: x - arm, y },
      { x: x + arm, y },
    ],
    [
      { x, y: y - arm },
      { x, y: y + arm },
    ],
  ];
}

/** In degrees, in order of liking: above, below, then ever further round. */
const BEARINGS = [90, 270, 65, 115, 245, 295, 40, 140, 220, 320, 15, 165, 195, 345, 0, 180];

const isClear = (box: Box, { circles, lines, boxes }: Taken): boolean =>
  !circles.some((circle) => distance(nearestIn(box, circle), circle) < circle.radius) &&
  !lines.some((line) => crosses(line, box)) &&
  !boxes.some((other) => overlap(other, box));

const strikes = (leader: readonly Line[], { boxes }: Taken): boolean =>
  leader.some((line) => boxes.some((box) => crosses(line, box)));

/** Beyond so many sizes of type from its pulley, a label's leader may cross other text. */
const FARTHEST = 12;

/** The clear place nearest to a pulley, which there always is, since the search widens past the drawing. */
function placeBeside(disc: Disc, width: number, height: number, size: number, taken: Taken, frame: Box): Box {
  const overhang = ({ left }: Box): number => Math.max(0, frame.left - left, left + width - frame.left - frame.width);
  for (let gap = 0.3 * size; ; gap = 1.3 * gap + 0.5 * size) {
    const places = BEARINGS.flatMap((bearing) => {
      const [dx, dy] = [Math.cos((bearing * Math.PI) / 180), Math.sin((bearing * Math.PI) / 180)];
      const reach = disc.radius + gap + (Math.abs(dx) * width + Math.abs(dy) * height) / 2;
      const box = boxAround({ x: disc.x + dx * reach, y: disc.y + dy * reach }, width, height);
      // Slid in from the edge, a label does not make the drawing smaller on its page.
      const left = Math.max(frame.left, Math.min(box.left, frame.left + frame.width - width));
      return overhang(box) > 0 ? [{ ...box, left }, box] : [box];
    }).filter((box) => isClear(box, taken) && (gap > FARTHEST * size || !strikes(leaderTo(disc, box, size), taken)));
    const place = places.find((box) => overhang(box) < size) ?? places[0];
    if (place) return place;
  }
}

function leaderTo(disc: Disc, box: Box, size: number): Line[] {
  const from = nearestIn(box, disc);
  const length = distance(from, disc);
  if (length - disc.radius < size) return [];
  const share = disc.radius / length;
  return [[from, { x: disc.x + (from.x - disc.x) * share, y: disc.y + (from.y - disc.y) * share }]];
}

/** A page gives a drawing about three times the width that it gives height. */
const pageSize = ({ width, height }: Box): number => Math.max(width / 58, height / 17);

export function annotationsOf(scene: Scene, settings: AnnotationSettings = {}): Annotations {
  const { discs, bends, travel } = scene;
  const frame = boxOf(extentOf(scene), 0);
  const tensioner = travel && at(discs, travel.index);
  const wholeLabel = (disc: Disc): string[] => [
    ...fullLabel(disc, system),
    ...(travel && tensioner && distance(disc, tensioner) === 0 ? [travelLabel(travel, system)] : []),
  ];
  const { system = "metric", size = pageSize(frame), labelOf = wholeLabel } = settings;
  const centres = [...discs, ...pivotOf(travel).map((pivot) => ({ ...pivot, radius: 0 }))];
  const dimensions = dimensionsOf(centres, system, size, frame);
  const marks = travel && tensioner ? travelMarks(travel, tensioner, size) : [];
  const taken: Taken = {
    circles: [
      ...centres.map((centre) => ({ ...centre, radius: centre.radius || 1.5 * POINT_MARK * size })),
      ...bends.map(({ wheel }) => wheel),
    ],
    lines: [
      ...bends.map(({ end, next }): Line => [end, next]),
      ...dimensions.lines,
      ...marks,
      ...(travel ? chordsOf(travel) : []),
    ],
    boxes: dimensions.texts.map((text) => boxOfText(text, size)),
  };
  const [labels, leaders]: [Lettering[], Line[]] = [[], []];
  // Clamps lie close together, so they choose first.
  const clamps = discs.filter(({ radius }) => radius === 0);
  for (const disc of [...clamps, ...discs.filter(({ radius }) => radius > 0)]) {
    const lines = labelOf({ ...disc, name: shortName(disc.name) });
    if (lines.length === 0) continue;
    const width = Math.max(...lines.map((text) => textWidth(text, size))) + 0.4 * size;
    const box = placeBeside(disc, width, (lines.length * LINE_SPACING + 0.3) * size, size, taken, frame);
    const middle = box.bottom + box.height / 2;
    lines.forEach((text, index) =>
      labels.push({
        text,
        x: box.left + width / 2,
        y: middle + ((lines.length - 1) / 2 - index) * LINE_SPACING * size,
      }),
    );
    const leader = leaderTo(disc, box, size);
    leaders.push(...leader);
    taken.lines.push(...leader);
    taken.boxes.push(box);
  }
  const box = boundsOf([frame, ...taken.boxes].flatMap(cornersOf), 0.5 * size);
  const centreMarks = [
    ...centres.flatMap((centre) => centreMark(centre, size)),
    ...discs.flatMap((disc) => (disc.radius === 0 ? clampMark(disc, size) : [])),
  ];
  return { size, centreMarks, travelMarks: marks, dimensions, labels, leaders, box };
}
