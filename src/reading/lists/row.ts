// Reads the cells of one row of a surveyed list.
import { quote, show } from "../../base/format";
import { attempt, badInput, Problem } from "../../base/problem";
import { powerOf } from "../../engineering/mechanics";
import { Catalogue } from "../../parts/catalogue";
import type { Machine } from "../../parts/machines";
import { isBlank } from "../cell";
import { readDesignation } from "../designation/parse";
import { readDriver, readFactorOrMachine } from "../duty";
import { readMachine } from "../machines";
import { parseNumber } from "../number";
import { readHours, readIdlers, readPower, readTorque, within, type Notation, type Reader } from "../read";
import { unitExamples, unitFactor } from "../units";
import { headingText, type Column } from "./columns";
import { FIELDS, NEEDS, type Field } from "./fields";
import type { Survey } from "./survey";
import { unitText } from "./units";

export type Cells = readonly unknown[];

interface Place {
  index: number;
  /** The column's heading, for messages. */
  name: string;
  /** How the column's cell in a row is written. */
  notation(cells: Cells): Notation;
}

const TOTAL_WORDS = "(grand |sub-?)?(totals?|sum|summe|gesamt\\w*|zwischensumme|average|mean|mittelwert|count|anzahl)";
const STARTS_AS_TOTAL = new RegExp(`^\\s*${TOTAL_WORDS}\\b`, "i");
const IS_TOTAL = new RegExp(`^\\s*${TOTAL_WORDS}[\\s:]*$`, "i");
/** What people write in a cell that has no value. */
const NOTHING = /^\s*([-–—]+|n\/a|n\.\s?a\.|k\.\s?a\.)?\s*$/i;
const isEmpty = (cell: unknown): boolean =>
  cell === null || cell === undefined || (typeof cell === "string" && NOTHING.test(cell));

/** Power and torque in one row may differ by this much, as rounded nameplate figures do. */
const AGREEMENT = 0.05;

function placeOf({ index, heading, field, unit, unitColumn }: Column, { decimal }: Survey): Place {
  const { dimension = "factor" } = FIELDS[field];
  const usual = { decimal, scale: unit ? unitFactor(dimension, unit) : undefined };
  const notation = (cells: Cells): Notation => {
    const cell = unitColumn === undefined ? undefined : cells[unitColumn];
    if (unitColumn === undefined || (isEmpty(cell) && (unit || parseNumber(headingText(cells[index]))?.unit)))
      return usual;
    const scale = unitFactor(dimension, unitText(cell));
    if (!scale)
      throw badInput(
        `The unit of ${heading} is ${isEmpty(cell) ? "blank" : quote(cell)}; it needs ${unitExamples(dimension)}.`,
      );
    return { decimal, scale };
  };
  return { index, name: heading, notation };
}

export class RowReader {
  private readonly places = new Map<Field, Place>();
  private readonly needed: Place[];

  constructor(
    readonly catalogue: Catalogue,
    private readonly survey: Survey,
  ) {
    for (const column of survey.columns) this.places.set(column.field, placeOf(column, survey));
    this.needed = [
      ...new Set(NEEDS[survey.kind].flatMap((need) => need.flatMap((field) => this.places.get(field) ?? [])[0] ?? [])),
    ];
  }

  place(field: Field): Place | undefined {
    return this.places.get(field);
  }

  /** The value in a column; undefined when the list has no such column or the cell is empty. */
  optional<T>(cells: Cells, field: Field, read: Reader<T>): T | undefined {
    const place = this.places.get(field);
    if (!place || isEmpty(cells[place.index])) return undefined;
    return read(cells[place.index], place.name, place.notation(cells));
  }

  required<T>(cells: Cells, field: Field, read: Reader<T>): T {
    const place = this.places.get(field);
    if (!place) throw badInput(`The list has no column for the ${FIELDS[field].label.toLowerCase()}.`);
    return read(cells[place.index], place.name, place.notation(cells));
  }

  /** Whether a row describes no drive: a blank, a note, a total, a row of units or the heading again. */
  isFiller(cells: Cells): boolean {
    const says = (pattern: RegExp): boolean => cells.some((cell) => typeof cell === "string" && pattern.test(cell));
    let [filled, numbers] = [0, 0];
    for (const { index } of this.needed) {
      const cell = cells[index];
      if (!isEmpty(cell)) filled++;
      if (typeof cell === "number" || (typeof cell === "string" && parseNumber(cell))) numbers++;
    }
    if (filled === this.needed.length && numbers > 1 && !says(IS_TOTAL)) return false;

    const belt = attempt(() => this.optional(cells, "belt", within(this.catalogue, readDesignation)));
    if (belt && !(belt instanceof Problem)) return false;
    if (says(STARTS_AS_TOTAL)) return true;
    const repeatsHeading = ({ index }: Place): boolean => {
      const text = headingText(cells[index]);
      return isEmpty(cells[index]) || (/\p{L}/u.test(text) && (this.survey.headings[index] ?? "").includes(text));
    };
    // A note is one cell of words, which may stand in any column.
    const [only, second] = cells.filter((cell) => !isBlank(cell));
    const isNote = second === undefined && typeof only === "string" && parseNumber(only)?.unit !== "";
    return isNote || this.needed.every(repeatsHeading);
  }

  /** The power in kW, from either column. Where both are filled they must agree, and the higher holds. */
  power(cells: Cells, rpm: number): number {
    const torque = this.optional(cells, "torque", readTorque);
    if (torque === undefined)
      return this.places.has("power")
        ? this.required(cells, "power", readPower)
        : this.required(cells, "torque", readTorque);
    const fromTorque = powerOf(torque, rpm);
    const power = this.optional(cells, "power", readPower) ?? fromTorque;
    if (Math.abs(power / fromTorque - 1) <= AGREEMENT) return Math.max(power, fromTorque);
    const [powerName, torqueName] = [this.place("power")?.name, this.place("torque")?.name];
    throw badInput(
      (say) =>
        `${powerName} gives ${say.kW(power)}, but ${torqueName} gives ${say.kW(fromTorque)} at ${show(rpm)} rpm.`,
    );
  }

  /** A factor wins over a machine. A Problem, not thrown, says that the machine column names nothing known. */
  service(cells: Cells): number | Machine | Problem | undefined {
    return (
      this.optional(cells, "service", within(this.catalogue, readFactorOrMachine)) ??
      attempt(() => this.optional(cells, "machine", within(this.catalogue, readMachine)))
    );
  }

  /** The rest of a duty, read only where a machine needs it. */
  duty(cells: Cells, fallback: { driver?: ReturnType<typeof readDriver>; hours?: number; idlers?: number }) {
    return {
      driver: this.optional(cells, "driver", readDriver) ?? fallback.driver,
      hours: this.optional(cells, "hours", readHours) ?? fallback.hours,
      idlers: this.optional(cells, "idlers", readIdlers) ?? fallback.idlers,
    };
  }
}
