// Reads the cells of one row of a surveyed list.
import { attempt, badInput, Problem } from "../../base/problem";
import type { Sentence } from "../../base/voice";
import type { Catalogue } from "../../parts/catalogue";
import type { Grid } from "../cell";
import type { Reader } from "../read";
import { baseUnit } from "../units";
import { unread } from "./causes";
import type { Field } from "./fields";
import { isDitto, isVoid } from "./marks";
import { Place, type Cells } from "./place";
import { entryOf } from "./schema";
import { saysNothing } from "./suspects";
import type { Survey } from "./survey";
import { headingText } from "./vocabulary";

/** Two columns in different units may differ by this much: 4 kW is sold as 5 hp. */
const TWINS_AGREE = 0.1;

interface Places {
  byField: Partial<Record<string, Place>>;
  repeats: Place[];
}

function placesOf(survey: Survey): Places {
  const byField: Places["byField"] = {};
  for (const column of survey.columns) {
    const [first, place] = [byField[column.field], new Place(column, survey)];
    if (first) first.twin = place;
    else byField[column.field] = place;
  }
  return {
    byField,
    repeats: survey.account.flatMap((use) => (use.state === "compared" ? new Place(use.column, survey) : [])),
  };
}

export class RowReader<Own extends string = never> {
  /** What was assumed in reading the current row. */
  remarks: Sentence[] = [];
  /** What its columns contradict or put in doubt. A row with one of these is never OK. */
  warnings: Sentence[] = [];
  private readonly usual: Places;
  private readonly leftAlone?: Places;
  /** Those of the current row. */
  private current: Places;
  /** For each column in which a ditto mark counts, the last row that had one, and the row that it led to. */
  private readonly dittos: { column: number; row: number; source: number }[];

  constructor(
    readonly catalogue: Catalogue,
    private readonly grid: Grid,
    readonly survey: Survey,
  ) {
    this.current = this.usual = placesOf(survey);
    this.leftAlone = survey.leftAlone && placesOf(survey.leftAlone);
    const read = [...survey.columns, ...(survey.leftAlone?.columns ?? [])];
    // Beside a length, " is inches.
    const units = read.flatMap(({ entry, unitColumn = [] }) => (entry.dimension === "length" ? [] : unitColumn));
    const columns = [...new Set([...read.map(({ index }) => index), ...units])];
    this.dittos = columns.map((column) => ({ column, row: NaN, source: NaN }));
  }

  /** Starts on a row, and gives its cells with each ditto mark replaced by the value above it. */
  start(row: number): Cells {
    const { grid } = this;
    let cells = grid[row] ?? [];
    if (this.remarks.length > 0) this.remarks = [];
    if (this.warnings.length > 0) this.warnings = [];
    if (this.leftAlone) this.current = this.usual.byField.belt?.isEmpty(cells) ? this.leftAlone : this.usual;
    for (const last of this.dittos) {
      const { column } = last;
      if (!isDitto(cells[column])) continue;
      let source = row;
      while (source !== last.row && isDitto(grid[source]?.[column])) source--;
      [last.source, last.row] = [source === last.row ? last.source : source, row];
      const value = grid[last.source]?.[column];
      if (last.source >= this.survey.firstRow && !isVoid(value)) cells = Object.assign([...cells], { [column]: value });
    }
    return cells;
  }

  /** Second columns for a field, which are only compared. */
  get repeats(): readonly Place[] {
    return this.current.repeats;
  }

  place(field: Field | Own): Place | undefined {
    return this.current.byField[field];
  }

  /** A cell as it stands; undefined when the list has no such column. */
  cell(cells: Cells, field: Field | Own): unknown {
    const place = this.current.byField[field];
    return place && cells[place.index];
  }

  /** The value in a column; undefined when the list has no such column or the cell is empty. */
  optional<T>(cells: Cells, field: Field | Own, read: Reader<T>): T | undefined {
    const place = this.current.byField[field];
    if (!place) return undefined;
    const value = place.isEmpty(cells) ? undefined : place.read(cells, read);
    const { twin } = place;
    if (!twin || twin.isEmpty(cells)) return value;
    const other = twin.read(cells, read);
    return typeof value === "number" && typeof other === "number"
      ? (reconciled(place, twin, value, other) as T)
      : (value ?? other);
  }

  /** The same for a column that the row can do without: a cell that cannot be read only warns. */
  doubtful<T>(cells: Cells, field: Field | Own, read: Reader<T>): T | undefined {
    if (!this.current.byField[field]) return undefined;
    const value = attempt(() => this.optional(cells, field, read));
    if (!(value instanceof Problem)) return value;
    if (!saysNothing(this.cell(cells, field))) this.warnings.push((say) => value.in(say));
    return undefined;
  }

  /** A field's heading and its cell, to open a sentence. */
  said(cells: Cells, field: Field | Own): string {
    const place = this.current.byField[field];
    return (place?.twin && place.isEmpty(cells) ? place.twin : place)?.said(cells) ?? "";
  }

  required<T>(cells: Cells, field: Field | Own, read: Reader<T>): T {
    return this.optional(cells, field, read) ?? this.missing(cells, [field], read);
  }

  /** Throws why none of some fields has a value, as the first of them that has a column. */
  missing<T>(cells: Cells, fields: readonly [Field | Own, ...(Field | Own)[]], read: Reader<T>): T {
    const [place] = fields.flatMap((field) => this.current.byField[field] ?? []);
    if (!place)
      throw badInput(`The list has no column for the ${entryOf(this.survey.schema, fields[0]).label.toLowerCase()}.`);
    return place.read(cells, read);
  }

  /** What a row calls its drive; empty when it has no name. */
  tag(cells: Cells): string {
    const cell = cells[this.survey.tagColumn ?? -1];
    return typeof cell === "number" && cell !== 0 ? String(cell) : isDitto(cell) ? "" : headingText(cell).slice(0, 80);
  }
}

/** One value from two columns. Of two loads the higher holds, and a start torque and a peak torque need not agree. */
function reconciled(place: Place, twin: Place, value: number, other: number): number {
  const { field, entry } = place.column;
  const { dimension = "factor" } = entry;
  const isLoad = dimension === "power" || dimension === "torque";
  const agree = Math.abs(value / other - 1) <= (isLoad ? TWINS_AGREE : TWINS_AGREE / 5);
  if (agree || field === "startTorque") return isLoad ? Math.max(value, other) : value;
  const unit = baseUnit(dimension);
  throw unread(
    "conflict",
    twin.name,
    (say) => `${place.name} gives ${say.of(value, unit)}, but ${twin.name} gives ${say.of(other, unit)}.`,
  );
}
