import { show } from "./format";
import { unitIn, type UnitSystem } from "./units";

/** Values that agree further than this differ only by the rounding of arithmetic. */
const MOST_DIGITS = 9;

/** How a sentence gives its quantities, and what it calls the user's settings. */
export class Voice {
  /**
   * `labels` are the names of a form's fields, by option. Without them a setting is written as in a cell.
   * A `rounded` voice gives three significant digits, or whole numbers; lengths keep their decimals.
   */
  constructor(
    readonly system: UnitSystem = "metric",
    readonly labels?: Readonly<Partial<Record<string, string>>>,
    private readonly rounded = false,
    private readonly digits?: number,
  ) {}

  /** A metric value as a bare number in this system. */
  number(value: number, metric: string): string {
    const shown = value / unitIn(this.system, metric)[1];
    if (this.digits) return String(Number(shown.toPrecision(this.digits)));
    if (!this.rounded) return show(shown);
    // Small inch sizes are eighths and sixteenths.
    if (metric === "mm") return this.system === "inch" && shown < 10 ? String(Number(shown.toFixed(3))) : show(shown);
    return String(Math.abs(shown) >= 100 ? Math.round(shown) : Number(shown.toPrecision(3)));
  }

  /** This voice, or one with as many more digits as it takes to tell two values apart. */
  telling(one: number, other: number, metric: string): Voice {
    // No voice rounds by as much as a tenth, and most figures are further apart.
    if (Math.abs(one - other) > 0.1 * Math.abs(one)) return this;
    if (this.number(one, metric) !== this.number(other, metric)) return this;
    for (let digits = 4; digits <= MOST_DIGITS; digits++) {
      const finer = new Voice(this.system, this.labels, this.rounded, digits);
      if (finer.number(one, metric) !== finer.number(other, metric)) return finer;
    }
    return this;
  }

  /** A metric value with its unit in this system. */
  of(value: number, metric: string): string {
    return `${this.number(value, metric)} ${unitIn(this.system, metric)[0]}`;
  }

  /** People know a range by its title, and formulas by its name. */
  range({ name, title }: { name: string; title: string }): string {
    return this.rounded ? title : name;
  }

  /** An option, by its field's label where there is a form. */
  setting(name: string): string {
    const label = this.labels?.[name];
    return label ? `“${label}”` : name;
  }

  mm(length: number): string {
    return this.of(length, "mm");
  }

  kW(power: number): string {
    return this.of(power, "kW");
  }

  N(force: number): string {
    return this.of(force, "N");
  }
}

export const METRIC = new Voice("metric");
const IN_INCHES = new Voice("inch");

export const voiceOf = (system?: UnitSystem): Voice => (system === "inch" ? IN_INCHES : METRIC);

/** The voice of the pane and of documents, which people read and no formula does. */
export const plainVoice = (system?: UnitSystem, labels?: Voice["labels"]): Voice => new Voice(system, labels, true);

/** A sentence, which waits for a voice if it holds quantities. */
export type Sentence = string | ((say: Voice) => string);

export const spoken = (sentence: Sentence, say: Voice): string =>
  typeof sentence === "string" ? sentence : sentence(say);
