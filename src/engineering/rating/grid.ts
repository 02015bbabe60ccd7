// What the two rubber methods share: power tables by speed and teeth, and factors for few teeth in mesh.
import type { Erratum } from "../../../catalog/types";
import { at, firstAtLeast, last, position, valueAt } from "../../base/lookup";
import { Table } from "../../parts/table";
import type { Finding } from "../checks";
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

/** A printed table of power against the speed and teeth of the small pulley. */
export class PowerGrid {
  readonly speeds: readonly number[];
  readonly teeth: readonly number[];
  readonly width: number;
  private readonly mostTeeth: number;
  /** In kW, and NaN where nothing is printed. */
  private readonly powers: readonly (readonly number[])[];

  /** `slowest` is the speed below which the torque is held constant. */
  constructor(
    readonly table: Table,
    readonly slowest: number,
  ) {
    const headings = table.columns.slice(1);
    const perKilowatt = table.printed.unit === "W" ? 1000 : 1;
    this.speeds = table.numbers("Speed (rpm)");
    this.teeth = headings.map(Number);
    this.mostTeeth = last(this.teeth);
    this.width = table.printed.width ?? NaN;
    this.powers = table.rows.map((row) => headings.map((heading) => (row.optional(heading) ?? NaN) / perKilowatt));
  }

  /** The teeth under which a pulley is looked up: one larger than the last column counts as that column. */
  teethFor(point: Point): number {
    return Math.min(point.teeth, this.mostTeeth);
  }

  /** The speed at which it is looked up: that column's speed at the same belt speed, and no slower than `slowest`. */
  rpmFor(point: Point): number {
    return Math.max((point.rpm * point.teeth) / this.teethFor(point), this.slowest);
  }

  /** Power in kW, linear in speed and in teeth. NaN unless all the cells round the point are printed. */
  power(teeth: number, rpm: number): number {
    const row = position(this.speeds, rpm);
    if (Number.isNaN(row)) return NaN;
    const column = position(this.teeth, teeth);
    const below = Math.floor(row);
    const lower = valueAt(this.powers[below] as number[], column);
    return row === below
      ? lower
      : lower + (row - below) * (valueAt(this.powers[below + 1] as number[], column) - lower);
  }

  /** Why `power` has no figure for a point. */
  outside(point: Point, section: Section): Breach {
    return () => {
      const teeth = this.teethFor(point);
      const fewest = at(this.teeth, 0);
      const broken = { severity: "fail", section, source: this.table.cite } as const;
      if (teeth < fewest) return { check: "ratedTeeth", ...broken, needed: fewest, allowed: teeth, unit: "teeth" };
      const fastest = last(this.speeds.filter((rpm) => !Number.isNaN(this.power(teeth, rpm))));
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
      around(position(this.teeth, teeth)).flatMap(
        (column) => at(this.table.rows, row).corrections.get(String(this.teeth[column])) ?? [],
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
    return valueAt(this.factors, position(this.counts, Math.min(teethInMesh, last(this.counts))));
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
