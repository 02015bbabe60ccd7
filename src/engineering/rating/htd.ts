// Rubber belts with curvilinear teeth: the HTD part of the Synchroflex and HTD handbook.
import { rangeTable, sourceName, table, TABLE_IDS } from "../../parts/table";
import { at, firstAtLeast, last, position } from "../../base/lookup";
import { beltSpeed, effectivePull, halfWrapSine } from "../mechanics";
import { step } from "../../presenting/steps";
import { MeshFactors, PowerGrid, recommendedTeeth } from "./grid";
import { NO_REMARKS, type Limit, type Point, type RatingMethod } from "./section";

/** Slower rows are printed too coarsely to use: 0.02 kW stands for 0.016. */
const CONSTANT_TORQUE_BELOW_RPM = 200;

export const htd: RatingMethod = (range, profile) => {
  const name = `${range.name} ${profile.name}`;
  const grids = TABLE_IDS.filter((id) => id.startsWith(`${range.name}.ratings.${profile.name}.`)).map(
    (id) => new PowerGrid(table(id), CONSTANT_TORQUE_BELOW_RPM),
  );
  const [narrowest, widestPrinted] = [at(grids, 0), last(grids).width];

  // Belts wider than the printed tables are a multiple of one of them, by other makers' factors.
  const derived = rangeTable(range, "widthFactors")
    .where("Profile", profile.name)
    .map((row) => ({
      row,
      width: row.number("Width (mm)"),
      factor: row.number("Factor"),
      of: grids.findIndex((grid) => grid.width === row.number("Of width (mm)")),
    }));
  const widths = [...grids, ...derived].map(({ width }) => width);

  const mesh = new MeshFactors(rangeTable(range, "meshFactors"));
  const lengthTable = rangeTable(range, "lengthFactors");
  const bands = lengthTable.where("Profile", profile.name);
  const bandEnds = bands.map((row) => row.optional("Up to (mm)") ?? Infinity);
  const bandFactors = bands.map((row) => row.number("Factor"));
  const lengthFactor = (point: Point): number =>
    at(bandFactors, firstAtLeast(bandEnds, point.beltTeeth * profile.pitch));

  const minPulleys = rangeTable(range, "minPulleys").where("Profile", profile.name).reverse();
  const smallPulley = recommendedTeeth(
    minPulleys.map((row) => row.number("Speed (rpm)")),
    minPulleys.map((row) => row.number("Teeth")),
  );
  const rules = rangeTable(range, "rules");
  const ratingCite = `P_N · c1 · c7 / v. ${sourceName(narrowest.table.printed.source)}, ${profile.name} rated power`;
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
  function explainWidth(point: Point, index: number) {
    const pull = at(ratedPulls(narrowest.teethFor(point), narrowest.rpmFor(point)), index);
    const wide = derived[index - grids.length];
    const basis = wide
      ? `Derived: ${wide.factor} × ${at(grids, wide.of).cite(point)}. Borrowed: the factor, from ${wide.row.cite()}`
      : at(grids, index).cite(point);
    const power = (pull * beltSpeed(profile.pitch, point.teeth, point.rpm)) / 1000;
    return step(`Rated power of the ${widths[index]} mm belt`, "P_N", power, "kW", basis);
  }

  return {
    ratedWidths: widths,
    stockWidths: widths,
    widthsBasis: "The widths of the handbook's HTD tables, and of other makers' width factors",
    pullCeilings,
    minTeeth: at(narrowest.teeth, 0),
    ratingBasis: "P_N · c1 · c7, with P_N linear between rated widths",
    bending: {
      binding: false,
      backIdler: at(minPulleys, 0).number("Back idler (mm)"),
      basis: at(minPulleys, 0).cite(),
    },

    limits(point, starting) {
      const teeth = narrowest.teethFor(point);
      const curve = ratedPulls(teeth, narrowest.rpmFor(point));
      if (curve.some(Number.isNaN)) return narrowest.outside(point, name);
      const scale = mesh.factor(point.teethInMesh) * lengthFactor(point);
      if (Number.isNaN(scale)) return mesh.tooFew(point, name);
      const limits: Limit[] = [
        { name: "Power rating", load: "running", factored: true, scale, curve, basis: ratingCite },
      ];
      if (starting) {
        const slow = ratedPulls(teeth, CONSTANT_TORQUE_BELOW_RPM);
        const basis = `Derived: the rated torque at ${CONSTANT_TORQUE_BELOW_RPM} rpm`;
        limits.push({ name: "Rated pull at start", load: "starting", factored: false, scale, curve: slow, basis });
      }
      return limits;
    },

    warnings(teeth, rpm) {
      const small = smallPulley(teeth, rpm);
      return small ? [small] : NO_REMARKS;
    },

    notes(point, width) {
      const notes = narrowest.notes(point);
      if (width > widestPrinted) notes.push("The rating of this width is derived with another maker's width factor.");
      return notes;
    },

    tension: ({ pull, wrap }) => (shaftLoadPerPull * pull) / (2 * halfWrapSine(wrap)),
    tensionBasis: () => `${shaftLoadPerPull} · F_u / (2·sin(β/2)). ${rules.cite}`,

    explain(point, width) {
      const index = position(widths, width);
      return [
        ...[...new Set([Math.floor(index), Math.ceil(index)])].map((whole) => explainWidth(point, whole)),
        step("Teeth in mesh factor", "c1", mesh.factor(point.teethInMesh), "", mesh.table.cite),
        step("Length factor", "c7", lengthFactor(point), "", lengthTable.cite),
      ];
    },
  };
};
