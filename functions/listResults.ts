import { ListRun, type ListKind } from "../src/api/lists";
import { readStock } from "../src/api/stock";
import { catalogueOf, gridOf, spill } from "./cells";

/** What a cell function gives for a list of any kind. */
export const listResults = (kind: ListKind, list: unknown, options: unknown, ratings: unknown, stock?: unknown) =>
  spill(() => {
    const [grid, catalogue] = [gridOf(list), catalogueOf(ratings)];
    const settings = { catalogue, options: gridOf(options), stock: readStock(catalogue, gridOf(stock)) };
    const run = new ListRun(grid, kind, settings).requireClear();
    return kind.gives === "total" ? run.table() : { length: grid.length, row: (index) => run.row(index) };
  });
