// Prices as people write them: "12.50", "€ 1.234,50", "CHF 1'200.-", "48 EUR each".
import { quote } from "../../base/format";
import { badInput } from "../../base/problem";
import { readText } from "../cell";
import { parseNumber, type DecimalMark } from "../number";
import { bounded } from "../read";

const CODES =
  "EUR|USD|GBP|CHF|CAD|AUD|NZD|SGD|HKD|MXN|JPY|CNY|INR|KRW|SEK|NOK|DKK|PLN|CZK|HUF|RON|TRY|RUB|UAH|BRL|ZAR|AED";
/** Each sign, with the codes that it may stand for. */
const SIGNS: Record<string, string> = {
  "€": "EUR",
  EURO: "EUR",
  "£": "GBP",
  $: "USD CAD AUD NZD SGD HKD MXN",
  US$: "USD",
  C$: "CAD",
  CA$: "CAD",
  A$: "AUD",
  AU$: "AUD",
  NZ$: "NZD",
  R$: "BRL",
  "¥": "JPY CNY",
  RMB: "CNY",
  "₹": "INR",
  RS: "INR",
  "₩": "KRW",
  "₺": "TRY",
  "₽": "RUB",
  FR: "CHF",
  SFR: "CHF",
  KR: "SEK NOK DKK",
  ZŁ: "PLN",
  KČ: "CZK",
};
const CURRENCY = new RegExp(
  `(^|[^A-Z])((?:${CODES}|${Object.keys(SIGNS).join("|").replace(/\$/g, "\\$")}))(?![A-Z$])\\.?`,
);

/** The currency that a text names, and the rest of it in capitals. */
export function currencyIn(written: string): { currency: string; rest: string } | undefined {
  const text = written.normalize("NFKC").toUpperCase();
  const [all, before = "", currency] = CURRENCY.exec(text) ?? [];
  return all && currency ? { currency, rest: text.replace(all, () => before).trim() } : undefined;
}

const codesOf = (currency: string): string[] => (SIGNS[currency] ?? currency).split(" ");

/** Whether two signs or codes can mean one currency, as "$" and "USD" can. */
export const sameCurrency = (a: string, b: string): boolean => codesOf(a).some((code) => codesOf(b).includes(code));

/** Of two that can, the one that says more. */
export const plainerCurrency = (a: string, b: string): string => (codesOf(b).length < codesOf(a).length ? b : a);

const EACH = /\s*(?:\/|PER |PRO |JE )?\s*(?:EA|EACH|PCS?|PIECES?|UNITS?|STK?|STÜCK|PZ|UDS?)\.?$/i;

/** A price or a count without its currency, and without words such as "each". */
export const figureIn = (text: string): string =>
  (currencyIn(text)?.rest ?? text.trim())
    .replace(EACH, "")
    .replace(/(\d)[.,][-–—]+$/, "$1")
    .replace(/^\((.*)\)$|^(.*\d)\s*-$/, "-$1$2")
    .replace(/^([-−])\s+/, "$1");

/** The decimal mark that the texts of a column prove, unless they prove both. */
export function decimalMarkOf(cells: Iterable<unknown>): DecimalMark | undefined {
  const marks = new Set<DecimalMark | undefined>();
  for (const cell of cells) if (typeof cell === "string") marks.add(parseNumber(figureIn(cell))?.proves);
  return marks.has(".") === marks.has(",") ? undefined : marks.has(".") ? "." : ",";
}

const readAmount = bounded("factor", "more than 0; leave it blank where there is no price", (price) => price > 0);

/** Undefined for words such as "on request". */
export function readPrice(cell: unknown, name: string, decimal?: DecimalMark): number | undefined {
  if (typeof cell === "number") return readAmount(cell, name);
  const text = readText(cell, name, "a price");
  if (!/\d/.test(text.normalize("NFKC"))) return undefined;
  const figure = figureIn(text);
  const written = parseNumber(figure);
  if (written?.unit !== "" || written.slash)
    throw badInput(`${name} is ${quote(text)}, which is not the price of one piece.`);
  return readAmount(figure, name, { decimal });
}
