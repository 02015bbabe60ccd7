// The options of a layout.
import { quote } from "../base/format";
import { at } from "../base/lookup";
import { badInput, suggest } from "../base/problem";
import type { LayoutSettings } from "../engineering/layout/layout";
import type { Pulley } from "../engineering/layout/pulleys";
import type { ProfileChoice } from "../engineering/rating/section";
import { perCatalogue } from "../parts/catalogue";
import { readBelt } from "./belt";
import { DUTY_OPTIONS, readFactorOrMachine, serviceOf } from "./duty";
import type { OptionValues } from "./options";
import { readAngle, readForce, readLength, readParts, readUnits, within } from "./read";

const asGiven = (cell: unknown): unknown => cell;

export const layoutOptions = perCatalogue((catalogue) => ({
  belt: asGiven,
  move: asGiven,
  direction: readAngle,
  travel: readLength,
  width: readLength,
  service: within(catalogue, readFactorOrMachine),
  driver: DUTY_OPTIONS.driver,
  hours: DUTY_OPTIONS.hours,
  startTorque: DUTY_OPTIONS.startTorque,
  tension: readForce,
  parts: readParts,
  units: readUnits,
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

/** `belt` and `move` can be read only once the profile and the pulleys are known. */
export function settingsOf(choice: ProfileChoice, pulleys: readonly Pulley[], options: LayoutOptions): LayoutSettings {
  const belt = options.belt === undefined ? undefined : readBelt(choice, options.belt, "belt");
  const move = options.move === undefined ? undefined : indexOfPulley(pulleys, options.move);
  if (move === undefined && (options.direction !== undefined || options.travel))
    throw badInput("direction and travel need the option move, the name of the pulley that moves.");
  return { ...options, belt, move, service: options.service && serviceOf(options.service, options) };
}
