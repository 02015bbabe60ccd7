// Standard induction motors: the shaft that a power brings with it, and what its bearings bear.
import { tidy } from "../base/format";
import { at, interpolate, last, memoise, sortedSet } from "../base/lookup";
import { HORSEPOWER, INCH } from "../base/units";
import { perCatalogue, type Catalogue } from "./catalogue";
import { sourced, type Sourced } from "./figures";
import type { Table } from "./table";

export type MotorStandard = "iec" | "nema";

export interface Motor {
  /** IEC too where NEMA's table has no such motor. */
  standard: MotorStandard;
  frame: string;
  /** Rated, in kW. */
  power: number;
  poles: number;
  /** Its diameter in mm. */
  shaft: number;
  /** In N at the middle of the shaft: the lower of two makers' figures. */
  radialLoad?: Sourced;
  basis: string;
}

/** A rating is rounded in the other unit: the motor of 10 hp is sold as 7.5 kW, which is 10.06 hp. */
const ROUNDING = 1.01;

const radialLoads = perCatalogue((catalogue) => catalogue.tablesUnder("fit.radialLoads"));

function radialLoad(makers: readonly Table[], frame: string, poles: number): Sourced | undefined {
  const column = `${poles} poles (N)`;
  return makers
    .flatMap((maker) => maker.where("Frame", frame))
    .filter((row) => row.optional(column) !== undefined)
    .map((row) => sourced(row, column))
    .sort((a, b) => a.value - b.value)[0];
}

/** Ascending in power for each number of poles. */
const motorsOf = perCatalogue((catalogue): Record<MotorStandard, Motor[]> => ({
  iec: catalogue.table("fit.motors.iec").rows.map((row) => ({
    standard: "iec",
    frame: row.text("Frame"),
    power: row.number("Power (kW)"),
    poles: row.number("Poles"),
    shaft: row.number("Shaft (mm)"),
    radialLoad: radialLoad(radialLoads(catalogue), row.text("Frame"), row.number("Poles")),
    basis: row.cite(),
  })),
  nema: catalogue.table("fit.motors.nema").rows.map((row) => ({
    standard: "nema",
    frame: row.text("Frame"),
    power: tidy(row.number("Power (hp)") * HORSEPOWER),
    poles: row.number("Poles"),
    shaft: tidy(row.number("Shaft (in)") * INCH),
    basis: row.cite(),
  })),
}));

/** The motor of the next standard power, in the larger of its frames. Undefined past the largest. */
export function standardMotor(
  catalogue: Catalogue,
  standard: MotorStandard,
  poles: number,
  power: number,
): Motor | undefined {
  const { iec, nema } = motorsOf(catalogue);
  const metric = iec.find((motor) => motor.poles === poles && motor.power * ROUNDING >= power);
  if (standard === "iec") return metric;
  const smallest = nema.find((motor) => motor.poles === poles);
  // NEMA's table starts near 1 hp. A motor of a smaller size has a far thinner shaft than its first frame's.
  if (metric && smallest && metric.power < 0.9 * smallest.power) return metric;
  return nema.find((motor) => motor.poles === poles && motor.power * ROUNDING >= power) ?? metric;
}

/** The 4-pole IEC motors that have a radial load, by their shafts. Of two frames on one shaft the weaker counts. */
const radialLoadsByShaft = perCatalogue((catalogue) => {
  const listed = motorsOf(catalogue).iec.filter(({ poles, radialLoad }) => poles === 4 && radialLoad);
  const shafts = sortedSet(listed.map(({ shaft }) => shaft));
  const loadsOn = (shaft: number) => listed.flatMap((one) => (one.shaft === shaft && one.radialLoad?.value) || []);
  const makers = radialLoads(catalogue).map(({ cite }) => cite);
  return {
    shafts,
    loads: shafts.map((shaft) => Math.min(...loadsOn(shaft))),
    basis: `Derived: from 4-pole IEC motors by shaft diameter. ${makers.join("; ")}`,
  };
});

/** The radial load of a 4-pole IEC motor with some shaft: between the listed ones, or in proportion beyond them. */
export function radialLoadOnShaft(catalogue: Catalogue, shaft: number): Sourced {
  const { shafts, loads, basis } = radialLoadsByShaft(catalogue);
  const listed = Math.min(Math.max(shaft, at(shafts, 0)), last(shafts));
  return { value: (interpolate(shafts, loads, listed) * shaft) / listed, basis };
}

/** The thickest shaft of a standard motor. */
export const thickestShaft = perCatalogue((catalogue) =>
  Math.max(...motorsOf(catalogue).iec.map(({ shaft }) => shaft)),
);

/** The shaft of a small servo motor, by its rated power in kW. Undefined past the largest. */
export function servoShaft(catalogue: Catalogue, power: number): Sourced | undefined {
  const row = catalogue.table("fit.servoShafts").rows.find((listed) => listed.number("Power (kW)") * ROUNDING >= power);
  return row && sourced(row, "Shaft (mm)");
}

/** The least pulley for motors up to a power in kW. */
interface PulleyStep {
  power: number;
  least?: Sourced;
}

/** The print falls here and there as the power rises, and ends early for fast motors: the greatest so far holds. */
const pulleySteps = perCatalogue((catalogue) =>
  memoise((poles: number): PulleyStep[] => {
    const column = `${poles} poles (in)`;
    let least: Sourced | undefined;
    return catalogue.table("fit.leastPulleys").rows.map((row) => {
      const [value, horsepower] = [tidy((row.optional(column) ?? 0) * INCH), row.number("Power (hp)")];
      if (value > 0 && value >= (least?.value ?? 0))
        least = { value, basis: `${row.cite(column)}, for ${horsepower} hp and ${poles} poles` };
      return { power: horsepower * HORSEPOWER * ROUNDING, least };
    });
  }),
);

/** The least pitch diameter on a motor, in mm; undefined for one smaller than the table covers. */
export function leastPulleyOnMotor(
  catalogue: Catalogue,
  power: number,
  poles: number,
  hertz: number,
): Sourced | undefined {
  const steps = pulleySteps(catalogue)(poles);
  const { least } = steps.find((step) => step.power >= power) ?? last(steps);
  return least && { value: least.value, basis: `${least.basis} at ${hertz} Hz` };
}
