// A belt round pulleys and idlers: its path, with one pulley moved to suit a given belt.
import { tidy } from "../../base/format";
import { at } from "../../base/lookup";
import { designationOf, marksOf, type Belt } from "../../parts/belt";
import { beltsAround, type Offered } from "../../parts/stock";
import { Fault } from "../checks";
import type { Plain } from "../finding";
import type { Load } from "../load";
import type { ProfileChoice } from "../rating/section";
import type { Service } from "../service/duty";
import { Slide, tighteningDirection } from "./move";
import { isOpen, type Path, type Vector, type Wheel } from "./path";
import { wheelOf, type Pulley } from "./pulleys";
import { route, type Obstacle } from "./route";
import { armTo, placeOn, radiansOf } from "./track";

export interface LayoutCauses {
  allOnBack: Plain;
  wrongLength: { belt: number; path: number };
  outOfReach: { name: string; length: number; shortest: number; longest: number };
  noBeltInReach: { shortest: number; longest: number; nearest: string[] };
  shortBelt: { belt: number; needed: number };
  pivotAtCentre: { name: string };
  cutToLength: Plain;
  noPath: { obstacle: Obstacle };
  twoDrivers: { names: [string, string] };
  loadedIdler: { name: string };
  noDriver: Plain;
  powerImbalance: { name: string; given: number; taken: number };
}

/** What is asked of a layout besides its pulleys. */
export interface LayoutSettings extends Omit<Load, "power" | "rpm" | "service"> {
  belt?: Belt;
  /** The index of the pulley that moves, its direction in degrees, and how far it can go either way. */
  move?: number;
  direction?: number;
  travel?: number;
  /** With a pivot it swings on an arm instead, by so many degrees either way. */
  pivot?: Vector;
  arm?: number;
  swing?: number;
  /** The length that each clamp of an open belt holds. */
  clamp?: number;
  width?: number;
  /** A duty's idlers are counted from the layout. */
  service?: Service;
  tension?: number;
  parts?: "stock" | "any";
}

export interface Layout {
  choice: ProfileChoice;
  /** As placed: a moved pulley has its new position. */
  pulleys: readonly Pulley[];
  path: Path;
  /** The length of a second path that the same order and sides allow. */
  otherLength?: number;
  /** The belt asked for, if any. */
  belt?: Belt;
  sides: number;
  width?: number;
  movable?: Movable;
  /** Of an open belt. */
  cut?: Cut;
}

/** The tensioner. */
export interface Movable {
  index: number;
  slide: Slide;
  /** Along its track, from the position given. */
  moved: number;
  /** How far its slot or arm lets it go either way, in mm, if that was given. */
  reach?: number;
}

/** The piece of open belt that a layout takes. */
export interface Cut {
  /** What each clamp holds; 0 when that was not given. */
  clamp: number;
  /** The path, and what the clamps hold. */
  needed: number;
  /** The same, rounded up to whole teeth. */
  teeth: number;
  length: number;
}

/** A path this near to a belt's length, in mm, is on that belt. */
export const ON_BELT = 0.1;

function movableOf(wheels: readonly Wheel[], index: number, settings: LayoutSettings): Movable {
  const { direction, travel, pivot, swing, belt } = settings;
  const { name, x, y } = at(wheels, index);
  if (pivot) {
    if (pivot.x === x && pivot.y === y) throw new Fault("input", { cause: "pivotAtCentre", name });
    const arm = armTo({ x, y }, pivot, settings.arm);
    const halfTurn = Math.PI * arm.length;
    const given = swing ? radiansOf(swing) * arm.length : travel;
    const reach = given && Math.min(given, halfTurn);
    return { index, moved: 0, reach, slide: new Slide(wheels, index, arm, reach ?? halfTurn) };
  }
  const angle = direction === undefined ? tighteningDirection(route(wheels)[0], index) : radiansOf(direction);
  const extent = Math.max(...wheels.map((wheel) => Math.hypot(wheel.x - x, wheel.y - y) + wheel.radius));
  const slot = { kind: "slot", middle: { x, y }, angle } as const;
  const slide = new Slide(wheels, index, slot, travel ?? extent + (belt?.length ?? 0) / 2);
  return { index, moved: 0, reach: travel, slide };
}

function cutOf(pitch: number, path: Path, clamp: number): Cut {
  const needed = path.length + 2 * clamp;
  const teeth = Math.ceil(needed / pitch - 1e-6);
  return { clamp, needed, teeth, length: tidy(teeth * pitch) };
}

type Placed = Pick<Layout, "path" | "movable" | "otherLength">;

/** The path with no pulley moved, but for one that the length of its arm puts elsewhere. */
function asGiven(
  wheels: readonly Wheel[],
  movable: Movable | undefined,
  { belt, arm, clamp = 0 }: LayoutSettings,
): Placed {
  const [path, other] = route(
    wheels.map((wheel, index) =>
      arm && index === movable?.index ? { ...wheel, ...placeOn(movable.slide.track, 0) } : wheel,
    ),
  );
  const needed = path.length + 2 * clamp;
  // What an open belt has to spare hangs out of a clamp.
  if (belt && isOpen(wheels) && belt.length < needed - ON_BELT)
    throw new Fault("input", { cause: "shortBelt", belt: belt.length, needed });
  if (belt && !isOpen(wheels) && Math.abs(belt.length - path.length) > ON_BELT)
    throw new Fault("input", { cause: "wrongLength", belt: belt.length, path: path.length });
  return { path, movable, otherLength: other && other.length - path.length > 1e-6 ? other.length : undefined };
}

function onBelt(wheels: readonly Wheel[], movable: Movable, { length }: Belt, clamp = 0): Placed {
  const stop = movable.slide.onBelt(length - 2 * clamp);
  if (stop) return { path: stop.path, movable: { ...movable, moved: stop.offset } };
  const paths = movable.slide.lengths() ?? [route(wheels)[0].length];
  const [shortest = 0, longest = shortest] = paths.map((path) => path + 2 * clamp);
  throw new Fault("unavailable", {
    cause: "outOfReach",
    name: at(wheels, movable.index).name,
    length,
    shortest,
    longest,
  });
}

export function layOut(choice: ProfileChoice, pulleys: readonly Pulley[], settings: LayoutSettings = {}): Layout {
  const { belt, move, clamp = 0 } = settings;
  const sides = pulleys.some(({ teeth, side }) => teeth && side === "back") ? 2 : (belt?.sides ?? 1);
  const wheels = pulleys.map((pulley) => wheelOf(choice, pulley, sides));
  if (!isOpen(wheels) && pulleys.every(({ side }) => side === "back")) throw new Fault("input", { cause: "allOnBack" });
  const movable = move === undefined ? undefined : movableOf(wheels, move, settings);
  const placed = belt && movable ? onBelt(wheels, movable, belt, clamp) : asGiven(wheels, movable, settings);
  const { path } = placed;
  return {
    ...placed,
    choice,
    belt,
    sides,
    width: settings.width ?? belt?.width,
    pulleys: pulleys.map((pulley, index) => ({ ...pulley, x: at(path.wheels, index).x, y: at(path.wheels, index).y })),
    ...(isOpen(wheels) && { cut: cutOf(choice.profile.pitch, path, clamp) }),
  };
}

/** The shortest and longest belt that the tensioner's travel allows, with what any clamps hold. */
export function takeUpOf({ movable, cut }: Layout): [shortest: number, longest: number] | undefined {
  const [lengths, held] = [movable?.slide.lengths(), 2 * (cut?.clamp ?? 0)];
  return lengths && [lengths[0] + held, lengths[1] + held];
}

export interface BeltInReach extends Offered {
  designation: string;
  /** Its length less that of the path. */
  offset: number;
}

/** Belts without a list are offered this many teeth either way. */
const UNLISTED_REACH = 100;

/** The belts on offer, shortest first: all of them, or with a movable pulley those that its travel allows. */
export function beltsInReach(layout: Layout, parts?: "stock" | "any"): BeltInReach[] {
  const { choice, path, sides, movable } = layout;
  const marks = marksOf({ ...layout.belt, sides });
  const [shortest, longest] = movable?.slide.lengths() ?? [0, Infinity];
  return beltsAround(choice, path.length, UNLISTED_REACH, parts)
    .filter(({ length }) => length >= shortest * (1 - 1e-9) && length <= longest * (1 + 1e-9))
    .map((belt) => ({
      ...belt,
      designation: designationOf({ profile: choice.profile, range: choice.range, length: belt.length, ...marks }),
      offset: belt.length - path.length,
    }));
}

/** The designations of the belts on offer on either side of the path, wherever a tensioner reaches. */
export function nearestOnOffer(layout: Layout, parts?: "stock" | "any"): string[] {
  const belts = beltsInReach({ ...layout, movable: undefined }, parts);
  const sides = [belts.filter(({ offset }) => offset < 0).pop(), belts.find(({ offset }) => offset >= 0)];
  return sides.flatMap((belt) => belt?.designation ?? []);
}

export interface Position extends BeltInReach, Vector {
  /** How far the pulley moves to get there. */
  moved: number;
}

/** The movable pulley's position on each of some belts. */
export const positionsOn = ({ movable }: Layout, belts: readonly BeltInReach[]): Position[] =>
  belts.flatMap((belt) => {
    const stop = movable?.slide.onBelt(belt.length);
    const wheel = movable && stop?.path.wheels[movable.index];
    return stop && wheel ? { ...belt, x: wheel.x, y: wheel.y, moved: stop.offset } : [];
  });

/** Its position on every belt that its travel allows. Throws when there is none. */
export function reachablePositions(layout: Layout, parts?: "stock" | "any"): Position[] {
  if (layout.cut) throw new Fault("input", { cause: "cutToLength" });
  const positions = positionsOn(layout, beltsInReach(layout, parts));
  if (positions.length > 0) return positions;
  const [shortest = 0, longest = 0] = layout.movable?.slide.lengths() ?? [];
  throw new Fault("unavailable", { cause: "noBeltInReach", shortest, longest, nearest: nearestOnOffer(layout, parts) });
}
