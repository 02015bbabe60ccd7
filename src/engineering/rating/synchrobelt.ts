// Rubber belts of inch pitch: ContiTech, CONTI SYNCHROBELT Synchronous Drive Belts, 2002, section 3.
import type { Erratum } from "../../../catalog/types";
import { at, interpolate, last, position } from "../../base/lookup";
import type { Sourced } from "../../parts/figures";
import { Table } from "../../parts/table";
import { beltSpeed } from "../mechanics";
import { MeshFactors, RatingGrid, recommendedTeeth, type GridPlace } from "./grid";
import { NO_FINDINGS, type Limit, type Point, type RatingMethod } from "./section";

/** The first row of the rating tables. */
const CONSTANT_TORQUE_BELOW_RPM = 100;

/**
 * Table 28 at each width of the width factor table, which has more widths. Gaps are interpolated. A wider belt than
 * the table's widest gets that one's figure, and a narrower one than its narrowest is scaled down by c5.
 */
function workingTensions(tensions: Table, widthFactors: Table, profile: string) {
  const listed = widthFactors.rows.flatMap((row) => {
    const tension = tensions.where("Code", row.text("Code"))[0]?.optional(profile);
    return tension ? [{ width: row.number("Width (mm)"), factor: row.number("Factor"), tension }] : [];
  });
  const [narrowest, widest] = [at(listed, 0), last(listed)];
  const widths = listed.map(({ width }) => width);
  const values = listed.map(({ tension }) => tension);
  const curve = widthFactors.rows.map((row) => {
    const width = row.number("Width (mm)");
    if (width < narrowest.width) return (narrowest.tension * row.number("Factor")) / narrowest.factor;
    return interpolate(widths, values, Math.min(width, widest.width));
  });
  return { curve, from: narrowest.width, to: widest.width };
}

export interface SynchrobeltWorkings {
  method: "synchrobelt";
  /** P_N of the table's width, from the fit. */
  power: number;
  fit: { pull: number; mass: number };
  place: GridPlace;
  /** The width factor, and its erratum. */
  width: Sourced;
  betweenWidths: boolean;
  erratum?: Erratum;
  mesh: Sourced;
}

export const synchrobelt: RatingMethod = (section) => {
  const { catalogue, range, profile } = section;
  const grid = new RatingGrid(
    catalogue.rangeTable(range, `ratings.${profile.name}`),
    profile.pitch,
    CONSTANT_TORQUE_BELOW_RPM,
  );
  const mesh = new MeshFactors(catalogue.rangeTable(range, "meshFactors"));
  const fit = catalogue.rangeTable(range, "ratingFits").row("Profile", profile.name);
  const [fitPull, fitMass] = [fit.number("T (N)"), fit.number("m (kg/m)")];

  const widthTable = catalogue.rangeTable(range, `widthFactors.${profile.name}`);
  const ratedWidths = widthTable.numbers("Width (mm)");
  const widthFactors = widthTable.numbers("Factor");
  const stock = catalogue.rangeTable(range, "widths");

  const tensionTable = catalogue.rangeTable(range, "workingTension");
  const working = workingTensions(tensionTable, widthTable, profile.name);
  const workingTension: Limit = {
    check: "workingTension",
    load: "running",
    factored: false,
    scale: 1,
    curve: working.curve,
    source: tensionTable.cite,
  };

  const minTeethRows = catalogue.rangeTable(range, "minTeeth").rows.filter((row) => row.optional(profile.name));
  const smallPulley = recommendedTeeth(
    minTeethRows.map((row) => row.number("Speed (rpm)")),
    minTeethRows.map((row) => row.number(profile.name)),
    at(minTeethRows, 0).cite(),
  );
  const rules = catalogue.rangeTable(range, "rules");
  const maxBeltSpeed = rules.rule("Highest belt speed");

  /** P_N / v = T − m·v², which every printed rating follows to its last digit. */
  const ratedPull = (point: Point): number =>
    fitPull - fitMass * beltSpeed(profile.pitch, grid.teethFor(point), grid.rpmFor(point)) ** 2;

  return {
    ratedWidths,
    stockWidths: stock.where("Profile", profile.name).map((row) => row.number("Width (mm)")),
    widthsBasis: stock.cite,
    pullCeilings: widthFactors.map((factor) => fitPull * factor),
    startCeiling: last(workingTension.curve),
    minTeeth: at(grid.teeth, 0),
    maxRpm: last(grid.speeds),

    limits(point, starting) {
      // The printed table only marks out the permitted region; the formula gives the value.
      if (Number.isNaN(grid.pullAt(point, false))) return grid.outside(point, section);
      const meshFactor = mesh.factor(point.teethInMesh);
      if (Number.isNaN(meshFactor)) return mesh.tooFew(point, section);
      const rating: Limit = {
        check: "powerRating",
        load: "running",
        factored: true,
        scale: ratedPull(point) * meshFactor,
        curve: widthFactors,
        source: grid.table.cite,
      };
      if (!starting) return [rating, workingTension];
      // Few teeth in mesh jump at the start as they do when running.
      return [rating, workingTension, { ...workingTension, load: "starting", scale: meshFactor }];
    },

    warnings(teeth, rpm) {
      const small = smallPulley(teeth, rpm);
      const speed = beltSpeed(profile.pitch, teeth, rpm);
      const warnings = small ? [small] : NO_FINDINGS;
      if (speed <= maxBeltSpeed) return warnings;
      const measure = { needed: speed, allowed: maxBeltSpeed, unit: "m/s" } as const;
      return [...warnings, { check: "recommendedBeltSpeed", severity: "warn", ...measure, source: rules.cite }];
    },

    notes(point, width) {
      const notes = grid.notes(point);
      if (width > working.to) notes.push({ check: "workingTensionPast", severity: "note", width: working.to });
      if (width < working.from) notes.push({ check: "workingTensionDerived", severity: "note", width: working.from });
      return notes;
    },

    tension: ({ pull }) => pull / 2,
    tensionRule: () => ({ rule: "halfPull" }),

    workings(point, width) {
      const power = (ratedPull(point) * beltSpeed(profile.pitch, point.teeth, point.rpm)) / 1000;
      const index = position(ratedWidths, width);
      const erratum = [Math.floor(index), Math.ceil(index)]
        .map((row) => at(widthTable.rows, row).corrections.get("Factor"))
        .find(Boolean);
      return {
        method: "synchrobelt",
        power,
        fit: { pull: fitPull, mass: fitMass },
        place: grid.place(point),
        width: { value: interpolate(ratedWidths, widthFactors, width), basis: widthTable.cite },
        betweenWidths: !Number.isInteger(index),
        erratum,
        mesh: { value: mesh.factor(point.teethInMesh), basis: mesh.table.cite },
      };
    },
  };
};
