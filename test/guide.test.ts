// The guide and the README say what the product does: their formulas and commands are run, and held to what they print.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { BELT, CellError, records, ROOT } from "./support/belt";
import { command, scratch } from "./support/cli";
import { argumentsOf } from "./support/interface";

const cellsOf = (line) =>
  line
    .split("|")
    .slice(1, -1)
    .map((cell) => cell.trim());

/** Each line of code, with the list that was given last before it, and the table that follows it. */
function stepsOf(path) {
  const text = readFileSync(join(ROOT, path), "utf8");
  let list;
  return [...text.matchAll(/^```(\w+) ?(.*)\n([^]*?)^```\n([^]*?)(?=^```|^#|$(?![^]))/gm)].flatMap(
    ([, language, name, code, after]) => {
      if (language === "csv") list = { name, code };
      const [headings, , ...rows] = (after.match(/^\|.*/gm) ?? []).map(cellsOf);
      const lines = code.trim().split(language === "sh" ? /\n(?!#)/ : "\n");
      return lines.map((line) => ({ language, line, list, headings, rows }));
    },
  );
}

/** A number is printed rounded, and text that ends in an ellipsis is the start of the whole. */
function agrees(printed, found) {
  if (typeof found === "number") return found.toFixed(printed.split(".")[1]?.length ?? 0) === printed;
  const text = String(found).replace(/\s/g, " ");
  return printed.endsWith("…") ? text.startsWith(printed.slice(0, -1)) : text === printed;
}

function calculated(formula, list) {
  const { data } = Papa.parse(list?.code.trim() ?? "", { dynamicTyping: true });
  const range = `A1:${String.fromCharCode(64 + data[0]?.length)}${data.length}`;
  const args = argumentsOf(formula.replace(range, '"the list"'));
  const grid = data.map((row) => row.map((cell) => cell ?? ""));
  return BELT[/\.(\w+)/.exec(formula)[1]](...args.map((it) => (it === "the list" ? grid : it)));
}

const steps = ["docs/guide.md", "README.md"].flatMap(stepsOf);
const formulas = steps.filter(({ language }) => language === "excel");
const commands = steps.filter(({ line }) => line.startsWith("npx beltwright"));

test("the guide has its formulas and commands", () => {
  expect([formulas.length > 7, formulas.filter(({ rows }) => rows.length).length > 3, commands.length]).toEqual([
    true,
    true,
    2,
  ]);
});

test.each(formulas)("$line", ({ line, list, headings, rows }) => {
  const [formula, printed] = line.split(/\s+→\s+/);
  const found = calculated(formula, list);
  expect(found).not.toBeInstanceOf(CellError);
  if (printed) return expect(agrees(printed, found) ? printed : found).toBe(printed);
  // A report's rows are picked by name. Any other table is printed from its first row.
  const all = records(found);
  const shown = rows.map((row, index) => {
    const record = headings[0] === "Quantity" ? all.find(({ Quantity }) => Quantity === row[0]) : all[index];
    return row.map((cell, column) => (agrees(cell, record?.[headings[column]]) ? cell : record?.[headings[column]]));
  });
  expect(shown).toEqual(rows);
});

test.each(commands)("$line", async ({ line, list }) => {
  const [typed, ...printed] = line.split("\n# ");
  const args = typed.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ""));
  scratch(list.name, list.code);
  const { status, stderr } = await command(...args.slice(2));
  expect([status, existsSync(scratch(args.at(-1)))]).toEqual([0, true]);
  expect(stderr.split("\n")).toEqual(expect.arrayContaining(printed));
});
