// Calculation sheets in tests: how one is read, and the simulated workbook's formulas without a browser.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runInThisContext } from "node:vm";
import { documentSheet } from "../../taskpane/document/documentSheet";
import { plainOf } from "../../files/plan/cells";
import { call, CellError, METADATA } from "./belt";

/** The part of a calculation sheet that is printed. */
export const PAGE = "A1:H110";

/** The figures of a sheet's page by their labels, which stand two columns to their left, and where each is. */
export function readSheet(rows) {
  const [figures, places] = [{}, {}];
  rows.forEach((row, index) => {
    for (const column of [0, 4]) {
      if (typeof row[column] !== "string" || row[column] in figures) continue;
      figures[row[column]] = row[column + 2];
      places[row[column]] = `${"ABCDEFGH"[column + 2]}${index + 1}`;
    }
  });
  const [status, reasons] = rows[4];
  /** The cells of a table's row that hold something. */
  const line = (start) => rows.findLast(([first]) => String(first).startsWith(start))?.filter((cell) => cell !== "");
  return { figures, places, status, reasons, line, text: rows.flat().join("\n") };
}

/** The scripts of the simulated workbook, which put it in `window.host`. */
export const hostScripts = (...names) =>
  names.map((name) => readFileSync(join(__dirname, `host/${name}.js`), "utf8")).join("\n");

// Outside the sandbox of the tests, where every global is slow to reach.
const simulate = runInThisContext(`(window) => {${hostScripts("workbook", "range", "formulas")}}`);

const PICTURE = { png: "", width: 760, height: 200 };

/** Writes a document in a workbook of its own. `enter` takes values by the labels of their cells, or by addresses. */
export async function written(document, valuesOnly = false) {
  const window = { hostSetup: { metadata: METADATA } };
  simulate(window);
  const { host } = window;
  host.call = (name, grids) => {
    const result = call(name, ...grids);
    if (result instanceof CellError) return result;
    return { value: result.map((row) => row.map((cell) => (cell instanceof CellError ? cell.code : cell))) };
  };
  const { values } = documentSheet(document, { name: "Sheet", valuesOnly, picture: PICTURE });
  host.fill(
    "A1",
    values.map((row) => row.map((cell) => (cell.formula ? { formula: cell.formula, value: "#BUSY!" } : plainOf(cell)))),
  );
  async function read() {
    await host.calculated;
    const rows = host.range(PAGE).Values;
    const sheet = readSheet(rows);
    function enter(edits) {
      for (const [label, value] of Object.entries(edits)) host.fill(sheet.places[label] ?? label, [[value]]);
      return read();
    }
    return { ...sheet, rows, enter, formulas: values.flat().flatMap((cell) => cell.formula ?? []) };
  }
  return read();
}

// Drives, as fields of the Design view.
export const FAN = { power: "7.5", rpm2: "960", centre: "500", machine: "exhaust fan" };
export const EXISTING = { mode: "existing", belt: "960-8M-30", power: "2" };
export const SERVO = {
  ...EXISTING,
  belt: "600-5M-15",
  shaft1: "14",
  z1: "32",
  z2: "64",
  power: "0.1",
  rpm1: "3000",
  driver: "servo",
  inertia: "20",
  accelTime: "0.1",
  runTime: "0.5",
  cycle: "1.5",
  motorInertia: "1.5",
  motorTorque: "2.4",
  motorPeak: "5",
};
export const CONVEYOR = { power: "1.5", rpm2: "90", centre: "400", machine: "belt conveyor", range: "omega-hp" };
