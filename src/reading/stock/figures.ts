// The prices and counts of a price list.
import { quote } from "../../base/format";
import { badInput } from "../../base/problem";
import type { Grid } from "../cell";
import { isDitto, isEmpty } from "../lists/marks";
import type { DecimalMark } from "../number";
import { bounded, positive } from "../read";
import type { StockColumns } from "./columns";
import { currencyIn, decimalMarkOf, figureIn, plainerCurrency, readPrice, sameCurrency } from "./money";

const readCount = bounded("factor", "a whole number, 0 or more", (count) => Number.isInteger(count) && count >= 0);
const readPer = positive("factor");

/** Reads the prices and counts of a list's rows, and holds them to one currency. */
export class Figures {
  currency?: string;
  /** Each column has the mark that its own cells prove, or else the one that both do. */
  private readonly priceMark?: DecimalMark;
  private readonly countMark?: DecimalMark;
  /** Old versions of Excel pass a blank as 0, which then turns up where no 0 can be meant. */
  private readonly zeroForBlank;

  constructor(
    private readonly grid: Grid,
    private readonly columns: StockColumns,
    private readonly firstRow: number,
  ) {
    const { headingRow, headings, names, price = -1, onHand = -1 } = columns;
    const rows = grid.slice(headingRow + 1);
    const [prices, counts] = [rows.map((row) => row[price]), rows.map((row) => row[onHand])];
    const shared = decimalMarkOf([...prices, ...counts]);
    [this.priceMark, this.countMark] = [decimalMarkOf(prices) ?? shared, decimalMarkOf(counts) ?? shared];
    this.currency = currencyIn(headings[price] ?? "")?.currency;
    this.zeroForBlank =
      !grid.some((row) => row.includes(null)) && grid.some((row) => names.some((column) => row[column] === 0));
  }

  private nameOf(row: number, column: number): string {
    return `${this.columns.headings[column]} in row ${row + this.firstRow} of stock`;
  }

  /** A ditto mark stands for the cell above it. */
  private cellAt(row: number, column: number | undefined): unknown {
    if (column === undefined) return undefined;
    let from = row;
    while (from > this.columns.headingRow + 1 && isDitto(this.grid[from]?.[column])) from--;
    const cell = this.grid[from]?.[column];
    return isEmpty(cell) || (cell === 0 && this.zeroForBlank) ? undefined : cell;
  }

  private holdToCurrency(row: number, column: number | undefined): void {
    const cell = this.cellAt(row, column);
    if (typeof cell !== "string" || column === undefined) return;
    const found = currencyIn(cell)?.currency ?? (column === this.columns.currency ? cell.trim() : undefined);
    if (found && this.currency && !sameCurrency(found, this.currency))
      throw badInput(
        `${this.nameOf(row, column)} is ${quote(cell)}, but other prices are in ${this.currency}. Use one currency.`,
      );
    if (found) this.currency = plainerCurrency(this.currency ?? found, found);
  }

  /** Of one piece, though the list may give it for ten or a hundred. */
  price(row: number): number | undefined {
    const { price: column, currency, per, headings } = this.columns;
    const cell = this.cellAt(row, column);
    if (cell === undefined || column === undefined) return undefined;
    const price = readPrice(cell, this.nameOf(row, column), this.priceMark);
    if (price === undefined) return undefined;
    for (const place of [column, currency]) this.holdToCurrency(row, place);
    const pieces =
      this.cellAt(row, per) ?? /(?:\/|\b(?:per|pro|je|par|por)\b)\s*(10+)\b/i.exec(headings[column] ?? "")?.[1];
    const count = typeof pieces === "string" ? figureIn(pieces) || 1 : (pieces ?? 1);
    return price / readPer(count, this.nameOf(row, per ?? column), { decimal: this.priceMark });
  }

  onHand(row: number): number | undefined {
    const { onHand: column } = this.columns;
    const cell = this.cellAt(row, column);
    if (cell === undefined || column === undefined) return undefined;
    const count = typeof cell === "string" ? figureIn(cell) || cell : cell;
    return readCount(count, this.nameOf(row, column), { decimal: this.countMark });
  }
}
