import type { Place } from "../../files/plan/plan";
import type { Cells } from "../../src/api/documents";
import { columnLetter } from "../../src/api/headings";
import { unitIn, type UnitSystem } from "../../src/api/values";

export const referenceTo = ({ row, column }: Place): string => `${columnLetter(column)}${row + 1}`;
const fixed = ({ row, column }: Place): string => `$${columnLetter(column)}$${row + 1}`;

/** The size of a unit in its metric one, as a formula. A pound-force has too many digits to be written out. */
function sizeOf(system: UnitSystem, metric: string): string | undefined {
  const [unit, size] = unitIn(system, metric);
  if (size === 1) return undefined;
  if (!unit.startsWith("lbf")) return String(Number(size.toPrecision(10)));
  const rest = Number((size / unitIn(system, "N")[1]).toPrecision(10));
  return rest === 1 ? 'CONVERT(1,"lbf","N")' : `(CONVERT(1,"lbf","N")*${rest})`;
}

/** Whether a cell's text is a number with no unit, such as 2 1/2 or Ø1: it has no letters, and ends in a digit. */
export function isBare(cell: string): string {
  const text = `SUBSTITUTE(${cell},"Ø","")`;
  return `AND(EXACT(UPPER(${text}),LOWER(${text})),ISNUMBER(FIND(RIGHT(TRIM(${cell})),"0123456789¼½¾⅛⅜⅝⅞")))`;
}

/** Where the named things of a document came to lie on its sheet. */
export class References implements Cells {
  private readonly entries = new Map<string, Place & { unit: string }>();
  private readonly ranges = new Map<string, [Place, Place]>();

  constructor(
    private readonly system: UnitSystem,
    readonly ratings?: string,
  ) {}

  nameEntry(name: string, place: Place, unit = ""): void {
    this.entries.set(name, { ...place, unit });
  }

  nameRange(name: string, from: Place, rows: number, columns: number): void {
    this.ranges.set(name, [from, { row: from.row + rows - 1, column: from.column + columns - 1 }]);
  }

  /** Older versions of Excel pass a blank cell as 0, so a blank is passed as "". */
  of(name: string): string {
    const entry = found(this.entries, name);
    const [cell, size] = [referenceTo(entry), sizeOf(this.system, entry.unit)];
    const [unit] = unitIn(this.system, entry.unit);
    const inInches = `IF(ISNUMBER(${cell}),${cell}*${size},IF(${isBare(cell)},${cell}&" ${unit}",${cell}))`;
    return `IF(${cell}="","",${size ? inInches : cell})`;
  }

  range(name: string): string {
    return found(this.ranges, name).map(fixed).join(":");
  }

  column(name: string, column: number): string {
    const [from, to] = found(this.ranges, name);
    return [from, to].map(({ row }) => fixed({ row, column: from.column + column - 1 })).join(":");
  }

  first(name: string): string {
    return fixed(found(this.ranges, name)[0]);
  }

  metric(expression: string, unit: string): string {
    const size = sizeOf(this.system, unit);
    return size ? `(${expression})*${size}` : expression;
  }
}

function found<T>(named: Map<string, T>, name: string): T {
  const item = named.get(name);
  if (!item) throw new Error(`The document has nothing named ${name}.`);
  return item;
}
