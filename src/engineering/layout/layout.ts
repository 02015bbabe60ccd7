// A belt round pulleys and idlers: its path, with one pulley moved to suit a given belt.
import { beltsAround, readParts, type Offered } from "../../presenting/datasheets/nearest";
import { designationOf, type Belt } from "../../parts/belt";
import { quote, show } from "../../base/format";
import { at } from "../../base/lookup";
import { badInput, suggest, unavailable } from "../../base/problem";
import { readUnits } from "../../presenting/table";
import { DUTY_OPTIONS, readFactorOrMachine } from "../../reading/duty";
import { readBelt } from "../../reading/belt";
import type { OptionValues } from "../../reading/options";
import type { ProfileChoice } from "../../reading/profile";
import { readAngle, readForce, readLength } from "../../reading/read";
import { Slide, tighteningDirection } from "./move";
import type { Path, Wheel } from "./path";
import { wheelOf, type Pulley } from "../../reading/layout";
import { route } from "./route";

const asGiven = (cell: unknown): unknown => cell;

export const LAYOUT_OPTIONS = {
  belt: asGiven,
  move: asGiven,
  direction: readAngle,
  travel: readLength,
  width: readLength,
  service: readFactorOrMachine,
  driver: DUTY_OPTIONS.driver,
  hours: DUTY_OPTIONS.hours,
  startTorque: DUTY_OPTIONS.startTorque,
  tension: readForce,
  parts: readParts,
  units: readUnits,
};
export type LayoutOptions = OptionValues<typeof LAYOUT_OPTIONS>;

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

function indexOfPulley(pulleys: readonly Pulley[], cell: unknown): number {
  const names = pulleys.map(({ name }) => name);
  const wanted = String(cell).trim();
  const found = names.flatMap((name, index) => (name.toLowerCase() === wanted.toLowerCase() ? index : []));
  if (found.length > 1) throw badInput(`move is ${quote(wanted)}, but ${found.length} pulleys have that name.`);
  if (found.length === 0)
    throw badInput(`move is ${quote(wanted)}, which is no pulley's name. ${suggest(wanted, names)}`);
  return at(found, 0);
}

function slideOf(wheels: readonly Wheel[], index: number, { direction, travel }: LayoutOptions, length = 0): Slide {
  const angle = direction === undefined ? tighteningDirection(route(wheels)[0], index) : (direction * Math.PI) / 180;
  const moving = at(wheels, index);
  const extent = Math.max(...wheels.map(({ x, y, radius }) => Math.hypot(x - moving.x, y - moving.y) + radius));
  return new Slide(wheels, index, angle, travel ?? extent + length / 2);
}

export function layOut(choice: ProfileChoice, pulleys: readonly Pulley[], options: LayoutOptions = {}): Layout {
  const belt = options.belt === undefined ? undefined : readBelt(choice.profile, options.belt, "belt");
  const sides = pulleys.some(({ teeth, side }) => teeth && side === "back") ? 2 : (belt?.sides ?? 1);
  const wheels = pulleys.map((pulley) => wheelOf(choice, pulley, sides));
  if (pulleys.every(({ side }) => side === "back"))
    throw badInput("Every pulley is on the back; at least one must be inside the belt.");
  const common = { choice, belt, sides, width: options.width ?? belt?.width };

  const index = options.move === undefined ? undefined : indexOfPulley(pulleys, options.move);
  if (index === undefined && (options.direction !== undefined || options.travel)) {
    throw badInput("direction and travel need the option move, the name of the pulley that moves.");
  }
  const movable =
    index === undefined ? undefined : { index, slide: slideOf(wheels, index, options, belt?.length), moved: 0 };
  if (!belt || !movable) {
    const [path, other] = route(wheels);
    if (belt && Math.abs(belt.length - path.length) > 0.1) {
      throw badInput(
        `belt is ${show(belt.length)} mm, but the path is ${show(path.length)} mm. Name a pulley to adjust with the option move.`,
      );
    }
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
    const [shortest, longest] = movable.slide.lengths() ?? [route(wheels)[0].length];
    throw unavailable(
      `No position of ${at(pulleys, movable.index).name} suits a belt of ${show(belt.length)} mm. ` +
        `Its travel takes belts from ${show(shortest)} to ${show(longest ?? shortest)} mm.`,
    );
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
export function beltsInReach(
  { choice: { profile }, path, sides, movable }: Layout,
  parts?: "stock" | "any",
): BeltInReach[] {
  const [shortest, longest] = movable?.slide.lengths() ?? [0, Infinity];
  return beltsAround(profile, path.length, UNLISTED_REACH, parts)
    .filter(({ length }) => length >= shortest * (1 - 1e-9) && length <= longest * (1 + 1e-9))
    .map((belt) => ({
      ...belt,
      designation: designationOf({ profile, length: belt.length, sides }),
      offset: belt.length - path.length,
    }));
}
