// Reads the workbook's price list, and hands it to the views.
import { createContext, useContext, useMemo, type ReactNode } from "react";
import { readStock, type PriceList } from "../../src/api/stock";
import { attempt, Problem, type Catalogue, type Grid } from "../../src/api/values";
import { NO_PLACE, referenceTo, type Place } from "../cards/place";
import { useFollowed, type Followed } from "../cards/useFollowed";
import type { FormSpec } from "../settings/forms";
import { useCards } from "../widgets/cards";
import { Notice } from "../widgets/Notice";
import { readArea } from "../workbook/read";
import type { Task } from "../workbook/task";
import { addressOf, type Area } from "../workbook/workbook";

export const STOCK_FORM: FormSpec<Place> = { key: "stock", shared: true, defaults: NO_PLACE };

export interface Stock {
  /** These three are set while a price list is in use: as it was read, its cells, and its range in a formula. */
  list?: PriceList;
  grid?: Grid;
  reference?: string;
  /** These are set while one is chosen, even if it cannot be used. */
  address?: string;
  failure?: string;
}

const StockContext = createContext<Stock>({});
export const useStock = (): Stock => useContext(StockContext);

/** Rows that have been added under the list count too, as far as the first blank one. */
async function readGrown(task: Task, area: Area): Promise<Grid> {
  const used = await task.workbook.usedArea?.(area.sheet);
  const grid = await readArea(task, { ...area, rows: Math.max(area.rows, used ? used.row + used.rows - area.row : 0) });
  const end = grid.findIndex((row, index) => index >= area.rows && row.every((cell) => cell === ""));
  return end < 0 ? grid : grid.slice(0, end);
}

function stockOf(catalogue: Catalogue, { area, grid, failure }: Followed): Stock {
  const address = addressOf(area);
  const list = attempt(() => readStock(catalogue, grid, area.row + 1));
  if (list instanceof Problem) return { address, failure: list.message };
  return list ? { list, grid, reference: referenceTo(area), address } : { address, failure: failure ?? "It is empty." };
}

/** It stands inside `CardsProvider`, since a price list may hold the belts of a card. */
export function StockProvider({ children }: { children: ReactNode }) {
  const { catalogue } = useCards();
  const followed = useFollowed(STOCK_FORM, readGrown);
  const stock = useMemo(() => (followed ? stockOf(catalogue, followed) : {}), [catalogue, followed]);
  return (
    <StockContext value={stock}>
      {stock.failure && (
        <Notice intent="warning">
          The price list at {stock.address} is not in use. See Your price list, in Design.
        </Notice>
      )}
      {children}
    </StockContext>
  );
}
