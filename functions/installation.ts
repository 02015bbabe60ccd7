import { beltMass, valueOf } from "../src/parts/figures";
import { tensionOf } from "../src/engineering/drive";
import { geometryAt } from "../src/api/drives";
import { shaftLoadOf, spanFrequency, tensionAtFrequency } from "../src/engineering/mechanics";
import { rated, readProfile } from "../src/reading/profile";
import {
  optional,
  readForce,
  readFrequency,
  readLength,
  readMass,
  readPower,
  readRpm,
  readTorque,
} from "../src/reading/read";
import { broadcast } from "./cells";

function tensioned(...[profile, z1, z2, centre, rpm, power, startTorque]: unknown[]) {
  const geometry = geometryAt(profile, z1, z2, centre);
  const load = {
    rpm: readRpm(rpm, "rpm"),
    power: readPower(power, "power"),
    startTorque: optional(readTorque)(startTorque, "startTorque"),
  };
  const perSpan = tensionOf(rated(readProfile(profile)), geometry, load);
  return { perSpan, onShaft: shaftLoadOf(perSpan, geometry.wrap) };
}

function massOf(profile: unknown, width: unknown, mass: unknown): number {
  const [choice, across] = [readProfile(profile), readLength(width, "width")];
  return optional(readMass)(mass, "mass") ?? valueOf(beltMass(choice, across));
}

/**
 * Static belt tension per span, in N.
 * @customfunction TENSION
 * @param profile Tooth profile such as "T10", with its range as in "pu22052:T10", or a pitch in mm.
 * @param z1 Number of teeth on the driver pulley.
 * @param z2 Number of teeth on the driven pulley.
 * @param centre Centre distance in mm.
 * @param rpm Speed of the driver in rpm.
 * @param power Power to be transmitted in kW, or text with a unit such as "3 hp".
 * @param [startTorque] Start torque at the driver in Nm.
 */
export function tension(
  profile: unknown[][],
  z1: unknown[][],
  z2: unknown[][],
  centre: unknown[][],
  rpm: unknown[][],
  power: unknown[][],
  startTorque?: unknown[][],
): unknown[][] {
  return broadcast([profile, z1, z2, centre, rpm, power, startTorque], (...cells) => tensioned(...cells).perSpan);
}

/**
 * Static load on each shaft, in N.
 * @customfunction SHAFTLOAD
 * @param profile Tooth profile such as "T10", with its range as in "pu22052:T10", or a pitch in mm.
 * @param z1 Number of teeth on the driver pulley.
 * @param z2 Number of teeth on the driven pulley.
 * @param centre Centre distance in mm.
 * @param rpm Speed of the driver in rpm.
 * @param power Power to be transmitted in kW, or text with a unit such as "3 hp".
 * @param [startTorque] Start torque at the driver in Nm.
 */
export function shaftLoad(
  profile: unknown[][],
  z1: unknown[][],
  z2: unknown[][],
  centre: unknown[][],
  rpm: unknown[][],
  power: unknown[][],
  startTorque?: unknown[][],
): unknown[][] {
  return broadcast([profile, z1, z2, centre, rpm, power, startTorque], (...cells) => tensioned(...cells).onShaft);
}

/**
 * Natural frequency of a span, for a tension meter, in Hz.
 * @customfunction FREQUENCY
 * @param profile Tooth profile such as "T10", with its range as in "pu22052:T10", or a pitch in mm.
 * @param width Belt width in mm.
 * @param span Free span in mm.
 * @param tension Static tension per span in N.
 * @param [mass] Belt mass in kg/m. The default is the catalogue's figure.
 */
export function frequency(
  profile: unknown[][],
  width: unknown[][],
  span: unknown[][],
  tension: unknown[][],
  mass?: unknown[][],
): unknown[][] {
  return broadcast([profile, width, span, tension, mass], (profile, width, span, tension, mass) =>
    spanFrequency(readForce(tension, "tension"), massOf(profile, width, mass), readLength(span, "span")),
  );
}

/**
 * Tension in a span that sounds at a frequency, in N.
 * @customfunction TENSIONAT
 * @param profile Tooth profile such as "T10", with its range as in "pu22052:T10", or a pitch in mm.
 * @param width Belt width in mm.
 * @param span Free span in mm.
 * @param frequency Measured frequency of the span in Hz.
 * @param [mass] Belt mass in kg/m. The default is the catalogue's figure.
 */
export function tensionAt(
  profile: unknown[][],
  width: unknown[][],
  span: unknown[][],
  frequency: unknown[][],
  mass?: unknown[][],
): unknown[][] {
  return broadcast([profile, width, span, frequency, mass], (profile, width, span, frequency, mass) =>
    tensionAtFrequency(readFrequency(frequency, "frequency"), massOf(profile, width, mass), readLength(span, "span")),
  );
}
