// Belts that are rated from a table of power or torque, times width, length and mesh factors: the HTD part of the
// Synchroflex and HTD handbook, Gates' and Optibelt's ranges, and rating cards.
import { at, firstAtLeast, last, memoise, position, valueAt } from "../../base/lookup";
import { sectionRows } from "../../parts/catalogue";
import type { Sourced } from "../../parts/figures";
import { citeFor, Row } from "../../parts/table";
import type { Finding } from "../checks";
import { beltSpeed } from "../mechanics";
import { bendingOf, warningsOf } from "./advice";
import { MeshFactors, RatingGrid, type GridPlace } from "./grid";
import { allowablePulls } from "./pulls";
import type { Breach, Limit, Point, RatingMethod, Section } from "./section";
import { tensioningOf } from "./tension";

export interface RatedWidth {
  width: number;
  /** In kW, without the addition. */
  power: number;
  /** What a speed-down drive gains, where the table has such additions. */
  addition?: number;
  place: GridPlace;
  /** Set for a width that is a multiple of a printed one. The factor is borrowed when it is another maker's. */
  factor?: Sourced & { borrowed: boolean };
}

export interface TableWorkings {
  method: "table";
  /** The rated width of the belt, or the two on either side of it. */
  rated: RatedWidth[];
  reduction: number;
  mesh: Sourced;
  length: Sourced;
  /** The belt is longer than any that has a factor. */
  pastLengths: boolean;
}

/** A rated width: that of a table, or by a row of width factors a multiple of one. */
export interface TableWidth {
  width: number;
  grid: RatingGrid;
  factor: number;
  row?: Row;
  stock: boolean;
}

/** Narrowest first. */
export function tableWidths(section: Section): TableWidth[] {
  const { catalogue, range, profile } = section;
  const grids = catalogue.tablesOf(range, "ratings", profile).map((table) => {
    const additions = catalogue.findTable(`${range.name}.additions.${profile.name}.${table.printed.width}`);
    return new RatingGrid(table, profile.pitch, table.printed.slowest, additions);
  });
  const widths = new Map(
    grids.map((grid): [number, TableWidth] => [grid.width, { width: grid.width, grid, factor: 1, stock: true }]),
  );
  for (const row of sectionRows(section, "widthFactors")) {
    const [width, of] = [row.number("Width (mm)"), row.number("Of width (mm)")];
    const { grid } = widths.get(of) as TableWidth;
    const stock = row.text("Availability") !== "made to order";
    widths.set(width, { width, grid, factor: row.number("Factor"), row: width === of ? undefined : row, stock });
  }
  return [...widths.values()].sort((a, b) => a.width - b.width);
}

/** The length factor c7, in bands that are printed by their upper ends or by where they start. */
export class LengthFactors {
  /** The fewest belt teeth of each band. */
  readonly starts: readonly number[];
  readonly factors: readonly number[];
  readonly longest: number;
  readonly cite: string;

  constructor(private readonly section: Section) {
    const rows = sectionRows(section, "lengthFactors");
    const { pitch } = section.profile;
    this.starts = rows.map((row) => {
      const from = row.optional("From (mm)");
      return from ? Math.ceil((from - 0.06) / pitch) : Math.floor((row.optional("Over (mm)") ?? 0) / pitch) + 1;
    });
    this.factors = rows.map((row) => row.number("Factor"));
    this.longest = last(rows).optional("To (mm)") ?? last(rows).optional("From (mm)") ?? Infinity;
    this.cite = at(rows, 0).table.cite;
  }

  /** NaN for a belt that is shorter than the first band. */
  factor(beltTeeth: number): number {
    return this.factors[firstAtLeast(this.starts, Math.round(beltTeeth) + 1) - 1] ?? NaN;
  }

  tooShort({ beltTeeth }: Point): Breach {
    const { section, cite: source } = this;
    const [needed, allowed] = [at(this.starts, 0) * section.profile.pitch, beltTeeth * section.profile.pitch];
    return () => ({ check: "ratedLength", severity: "fail", needed, allowed, unit: "mm", source, section });
  }
}

/**
 * P_N / v in N at each width, as far as the widths are rated: a wide belt's table may start at a larger pulley. It
 * also ends where a wider belt would carry less, which two tables of a card could make it do.
 */
function ratedPulls(widths: readonly TableWidth[], point: Point, starting: boolean): number[] {
  const pulls: number[] = [];
  let read: RatingGrid | undefined;
  let printed = NaN;
  let before = 0;
  for (const { grid, factor } of widths) {
    if (grid !== read) printed = (read = grid).pullAt(point, starting);
    if (!(factor * printed >= before)) break;
    pulls.push((before = factor * printed));
  }
  return pulls;
}

export const table: RatingMethod = (section) => {
  const { catalogue, range, profile } = section;
  const widths = tableWidths(section);
  const ratedWidths = widths.map(({ width }) => width);
  const narrowest = at(widths, 0).grid;
  const mesh = new MeshFactors(catalogue.rangeTable(range, "meshFactors"));
  const lengths = new LengthFactors(section);
  const allowable = allowablePulls(section, ratedWidths);
  const { source: sourceKey } = narrowest.table.printed;
  const source = catalogue.sourceName(sourceKey);
  const isBorrowed = ({ row }: TableWidth): boolean => !!row && row.table.printed.source !== sourceKey;
  const widestOwn = last(widths.filter((one) => !isBorrowed(one))).width;
  const grids = [...new Set(widths.map(({ grid }) => grid))];
  let ceiling = 0;
  const pullCeilings = widths.map(
    ({ grid, factor }) => (ceiling = Math.max(ceiling, last(lengths.factors) * factor * grid.greatestPull())),
  );

  /** Why the widths past the first `count` are not rated at a point. */
  function whyTooWide(point: Point, count: number): Limit["tooWide"] {
    const { grid } = at(widths, count);
    const [allowed, fewest] = [at(ratedWidths, count - 1), at(grid.teeth, 0)];
    const facts = { section, point, fewest: point.teeth < fewest ? fewest : undefined, source: grid.table.cite };
    return (needed) => ({ check: "widthOnPulley", severity: "fail", needed, allowed, unit: "mm", ...facts });
  }

  /** The rated widths on either side of a belt's. A card's may lie far apart, so its factor is given for the belt itself. */
  function around(width: number): TableWidth[] {
    const index = position(ratedWidths, width);
    const [below, above] = [at(widths, Math.floor(index)), at(widths, Math.ceil(index))];
    if (below === above) return [below];
    if (!range.card || below.grid !== above.grid) return [below, above];
    const factor = valueAt(
      widths.map((one) => one.factor),
      index,
    );
    return [{ ...below, width, factor, row: below.row ?? above.row }];
  }

  function ratedAt(point: Point, rated: TableWidth): RatedWidth {
    const { width, grid, factor, row } = rated;
    const kilowatts = (pull: number): number =>
      (factor * pull * beltSpeed(profile.pitch, point.teeth, point.rpm)) / 1000;
    const base = grid.pullAt({ ...point, reduction: 1 }, false);
    return {
      width,
      power: kilowatts(base),
      addition: grid.additions && kilowatts(grid.pullAt(point, false) - base),
      place: grid.place(point),
      factor: row && { value: factor, basis: row.cite(), borrowed: isBorrowed(rated) },
    };
  }

  return {
    ratedWidths,
    stockWidths: widths.filter(({ stock }) => stock).map(({ width }) => width),
    widthsBasis: widths.some(isBorrowed)
      ? undefined
      : (widths.find(({ row }) => row)?.row?.cite() ?? `${source}, rating tables`),
    pullCeilings,
    ceilingShare: memoise(
      (rpm: number) => grids.reduce((most, grid) => Math.max(most, grid.greatestPull(rpm) / grid.greatestPull()), 0),
      100,
    ),
    startCeiling: last(pullCeilings),
    minTeeth: at(narrowest.teeth, 0),
    maxRpm: last(narrowest.speeds),
    bending: bendingOf(section),
    warnings: warningsOf(section, grids),
    ...tensioningOf(section),

    limits(point, starting) {
      const curve = ratedPulls(widths, point, false);
      if (curve.length === 0) return narrowest.outside(point, section);
      const meshFactor = mesh.factor(point.teethInMesh);
      if (Number.isNaN(meshFactor)) return mesh.tooFew(point, section);
      const scale = meshFactor * lengths.factor(point.beltTeeth);
      if (Number.isNaN(scale)) return lengths.tooShort(point);
      const tooWide = curve.length < widths.length ? whyTooWide(point, curve.length) : undefined;
      const rating: Limit = { check: "gridRating", load: "running", factored: true, scale, curve, source, tooWide };
      const pulls = allowable?.(point.rpm, starting) ?? [];
      if (!starting) return [rating, ...pulls];
      // The running rating stands in for a width that has none at the slowest speed.
      const slow = ratedPulls(widths, point, true);
      const atRest = slow.length < curve.length ? curve : slow.slice(0, curve.length);
      return [
        rating,
        { ...rating, check: "ratedPull", load: "starting", factored: false, curve: atRest, rpm: narrowest.slowest },
        ...pulls,
      ];
    },

    notes(point, width) {
      const notes: Finding[] = narrowest.notes(point);
      if (width > widestOwn) notes.push({ check: "derivedWidth", severity: "note" });
      if (range.oftenUnbranded?.includes(profile.name)) notes.push({ check: "unbranded", severity: "note" });
      return notes;
    },

    workings(point, width) {
      return {
        method: "table",
        rated: around(width).map((rated) => ratedAt(point, rated)),
        reduction: point.reduction ?? 1,
        mesh: { value: mesh.factor(point.teethInMesh), basis: citeFor(range, mesh.table) },
        length: { value: lengths.factor(point.beltTeeth), basis: lengths.cite },
        pastLengths: point.beltTeeth * profile.pitch > lengths.longest + profile.pitch / 2,
      };
    },
  };
};
