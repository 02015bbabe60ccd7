// One list to order from, for many drives. It holds each different part once, so a long list takes little room.
import type { Item, PriceList } from "../../parts/priceList";
import type { Evaluation } from "../drive";
import type { Roll } from "../spares/plant";
import { purchasesOf, type PartKind, type Purchase } from "./price";

/** A row of a list, or a named drive. */
export interface Ordered {
  index: number;
  tag: string;
  /** How many such drives there are. */
  quantity: number;
  /** How many belts each has, where that is more than one. */
  belts?: number;
  /** Whether it has a warning, where its row says more of that than its evaluation. */
  warns?: boolean;
  /** Undefined for a row that could not be read or rated. */
  evaluation?: Evaluation;
}

/** One different part. */
export interface OrderLine {
  part: Purchase;
  quantity: number;
  /** The drives that take it. */
  takers: Roll;
  /** Of a belt: those of them that have a warning. */
  warned: Roll;
  /** Its size rests on a shaft that was assumed, for at least one drive. */
  assumed: boolean;
  /** What the shelf has for it. Undefined when the price list does not say what is on hand. */
  onHand?: number;
  toBuy: number;
  /** The price of what is to be bought. */
  total?: number;
}

type Gathered = Omit<OrderLine, "onHand" | "toBuy" | "total">;

const KINDS: readonly PartKind[] = ["belt", "pulley", "bush", "key"];
const byName = new Intl.Collator("en", { numeric: true }).compare;
const inOrder = ({ part: a }: Gathered, { part: b }: Gathered): number =>
  KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) ||
  byName(a.name, b.name) ||
  (a.bore ?? a.key?.width ?? 0) - (b.bore ?? b.key?.width ?? 0);

const identityOf = ({ kind, name, bore, bush, key, shallow }: Purchase): string =>
  [kind, name, bore?.toFixed(2), bush, key?.width, key?.height, shallow].join("|");

const noRoll = (): Roll => ({ drives: 0, rows: 0, named: [] });

/** What is on hand. A piece that would do for several parts, as a pulley with a pilot bore does, is taken once. */
class Shelf {
  private readonly taken = new Map<Item, number>();

  private left(item: Item): number {
    return (item.onHand ?? 0) - (this.taken.get(item) ?? 0);
  }

  /** Takes what it can of a part, and says how many there were. A bored piece is not known to suit an unknown shaft. */
  take({ items, bore }: Purchase, wanted: number): number {
    const suiting = [...items.filter((item) => item.bore && bore), ...items.filter((item) => !item.bore)];
    const onHand = suiting.reduce((sum, item) => sum + this.left(item), 0);
    for (const item of suiting) {
      const pieces = Math.min(wanted, this.left(item));
      this.taken.set(item, (this.taken.get(item) ?? 0) + pieces);
      wanted -= pieces;
    }
    return onHand;
  }
}

export class Order {
  /** The drives whose parts are counted, those that fail, and the rows that could not be checked. */
  readonly counted = noRoll();
  readonly failing = noRoll();
  readonly unread = noRoll();
  /** The rows of a design or a retrofit that got no new drive. */
  readonly driveless = noRoll();
  private readonly parts = new Map<string, Gathered>();

  constructor(
    readonly list: PriceList | undefined,
    /** How many of each part's drives are kept by name. */
    readonly mostNamed: number,
  ) {}

  private enrol(roll: Roll, { index, tag, quantity }: Ordered): void {
    roll.drives += quantity;
    if (roll.rows++ < this.mostNamed) roll.named.push({ index, tag });
  }

  /** The parts of a drive that fails are not ordered, since it needs others. */
  add(drive: Ordered): void {
    const { evaluation, quantity, belts = 1 } = drive;
    if (!evaluation || evaluation.verdict === "FAIL") return this.enrol(evaluation ? this.failing : this.unread, drive);
    this.enrol(this.counted, drive);
    const lines = purchasesOf(evaluation, this.list).map((part) => {
      const line = this.lineOf(part);
      line.quantity += part.kind === "belt" ? quantity * belts : quantity;
      line.assumed ||= part.assumed === true;
      if (part.kind === "belt" && (drive.warns ?? evaluation.verdict === "WARN")) this.enrol(line.warned, drive);
      return line;
    });
    for (const { takers } of new Set(lines)) this.enrol(takers, drive);
  }

  passOver(row: Ordered): void {
    this.enrol(this.driveless, row);
  }

  private lineOf(part: Purchase): Gathered {
    const identity = identityOf(part);
    const line = this.parts.get(identity) ?? { part, quantity: 0, takers: noRoll(), warned: noRoll(), assumed: false };
    this.parts.set(identity, line);
    return line;
  }

  /** Belts, pulleys, bushes and keys, each by name. */
  lines(): OrderLine[] {
    const shelf = this.list?.counted ? new Shelf() : undefined;
    return [...this.parts.values()].sort(inOrder).map((line) => {
      const { part, quantity } = line;
      const onHand = shelf?.take(part, quantity);
      const toBuy = Math.max(0, quantity - (onHand ?? 0));
      return { ...line, onHand, toBuy, total: part.price === undefined ? undefined : toBuy * part.price };
    });
  }
}
