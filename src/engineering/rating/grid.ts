// What the rubber methods share: rating tables by speed and teeth, and factors for few teeth in mesh.
import type { Erratum, RatingUnit } from "../../../catalog/types";
import { at, firstAtLeast, last, position, SLACK, valueAt } from "../../base/lookup";
import { KILOWATTS, NEWTON_METRES } from "../../parts/printedUnits";
import { Table } from "../../parts/table";
import type { Finding } from "../checks";
import { beltSpeed, effectivePull, pullOfTorque } from "../mechanics";
import type { Breach, Point, Section } from "./section";

/** Where a point is read from a table, and the corrected cells that it rests on. */
export interface GridPlace {
  source: string;
  teeth: number;
  rpm: number;
  /** The point is slower, and has the same torque. */
  slow: boolean;
  errata: Erratum[];
}

/** The pull in N that a power or torque stands for. */
export function pullOfRating(figure: number, unit: RatingUnit, pitch: number, teeth: number, rpm: number): number {
  const kilowatts = KILOWATTS[unit];
  if (kilowatts) return effectivePull(figure * kilowatts, beltSpeed(pitch, teeth, rpm));
  return pullOfTorque(figure * (NEWTON_METRES[unit] ?? NaN), pitch, teeth);
}

/** A table's figures without its column of speeds, and NaN where nothing is printed. */
const figuresOf = ({ rows }: Table): number[][] =>
  rows.map(({ cells }) => cells.slice(1).map((cell) => (typeof cell === "number" ? cell : NaN)));

/** Linear in both directions, at fractional indices. NaN unless all the cells round the point are printed. */
function figureAt(figures: readonly (readonly number[])[], row: number, column: number): number {
  if (Number.isNaN(row)) return NaN;
  const below = Math.floor(row);
  const lower = valueAt(figures[below] as number[], column);
  return row === below ? lower : lower + (row - below) * (valueAt(figures[below + 1] as number[], column) - lower);
}

/** A printed table of power or torque against the speed and teeth of the small pulley. */
export class RatingGrid {
  readonly speeds: readonly number[];
  readonly teeth: readonly number[];
  readonly width: number;
  readonly unit: RatingUnit;
  readonly figures: readonly (readonly number[])[];
  /** The speed below which the torque is held constant. */
  readonly slowest: number;
  /** What a speed-down drive gains at the same speeds, by the ratio that each band starts at. */
  readonly additions?: { ratios: readonly number[]; figures: readonly (readonly number[])[] };
  private readonly mostTeeth: number;
  private greatest?: number[];

  constructor(
    readonly table: Table,
    private readonly pitch: number,
    slowest?: number,
    additions?: Table,
  ) {
    this.speeds = table.numbers("Speed (rpm)");
    this.teeth = table.columns.slice(1).map(Number);
    this.mostTeeth = last(this.teeth);
    this.width = table.printed.width ?? NaN;
    this.unit = table.printed.unit as RatingUnit;
    this.figures = figuresOf(table);
    this.slowest = slowest ?? at(this.speeds, 0);
    this.additions = additions && { ratios: additions.columns.slice(1).map(Number), figures: figuresOf(additions) };
  }

  /** The teeth under which a pulley is looked up: one larger than the last column counts as that column. */
  teethFor(point: Pick<Point, "teeth">): number {
    return Math.min(point.teeth, this.mostTeeth);
  }

  /** The speed at which it is looked up: that column's speed at the same belt speed, and no slower than `slowest`. */
  rpmFor(point: Pick<Point, "teeth" | "rpm">): number {
    return Math.max((point.rpm * point.teeth) / this.teethFor(point), this.slowest);
  }

  /** The rated pull in N, from the table read linearly in speed and in teeth. NaN where it has no figure. */
  pull(teeth: number, rpm: number, reduction = 1): number {
    const row = position(this.speeds, rpm);
    let figure = figureAt(this.figures, row, position(this.teeth, teeth));
    if (this.additions && reduction > 1) {
      const band = firstAtLeast(this.additions.ratios, reduction + SLACK) - 1;
      if (band >= 0) figure += figureAt(this.additions.figures, row, band);
    }
    return pullOfRating(figure, this.unit, this.pitch, teeth, rpm);
  }

  /** The same for a point, as it runs or as it starts. */
  pullAt(point: Point, starting: boolean): number {
    return this.pull(this.teethFor(point), starting ? this.slowest : this.rpmFor(point), point.reduction);
  }

  /** The greatest pull at a speed or above. Between printed cells the pull lies between theirs, so it is at one of them. */
  greatestPull(from = 0): number {
    this.greatest ??= this.greatestFromEachRow();
    return this.greatest[Math.max(0, firstAtLeast(this.speeds, from) - 1)] as number;
  }

  private greatestFromEachRow(): number[] {
    const ofRows = this.speeds.map((rpm, row) => {
      const added = Math.max(0, ...(this.additions?.figures[row] ?? []));
      const pulls = at(this.figures, row).map((figure, column) =>
        pullOfRating(figure + added || 0, this.unit, this.pitch, at(this.teeth, column), rpm),
      );
      return rpm < this.slowest ? 0 : Math.max(0, ...pulls);
    });
    return ofRows.map((_, row) => Math.max(...ofRows.slice(row)));
  }

  /** Why `pull` has no figure for a point. */
  outside(point: Point, section: Section): Breach {
    return () => {
      const teeth = this.teethFor(point);
      const fewest = at(this.teeth, 0);
      const broken = { severity: "fail", section, source: this.table.cite } as const;
      if (teeth < fewest) return { check: "ratedTeeth", ...broken, needed: fewest, allowed: teeth, unit: "teeth" };
      const fastest = last(this.speeds.filter((rpm) => !Number.isNaN(this.pull(teeth, rpm))));
      const allowed = (fastest * teeth) / point.teeth;
      return { check: "ratedSpeed", ...broken, needed: point.rpm, allowed, unit: "rpm", teeth: point.teeth };
    };
  }

  notes(point: Point): Finding[] {
    return point.teeth <= this.mostTeeth ? [] : [{ check: "ratedAsLargest", severity: "note", teeth: this.mostTeeth }];
  }

  place(point: Point): GridPlace {
    const [teeth, rpm] = [this.teethFor(point), this.rpmFor(point)];
    const around = (index: number): number[] => [Math.floor(index), Math.ceil(index)];
    const errata = around(position(this.speeds, rpm)).flatMap((row) =>
      ["Speed (rpm)", ...around(position(this.teeth, teeth)).map((column) => String(this.teeth[column]))].flatMap(
        (heading) => at(this.table.rows, row).corrections.get(heading) ?? [],
      ),
    );
    const slow = rpm * teeth > point.rpm * point.teeth * (1 + 1e-9);
    return { source: this.table.cite, teeth, rpm, slow, errata: [...new Set(errata)] };
  }
}

/** The teeth in mesh factor c1. */
export class MeshFactors {
  private readonly counts: readonly number[];
  private readonly factors: readonly number[];

  constructor(readonly table: Table) {
    const rows = [...table.rows].sort((a, b) => a.number("Teeth in mesh") - b.number("Teeth in mesh"));
    this.counts = rows.map((row) => row.number("Teeth in mesh"));
    this.factors = rows.map((row) => row.number("Factor"));
  }

  /** NaN below the first row. */
  factor(teethInMesh: number): number {
    return valueAt(
      this.factors,
      position(this.counts, Math.min(teethInMesh, this.counts[this.counts.length - 1] as number)),
    );
  }

  tooFew({ teethInMesh: allowed }: Point, section: Section): Breach {
    const [needed, source] = [at(this.counts, 0), this.table.cite];
    return () => ({ check: "teethInMesh", severity: "fail", needed, allowed, unit: "teeth", source, section });
  }
}

/** Warns of a pulley below a table of recommended teeth, read in the row at or above the speed, or else the last. */
export function recommendedTeeth(
  speeds: readonly number[],
  least: readonly number[],
  source: string,
): (teeth: number, rpm: number) => Finding | undefined {
  return (teeth, rpm) => {
    const wanted = least[Math.min(firstAtLeast(speeds, rpm - 1e-6), speeds.length - 1)] as number;
    if (teeth >= wanted) return undefined;
    return { check: "recommendedTeeth", severity: "warn", needed: wanted, allowed: teeth, unit: "teeth", source, rpm };
  };
}
