// A belt round pulleys and idlers: its path, with one pulley moved to suit a given belt.
import { at } from "../../base/lookup";
import { designationOf, type Belt } from "../../parts/belt";
import { beltsAround, type Offered } from "../../parts/stock";
import { Fault } from "../checks";
import type { Plain } from "../finding";
import type { Load } from "../load";
import type { ProfileChoice } from "../rating/section";
import type { Service } from "../service/duty";
import { Slide, tighteningDirection } from "./move";
import type { Path, Vector, Wheel } from "./path";
import { wheelOf, type Pulley } from "./pulleys";
import { route, type Obstacle } from "./route";

export interface LayoutCauses {
  allOnBack: Plain;
  wrongLength: { belt: number; path: number };
  outOfReach: { name: string; length: number; shortest: number; longest: number };
  noBeltInReach: { shortest: number; longest: number };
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
  movable?: { index: number; slide: Slide; moved: number };
}

function slideOf(wheels: readonly Wheel[], index: number, { direction, travel }: LayoutSettings, length = 0): Slide {
  const angle = direction === undefined ? tighteningDirection(route(wheels)[0], index) : (direction * Math.PI) / 180;
  const moving = at(wheels, index);
  const extent = Math.max(...wheels.map(({ x, y, radius }) => Math.hypot(x - moving.x, y - moving.y) + radius));
  return new Slide(wheels, index, angle, travel ?? extent + length / 2);
}

export function layOut(choice: ProfileChoice, pulleys: readonly Pulley[], options: LayoutSettings = {}): Layout {
  const { belt, move: index } = options;
  const sides = pulleys.some(({ teeth, side }) => teeth && side === "back") ? 2 : (belt?.sides ?? 1);
  const wheels = pulleys.map((pulley) => wheelOf(choice, pulley, sides));
  if (pulleys.every(({ side }) => side === "back")) throw new Fault("input", { cause: "allOnBack" });
  const common = { choice, belt, sides, width: options.width ?? belt?.width };

  const movable =
    index === undefined ? undefined : { index, slide: slideOf(wheels, index, options, belt?.length), moved: 0 };
  if (!belt || !movable) {
    const [path, other] = route(wheels);
    if (belt && Math.abs(belt.length - path.length) > 0.1)
      throw new Fault("input", { cause: "wrongLength", belt: belt.length, path: path.length });
    return {
      ...common,
      pulleys,
      path,
      movable,
      otherLength: other && other.length - path.length > 1e-6 ? other.length : undefined,
    };
  }

  const stop = movable.slide.onBelt(belt.length);
  if (!stop) {
    const [shortest, longest = shortest] = movable.slide.lengths() ?? [route(wheels)[0].length];
    const { name } = at(pulleys, movable.index);
    throw new Fault("unavailable", { cause: "outOfReach", name, length: belt.length, shortest, longest });
  }
  const placed = pulleys.map((pulley, place) => ({
    ...pulley,
    x: at(stop.path.wheels, place).x,
    y: at(stop.path.wheels, place).y,
  }));
  return { ...common, pulleys: placed, path: stop.path, movable: { ...movable, moved: stop.offset } };
}

export interface BeltInReach extends Offered {
  designation: string;
  /** Its length less that of the path. */
  offset: number;
}

/** Belts without a list are offered this many teeth either way. */
const UNLISTED_REACH = 100;

/** The belts on offer, shortest first: all of them, or with a movable pulley those that its travel allows. */
export function beltsInReach({ choice, path, sides, movable }: Layout, parts?: "stock" | "any"): BeltInReach[] {
  const [shortest, longest] = movable?.slide.lengths() ?? [0, Infinity];
  return beltsAround(choice, path.length, UNLISTED_REACH, parts)
    .filter(({ length }) => length >= shortest * (1 - 1e-9) && length <= longest * (1 + 1e-9))
    .map((belt) => ({
      ...belt,
      designation: designationOf({ profile: choice.profile, range: choice.range, length: belt.length, sides }),
      offset: belt.length - path.length,
    }));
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
  const positions = positionsOn(layout, beltsInReach(layout, parts));
  if (positions.length > 0) return positions;
  const [shortest = 0, longest = 0] = layout.movable?.slide.lengths() ?? [];
  throw new Fault("unavailable", { cause: "noBeltInReach", shortest, longest });
}
