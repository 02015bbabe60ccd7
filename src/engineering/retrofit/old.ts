// The V-belt or chain drive that is to be replaced: its centre distance and its driven speed. It is not rated.
import type { ChainSize } from "../../parts/retrofit/chains";
import type { VSection, Wheel } from "../../parts/retrofit/vBelts";
import { lengthAt, solveCentre } from "../geometry";

export type OldKind = "V-belt" | "chain" | "ribbed belt" | "flat belt";

export type OldBelt = {
  /** Its designation, as we write it. */
  name: string;
  /** On the datum line of its wheels, in mm. */
  length?: number;
} & (
  | { kind: "V-belt"; section: VSection; notched: boolean; count?: number }
  | { kind: "chain"; size: ChainSize }
  | { kind: "ribbed belt" | "flat belt" }
);

/** The driver and the driven. */
export type Wheels = readonly [Wheel, Wheel];

/** A figure that is measured, calculated or both. The measured one holds. */
export interface Known {
  value: number;
  measured: boolean;
  calculated?: number;
}

export interface OldDrive {
  belt: OldBelt;
  /** A drive whose centre and speed are measured needs none. */
  wheels?: Wheels;
  centre: Known;
  speed: Known;
  /** In per cent, as taken for the calculated speed. */
  slip: number;
}

/** Optibelt's limit for a drive at its rated load, in per cent. */
export const USUAL_SLIP = 1;

/** Our figure: how far a motor can move either way, in per cent of the centre distance. */
export const ADJUSTMENT = 5;

export function known(measured: number | undefined, calculated: number | undefined): Known | undefined {
  const value = measured ?? calculated;
  return value === undefined ? undefined : { value, measured: measured !== undefined, calculated };
}

/** The centre distance at which the wheels touch. */
export const leastCentre = ([driver, driven]: Wheels): number => (driver.datum + driven.datum) / 2;

/** The centre distance on a belt or chain of this length; undefined when it is too short to go round. */
export function centreOn(belt: OldBelt, length: number, wheels: Wheels): number | undefined {
  // A wheel without teeth has the circumference of one with as many teeth as its diameter, at a pitch of π.
  const pitch = belt.kind === "chain" ? belt.size.pitch : Math.PI;
  const [z1, z2] = wheels.map(({ teeth, datum }) => teeth ?? datum) as [number, number];
  return length > lengthAt(pitch, z1, z2, leastCentre(wheels)) ? solveCentre(pitch, z1, z2, length) : undefined;
}

export const drivenSpeed = (rpm: number, [driver, driven]: Wheels, slip: number): number =>
  ((rpm * (driver.teeth ?? driver.pitch)) / (driven.teeth ?? driven.pitch)) * (1 - slip / 100);
