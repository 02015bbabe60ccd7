// What a plant's conversions come to. It takes the drives one by one, and holds no more than a summary shows.
import type { PriceList } from "../../parts/priceList";
import { Order, type Ordered } from "../purchasing/order";
import type { Roll } from "../spares/plant";
import type { Gain, Objection } from "./gain";
import type { Job, Replacement } from "./replace";

/** A row of the list, with its replacement. */
export interface Conversion extends Pick<Ordered, "index" | "tag" | "quantity"> {
  /** What the list calls its machine. */
  title: string;
  /** The replacement has a warning, or the row's own figures do. */
  warned: boolean;
  job: Job;
  found: Replacement;
  gain: Gain;
}

/** A sum over drives, and how many of them have the figure. */
export interface Sum {
  total: number;
  drives: number;
}

const FIGURES = {
  energy: ({ year }: Gain) => year?.energy,
  likely: ({ saving }: Gain) => saving?.likely,
  least: ({ saving }: Gain) => saving?.least,
  most: ({ saving }: Gain) => saving?.most,
  byNotched: ({ byNotched }: Gain) => byNotched,
  money: ({ money }: Gain) => money?.likely,
  leastMoney: ({ money }: Gain) => money?.least,
  mostMoney: ({ money }: Gain) => money?.most,
  outlay: ({ outlay }: Gain) => outlay,
};
export type Figure = keyof typeof FIGURES;
const NAMES = Object.keys(FIGURES) as Figure[];

/** Some drives, with the sums of their figures. */
export class Group implements Roll {
  drives = 0;
  rows = 0;
  /** Those with a warning. */
  warned = 0;
  readonly named: Roll["named"] = [];
  readonly sums = Object.fromEntries(NAMES.map((name) => [name, { total: 0, drives: 0 }])) as Record<Figure, Sum>;

  constructor(private readonly mostNamed: number) {}

  add({ index, tag, quantity, warned, gain = {} }: Ordered & Partial<Conversion>): void {
    this.drives += quantity;
    if (this.rows++ < this.mostNamed) this.named.push({ index, tag });
    if (warned) this.warned += quantity;
    for (const name of NAMES) {
      const figure = FIGURES[name](gain);
      if (figure === undefined) continue;
      this.sums[name].total += quantity * figure;
      this.sums[name].drives += quantity;
    }
  }

  /** Undefined unless some drive has the figure. */
  some(name: Figure): number | undefined {
    return this.sums[name].drives > 0 ? this.sums[name].total : undefined;
  }

  /** Undefined unless every drive has it. A part of a price is no price. */
  whole(name: Figure): number | undefined {
    return this.sums[name].drives === this.drives ? this.some(name) : undefined;
  }

  /** In years. */
  get payback(): number | undefined {
    const [outlay, money] = [this.whole("outlay"), this.whole("money")];
    return outlay && money && money > 0 ? outlay / money : undefined;
  }
}

const savedBy = ({ quantity, gain }: Conversion): number => quantity * (gain.saving?.likely ?? 0);

/** By payback, and then those without one by their saving. */
const soonerFirst = (a: Conversion, b: Conversion): number =>
  (a.gain.payback ?? Number.MAX_VALUE) - (b.gain.payback ?? Number.MAX_VALUE) || savedBy(b) - savedBy(a);

/** The least and the greatest value of an assumption. */
export type Span = [least: number, most: number];

export class Programme {
  /** Every drive that has a replacement, and those of them that are worth converting. */
  readonly all: Group;
  readonly worth: Group;
  /** The others, by what speaks against them, and those that nothing replaces. */
  readonly against = new Map<Objection | "noDrive", Group>();
  /** The first of those worth converting, in order. */
  readonly first: Conversion[] = [];
  readonly assumed: Partial<Record<"hours" | "load" | "motorEfficiency" | "tariff", Span>> = {};
  /** Rows that have nothing to replace. */
  kept = 0;
  currency?: string;
  private readonly orders: Record<"all" | "worth", Order>;

  constructor(
    stock: PriceList | undefined,
    private readonly mostRanked: number,
    private readonly mostNamed: number,
  ) {
    [this.all, this.worth] = [new Group(mostNamed), new Group(mostNamed)];
    this.currency = stock?.goods.currency;
    this.orders = { all: new Order(stock, mostNamed), worth: new Order(stock, mostNamed) };
  }

  add(conversion: Conversion): void {
    const { found, gain } = conversion;
    const ordered = { ...conversion, evaluation: found };
    this.all.add(conversion);
    this.note(conversion);
    if (gain.objection) {
      this.groupOf(gain.objection).add(conversion);
      if (this.worth.rows === 0) this.orders.all.add(ordered);
      return;
    }
    this.worth.add(conversion);
    this.orders.worth.add(ordered);
    const later = this.first.findIndex((other) => soonerFirst(conversion, other) < 0);
    this.first.splice(later < 0 ? this.first.length : later, 0, conversion);
    this.first.length = Math.min(this.first.length, this.mostRanked);
  }

  addUnreplaced(row: Ordered): void {
    this.groupOf("noDrive").add(row);
  }

  /** The parts of the drives that are worth converting or, where none is, of all. */
  get order(): Order {
    return this.worth.rows > 0 ? this.orders.worth : this.orders.all;
  }

  /** What the first so many of those worth converting save together, in kWh a year. */
  savedByFirst(rows: number): number {
    return this.first.slice(0, rows).reduce((sum, conversion) => sum + savedBy(conversion), 0);
  }

  private groupOf(why: Objection | "noDrive"): Group {
    const group = this.against.get(why) ?? new Group(this.mostNamed);
    this.against.set(why, group);
    return group;
  }

  private note({ job, gain: { year } }: Conversion): void {
    const { tariff } = job.use;
    this.currency ??= tariff?.currency;
    if (!year) return;
    for (const name of ["hours", "load", "motorEfficiency", "tariff"] as const) {
      const value = name === "tariff" ? tariff?.price : year[name];
      if (value === undefined) continue;
      const [least, most] = this.assumed[name] ?? [value, value];
      this.assumed[name] = [Math.min(least, value), Math.max(most, value)];
    }
  }
}
