// Excel tables. One has its own filter, and sorts only its own columns.
import { decodeXML } from "entities";
import { blockAt, rangeOf } from "./address";
import type { Package } from "./package";
import type { Block } from "./plan";
import { attribute, edit, element, find, findAll, withAttributes, withChildren } from "./xml";

export interface Table {
  path: string;
  block: Block;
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
      return { path, block: blockAt(attribute(table, "ref") ?? "A1"), canWiden };
    });
}

/** Adds columns at its right. Returns their headings, since a table numbers one that it has already. */
export function widenTable(parts: Package, { path }: Table, headings: readonly string[]): string[] {
  const xml = parts.text(path);
  const old = findAll(xml, "tableColumn");
  const taken = new Set(old.map((column) => decodeXML(attribute(column, "name") ?? "").toLowerCase()));
  const names = headings.map((heading) => {
    let name = heading;
    for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${heading}${copy}`;
    return name;
  });
  const lastId = Math.max(...old.map((column) => Number(attribute(column, "id"))));
  const columns = names.map((name, offset) => element("tableColumn", { id: lastId + offset + 1, name }));
  const widened = (found: string): string => {
    const block = blockAt(attribute(found, "ref") ?? "A1");
    return withAttributes(found, { ref: rangeOf({ ...block, columns: block.columns + names.length }) });
  };
  const withColumns = edit(xml, "tableColumns", (all) =>
    withChildren(withAttributes(all, { count: old.length + names.length }), columns.join("")),
  );
  parts.set(path, edit(edit(withColumns, "table", widened), "autoFilter", widened));
  return names;
}
