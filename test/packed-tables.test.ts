// The bundles carry the catalogue packed, and the library carries it as printed.
import { catalogueTable } from "../lib/src/api/datasheets";
import { BUILT_IN } from "../lib/src/parts/catalogue";
import { call } from "./support/belt";

test("every table reaches a cell with the figures that its file has", () => {
  for (const table of BUILT_IN.tableIds) expect(call("CATALOG", table)).toEqual(catalogueTable(BUILT_IN, { table }));
});
