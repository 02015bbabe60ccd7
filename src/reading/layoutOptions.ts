// The options of a layout.
import { quote } from "../base/format";
import { at } from "../base/lookup";
import { badInput, suggest } from "../base/problem";
import type { LayoutSettings } from "../engineering/layout/layout";
import type { Vector } from "../engineering/layout/path";
import type { Pulley } from "../engineering/layout/pulleys";
import type { ProfileChoice } from "../engineering/rating/section";
import { perCatalogue, type Catalogue } from "../parts/catalogue";
import { readBelt, requireProfile } from "./belt";
import { openBeltIn } from "./designation/parse";
import { DUTY_OPTIONS, serviceOf, serviceOption, SURROUNDING_OPTIONS } from "./duty";
import { option, type OptionValues } from "./options";
import { readAngle, readCoordinate, readForce, readLength, type Reader } from "./read";
import { PARTS_OPTION, UNITS_OPTION, yesOrNo } from "./sharedOptions";

/** An option that is read later. Older versions of Excel pass a blank cell as 0. */
const asGiven = (cell: unknown): unknown => (cell === 0 ? undefined : cell);

export const readSwing: Reader<number> = (cell, name, notation) => {
  const degrees = readAngle(cell, name, notation);
  if (degrees > 0 && degrees <= 180) return degrees;
  throw badInput(`${name} is ${quote(cell)}, but must be more than 0 and at most 180 degrees.`);
};

const length = (label: string, meaning: string, read = readLength) =>
  option(read, { label, meaning, dimension: "length" });

export const layoutOptions = perCatalogue((catalogue) => ({
  belt: option(asGiven, {
    label: "Belt length",
    meaning: "The belt that the layout must suit: a length, a count of teeth or a designation",
    dimension: "length",
  }),
  move: option(asGiven, { label: "Tensioner", meaning: "The name of the pulley that moves" }),
  direction: option(readAngle, {
    label: "Angle of its slot",
    meaning: "The direction of the tensioner's slot, anticlockwise from +x",
    otherwise: "The direction that tightens the belt fastest",
    dimension: "angle",
  }),
  travel: length("Travel, either way", "How far the tensioner can go from the position given"),
  width: length("Belt width", "The belt's width, unless its designation gives it"),
  service: serviceOption(catalogue),
  driver: DUTY_OPTIONS.driver,
  hours: DUTY_OPTIONS.hours,
  startTorque: DUTY_OPTIONS.startTorque,
  tension: option(readForce, {
    label: "Chosen tension",
    meaning: "Your own static tension for each span",
    otherwise: "Calculated",
    dimension: "force",
  }),
  parts: PARTS_OPTION,
  units: UNITS_OPTION,
  pivotX: length("Pivot x", "Where the tensioner's arm is pivoted", readCoordinate),
  pivotY: length("Pivot y", "Where the tensioner's arm is pivoted", readCoordinate),
  arm: length("Length of its arm", "From the pivot to the tensioner's centre"),
  swing: option(readSwing, { label: "Swing, either way", meaning: "How far the arm can turn", dimension: "angle" }),
  open: yesOrNo({
    label: "Open belt",
    meaning: "Whether the first and last rows are the clamps of an open belt",
    otherwise: "As the rows show",
  }),
  clamp: length("Held in each clamp", "The length of an open belt that each clamp holds"),
  report: yesOrNo({ label: "Report", meaning: "Gives the calculation line by line, in place of the table" }),
  reversing: DUTY_OPTIONS.reversing,
  ...SURROUNDING_OPTIONS,
}));
export type LayoutOptions = OptionValues<ReturnType<typeof layoutOptions>>;

function indexOfPulley(pulleys: readonly Pulley[], cell: unknown): number {
  const names = pulleys.map(({ name }) => name);
  const wanted = String(cell).trim();
  const found = names.flatMap((name, index) => (name.toLowerCase() === wanted.toLowerCase() ? index : []));
  if (found.length > 1) throw badInput(`move is ${quote(wanted)}, but ${found.length} pulleys have that name.`);
  if (found.length === 0)
    throw badInput(`move is ${quote(wanted)}, which is no pulley's name. ${suggest(wanted, names)}`);
  return at(found, 0);
}

/** Whether the options say that the belt is open, or endless. Undefined leaves it to the pulleys. */
export const opennessOf = (catalogue: Catalogue, { open, belt }: LayoutOptions): boolean | undefined =>
  open ?? (openBeltIn(catalogue, belt) ? true : undefined);

/** An open-length designation gives a width at most: its length is that of the roll. */
function beltIn(
  choice: ProfileChoice,
  { belt, width }: LayoutOptions,
  open: boolean,
): Pick<LayoutSettings, "belt" | "width"> {
  if (belt === undefined) return { width };
  const roll = open ? openBeltIn(choice.catalogue, belt) : undefined;
  if (!roll) return { belt: readBelt(choice, belt, "belt"), width };
  requireProfile(choice.profile, roll.profile, belt, "belt");
  return { width: width ?? roll.width };
}

function pivotIn({ pivotX: x, pivotY: y, arm, swing, direction, travel, move }: LayoutOptions): Vector | undefined {
  // With nothing to move, a pivot of zeros is a pair of blanks from an older Excel.
  const noPivot = move === undefined ? !x && !y : x === undefined && y === undefined;
  if (noPivot && !arm && !swing) return undefined;
  if (x === undefined || y === undefined || move === undefined)
    throw badInput("An arm needs the options pivotX and pivotY, and move, the name of the pulley that it carries.");
  if (direction !== undefined) throw badInput("direction is that of a slot, so it cannot go with the pivot of an arm.");
  if (swing && travel) throw badInput("Give an arm's swing in degrees or its travel along the arc, but not both.");
  return { x, y };
}

/** `belt` and `move` can be read only once the profile and the pulleys are known. */
export function settingsOf(choice: ProfileChoice, pulleys: readonly Pulley[], options: LayoutOptions): LayoutSettings {
  const open = at(pulleys, 0).clamp === true;
  const { belt, width } = beltIn(choice, options, open);
  const move = options.move === undefined ? undefined : indexOfPulley(pulleys, options.move);
  if (move === undefined && (options.direction || options.travel))
    throw badInput("direction and travel need the option move, the name of the pulley that moves.");
  if (options.clamp && !open)
    throw badInput("clamp is for an open belt, whose first and last rows are clamps, with no teeth or diameter.");
  const service = options.service && serviceOf(options.service, options);
  return { ...options, belt, width, move, pivot: pivotIn(options), service, servo: options.driver === "servo" };
}
