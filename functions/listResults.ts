import { ListRun, readStock, type ListKind } from "../src/api/lists";
import { catalogueOf, gridOf, spill } from "./cells";

/** What a cell function gives for a list of any kind. */
export const listResults = (kind: ListKind, list: unknown, options: unknown, ratings: unknown, stock?: unknown) =>
  spill(() => {
    const [grid, catalogue] = [gridOf(list), catalogueOf(ratings)];
    const settings = { catalogue, options: gridOf(options), stock: readStock(gridOf(stock), catalogue) };
    const run = new ListRun(grid, kind, settings).requireClear();
    return kind.gives === "total" ? run.table() : { length: grid.length, row: (index) => run.row(index) };
  });
