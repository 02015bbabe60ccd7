// The rows of a range of cards, sorted into blocks: labelled rows, then a table. Every fault names its cell.
import { quote } from "../../base/format";
import { attempt, badInput, Problem, suggest } from "../../base/problem";
import { CARD_LABELS, MOST_CARDS, MOST_COLUMNS, MOST_SPEEDS, type CardLabel } from "../../parts/card";
import { isBlank, type Grid } from "../cell";
import { parseNumber, type DecimalMark } from "../number";
import type { Reader } from "../read";

/** Tables of further widths in one card, and rows that one list may run on for. */
const MOST_REPEATS = 10;

/** Older desktop builds of Excel pass a blank cell as 0, which no cell of a card needs to hold. */
export const isEmpty = (cell: unknown): boolean => cell === 0 || isBlank(cell);

/** The labels that a table of a further width may have. A block with any other is a new card. */
const OF_A_TABLE: readonly CardLabel[] = ["Table width", "Widths", "Width factors"];
const RUN_ON: readonly CardLabel[] = ["Lengths", "Factor lengths", "Length factors", "Pulleys"];

const plain = (text: string): string => text.toLowerCase().replace(/\((mm|kg\/m)\)|[\s_:.-]/g, "");
const BY_SPELLING = new Map<string, CardLabel>([
  ...CARD_LABELS.map((label) => [plain(label), label] as const),
  ["units", "Unit"],
  ["speed", "rpm"],
  ["speed(rpm)", "rpm"],
]);

/** Counted from 0. */
export interface Place {
  row: number;
  column: number;
}

/** Something wrong with a card, or with `doubt` something to look at again. The place is within the range. */
export class Slip extends Problem {
  constructor(
    readonly place: Place,
    problem: Problem,
    readonly doubt = false,
  ) {
    super(problem.kind, problem.message);
  }
}

/** What the cells of one range share. */
export interface Setting {
  /** What a message calls a cell. */
  name(place: Place): string;
  decimal?: DecimalMark;
}

export class CardCell {
  constructor(
    readonly value: unknown,
    readonly place: Place,
    private readonly setting: Setting,
  ) {}

  /** `what` says what the cell stands for, as in "1000 rpm, 28 teeth". */
  read<T>(reader: Reader<T>, what: string): T {
    const value = attempt(() => reader(this.value, this.name(what), this.setting));
    if (value instanceof Problem) throw new Slip(this.place, value);
    return value;
  }

  /** `complaint` goes on from the cell's value, as in "but must be 1." */
  slip(what: string, complaint: string, doubt = false): Slip {
    const value = isBlank(this.value) ? "blank" : quote(this.value);
    return new Slip(this.place, badInput(`${this.name(what)} is ${value}, ${complaint}`), doubt);
  }

  /** The cell so many columns to the right, which is known to be blank. */
  blankAt(column: number): CardCell {
    return new CardCell(null, { row: this.place.row, column }, this.setting);
  }

  private name(what: string): string {
    return `${this.setting.name(this.place)}${what && ` (${what})`}`;
  }
}

/** A row: its first cell, and the others up to the last that is filled. */
export class Line {
  readonly head: CardCell;
  private others?: CardCell[];

  constructor(
    private readonly values: readonly unknown[],
    private readonly end: number,
    row: number,
    private readonly setting: Setting,
  ) {
    this.head = new CardCell(values[0], { row, column: 0 }, setting);
  }

  /** Made on demand, so that a range past the limits is refused without them. */
  get cells(): CardCell[] {
    const { row } = this.head.place;
    return (this.others ??= [...this.values.slice(1, this.end)].map(
      (value, index) => new CardCell(value, { row, column: index + 1 }, this.setting),
    ));
  }
}

export interface Figures {
  heading: Line;
  rows: Line[];
}

export interface Block {
  first: CardCell;
  labels: Map<CardLabel, Line>;
  ratings?: Figures;
  additions?: Figures;
}

function lineOf(cells: readonly unknown[], row: number, setting: Setting): Line | undefined {
  let end = cells.length;
  while (end > 0 && isEmpty(cells[end - 1])) end--;
  if (end === 0) return undefined;
  if (end > MOST_COLUMNS + 1) {
    const last = new CardCell(cells[end - 1], { row, column: end - 1 }, setting);
    throw last.slip("", `but a card has at most ${MOST_COLUMNS} columns of figures.`);
  }
  for (let column = 1; column < end && !setting.decimal; column++) {
    const text = cells[column];
    const number = typeof text === "string" && text.length < 30 ? parseNumber(text) : undefined;
    if (number && !number.unit) setting.decimal = number.proves;
  }
  return new Line(cells, end, row, setting);
}

/** Undefined for the speed of a table's row. */
function labelOf(head: CardCell): CardLabel | undefined {
  const { value } = head;
  if (isEmpty(value)) throw head.slip("", "but a row of a card starts with a label or a speed.");
  if (typeof value !== "string") return undefined;
  const text = value.slice(0, 60);
  const label = BY_SPELLING.get(plain(text));
  if (label || parseNumber(text)) return label;
  throw head.slip("", `which is no label of a card. ${suggest(text, CARD_LABELS)}`);
}

function addLabel(block: Block, label: CardLabel, line: Line): void {
  const earlier = block.labels.get(label);
  if (!earlier) block.labels.set(label, line);
  else if (!RUN_ON.includes(label))
    throw line.head.slip("", "but the card has that label already. Is a table missing?");
  else if (earlier.cells.push(...line.cells) > MOST_REPEATS * MOST_COLUMNS) {
    throw line.head.slip("", `but a list has at most ${MOST_REPEATS * MOST_COLUMNS} figures.`);
  }
}

/** Puts a finished block with its card. */
function file(cards: Block[][], block: Block): void {
  const card = cards[cards.length - 1];
  if (card && [...block.labels.keys()].every((label) => OF_A_TABLE.includes(label))) {
    if (card.push(block) > MOST_REPEATS) throw block.first.slip("", `but a card has at most ${MOST_REPEATS} tables.`);
  } else if (cards.push([block]) > MOST_CARDS) {
    throw block.first.slip("", `but starts card ${cards.length}, and a range holds at most ${MOST_CARDS} cards.`);
  }
}

/** The blocks of each card. It stops at the first row past a limit, so a huge range costs little. */
export function blocksOf(grid: Grid, name: Setting["name"]): Block[][] {
  const setting: Setting = { name };
  const cards: Block[][] = [];
  let block: Block | undefined;
  for (const [row, cells] of grid.entries()) {
    const line = lineOf(cells, row, setting);
    if (!line) continue;
    const label = labelOf(line.head);
    if (label === undefined) {
      const table = block?.additions ?? block?.ratings;
      if (!table) throw line.head.slip("", "but a table starts with a row that has rpm and then the pulleys' teeth.");
      if (table.rows.push(line) > MOST_SPEEDS)
        throw line.head.slip("", `but a table has at most ${MOST_SPEEDS} speeds.`);
    } else if (label === "Ratio") {
      if (!block?.ratings || block.additions)
        throw line.head.slip("", "but that comes once, below a table of ratings.");
      block.additions = { heading: line, rows: [] };
    } else {
      if (block?.ratings) file(cards, block);
      if (!block || block.ratings) block = { first: line.head, labels: new Map() };
      if (label === "rpm") block.ratings = { heading: line, rows: [] };
      else addLabel(block, label, line);
    }
  }
  if (block) file(cards, block);
  return cards;
}
