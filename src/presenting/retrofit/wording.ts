// Words for an old drive, and for what there is to say of its replacement.
import { show } from "../../base/format";
import type { Voice } from "../../base/voice";
import type { RetrofitChecks } from "../../engineering/retrofit/checks";
import type { OldDrive } from "../../engineering/retrofit/old";
import type { Wheel } from "../../parts/retrofit/vBelts";
import { figureText, roundedIn } from "../precision";
import type { Wording } from "../wording/types";

/** A length as it would be measured. */
export const lengthText = (length: number, { system }: Voice): string =>
  figureText(system, length, "mm", system === "inch" ? 2 : 0).replace("\u00a0", " ");

export const speedText = (rpm: number): string => `${roundedIn("metric", rpm, "rpm")} rpm`;

/** Without its sign. */
export const perCentText = (change: number): string =>
  `${Number(Math.abs(change).toFixed(1)) || show(Math.abs(change))} %`;

/** An estimate deserves three digits at most. */
export function roughly(value: number): string {
  const size = Math.abs(value);
  const digits = String(Number(size.toPrecision(size < 100 ? 2 : 3)));
  return `${value < 0 ? "−" : ""}${size < 999 ? digits : digits.replace(/\B(?=(\d{3})+$)/g, ",")}`;
}

export const beltText = ({ belt }: OldDrive): string =>
  belt.kind === "V-belt" && belt.count && belt.count > 1 ? `${belt.count} x ${belt.name}` : belt.name;

const wheelText = ({ teeth, datum }: Wheel, { system }: Voice): string =>
  String(teeth ?? roundedIn(system, datum, "mm"));

/** "2 x SPA 1800 on 140 and 224 mm". A sheave's diameter is the one that its belt's length is measured on. */
export function oldDriveText(old: OldDrive, say: Voice): string {
  if (!old.wheels) return beltText(old);
  const unit = old.belt.kind === "chain" ? "teeth" : say.system === "inch" ? "in" : "mm";
  return `${beltText(old)} on ${old.wheels.map((wheel) => wheelText(wheel, say)).join(" and ")} ${unit}`;
}

const powerChange = (change: number, exponent: number): string =>
  perCentText(100 * ((1 + change / 100) ** exponent - 1));

export const RETROFIT_WORDING: Wording<RetrofitChecks> = {
  oldCentre: [
    "Old centre",
    ({ measured, calculated, chain }, say) =>
      `The measured centre is ${lengthText(measured, say)}, but the ${chain ? "links give" : "belt's length gives"} ` +
      `${lengthText(calculated, say)}. The measured one is used: check both.`,
  ],
  oldSpeed: [
    "Old speed",
    ({ measured, calculated }) =>
      `The measured speed is ${speedText(measured)}, but the old pulleys give ${speedText(calculated)}. ` +
      "The measured one is used: check both.",
  ],
  oldHours: [
    "Running time",
    ({ hours, hoursPerYear }) =>
      `${show(hours)} hours a day do not come to ${show(hoursPerYear)} a year. The belt is sized for the first, and the saving counts the second.`,
  ],
  slowerFan: [
    "Speed change",
    ({ change }) =>
      `No sound drive is within 2 % of the old speed. This one runs ${perCentText(change)} slower, which is as much less flow.`,
  ],
  fasterFan: [
    "Speed change",
    ({ change, exponent }) =>
      `As the limits on its speed allow, it runs ${perCentText(change)} faster and draws ` +
      `${powerChange(change, exponent)} more power. Check that the motor has it.`,
  ],
  guard: [
    "Guard",
    ({ pulleys }, say) => {
      const sizes = pulleys.map(
        ({ end, diameter, old }) =>
          `the ${end} pulley grows from ${lengthText(old, say)} to ${lengthText(diameter, say)}`,
      );
      return `Check the guard: ${sizes.join(", and ")}.`;
    },
  ],
  unknownGuard: ["Guard", () => "The old pulleys are not known, so check that the new ones clear the guard."],
  littleReserve: [
    "Reserve",
    ({ utilisation }) =>
      `It uses ${Math.round(utilisation)} % of its rating: no sound drive from stock has the reserve.`,
  ],
  unnamedMachine: ["Machine", () => "The machine is not named, so it is kept from running faster, as a fan would be."],
  calculatedSpeed: [
    "Old speed",
    ({ slip }) => `The old speed is calculated, with ${show(slip)} % slip: measure it before ordering.`,
  ],
  plateSpeed: [
    "Driver speed",
    () => "At part load a motor runs faster than its plate says, and so would the new drive: give its real speed.",
  ],
  stiffFrame: ["Frame", () => "A timing belt does not slip at the start, so the fan's frame must be stiff."],
  flywheel: ["Flywheel", () => "A piston machine, a press or a crusher may need its old sheave as a flywheel."],
  chainPull: [
    "Shaft load",
    () =>
      "A belt usually pulls harder on the gearbox than the chain did, and is wider: check the gearbox's overhung load and the shafts' lengths.",
  ],
};
