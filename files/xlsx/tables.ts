// Excel tables. One has its own filter, and sorts only its own columns.
import { decodeXML } from "entities";
import { overlapOf } from "../plan/cells";
import type { Region } from "../plan/plan";
import { rangeOf, regionAt } from "./address";
import type { Package } from "./package";
import { attribute, edit, element, find, findAll, withAttributes } from "./xml";

export interface Table {
  path: string;
  region: Region;
  /** It has a heading row, and its columns come from no query. */
  canWiden: boolean;
}

export function tablesOn(parts: Package, sheetPath: string): Table[] {
  return parts
    .relations(sheetPath)
    .filter(({ type }) => type === "table")
    .map(({ path }) => {
      const table = find(parts.text(path), "table") ?? "";
      const isOwn = (attribute(table, "tableType") ?? "worksheet") === "worksheet";
      const canWiden = isOwn && attribute(table, "headerRowCount") !== "0";
      return { path, region: regionAt(attribute(table, "ref") ?? "A1"), canWiden };
    });
}

/** The last sort of a table or a sheet reaches as far right as the list that it was of. */
export const widenedSort = (xml: string, list: Region): string =>
  edit(xml, "sortState", (sort) => {
    const had = regionAt(attribute(sort, "ref") ?? "A1");
    const columns = Math.max(had.columns, list.column + list.columns - had.column);
    return overlapOf(had, list) ? withAttributes(sort, { ref: rangeOf({ ...had, columns }) }) : sort;
  });

/**
 * Gives headings to columns of the sheet that are in the table, or straight after it, which widens it. Returns the
 * headings that they got, since a table numbers one that it has already.
 */
export function headTable(
  parts: Package,
  { path, region }: Table,
  headings: ReadonlyMap<number, string>,
): Map<number, string> {
  const xml = parts.text(path);
  const entries = findAll(xml, "tableColumn");
  const others = entries.filter((_, offset) => !headings.has(region.column + offset));
  const taken = new Set(others.map((entry) => decodeXML(attribute(entry, "name") ?? "").toLowerCase()));
  let lastId = Math.max(...entries.map((entry) => Number(attribute(entry, "id"))));
  const names = new Map<number, string>();
  for (const [column, heading] of headings) {
    let name = heading;
    for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${heading}${copy}`;
    names.set(column, name);
    const entry = entries[column - region.column] ?? element("tableColumn", { id: ++lastId });
    entries[column - region.column] = withAttributes(
      edit(entry, "calculatedColumnFormula", () => ""),
      { name },
    );
  }
  const columns = entries.length;
  const widened = (found: string): string =>
    withAttributes(found, { ref: rangeOf({ ...regionAt(attribute(found, "ref") ?? "A1"), columns }) });
  const withColumns = edit(xml, "tableColumns", () => element("tableColumns", { count: columns }, ...entries));
  parts.set(
    path,
    widenedSort(edit(edit(withColumns, "table", widened), "autoFilter", widened), { ...region, columns }),
  );
  return names;
}
