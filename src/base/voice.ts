import { show } from "./format";
import { unitIn, type UnitSystem } from "./units";

/** How a sentence gives its quantities, and what it calls the user's settings. */
export class Voice {
  /** `labels` are the names of a form's fields, by option. Without them a setting is written as in a cell. */
  constructor(
    readonly system: UnitSystem = "metric",
    readonly labels?: Readonly<Partial<Record<string, string>>>,
  ) {}

  /** A metric value as a bare number in this system. */
  number(value: number, metric: string): string {
    return show(value / unitIn(this.system, metric)[1]);
  }

  /** The same with its unit. */
  of(value: number, metric: string): string {
    return `${this.number(value, metric)} ${unitIn(this.system, metric)[0]}`;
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

/** A sentence, which waits for a voice if it holds quantities. */
export type Sentence = string | ((say: Voice) => string);

export const spoken = (sentence: Sentence, say: Voice): string =>
  typeof sentence === "string" ? sentence : sentence(say);
