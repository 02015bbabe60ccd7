// The heading of a price list: which columns name a part, and which give its price and how many are on hand.
import { quote } from "../../base/format";
import { badInput } from "../../base/problem";
import type { Grid } from "../cell";
import { filledIn } from "../lists/marks";
import { headingText, headingWords, standard } from "../lists/vocabulary";
import { currencyIn } from "./money";

export interface StockColumns {
  headingRow: number;
  headings: string[];
  /** Those that may hold a part number or a description. */
  names: number[];
  price?: number;
  onHand?: number;
  currency?: number;
  /** The column that says for how many pieces a price is. */
  per?: number;
  /** The column that says what one of a part is: a piece, a metre or a pack. */
  unit?: number;
  /** Those of a belt's length and width, each with the words that put its figure in a designation. */
  sizes: { column: number; written(figure: string): string }[];
}

type Use = "names" | "price" | "onHand" | "currency" | "per" | "unit" | "length" | "width";

const PRICE = "price|prices|\\w*preis\\w*|prix|tarif|precio|pvp|prezzo|\\w*prijs";
const COST = "cost|costs|kosten|cout|coste|costo|rate|each|ek|vk|pu";
/** Words that make a price or a quantity some other one. */
const OTHER =
  /\b(total\w*|gesamt\w*|totaal\w*|sum|value|\w*wert|valeur|valor\w*|ext|extended|\w*dat(e|um)|old|previous|group|centre|code|no|nr|number|id|vat|tax|discount|\w*rabatt)\b/;
const OTHER_COUNT =
  /\b(min\w*|max\w*|\w*order\w*|\w*bestell\w*|melde\w*|pack\w*|box|moq|safety|reserved|used|usage|issued|break|location|\w*ort|\w*platz|unit|status|price|cost)\b/;

/** Each use with its headings, the plainest first. They are tried on a heading's words, both as written and standard. */
const USES: [Use, RegExp, except?: RegExp][] = [
  ["per", /^(per|pe|price unit|price per|preiseinheit|prijseenheid|price qty)$/],
  ["unit", /^(unit|uom|unit of measure|einheit|me|mengeneinheit|unite|unidad|eenheid)$/],
  ["length", /^((belt|pitch) )?length( mm| in| inch)?$/],
  ["width", /^(belt )?width( mm| in| inch)?$/],
  ["currency", /^(currency|curr?|ccy|waehrung|devise|moneda|divisa|valuta|munt)$/],
  ["price", new RegExp(`^(?=.*(\\bnet|\\b(your|our)\\b)).*\\b(${PRICE}|${COST})\\b`), OTHER],
  ["price", new RegExp(`\\b(${PRICE})\\b`), OTHER],
  ["price", new RegExp(`\\b(${COST})\\b|^(net|netto|list)$`), OTHER],
  [
    "onHand",
    /\b(on ?hand|[qs]oh|stock|\w*bestand|lager|vorrat|existencias?|giacenza|scorta|voorraad|inventory|unrestricted)\b/,
    new RegExp(`${OTHER_COUNT.source}|\\b(value|code|no|nr|number|id|item|description|date)\\b`),
  ],
  ["onHand", /\b(qty|available|balance|disponibles?|verfuegbar)\b/, OTHER_COUNT],
  [
    "names",
    /\b(part|pn|sku|item|artikel\w*|material\w*|description|designation|name|benennung|product\w*|produ[ikc]t\w*|prodotto|code|reference|type|size|belts?|pulley|category|kategorie|kind|\w*gruppe|group|profile)\b/,
    /\b(replac\w*|alternat\w*|equivalent|supersede[sd]|old|fits|used|ersatz|ersetzt)\b/,
  ],
];

const TAX = String.raw`\.?\s*(vat|tax|gst|mwst|ust|tva|iva|btw)\b`;
const WITHOUT_TAX = new RegExp(String.raw`\b(ex\w*|without|before|plus|ohne|zzgl|hors|sin)${TAX}`, "i");
const WITH_TAX = new RegExp(String.raw`\b(in[ck]\w*|with|mit|con)${TAX}`, "i");

/** The place in `USES` of what a heading means, or -1. */
function rankOf(heading: string): number {
  if (heading === "" || heading.length > 60) return -1;
  const words = headingWords(heading.replace(WITHOUT_TAX, " net ").replace(WITH_TAX, " "));
  const texts = [words.join(" "), words.map(standard).filter(Boolean).join(" ")];
  const rank = USES.findIndex(
    ([, pattern, except]) => texts.some((text) => pattern.test(text)) && !texts.some((text) => except?.test(text)),
  );
  // "EUR" or "€" alone heads prices.
  return rank < 0 && currencyIn(heading)?.rest === "" ? USES.map(([use]) => use).lastIndexOf("price") : rank;
}

function columnsAt(grid: Grid, headingRow: number): StockColumns {
  const headings = Array.from(grid[headingRow] ?? [], headingText);
  const ranks = headings.map(rankOf);
  const claiming = (use: Use): number[] => [...ranks.keys()].filter((index) => USES[ranks[index] ?? -1]?.[0] === use);
  const only = (use: Use, what: string): number | undefined => {
    const best = Math.min(...claiming(use).map((index) => ranks[index] ?? Infinity));
    const [first, second] = claiming(use).filter((index) => ranks[index] === best);
    if (first === undefined || second === undefined) return first;
    throw badInput(
      `stock has two columns for ${what}, ${quote(headings[first])} and ${quote(headings[second])}. ` +
        "Rename or leave out the one that does not count.",
    );
  };
  const named = claiming("names");
  return {
    headingRow,
    headings,
    names: named.length > 0 ? named : [...ranks.keys()].filter((index) => ranks[index] === -1),
    price: only("price", "the price"),
    onHand: only("onHand", "what is on hand"),
    currency: only("currency", "the currency"),
    per: only("per", "the pieces that a price is for"),
    unit: claiming("unit")[0],
    sizes: (["length", "width"] as const).flatMap((size) =>
      claiming(size).map((column) => {
        const unit = /\b(mm|in(ch)?)\b/i.exec(headings[column] ?? "")?.[1]?.replace(/^in$/i, "inch") ?? "";
        return { column, written: (figure: string) => `${size} ${figure} ${/[a-z"]/i.test(figure) ? "" : unit}` };
      }),
    ),
  };
}

const ROWS_SEARCHED = 200;

/** The row with the most headings that mean something, before the first part. Undefined when there is none. */
export function findColumns(grid: Grid, isPart: (cell: unknown) => boolean): StockColumns | undefined {
  let [best, most] = [-1, 0];
  for (const [index, row] of grid.slice(0, ROWS_SEARCHED).entries()) {
    const cells = filledIn(row);
    if (cells.some(isPart)) break;
    if (!cells.every((cell) => typeof cell === "string")) continue;
    const uses = new Set(cells.flatMap((cell) => USES[rankOf(headingText(cell))]?.[0] ?? []));
    // A title such as "Price list" has no headings beside it. A single column may be headed by any word.
    const isLone = row.length === 1 && cells.length === 1 && !/\d/.test(String(cells[0]));
    const score = cells.length > 1 ? 2 * uses.size : Number(isLone || uses.has("names"));
    if (score > most) [best, most] = [index, score];
  }
  if (best < 0) return undefined;
  const columns = columnsAt(grid, best);
  return columns.headings.length === 1
    ? { headingRow: best, headings: columns.headings, names: [0], sizes: [] }
    : columns;
}
