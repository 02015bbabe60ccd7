// The XML of one cell.
import { badInput } from "../../src/api/values";
import { serialOf } from "../dates";
import { EXCEL } from "../limits";
import { addressOf } from "./address";
import type { Look, PlanCell, StyledValue, Value } from "./plan";
import type { Styles } from "./styles";
import { cellText } from "./xml";

/** A file cannot hold the newer errors, such as #SPILL!, as values. */
const ERRORS = new Set(["#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A"]);

export const isStyled = (cell: PlanCell): cell is StyledValue =>
  typeof cell === "object" && cell !== null && !(cell instanceof Date) && !("error" in cell);

export const valueOf = (cell: PlanCell): Value => (isStyled(cell) ? cell.value : cell);

function textXml(text: string, address: string): string {
  if (text.length > EXCEL.characters) {
    throw badInput(
      `Cell ${address} has ${text.length} characters, and Excel takes ${EXCEL.characters}. Shorten it, or write CSV.`,
    );
  }
  return ` t="inlineStr"><is><t${/^\s|\s$|\n/.test(text) ? ' xml:space="preserve"' : ""}>${cellText(text)}</t></is></c>`;
}

/** The end of a cell's element, from its type on. */
function valueXml(value: Value, address: string): string {
  if (value === null || value === undefined || value === "") return "/>";
  if (typeof value === "string") return textXml(value, address);
  if (typeof value === "boolean") return ` t="b"><v>${Number(value)}</v></c>`;
  if (typeof value === "number")
    return Number.isFinite(value) ? `><v>${value}</v></c>` : valueXml({ error: "#NUM!" }, address);
  if (value instanceof Date) return valueXml(serialOf(value) ?? value.toISOString().slice(0, 10), address);
  return ERRORS.has(value.error) ? ` t="e"><v>${value.error}</v></c>` : textXml(value.error, address);
}

const dated = (date: Date, look?: Look): Look => ({
  ...look,
  format: look?.format ?? (date.getTime() % 86_400_000 ? "yyyy-mm-dd hh:mm" : "yyyy-mm-dd"),
});

/** Empty for a blank without a look. */
export function cellXml(cell: PlanCell, row: number, column: number, styles: Styles): string {
  const value = valueOf(cell);
  const given = isStyled(cell) ? cell.look : undefined;
  const look = value instanceof Date && !given?.format ? dated(value, given) : given;
  const address = addressOf(row, column);
  const end = valueXml(value, address);
  if (!look) return end === "/>" ? "" : `<c r="${address}"${end}`;
  return `<c r="${address}" s="${styles.indexOf(look)}"${end}`;
}
