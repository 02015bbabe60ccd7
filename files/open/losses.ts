// What could not be kept of a workbook, counted so that it can be named.

export class Losses {
  private readonly counts = new Map<string, number>();
  private readonly sentences = new Set<string>();

  /** `thing` is in the singular, and takes an s. */
  add(thing: string, count = 1): void {
    if (count > 0) this.counts.set(thing, (this.counts.get(thing) ?? 0) + count);
  }

  say(sentence: string): void {
    this.sentences.add(sentence);
  }

  /** Empty when nothing was lost. */
  get text(): string {
    const things = [...this.counts].map(([thing, count]) => `${count} ${thing}${count === 1 ? "" : "s"}`);
    return [...(things.length > 0 ? [`Not kept: ${things.join(", ")}.`] : []), ...this.sentences].join(" ");
  }
}
