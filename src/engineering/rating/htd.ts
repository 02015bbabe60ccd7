// Rubber belts with curvilinear teeth: the HTD part of the Synchroflex and HTD handbook.
import { at, firstAtLeast, last, position } from "../../base/lookup";
import type { Sourced } from "../../parts/figures";
import { beltSpeed, effectivePull, halfWrapSine } from "../mechanics";
import { MeshFactors, PowerGrid, recommendedTeeth, type GridPlace } from "./grid";
import { NO_FINDINGS, type Limit, type Point, type RatingMethod } from "./section";

/** Slower rows are printed too coarsely to use: 0.02 kW stands for 0.016. */
const CONSTANT_TORQUE_BELOW_RPM = 200;

export interface RatedWidth {
  width: number;
  power: number;
  place: GridPlace;
  /** Set for a width that is a multiple of a printed one. */
  factor?: Sourced;
}

export interface HtdWorkings {
  method: "htd";
  /** The rated width of the belt, or the two on either side of it. */
  rated: RatedWidth[];
  mesh: Sourced;
  length: Sourced;
}

export const htd: RatingMethod = (section) => {
  const { catalogue, range, profile } = section;
  const grids = catalogue
    .tablesUnder(`${range.name}.ratings.${profile.name}`)
    .map((table) => new PowerGrid(table, CONSTANT_TORQUE_BELOW_RPM));
  const [narrowest, widestPrinted] = [at(grids, 0), last(grids).width];

  // Belts wider than the printed tables are a multiple of one of them, by other makers' factors.
  const derived = catalogue
    .rangeTable(range, "widthFactors")
    .where("Profile", profile.name)
    .map((row) => ({
      row,
      width: row.number("Width (mm)"),
      factor: row.number("Factor"),
      of: grids.findIndex((grid) => grid.width === row.number("Of width (mm)")),
    }));
  const widths = [...grids, ...derived].map(({ width }) => width);

  const mesh = new MeshFactors(catalogue.rangeTable(range, "meshFactors"));
  const lengthTable = catalogue.rangeTable(range, "lengthFactors");
  const bands = lengthTable.where("Profile", profile.name);
  const bandEnds = bands.map((row) => row.optional("Up to (mm)") ?? Infinity);
  const bandFactors = bands.map((row) => row.number("Factor"));
  const lengthFactor = (point: Point): number =>
    at(bandFactors, firstAtLeast(bandEnds, point.beltTeeth * profile.pitch));

  const minPulleys = catalogue.rangeTable(range, "minPulleys").where("Profile", profile.name).reverse();
  const smallPulley = recommendedTeeth(
    minPulleys.map((row) => row.number("Speed (rpm)")),
    minPulleys.map((row) => row.number("Teeth")),
    at(minPulleys, 0).cite(),
  );
  const rules = catalogue.rangeTable(range, "rules");
  const source = catalogue.sourceName(narrowest.table.printed.source);
  const shaftLoadPerPull = rules.rule("Shaft load / pull");

  /** P_N / v in N, at each width. */
  function ratedPulls(teeth: number, rpm: number): number[] {
    const speed = beltSpeed(profile.pitch, teeth, rpm);
    const pulls: number[] = [];
    for (const grid of grids) pulls.push(effectivePull(grid.power(teeth, rpm), speed));
    for (const { factor, of } of derived) pulls.push(factor * (pulls[of] as number));
    return pulls;
  }

  // Between printed cells the pull lies between theirs, so its greatest value is at one of them.
  const printedPulls = narrowest.speeds
    .filter((rpm) => rpm >= CONSTANT_TORQUE_BELOW_RPM)
    .flatMap((rpm) => narrowest.teeth.map((teeth) => ratedPulls(teeth, rpm)));
  const pullCeilings = widths.map(
    (_, index) => Math.max(...bandFactors) * Math.max(...printedPulls.map((pulls) => pulls[index] || 0)),
  );

  /** P_N of the rated width with that index. */
  function ratedAt(point: Point, index: number): RatedWidth {
    const pull = at(ratedPulls(narrowest.teethFor(point), narrowest.rpmFor(point)), index);
    const wide = derived[index - grids.length];
    return {
      width: at(widths, index),
      power: (pull * beltSpeed(profile.pitch, point.teeth, point.rpm)) / 1000,
      place: at(grids, wide?.of ?? index).place(point),
      factor: wide && { value: wide.factor, basis: wide.row.cite() },
    };
  }

  return {
    ratedWidths: widths,
    stockWidths: widths,
    pullCeilings,
    minTeeth: at(narrowest.teeth, 0),
    bending: {
      binding: false,
      backIdler: at(minPulleys, 0).number("Back idler (mm)"),
      basis: at(minPulleys, 0).cite(),
    },

    limits(point, starting) {
      const teeth = narrowest.teethFor(point);
      const curve = ratedPulls(teeth, narrowest.rpmFor(point));
      if (curve.some(Number.isNaN)) return narrowest.outside(point, section);
      const scale = mesh.factor(point.teethInMesh) * lengthFactor(point);
      if (Number.isNaN(scale)) return mesh.tooFew(point, section);
      const limits: Limit[] = [{ check: "gridRating", load: "running", factored: true, scale, curve, source }];
      if (starting) {
        const slow = ratedPulls(teeth, CONSTANT_TORQUE_BELOW_RPM);
        const rpm = CONSTANT_TORQUE_BELOW_RPM;
        limits.push({ check: "ratedPull", load: "starting", factored: false, scale, curve: slow, source, rpm });
      }
      return limits;
    },

    warnings(teeth, rpm) {
      const small = smallPulley(teeth, rpm);
      return small ? [small] : NO_FINDINGS;
    },

    notes(point, width) {
      const notes = narrowest.notes(point);
      if (width > widestPrinted) notes.push({ check: "derivedWidth", severity: "note" });
      return notes;
    },

    tension: ({ pull, wrap }) => (shaftLoadPerPull * pull) / (2 * halfWrapSine(wrap)),
    tensionRule: () => ({ rule: "shaftLoad", perPull: shaftLoadPerPull, source: rules.cite }),

    workings(point, width) {
      const index = position(widths, width);
      return {
        method: "htd",
        rated: [...new Set([Math.floor(index), Math.ceil(index)])].map((whole) => ratedAt(point, whole)),
        mesh: { value: mesh.factor(point.teethInMesh), basis: mesh.table.cite },
        length: { value: lengthFactor(point), basis: lengthTable.cite },
      };
    },
  };
};
