// What the columns that are not read hold against a row's OK.
import { quote } from "../../base/format";
import type { Evaluation } from "../../engineering/drive";
import type { Load } from "../../engineering/load";
import type { ColumnUse } from "./account";
import { mayHideGearbox, type GearboxOption } from "./gearbox";
import type { Cells } from "./place";
import { figureBeyond, toldIn, type Topic } from "./remarks";
import { LOADS_AGREE } from "./repeats";
import type { RowReader } from "./row";
import { figureIn, LOOKS, namesGearbox, saysNothing } from "./suspects";

/** The columns of free text. */
export const isProse = (use: ColumnUse): boolean =>
  use.state === "unused" ||
  use.state === "tag" ||
  (use.state === "compared" && use.column.field === "belt") ||
  (use.state === "read" && ["machine", "description"].includes(use.column.field));

const ONE_SHIFT = 8;

const WORDY = /[a-z]{2}|[°º]|24\s?[/x]/i;

const CURRENT = /amps?\b|current|strom|intensit|corrente|\(A\)|\bFL[AC]\b/i;
const DRAWN = /measured|actual|running|drawn|gemessen|mesur|medid|misurat/i;
const ON_PLATE = /\bFL[AC]\b|full.load|rated|plate|nenn|nomin/i;

export class UnusedColumns {
  private readonly suspects;
  private readonly prose: ColumnUse[];
  /** A motor's current as it was measured, and on its plate. */
  private readonly currents: (ColumnUse | undefined)[];

  constructor(
    private readonly reader: RowReader<string>,
    private readonly options: GearboxOption,
  ) {
    const { account } = reader.survey;
    this.suspects = account.flatMap((use) =>
      use.state === "suspect" ? { ...use, isGear: namesGearbox(use.heading) } : [],
    );
    this.prose = account.filter(isProse);
    const currents = account.filter(({ state, heading }) => state === "unused" && CURRENT.test(heading));
    this.currents = [DRAWN, ON_PLATE].map((words) => currents.find(({ heading }) => words.test(heading)));
  }

  /** Warns of a row's values that look as if they mattered. */
  doubt(cells: Cells, evaluation?: Evaluation): void {
    const doubts: string[] = [];
    const matters = (topic: Topic): boolean => this.isLeftOut(topic, cells, evaluation?.load);
    for (const { index, heading, looksLike, isGear } of this.suspects) {
      if (saysNothing(cells[index]) || (isGear && !matters("gearbox"))) continue;
      doubts.push(`The column ${quote(heading)} is not used, but looks like ${LOOKS[looksLike]}.`);
    }
    for (const { index, heading } of this.prose) {
      // Most tags have no word in them.
      if (!WORDY.test(String(cells[index]))) continue;
      const told = toldIn(cells[index], matters) ?? (evaluation && figureBeyond(cells[index], evaluation));
      if (told) doubts.push(`The column ${quote(heading)} mentions ${quote(told)}, which is not allowed for.`);
    }
    const [drawn, plate] = this.currents;
    if (drawn && plate && figureIn(cells[drawn.index]) > (1 + LOADS_AGREE) * (figureIn(cells[plate.index]) || NaN))
      doubts.push(
        `The column ${quote(drawn.heading)} is above ${quote(plate.heading)}, so the motor may be overloaded.`,
      );
    if (doubts.length > 0) this.reader.warnings.push(...doubts, `Map or ignore ${doubts.length > 1 ? "them" : "it"}.`);
  }

  private isLeftOut(topic: Topic, cells: Cells, load?: Load): boolean {
    if (topic === "gearbox") return mayHideGearbox(this.reader, cells, this.options, load?.rpm);
    if (topic === "peak") return !load?.startTorque && !load?.reversing;
    // A factor is the user's own, and takes in the hours.
    if (topic === "hours") return typeof load?.service === "object" && load.service.hours <= ONE_SHIFT;
    return load?.[topic] === undefined;
  }
}
