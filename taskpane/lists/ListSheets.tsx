// The sheets that can be written from a finished run: the kind's own, and the totals of other kinds for the same list.
import { Button } from "@fluentui/react-components";
import { sheetsOf } from "../../files/survey/reports";
import type { Results } from "../../files/survey/results";
import type { ListSheet } from "../../files/survey/sheets";
import { listKinds, type ListKind, type ListSettings } from "../../src/api/lists";
import { badInput, BUILT_IN } from "../../src/api/values";
import type { Work } from "../widgets/useWork";
import { NOTHING_WRITTEN, type Task } from "../workbook/task";
import { addressOf } from "../workbook/workbook";
import { beforeWriting, writeSheet } from "../workbook/write";
import { changesAt } from "./changes";
import { evaluateList, readList, runOf } from "./list";
import { sharedOptions } from "./options";
import { requireClear, shownAnew, type Finished } from "./running";
import { sheetNameOf } from "./spot";

interface ListSheetsProps {
  finished: Finished;
  settings: ListSettings;
  disabled: boolean;
  work: Work;
}

/** Not every edit is told to the pane, so it looks for itself. Returns the words that say which list it is. */
async function requireFresh(task: Task, { list, run, when }: Finished): Promise<string> {
  if ((await changesAt(task, list.spot, list, run)).count > 0)
    throw badInput(`The list has changed, so these results are stale. Run it again. ${NOTHING_WRITTEN}`);
  const sheet = (await sheetNameOf(task, list.spot.sheetId)) ?? list.area.sheet;
  const moment = when.toLocaleString(undefined, { dateStyle: "long", timeStyle: "short" });
  return `Of ${addressOf({ ...list.spot.area, sheet })}, as it stood on ${moment}.`;
}

/** Runs the list as another kind, with the results that now stand beside it. */
async function runAs(task: Task, kind: ListKind, finished: Finished, given: ListSettings): Promise<Results> {
  const { catalogue = BUILT_IN } = given;
  const settings = { ...given, options: sharedOptions(String(given.options), finished.run.kind, kind, catalogue) };
  const list = await readList(task, (finished.copy ?? finished.list).spot, kind);
  const { assign } = shownAnew(finished, list, kind, settings);
  const run = requireClear(runOf(list, kind, { ...settings, assign }));
  return { run, results: await evaluateList(task, run, list.area.rows) };
}

export function ListSheets({ finished, settings, disabled, work }: ListSheetsProps) {
  const own = finished.run.kind;
  const kinds = [own, ...listKinds().filter(({ gives }) => gives === "total")];

  async function write(task: Task, kind: ListKind, sheet: ListSheet) {
    const about = await beforeWriting(requireFresh(task, finished));
    const { run, results } = kind === own ? finished : await beforeWriting(runAs(task, kind, finished, settings));
    const plan = sheet.plan(run, about, results);
    if (!plan) return { warning: `The list has no drive to put on it. ${NOTHING_WRITTEN}` };
    const written = `Written to the new sheet ${(await writeSheet(task, plan)).sheet}.`;
    return kind === own ? written : `${written} ${run.summary()}.`;
  }

  return (
    <div className="list-sheets">
      {kinds.flatMap((kind) =>
        sheetsOf(kind).map((sheet) => (
          <Button
            key={sheet.noun}
            size="small"
            disabledFocusable={work.busy || disabled}
            onClick={() => work.run((task) => write(task, kind, sheet))}
          >
            Write {sheet.noun}
          </Button>
        )),
      )}
    </div>
  );
}
