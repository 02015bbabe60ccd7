// Takes a list from its sheet to its results.
import type { Results } from "../../files/survey/results";
import type { Survey } from "../../src/api/headings";
import type { ListKind, ListRun, ListSettings, Summary } from "../../src/api/lists";
import { badInput, spoken, Voice } from "../../src/api/values";
import { NOTHING_WRITTEN, type Task } from "../workbook/task";
import { beforeWriting } from "../workbook/write";
import { isCopyOf, lookAt, writeCopy, type Copy, type CopyNow } from "./copy";
import { columnsMoved, evaluateList, readList, runOf, type List } from "./list";
import { writeBeside } from "./results";

/** Here a column is chosen from a list, and not by an option. */
export const IN_PANE = new Voice("metric", {});

/** A list as the pane shows it. */
export interface Shown {
  list: List;
  /** The user's own choices for its columns. */
  assign?: ListSettings["assign"];
}

export interface Order extends Shown {
  kind: ListKind;
  settings: ListSettings;
  place: "beside" | "sheet";
  /** The sheet of an earlier run's results, unless the user has since chosen the list anew. */
  copy?: Copy & { isChosenAnew?: boolean };
}

export interface Finished extends Shown, Results {
  overview: Summary;
  /** The sheet that has the results, when it is not the list's. */
  copy?: Copy;
  when: Date;
  message: string;
  /** What went less than well. */
  notices: string[];
}

/** The user's choices go with their columns, wherever those now are, as far as the kind has such fields. */
export function shownAnew(before: Shown, list: List, kind: ListKind, settings: ListSettings): Shown {
  if (!before.assign) return { list };
  const [old = [], now = []] = [before.list, list].map((one) => runOf(one, kind, settings).survey.headings);
  const moved = columnsMoved(old, now);
  const uses = [...before.assign].map(([index, use]) => [moved[index] ?? -1, use] as const);
  return {
    list,
    assign: new Map(uses.filter(([index, { field }]) => index >= 0 && (!field || field in kind.schema.fields))),
  };
}

const readingOf = ({ columns }: Survey): string =>
  columns
    .map(({ field, heading, unit }) => [field, heading, unit].join())
    .sort()
    .join();

export function requireClear(run: ListRun): ListRun {
  const [doubt] = run.survey.doubts;
  if (doubt) throw badInput(`${spoken(doubt, IN_PANE)} ${NOTHING_WRITTEN}`);
  return run;
}

/** The list as it is now; or else its copy, when that is where the user has made corrections. */
async function listToRun(task: Task, order: Order): Promise<{ list: List; earlier?: CopyNow; isCopy?: true }> {
  const { kind, copy } = order;
  const list = await readList(task, order.list.spot, kind);
  const now = copy && order.place === "sheet" ? await lookAt(task, copy) : undefined;
  if (!copy || !now?.isEdited) return { list, earlier: now };
  if (copy.isChosenAnew) return { list };
  if (isCopyOf(copy, list)) return { list: await readList(task, copy.spot, kind), isCopy: true };
  throw badInput(
    `Both ${list.area.sheet} and its copy ${now.sheet} have been edited. ` +
      `Select the one to go on with, and read the selection. ${NOTHING_WRITTEN}`,
  );
}

/** `show` is told of the list as it was read, even if it then cannot be run. */
export async function runList(task: Task, order: Order, show: (shown: Shown) => void): Promise<Finished> {
  const { kind, settings } = order;
  const { list, earlier, isCopy } = await beforeWriting(listToRun(task, order));
  const shown = shownAnew(order, list, kind, settings);
  show(shown);
  const run = runOf(list, kind, { ...settings, assign: shown.assign });
  if (readingOf(run.survey) !== readingOf(runOf(order.list, kind, { ...settings, assign: order.assign }).survey)) {
    throw badInput(
      `The headings have changed since the list was read. Look over the columns, and run it again. ${NOTHING_WRITTEN}`,
    );
  }
  const results = { run, results: await evaluateList(task, requireClear(run), list.area.rows) };
  const finished = { ...shown, ...results, overview: run.overview(), when: new Date() };
  if (isCopy || order.place === "beside") {
    const { where, notices } = await writeBeside(task, list, results);
    const word = ` You edited this copy, so it is the list from now on. ${order.list.area.sheet} is as it was.`;
    return { ...finished, notices, message: `Written to ${where}.${isCopy ? word : ""}` };
  }
  const { copy, notices } = await writeCopy(task, list, results, earlier);
  const sheet = `${earlier ? "the sheet" : "the new sheet"} ${copy.spot.area.sheet}`;
  return {
    ...finished,
    copy,
    notices,
    message: `Written to ${sheet}. It is a copy: make corrections on ${list.area.sheet}.`,
  };
}
