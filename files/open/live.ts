// What the try-it page adds to a workbook that it saves, so that it comes back alive. The cells hold only values, since
// it is unknown whether Excel binds BELT formulas in a file from elsewhere. Other programs pass over this part.
import { EXCEL } from "../limits";
import { overlapOf } from "../plan/cells";
import { INPUT } from "../plan/looks";
import type { Look, Place, Region, SheetPlan } from "../plan/plan";
import type { Book } from "../xlsx/book";
import type { Losses } from "./losses";

const RELATION = "beltwright";
const FORMAT = 1;
const SHADED = { fill: INPUT.fill };

/** What a sheet has that its values do not show. */
export interface LiveSheet {
  /** Each with the cells that it fills, which are several if it spills. */
  formulas: (Region & { formula: string })[];
  hints: (Place & { hint: string; inCopy: string })[];
  /** Cells that are shaded as inputs. */
  inputs: Region[];
}

/** The pane's settings, by their keys. */
export type Settings = Record<string, string>;

interface Live {
  format: number;
  settings: Settings;
  /** In the workbook's order. */
  sheets: (LiveSheet & { name: string; digest: number })[];
}

/** FNV-1a. It tells whether a sheet has been changed since it was saved. */
function digestOf(xml: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < xml.length; at++) hash = Math.imul(hash ^ xml.charCodeAt(at), 0x01000193);
  return hash;
}

/** `sheets` are in the book's order. */
export function addLive(book: Book, sheets: readonly LiveSheet[], settings: Settings): void {
  const { parts } = book;
  const entries = book.sheets().flatMap(({ name, path }, index) => {
    const xml = parts.text(path);
    parts.set(path, xml);
    return sheets[index] ? { ...sheets[index], name, digest: digestOf(xml) } : [];
  });
  const live: Live = { format: FORMAT, settings, sheets: entries };
  const { path } = parts.add("", RELATION, "beltwright/live.json", "application/json");
  // Parts are read as XML, in which a "<" could be taken for the start of an element.
  parts.set(path, JSON.stringify(live).replace(/</g, "\\u003c"));
}

function parsed(text: string): Live | undefined {
  try {
    const live = JSON.parse(text) as Live;
    const lists = live.sheets.flatMap(({ formulas, hints, inputs }) => [formulas, hints, inputs]);
    const texts = [
      ...Object.values(live.settings),
      ...live.sheets.flatMap(({ formulas }) => formulas.map((it) => it.formula)),
    ];
    const isSound = lists.every(Array.isArray) && texts.every((text) => typeof text === "string");
    return live.format === FORMAT && isSound ? live : undefined;
  } catch {
    return undefined;
  }
}

/** Undefined for a workbook that the page did not save. A sheet that has been changed since is left out. */
export function liveIn(book: Book, losses: Losses): Live | undefined {
  const { parts } = book;
  const relation = parts.relations("").find(({ type }) => type === RELATION);
  if (!relation) return undefined;
  const live = parsed(parts.text(relation.path));
  if (!live) return void losses.say("Its formulas and named drives are damaged, or from a newer Beltwright.");
  const paths = new Map(book.sheets().map(({ name, path }) => [name, path]));
  const changed = live.sheets.filter(({ name, digest }) => digestOf(parts.text(paths.get(name) ?? "")) !== digest);
  // The cells that a formula refers to on a changed sheet may have moved.
  const refersToChanged = ({ formula }: { formula: string }): boolean =>
    changed.some(({ name }) => formula.includes(`${name}!`) || formula.includes(`${name.replace(/'/g, "''")}'!`));
  const spoilt = live.sheets.filter((sheet) => changed.includes(sheet) || sheet.formulas.some(refersToChanged));
  const names = spoilt.filter(({ formulas }) => formulas.length > 0).map(({ name }) => name);
  if (names.length > 0)
    losses.say(`The file was changed elsewhere, so these sheets have values only: ${names.join(", ")}.`);
  return { ...live, sheets: live.sheets.filter((sheet) => !spoilt.includes(sheet)) };
}

const WHOLE_SHEET = { row: 0, column: 0, rows: EXCEL.rows, columns: EXCEL.columns };

const isOnSheet = ({ row, column }: Place): boolean =>
  Number.isInteger(row) &&
  Number.isInteger(column) &&
  Boolean(overlapOf(WHOLE_SHEET, { row, column, rows: 1, columns: 1 }));

/** Puts the formulas, hints and shading back in a plan that was read from the file. */
export function revive(plan: SheetPlan, { formulas, hints, inputs }: LiveSheet): void {
  const { values, looks = [] } = plan;
  for (const { formula, row, column, rows, columns } of formulas.filter(isOnSheet)) {
    const saved = values[row]?.[column];
    const format = typeof saved === "object" && "format" in saved ? saved.format : undefined;
    for (const line of values.slice(row, row + rows)) line?.fill(undefined, column, column + columns);
    (values[row] ??= [])[column] = { formula, format };
  }
  for (const { row, column, hint, inCopy } of hints.filter(isOnSheet)) (values[row] ??= [])[column] = { hint, inCopy };
  plan.looks = [...looks, ...inputs.filter(isOnSheet).map((region): [Region, Look] => [region, SHADED])];
}
