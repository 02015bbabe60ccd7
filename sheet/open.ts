// Opens a file on the page. One that the page saved takes the place of all that is there, and any other is added to it.
import { requireSize } from "../files/limits";
import { Losses } from "../files/open/losses";
import { openWorkbook, plannedCell, requireRoom, type Opened } from "../files/open/workbook";
import { extentOf, freeName } from "../files/plan/cells";
import type { SheetPlan } from "../files/plan/plan";
import { readListFile } from "../files/read";
import { isBinaryWorkbook } from "../files/sheets/workbook";
import { typedRows } from "../files/typed";
import { undatedValue } from "../files/values";
import { surveyList } from "../src/api/headings";
import { CHECK } from "../src/api/lists";
import type { Grid } from "../src/api/values";
import type { PaneTask } from "../taskpane/widgets/useWork";
import { Cancelled } from "../taskpane/workbook/task";
import { prepareSheet } from "./fromPlan";
import { allSettings, replaceSettings } from "./settings";
import type { Spreadsheet } from "./spreadsheet";

const [NARROWEST, WIDEST, MEASURED_ROWS] = [10, 38, 200];

/** A row of one cell is a title, which runs on over its neighbours. */
function widthsOf(grid: Grid): number[] {
  const widths: number[] = [];
  for (const row of grid.slice(0, MEASURED_ROWS).filter((cells) => cells.filter(Boolean).length > 1)) {
    row.forEach((cell, column) => {
      widths[column] = Math.max(widths[column] ?? NARROWEST, Math.min(String(undatedValue(cell)).length + 3, WIDEST));
    });
  }
  return widths;
}

/** CSV, or a web page: one list. */
async function openText(bytes: Uint8Array, name: string): Promise<Opened> {
  const { grid, untyped, guessedEncoding, otherLists = [] } = await readListFile(bytes, CHECK);
  const { rows, columns } = extentOf({ values: grid as SheetPlan["values"] });
  requireRoom([{ rows, columns }]);
  // Only the list as a whole can tell what "2.850" means.
  const typed = untyped ? typedRows(grid, surveyList(grid, CHECK)) : grid;
  const losses = new Losses();
  losses.add("further list", otherLists.length);
  if (guessedEncoding) losses.say("It was read as Windows-1252; if letters look wrong, save it as CSV UTF-8.");
  return { plans: [{ name, values: typed.map((row) => row.map(plannedCell)), widths: widthsOf(grid) }], losses };
}

/** Gives the names that the sheets got. Old sheets go only when the new ones are there. */
async function addSheets(task: PaneTask, spreadsheet: Spreadsheet, plans: readonly SheetPlan[], replace: boolean) {
  const { book, workbook } = spreadsheet;
  const prepared = [];
  for (const plan of plans) prepared.push({ plan, add: await prepareSheet(task, spreadsheet, plan) });
  const old = replace ? book.getSheets() : [];
  for (const sheet of old) sheet.setName(sheet.getSheetId().slice(0, 30));
  const names: string[] = [];
  for (const { plan, add } of prepared) {
    const name = freeName(plan.name, await workbook.sheetNames());
    await add(name);
    if (!plan.hiding?.sheet) names.push(name);
  }
  book.getSheetByName(names[0] ?? "")?.activate();
  for (const sheet of old) book.deleteSheet(sheet);
  return names;
}

const REPLACING = { title: "Replace your work?", no: "Keep my work", yes: "Open the file" };

async function confirmReplacing(task: PaneTask, { keeper }: Spreadsheet, file: File): Promise<void> {
  const hasWork = keeper.hasWork || Object.keys(allSettings()).length > 0;
  const question = `The sheets and named drives of ${file.name} will take the place of all those on this page. That cannot be undone, so save yours first if you need them.`;
  if (hasWork && !(await task.confirm(question, REPLACING))) throw new Cancelled("Nothing was opened.");
}

export async function openFile(task: PaneTask, spreadsheet: Spreadsheet, file: File) {
  requireSize(file.size, "The file");
  const bytes = new Uint8Array(await file.arrayBuffer());
  const { plans, settings, losses } = await (isBinaryWorkbook(bytes)
    ? openWorkbook(bytes)
    : openText(bytes, file.name.replace(/\.[^.]*$/, "")));
  if (settings) await confirmReplacing(task, spreadsheet, file);
  const names = await spreadsheet.workbook.asOneStep(() => addSheets(task, spreadsheet, plans, Boolean(settings)));
  if (settings) {
    spreadsheet.startAfresh();
    await replaceSettings(settings);
  }
  const hidden = plans.filter(({ hiding }) => hiding?.sheet).map(({ name }) => name);
  const opened = [
    `Opened ${file.name} as the ${names.length === 1 ? "sheet" : "sheets"} ${names.join(", ")}.`,
    ...(hidden.length > 0 ? [`Hidden, as in the file: ${hidden.join(", ")}.`] : []),
    ...(settings ? [] : ["To check a list, select a cell in it and go to the Lists tab."]),
  ].join(" ");
  return losses.text ? { warning: `${opened} ${losses.text}` } : opened;
}
