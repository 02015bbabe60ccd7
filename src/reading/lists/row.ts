// Reads the cells of one row of a surveyed list.
import { once } from "../../base/lookup";
import { attempt, badInput, Problem } from "../../base/problem";
import type { Sentence } from "../../base/voice";
import type { Catalogue } from "../../parts/catalogue";
import type { Grid } from "../cell";
import { otherKindOf, readDesignation } from "../designation/parse";
import { parseNumber } from "../number";
import { within, type Reader } from "../read";
import { baseUnit, unitFactor } from "../units";
import { unread } from "./causes";
import type { Column } from "./columns";
import type { Field } from "./fields";
import { filledIn, isDitto, isEmpty, isVoid } from "./marks";
import { Place, type Cells } from "./place";
import { entryOf } from "./schema";
import { saysNothing } from "./suspects";
import type { Survey } from "./survey";
import { unitText } from "./units";
import { headingText } from "./vocabulary";

const TOTAL_WORDS =
  "(grand |sub-?|sous-)?(total[es]?|totaal|sum|summe|som|somme|suma|somma|gesamt\\w*|zwischensumme|average|mean|" +
  "mittelwert|moyenne|promedio|gemiddelde|count|anzahl)";
const STARTS_AS_TOTAL = new RegExp(`^\\s*${TOTAL_WORDS}\\b`, "i");
const IS_TOTAL = new RegExp(`^\\s*${TOTAL_WORDS}[\\s:]*$`, "i");

/** "P-101" and "20CV03A", but not "Hall 2". */
const LIKE_A_TAG = /^(?=.*\d)(?=.*[A-Z])[A-Z\d][A-Z\d_./-]+$/;

const numberStart = once(() => /^\s*[+−-]?[.,]?\p{N}/u);

const says = (cells: Cells, pattern: RegExp): boolean =>
  cells.some((cell) => typeof cell === "string" && pattern.test(cell));

/** Two columns in different units may differ by this much: 4 kW is sold as 5 hp. */
const TWINS_AGREE = 0.1;

export class RowReader<Own extends string = never> {
  /** What was assumed in reading the current row. */
  remarks: Sentence[] = [];
  /** What its columns contradict or put in doubt. A row with one of these is never OK. */
  warnings: Sentence[] = [];
  /** Second columns for a field, which are only compared. */
  readonly repeats: Place[];
  private readonly places: Partial<Record<string, Place>> = {};
  private readonly needed: Place[];
  /** For each column in which a ditto mark counts, the last row that had one, and the row that it led to. */
  private readonly dittos: { column: number; row: number; source: number }[];

  constructor(
    readonly catalogue: Catalogue,
    private readonly grid: Grid,
    readonly survey: Survey,
  ) {
    for (const column of survey.columns) {
      const [first, place] = [this.places[column.field], new Place(column, survey)];
      if (first) first.twin = place;
      else this.places[column.field] = place;
    }
    this.repeats = survey.account.flatMap((use) => (use.state === "compared" ? new Place(use.column, survey) : []));
    this.needed = [
      ...new Set(survey.schema.needs.flatMap((need) => need.flatMap((field) => this.places[field] ?? [])[0] ?? [])),
    ];
    // Beside a length, " is inches.
    const units = survey.columns.flatMap(({ entry, unitColumn = [] }) =>
      entry.dimension === "length" ? [] : unitColumn,
    );
    const columns = [...survey.columns.map(({ index }) => index), ...units];
    this.dittos = columns.map((column) => ({ column, row: NaN, source: NaN }));
  }

  /** Starts on a row, and gives its cells with each ditto mark replaced by the value above it. */
  start(row: number): Cells {
    const { grid } = this;
    let cells = grid[row] ?? [];
    if (this.remarks.length > 0) this.remarks = [];
    if (this.warnings.length > 0) this.warnings = [];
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

  place(field: Field | Own): Place | undefined {
    return this.places[field];
  }

  /** A cell as it stands; undefined when the list has no such column. */
  cell(cells: Cells, field: Field | Own): unknown {
    const place = this.places[field];
    return place && cells[place.index];
  }

  /** The value in a column; undefined when the list has no such column or the cell is empty. */
  optional<T>(cells: Cells, field: Field | Own, read: Reader<T>): T | undefined {
    const place = this.places[field];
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
    if (!this.places[field]) return undefined;
    const value = attempt(() => this.optional(cells, field, read));
    if (!(value instanceof Problem)) return value;
    if (!saysNothing(this.cell(cells, field))) this.warnings.push((say) => value.in(say));
    return undefined;
  }

  /** A field's heading and its cell, to open a sentence. */
  said(cells: Cells, field: Field | Own): string {
    const place = this.places[field];
    return (place?.twin && place.isEmpty(cells) ? place.twin : place)?.said(cells) ?? "";
  }

  required<T>(cells: Cells, field: Field | Own, read: Reader<T>): T {
    return this.optional(cells, field, read) ?? this.missing(cells, [field], read);
  }

  /** Throws why none of some fields has a value, as the first of them that has a column. */
  missing<T>(cells: Cells, fields: readonly [Field | Own, ...(Field | Own)[]], read: Reader<T>): T {
    const [place] = fields.flatMap((field) => this.places[field] ?? []);
    if (!place)
      throw badInput(`The list has no column for the ${entryOf(this.survey.schema, fields[0]).label.toLowerCase()}.`);
    return place.read(cells, read);
  }

  /** Whether a row describes no drive: a blank, a note, a total, a row of units or the heading again. */
  isFiller(cells: Cells): boolean {
    let [filled, numbers] = [0, 0];
    for (const place of this.needed) {
      if (place.isEmpty(cells)) continue;
      const cell = cells[place.index];
      filled++;
      if (typeof cell === "number" || (typeof cell === "string" && numberStart().test(cell))) numbers++;
    }
    if (filled === this.needed.length && numbers > 1 && !says(cells, IS_TOTAL)) return false;

    const belt = attempt(() => this.optional(cells, "belt", within(this.catalogue, readDesignation)));
    if (belt && !(belt instanceof Problem)) return false;
    // Results that were left beside a row say nothing of it.
    const own = cells.filter((_, index) => !this.survey.earlier.some((column) => column.index === index));
    const [only, second] = new Set(filledIn(own).filter((cell) => !isEmpty(cell)));
    if (second === undefined) return this.isNote(cells, only);
    const { columns, tagColumn = -1 } = this.survey;
    const isLeftBlank = (index: number): boolean => isVoid(cells[index]) || isEmpty(cells[index]);
    const hasNoValue = ({ index, entry: { dimension = "factor" } }: Column): boolean =>
      isLeftBlank(index) || unitFactor(dimension, unitText(cells[index])) !== undefined;
    if (isLeftBlank(tagColumn) && columns.every(hasNoValue)) return true;
    const beltCell = this.cell(cells, "belt");
    const hasBelt = typeof beltCell === "string" && /\d/.test(beltCell) && !STARTS_AS_TOTAL.test(beltCell);
    if (says(own, hasBelt ? IS_TOTAL : STARTS_AS_TOTAL)) return true;
    const written = this.needed.filter((place) => !place.isEmpty(cells));
    return written.length > 0 && written.every((place) => this.repeatsHeading(cells, place.index));
  }

  /** A note is one cell of words, which may stand in any column. A lone tag or V-belt is a drive that lacks the rest. */
  private isNote(cells: Cells, only: unknown): boolean {
    if (typeof only !== "string" || parseNumber(only)?.unit === "")
      return this.needed.every((place) => place.isEmpty(cells));
    const isTag = only === cells[this.survey.tagColumn ?? -1] && LIKE_A_TAG.test(only.trim());
    return !isTag && !(only === this.cell(cells, "belt") && only.length < 20 && otherKindOf(this.catalogue, only));
  }

  private repeatsHeading(cells: Cells, column: number): boolean {
    const { topRow, firstRow, headings } = this.survey;
    const text = headingText(cells[column]);
    const above = this.grid.slice(topRow, firstRow).map((row) => headingText(row[column]));
    return /\p{L}/u.test(text) && (above.includes(text) || (headings[column] ?? "").includes(text));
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
