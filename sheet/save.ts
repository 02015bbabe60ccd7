// The page's sheets as files.
import { csvLines } from "../files/csv";
import { addLive } from "../files/open/live";
import { Losses } from "../files/open/losses";
import { bookOf, bytesOf } from "../files/xlsx/write";
import { download } from "../taskpane/widgets/download";
import { readArea } from "../taskpane/workbook/read";
import type { Task } from "../taskpane/workbook/task";
import { allSettings } from "./settings";
import type { Spreadsheet } from "./spreadsheet";
import { planOf } from "./toPlan";

export async function saveXlsx(task: Task, { book, workbook, calculated }: Spreadsheet): Promise<string> {
  await calculated();
  const [sheets, losses] = [[], new Losses()] as [Awaited<ReturnType<typeof planOf>>[], Losses];
  for (const sheet of book.getSheets()) sheets.push(await planOf(task, workbook, sheet, losses));
  const file = bookOf(sheets.map(({ plan }) => plan));
  addLive(
    file,
    sheets.map(({ live }) => live),
    allSettings(),
  );
  download("Beltwright.xlsx", bytesOf(file));
  const saved =
    "Saved every sheet and your named drives. This page opens the file with its formulas; other programs show their values.";
  return `${saved} ${losses.text}`.trim();
}

export async function saveCsv(task: Task, { book, workbook, calculated }: Spreadsheet): Promise<string> {
  await calculated();
  const area = workbook.used(book.getActiveSheet().getSheetName());
  const lines = csvLines(await readArea(task, area), { delimiter: ",", decimal: "." });
  download(`${area.sheet}.csv`, `\ufeff${lines}`);
  return `Saved the values of the sheet ${area.sheet}.`;
}
