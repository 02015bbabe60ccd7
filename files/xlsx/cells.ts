// The XML of one cell.
import { badInput } from "../../src/api/values";
import { EXCEL } from "../limits";
import { plainOf } from "../plan/cells";
import type { SheetValue } from "../plan/plan";
import { addressOf } from "./address";
import type { LaidRow } from "./layout";
import type { Styles } from "./styles";
import { cellText } from "./xml";

/** A file cannot hold the newer errors, such as #SPILL!, as values. */
const ERRORS = new Set(["#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A"]);

function textXml(text: string, address: string): string {
  if (text.length > EXCEL.characters) {
    throw badInput(
      `Cell ${address} has ${text.length} characters, and Excel takes ${EXCEL.characters}. Shorten it, or write CSV.`,
    );
  }
  return ` t="inlineStr"><is><t${/^\s|\s$|\n/.test(text) ? ' xml:space="preserve"' : ""}>${cellText(text)}</t></is></c>`;
}

function formulaXml({ formula, value }: Extract<SheetValue, { formula: string }>): string {
  const type = typeof value === "boolean" ? "b" : typeof value !== "string" ? "n" : ERRORS.has(value) ? "e" : "str";
  const saved = value === undefined ? "" : `<v>${typeof value === "string" ? cellText(value) : Number(value)}</v>`;
  return ` t="${type}"><f>${cellText(formula.replace(/^=/, ""))}</f>${saved}</c>`;
}

/** The end of a cell's element, from its type on. */
function valueXml(value: SheetValue, address: string): string {
  if (typeof value === "string") return value === "" ? "/>" : textXml(value, address);
  if (typeof value === "boolean") return ` t="b"><v>${Number(value)}</v></c>`;
  if (typeof value === "number")
    return Number.isFinite(value) ? `><v>${value}</v></c>` : valueXml({ error: "#NUM!" }, address);
  if ("formula" in value) return formulaXml(value);
  if ("error" in value && ERRORS.has(value.error)) return ` t="e"><v>${value.error}</v></c>`;
  return valueXml(plainOf(value), address);
}

/** Empty for a blank without a style. */
export function cellXml(
  { value, style }: LaidRow["cells"][number],
  row: number,
  column: number,
  styles: Styles,
): string {
  const address = addressOf(row, column);
  const end = valueXml(value, address);
  if (!style) return end === "/>" ? "" : `<c r="${address}"${end}`;
  return `<c r="${address}" s="${styles.indexOf(style)}"${end}`;
}
