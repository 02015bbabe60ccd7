// What the two rubber methods share: power tables by speed and teeth, and factors for few teeth in mesh.
import { correctedNote, type Table } from "../../parts/table";
import { show } from "../../base/format";
import { at, firstAtLeast, last, position, valueAt } from "../../base/lookup";
import type { Point, Remark } from "./section";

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
  outside(point: Point, name: string): Remark {
    return () => {
      const teeth = this.teethFor(point);
      const fewest = at(this.teeth, 0);
      if (teeth < fewest) return `The small pulley has ${teeth} teeth, but ${name} is rated from ${fewest} teeth.`;
      const fastest = last(this.speeds.filter((rpm) => !Number.isNaN(this.power(teeth, rpm))));
      return (
        `The small pulley turns at ${show(point.rpm)} rpm, but on ${point.teeth} teeth ${name} is rated up to ` +
        `${show((fastest * teeth) / point.teeth)} rpm.`
      );
    };
  }

  notes(point: Point): string[] {
    if (point.teeth <= this.mostTeeth) return [];
    return [`Rated as the table's largest pulley, ${this.mostTeeth} teeth, at the same belt speed.`];
  }

  /** The table, how a point is read from it, and any corrected cell that it rests on. */
  cite(point: Point): string {
    const [teeth, rpm] = [this.teethFor(point), this.rpmFor(point)];
    const around = (index: number): number[] => [Math.floor(index), Math.ceil(index)];
    const errata = around(position(this.speeds, rpm)).flatMap((row) =>
      around(position(this.teeth, teeth)).flatMap(
        (column) => at(this.table.rows, row).corrections.get(String(this.teeth[column])) ?? [],
      ),
    );
    const slow =
      rpm * teeth > point.rpm * point.teeth * (1 + 1e-9) ? [`Derived: constant torque below ${rpm} rpm`] : [];
    const place = `${this.table.cite}, at ${teeth} teeth and ${show(rpm)} rpm`;
    return [place, ...slow, ...[...new Set(errata)].map(correctedNote)].join(". ");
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

  tooFew(point: Point, name: string): Remark {
    return () => `Too few teeth are in mesh: ${point.teethInMesh}, but ${name} is rated from ${this.counts[0]}.`;
  }
}

/** Warns of a pulley below a table of recommended teeth, read in the row at or above the speed, or else the last. */
export function recommendedTeeth(
  speeds: readonly number[],
  least: readonly number[],
): (teeth: number, rpm: number) => Remark | undefined {
  return (teeth, rpm) => {
    const wanted = least[Math.min(firstAtLeast(speeds, rpm - 1e-6), speeds.length - 1)] as number;
    if (teeth >= wanted) return undefined;
    return () => `${teeth} teeth are fewer than the ${wanted} recommended at ${show(rpm)} rpm: expect a shorter life.`;
  };
}
