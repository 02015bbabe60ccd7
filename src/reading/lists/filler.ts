// Tells the rows that describe no drive: blanks, notes, totals, rows of units and the heading again.
import { once } from "../../base/lookup";
import { attempt, Problem } from "../../base/problem";
import type { Grid } from "../cell";
import { otherKindOf, readDesignation } from "../designation/parse";
import { parseNumber } from "../number";
import { within } from "../read";
import { unitFactor } from "../units";
import type { Column } from "./columns";
import { isEmpty, isVoid } from "./marks";
import type { Cells, Place } from "./place";
import type { RowReader } from "./row";
import { unitText } from "./units";
import { headingText } from "./vocabulary";

const TOTAL_WORDS =
  "(grand |sub-?|sous-)?(total[es]?|totaal|sum|summe|som|somme|suma|somma|gesamt\\w*|zwischensumme|average|mean|" +
  "mittelwert|moyenne|promedio|gemiddelde|count|anzahl)";
const STARTS_AS_TOTAL = new RegExp(`^\\s*${TOTAL_WORDS}\\b`, "i");
const IS_TOTAL = new RegExp(`^\\s*${TOTAL_WORDS}[\\s:]*$`, "i");

/** "P-101" and "20CV03A", but not "Hall 2". */
const LIKE_A_TAG = /^(?=.*\d)(?=.*[A-Z])[A-Z\d][A-Z\d_./-]+$/;

/** A longer text that names a V-belt is a note about one. */
const LONGEST_BELT = 20;

const numberStart = once(() => /^\s*[+−-]?[.,]?\p{N}/u);

const says = (cells: Cells, pattern: RegExp): boolean =>
  cells.some((cell) => typeof cell === "string" && pattern.test(cell));

const holdsNothing = (cell: unknown): boolean => isVoid(cell) || isEmpty(cell);

export class Fillers {
  private readonly needed: Place[];

  constructor(
    private readonly reader: RowReader<string>,
    private readonly grid: Grid,
  ) {
    const firsts = reader.survey.schema.needs.map((need) => need.flatMap((field) => reader.place(field) ?? [])[0]);
    this.needed = [...new Set(firsts)].filter((place) => place !== undefined);
  }

  has(cells: Cells): boolean {
    const { reader } = this;
    if (this.isComplete(cells) && !says(cells, IS_TOTAL)) return false;
    const belt = attempt(() => reader.optional(cells, "belt", within(reader.catalogue, readDesignation)));
    if (belt && !(belt instanceof Problem)) return false;
    // Results that were left beside a row say nothing of it.
    const own = cells.filter((_, index) => !reader.survey.earlier.some((column) => column.index === index));
    const [only, second] = new Set(own.filter((cell) => !holdsNothing(cell)));
    if (second === undefined) return this.isNote(cells, only);
    return this.standsAside(cells) || this.isTotal(cells, own) || this.repeatsHeading(cells);
  }

  private isComplete(cells: Cells): boolean {
    let numbers = 0;
    for (const place of this.needed) {
      if (place.isEmpty(cells)) return false;
      const cell = cells[place.index];
      if (typeof cell === "number" || (typeof cell === "string" && numberStart().test(cell))) numbers++;
    }
    return numbers > 1;
  }

  /** A note is one cell of words, which may stand in any column. A lone tag or V-belt is a drive that lacks the rest. */
  private isNote(cells: Cells, only: unknown): boolean {
    const { reader } = this;
    if (typeof only !== "string" || parseNumber(only)?.unit === "")
      return this.needed.every((place) => place.isEmpty(cells));
    if (only === cells[reader.survey.tagColumn ?? -1]) return !LIKE_A_TAG.test(only.trim());
    return !(only === reader.cell(cells, "belt") && only.length < LONGEST_BELT && otherKindOf(reader.catalogue, only));
  }

  /** It has no tag, and at most a unit in the columns that are read. */
  private standsAside(cells: Cells): boolean {
    const { columns, tagColumn = -1 } = this.reader.survey;
    const hasNoValue = ({ index, entry: { dimension = "factor" } }: Column): boolean =>
      holdsNothing(cells[index]) || unitFactor(dimension, unitText(cells[index])) !== undefined;
    return holdsNothing(cells[tagColumn]) && columns.every(hasNoValue);
  }

  /** Beside a belt of any kind, "Sum pump" is a name. */
  private isTotal(cells: Cells, own: Cells): boolean {
    const belt = this.reader.cell(cells, "belt");
    const hasBelt = typeof belt === "string" && /\d/.test(belt) && !STARTS_AS_TOTAL.test(belt);
    return says(own, hasBelt ? IS_TOTAL : STARTS_AS_TOTAL);
  }

  private repeatsHeading(cells: Cells): boolean {
    const { topRow, firstRow, headings } = this.reader.survey;
    const isRepeated = ({ index }: Place): boolean => {
      const text = headingText(cells[index]);
      const above = this.grid.slice(topRow, firstRow).map((row) => headingText(row[index]));
      return /\p{L}/u.test(text) && (above.includes(text) || (headings[index] ?? "").includes(text));
    };
    const written = this.needed.filter((place) => !place.isEmpty(cells));
    return written.length > 0 && written.every(isRepeated);
  }
}
