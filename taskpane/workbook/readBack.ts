// Reads back what the formulas of a write give, once the sheet has calculated.
import type { Place } from "../../files/plan/plan";
import { quote } from "../../src/api/values";
import type { Task } from "./task";
import { addressOf, cellAt, type Area, type Corner } from "./workbook";

const PAUSE_MS = 200;
/** How often a wrong answer is read before it is believed, and how often a cell that may still be calculating. */
const [LOOKS_AT_ANSWER, LOOKS_AT_WAITING] = [12, 100];

/** Excel's words for a cell that waits for its function are in the user's language, and look like any other error. */
const SETTLED_ERROR = /^#(VALUE!|NAME\?|REF!|NUM!|N\/A|DIV\/0!|SPILL!|CALC!)$/;
const mayBeWaiting = (text: string): boolean => text === "" || (text.startsWith("#") && !SETTLED_ERROR.test(text));

function spanOf(corner: Corner, places: readonly Place[]): Area {
  const [rows, columns] = [places.map(({ row }) => row), places.map(({ column }) => column)];
  const [top, left] = [Math.min(...rows), Math.min(...columns)];
  const size = { rows: Math.max(...rows) - top + 1, columns: Math.max(...columns) - left + 1 };
  return { sheet: corner.sheet, row: corner.row + top, column: corner.column + left, ...size };
}

/** Says which cell does not start with the text that is expected of it. Places are counted from the corner. */
export async function misread(
  { workbook, signal }: Task,
  corner: Corner,
  expected: readonly [Place, string][],
): Promise<string | undefined> {
  if (expected.length === 0) return undefined;
  const cells = expected.map(([{ row, column }, wanted]) => ({
    cell: cellAt({ sheet: corner.sheet, row: corner.row + row, column: corner.column + column }),
    wanted,
  }));
  const span = spanOf(
    corner,
    expected.map(([place]) => place),
  );
  for (let looks = 1, answers = 0; ; looks++) {
    const values = await workbook.read(span);
    const textOf = ({ row, column }: Place): string => String(values[row - span.row]?.[column - span.column] ?? "");
    const wrong = cells.find(({ cell, wanted }) => !textOf(cell).startsWith(wanted));
    if (!wrong) return undefined;
    const [address, text] = [addressOf(wrong.cell), textOf(wrong.cell)];
    answers = mayBeWaiting(text) ? 0 : answers + 1;
    if (answers === LOOKS_AT_ANSWER) return `${address} says ${quote(text)} where it should say ${wrong.wanted}`;
    if (looks === LOOKS_AT_WAITING || signal.aborted)
      return `${address} has not calculated${text && `: it says ${text}`}`;
    await new Promise((resume) => setTimeout(resume, PAUSE_MS));
  }
}
