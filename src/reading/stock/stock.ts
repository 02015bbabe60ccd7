// Reads `stock`: a shelf of designations, or with a heading row a stores or price list.
import { quote } from "../../base/format";
import { attempt, badInput, Problem } from "../../base/problem";
import { perCatalogue, type Catalogue } from "../../parts/catalogue";
import { PriceList, type BeltItem, type BushItem, type Item, type PulleyItem } from "../../parts/priceList";
import type { Grid } from "../cell";
import { readDesignation } from "../designation/parse";
import { isEmpty, isVoid } from "../lists/marks";
import { findColumns, type StockColumns } from "./columns";
import { Figures } from "./figures";
import { goodIn, type Good } from "./goods";
import { byCells } from "./remember";

/** The parts that have been read so far. */
class Gathered {
  readonly belts: BeltItem[] = [];
  readonly pulleys: PulleyItem[] = [];
  readonly bushes: BushItem[] = [];

  add(good: Good, item: Item): void {
    if (good.kind === "belt") this.belts.push({ ...item, belt: good.belt });
    else if (good.kind === "pulley") this.pulleys.push({ ...item, ...good });
    else this.bushes.push({ ...item, ...good });
  }
}

/** Every cell is a part. Blank cells and a heading are passed over; any other text is refused. */
function readShelf(catalogue: Catalogue, grid: Grid): PriceList {
  const cells = grid.flat().filter((cell) => !isVoid(cell));
  const heading = cells.length > 1 && typeof cells[0] === "string" && !/\d|^#/.test(cells[0]);
  const goods = new Gathered();
  for (const cell of cells.slice(Number(heading))) {
    if (typeof cell === "number")
      throw badInput(`stock holds the number ${cell}. For prices, give it a heading row such as Part, Price.`);
    const belt = attempt(() => readDesignation(catalogue, cell, "A belt in stock"));
    const good = belt instanceof Problem ? attempt(() => goodIn(catalogue, [String(cell)])) : undefined;
    if (belt instanceof Problem && (!good || good instanceof Problem)) throw belt;
    goods.add((good ?? { kind: "belt", belt }) as Good, { name: String(cell) });
  }
  return new PriceList(goods);
}

const PACK = /\b(?:pack|box|set|bag)\s+of\s+\d|\b\d+[ -]?(?:pack|pk|pcs|pieces)\b|^[2-9]\s*x\s/i;
const NO_PIECE = /^(m|mm|ft|mtr|lfm|met(re|er)s?)\.?$|\b(pack|pk|box|set|bag|pair|roll|sleeve)/i;

/** A belt's length and width may stand in columns of their own. They count only where its name does not settle them. */
function goodAt(catalogue: Catalogue, texts: readonly string[], cells: readonly unknown[], { sizes }: StockColumns) {
  const good = attempt(() => goodIn(catalogue, texts));
  const isSettled = good && !(good instanceof Problem) && (good.kind !== "belt" || good.belt.width);
  const more = sizes.flatMap(({ column, written }) => (isEmpty(cells[column]) ? [] : written(String(cells[column]))));
  if (isSettled || more.length === 0) return good;
  const sized = attempt(() => goodIn(catalogue, [[...texts, ...more].join(", ")]));
  return sized && !(sized instanceof Problem) && sized.kind === "belt" ? sized : good;
}

/** Why a row's price and count cannot be taken for those of one such part. */
function doubtAbout(good: Good, name: string, unit: unknown): string | undefined {
  if (good.kind === "belt" && !good.belt.width) return `The belt, ${quote(name)}, has no width.`;
  const isSeveral = PACK.test(name) || (typeof unit === "string" && NO_PIECE.test(unit.trim()));
  return isSeveral ? `${quote(name)} is not sold by the piece.` : undefined;
}

function readList(catalogue: Catalogue, grid: Grid, columns: StockColumns, firstRow: number): PriceList {
  const [goods, figures] = [new Gathered(), new Figures(grid, columns, firstRow)];
  const hasFigures = (columns.price ?? columns.onHand) !== undefined;
  const unread: string[] = [];
  const leaveOut = (row: number, why: string) => unread.push(`Row ${row + firstRow} of stock is left out. ${why}`);
  let passedOver = 0;
  for (let row = columns.headingRow + 1; row < grid.length; row++) {
    const cells = grid[row] ?? [];
    if (cells.every(isVoid)) continue;
    const texts = columns.names.flatMap((column) => {
      const cell = cells[column];
      return typeof cell === "string" && !isEmpty(cell) ? cell.trim().slice(0, 200) : [];
    });
    const good = goodAt(catalogue, texts, cells, columns);
    if (!good) passedOver++;
    else if (good instanceof Problem) leaveOut(row, good.message);
    else {
      const name = texts.join(", ");
      const doubt = hasFigures && doubtAbout(good, name, cells[columns.unit ?? -1]);
      if (doubt) leaveOut(row, doubt);
      else {
        const [price, onHand] = [figures.price(row), attempt(() => figures.onHand(row))];
        if (onHand instanceof Problem) unread.push(`${onHand.message} None is counted.`);
        goods.add(good, { name, price, onHand: onHand instanceof Problem ? undefined : onHand });
      }
    }
  }
  const [price, onHand] = [columns.price, columns.onHand].map((column) => columns.headings[column ?? -1]);
  return new PriceList({ ...goods, currency: figures.currency, headings: { price, onHand }, passedOver, unread });
}

const isPartIn =
  (catalogue: Catalogue) =>
  (cell: unknown): boolean =>
    typeof cell === "string" && /\d/.test(cell) && attempt(() => goodIn(catalogue, [cell])) !== undefined;

/**
 * How much the start of a table looks like stock, to choose a file's sheet or its delimiter by. One with prices or
 * counts comes before one that only names belts, even if a price is bad: that must be reported, and not got round.
 */
export function worthAsStock(catalogue: Catalogue, start: Grid): number {
  const columns = attempt(() => findColumns(start, isPartIn(catalogue)));
  if (columns instanceof Problem) return 3;
  const figures = [columns?.price, columns?.onHand].filter((column) => column !== undefined).length;
  if (figures > 0) return 1 + figures + Number(start.some((row) => row.some(isPartIn(catalogue))));
  return Number(!(attempt(() => readStock(catalogue, start)) instanceof Problem));
}

function stockIn(catalogue: Catalogue, grid: Grid, firstRow: number): PriceList {
  const shelf = attempt(() => readShelf(catalogue, grid));
  if (!(shelf instanceof Problem)) return shelf;
  const columns = findColumns(grid, isPartIn(catalogue));
  if (!columns) throw shelf;
  return readList(catalogue, grid, columns, firstRow);
}

const remembered = perCatalogue(() => byCells<PriceList | Problem>(2));

/**
 * Undefined for an argument that was left out. A range that has been read is not read again. Messages count its rows
 * from `firstRow`.
 */
export function readStock(catalogue: Catalogue, grid: Grid | null | undefined, firstRow = 1): PriceList | undefined {
  // A single blank is an omitted argument. A whole empty shelf must not turn into the whole catalogue.
  if (!grid || (grid.length <= 1 && (grid[0] ?? []).length <= 1 && isVoid(grid[0]?.[0]))) return undefined;
  let end = grid.length;
  while (end > 0 && grid[end - 1]?.every(isVoid)) end--;
  const cells = grid.slice(0, end);
  const list = remembered(catalogue)([[firstRow], ...cells], () => attempt(() => stockIn(catalogue, cells, firstRow)));
  if (list instanceof Problem) throw list;
  const { belts, unread = [], passedOver } = list.goods;
  const why = unread[0] ?? (passedOver ? 'No part number or description names one, as "1200-8M-30" does.' : []);
  if (belts.length === 0) throw badInput(["stock is a range with no belt in it.", why].flat().join(" "));
  return list;
}
