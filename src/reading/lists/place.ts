// Reads one column's cell in a row, in the unit and with the decimal mark that the list gives it.
import { quote, show } from "../../base/format";
import { Problem } from "../../base/problem";
import { errorCode } from "../cell";
import { parseNumber } from "../number";
import type { Notation, Reader } from "../read";
import { unitExamples, unitFactor } from "../units";
import { blame, unread, type CauseKind } from "./causes";
import type { Column } from "./columns";
import { isDitto, isEmpty } from "./marks";
import type { Survey } from "./survey";
import { unitText } from "./units";
import { headingText } from "./vocabulary";

export type Cells = readonly unknown[];

const THREE_DECIMALS = /^\s*[1-9]\d{0,2}[.,]\d{3}(?![\d.,])/;
const holdsTwoValues = (text: string): boolean => /^\s*\d[\d.,]*\s*\p{L}*\s*[/\\|–-]\s*\d/u.test(text);
const OF_A_MOTOR = ["power", "torque", "rpm", "rpm2", "poles"];

export class Place {
  readonly index: number;
  /** The column's heading, for messages. */
  readonly name: string;
  /** Another column for the same field. */
  twin?: Place;
  private readonly usual: Notation;
  private readonly takesZero: boolean;

  constructor(
    readonly column: Column,
    private readonly survey: Survey,
  ) {
    const { index, heading, field, entry, unit } = column;
    const { dimension = "factor" } = entry;
    [this.index, this.name] = [index, heading];
    this.usual = {
      decimal: survey.decimal ?? survey.likelyDecimal,
      scale: unit ? unitFactor(dimension, unit) : undefined,
    };
    this.takesZero = field === "idlers" || (entry.takesZero === true && !survey.zeroForBlank);
  }

  /** Where 0 cannot be meant, it is a blank as old versions of Excel pass it. */
  isEmpty(cells: Cells): boolean {
    const cell = cells[this.index];
    return typeof cell === "number" ? cell === 0 && !this.takesZero : isEmpty(cell);
  }

  /** The heading and its cell, to open a sentence. */
  said(cells: Cells): string {
    const cell = cells[this.index];
    return `${this.name} is ${typeof cell === "number" ? show(cell) : /^[\d.,:]+$/.test(String(cell)) ? String(cell) : quote(cell)}`;
  }

  read<T>(cells: Cells, read: Reader<T>): T {
    const cell = cells[this.index];
    try {
      return read(cell, this.name, this.notation(cells, cell));
    } catch (error) {
      throw error instanceof Problem ? this.explained(error, cell) : error;
    }
  }

  private notation(cells: Cells, cell: unknown): Notation {
    const notation =
      this.column.unitColumn === undefined ? this.usual : this.withUnit(cells[this.column.unitColumn], cell);
    const doubtful = this.survey.likelyDecimal && typeof cell === "string" && THREE_DECIMALS.test(cell);
    return doubtful && !this.isUsual(cell, notation) ? { scale: notation.scale } : notation;
  }

  private withUnit(unit: unknown, cell: unknown): Notation {
    const { dimension = "factor" } = this.column.entry;
    const isBlank = unit === 0 || isEmpty(unit);
    if (isBlank && (this.column.unit || parseNumber(headingText(cell))?.unit)) return this.usual;
    const scale = unitFactor(dimension, unitText(unit));
    if (scale) return { decimal: this.usual.decimal, scale };
    const found = isBlank ? "blank" : quote(unit);
    throw unread("unreadable", this.name, `The unit of ${this.name} is ${found}; it needs ${unitExamples(dimension)}.`);
  }

  /** A list may mix its marks: beside a factor of 1.6, a speed of "1.450" is still not 1.45 rpm. */
  private isUsual(text: string, { decimal, scale = 1 }: Notation): boolean {
    const { dimension = "factor", usual: [least, most] = [0, Infinity] } = this.column.entry;
    const { withPoint = NaN, withComma = NaN, unit } = parseNumber(text) ?? {};
    const value = (decimal === "," ? withComma : withPoint) * ((unit && unitFactor(dimension, unit)) || scale);
    return value >= least && value <= most;
  }

  private explained(problem: Problem, cell: unknown): Problem {
    const { name } = this;
    if (isDitto(cell)) return unread("blank", name, `${name} is a ditto mark, but no value stands above it.`);
    const kind = this.causeIn(cell);
    if (kind !== "twoValues" || !OF_A_MOTOR.includes(this.column.field)) return blame(problem, kind, name);
    return unread(
      kind,
      name,
      `${name} is ${quote(cell)}, which is two values. Give each speed a row, with its own power.`,
    );
  }

  private causeIn(cell: unknown): CauseKind {
    if (cell instanceof Problem) return "unsaved";
    if (cell === 0 || isEmpty(cell)) return "blank";
    if (errorCode(cell)) return "errorValue";
    const { field, entry } = this.column;
    if (typeof cell !== "string" || !(entry.dimension ?? field === "poles")) return "unreadable";
    return holdsTwoValues(cell) ? "twoValues" : THREE_DECIMALS.test(cell) ? "decimalMark" : "unreadable";
  }
}
