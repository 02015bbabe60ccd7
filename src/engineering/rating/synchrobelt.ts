// Rubber belts of inch pitch: ContiTech, CONTI SYNCHROBELT Synchronous Drive Belts, 2002, section 3.
import { correctedNote, rangeTable, type Table } from "../../parts/table";
import { show } from "../../base/format";
import { at, interpolate, last, position } from "../../base/lookup";
import { beltSpeed } from "../mechanics";
import { step } from "../../presenting/steps";
import { MeshFactors, PowerGrid, recommendedTeeth } from "./grid";
import { NO_REMARKS, type Limit, type Point, type RatingMethod, type Remark } from "./section";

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

export const synchrobelt: RatingMethod = (range, profile) => {
  const name = `${range.name} ${profile.name}`;
  const grid = new PowerGrid(rangeTable(range, `ratings.${profile.name}`), CONSTANT_TORQUE_BELOW_RPM);
  const mesh = new MeshFactors(rangeTable(range, "meshFactors"));
  const fit = rangeTable(range, "ratingFits").row("Profile", profile.name);
  const [fitPull, fitMass] = [fit.number("T (N)"), fit.number("m (kg/m)")];

  const widthTable = rangeTable(range, `widthFactors.${profile.name}`);
  const ratedWidths = widthTable.numbers("Width (mm)");
  const widthFactors = widthTable.numbers("Factor");
  const stock = rangeTable(range, "widths");

  const tensionTable = rangeTable(range, "workingTension");
  const working = workingTensions(tensionTable, widthTable, profile.name);
  const workingTension: Limit = {
    name: "Working tension",
    load: "running",
    factored: false,
    scale: 1,
    curve: working.curve,
    basis: tensionTable.cite,
  };
  const startingTension: Limit = { ...workingTension, name: "Working tension at start", load: "starting" };

  const minTeethRows = rangeTable(range, "minTeeth").rows.filter((row) => row.optional(profile.name));
  const smallPulley = recommendedTeeth(
    minTeethRows.map((row) => row.number("Speed (rpm)")),
    minTeethRows.map((row) => row.number(profile.name)),
  );
  const maxBeltSpeed = rangeTable(range, "rules").rule("Highest belt speed");

  /** P_N / v = T − m·v², which every printed rating follows to its last digit. */
  const ratedPull = (point: Point): number =>
    fitPull - fitMass * beltSpeed(profile.pitch, grid.teethFor(point), grid.rpmFor(point)) ** 2;

  return {
    ratedWidths,
    stockWidths: stock.where("Profile", profile.name).map((row) => row.number("Width (mm)")),
    widthsBasis: stock.cite,
    pullCeilings: widthFactors.map((factor) => fitPull * factor),
    minTeeth: at(grid.teeth, 0),
    ratingBasis: "P_N · c5 · c1",

    limits(point, starting) {
      // The printed table only marks out the permitted region; the formula gives the value.
      if (Number.isNaN(grid.power(grid.teethFor(point), grid.rpmFor(point)))) return grid.outside(point, name);
      const meshFactor = mesh.factor(point.teethInMesh);
      if (Number.isNaN(meshFactor)) return mesh.tooFew(point, name);
      const rating: Limit = {
        name: "Power rating",
        load: "running",
        factored: true,
        scale: ratedPull(point) * meshFactor,
        curve: widthFactors,
        basis: grid.table.cite,
      };
      return starting ? [rating, workingTension, startingTension] : [rating, workingTension];
    },

    warnings(teeth, rpm) {
      const small = smallPulley(teeth, rpm);
      const speed = beltSpeed(profile.pitch, teeth, rpm);
      const warnings = small ? [small] : NO_REMARKS;
      if (speed <= maxBeltSpeed) return warnings;
      const fast: Remark = () => `The belt runs at ${show(speed)} m/s, above the catalogue's ${maxBeltSpeed} m/s.`;
      return [...warnings, fast];
    },

    notes(point, width) {
      const notes = grid.notes(point);
      if (width > working.to) notes.push(`No working tension is printed past ${working.to} mm; that figure is used.`);
      if (width < working.from) notes.push(`Working tension is derived from that of ${working.from} mm.`);
      return notes;
    },

    tension: ({ pull }) => pull / 2,
    tensionBasis: () => "F_u / 2",

    explain(point, width) {
      const power = (ratedPull(point) * beltSpeed(profile.pitch, point.teeth, point.rpm)) / 1000;
      const index = position(ratedWidths, width);
      const erratum = [Math.floor(index), Math.ceil(index)]
        .map((row) => at(widthTable.rows, row).corrections.get("Factor"))
        .find(Boolean);
      const widthBasis = [
        widthTable.cite,
        ...(Number.isInteger(index) ? [] : ["Derived: interpolated between widths"]),
        ...(erratum ? [correctedNote(erratum)] : []),
      ];
      const fitted = `Derived: (${fitPull} − ${fitMass}·v²)·v, our fit to ${grid.cite(point)}`;
      return [
        step("Power rating of the table's width", "P_N", power, "kW", fitted),
        step("Width factor", "c5", interpolate(ratedWidths, widthFactors, width), "", widthBasis.join(". ")),
        step("Teeth in mesh factor", "c1", mesh.factor(point.teethInMesh), "", mesh.table.cite),
      ];
    },
  };
};
