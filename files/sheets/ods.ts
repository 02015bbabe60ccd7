// Makes an OpenDocument spreadsheet ready for SheetJS.
import { decodeXML } from "entities";
import { strFromU8, strToU8, zipSync, type Unzipped } from "fflate";
import { badInput } from "../../src/api/values";
import { EXCEL, requireExtent } from "../limits";
import { attribute, element, findAll, withAttributes, withChildren } from "../xlsx/xml";
import { UNSAVED_MARK, type Source } from "./source";

const TABLE_TAG = /<table:(table|table-column|table-row|table-cell|covered-table-cell)(?=[\s/>])[^>]*>/g;

const repeats = (tag: string, what: "rows" | "columns"): number =>
  Number(attribute(tag, `table:number-${what}-repeated`) ?? 1);

/** SheetJS passes over a cell that has no text, whatever its attributes say. */
function opened(cell: string): string {
  if (!cell.endsWith("/>")) return cell;
  if (attribute(cell, "office:value-type")) return withChildren(cell, "");
  if (!attribute(cell, "table:formula")) return cell;
  return withChildren(withAttributes(cell, { "office:value-type": "string" }), `<text:p>${UNSAVED_MARK}</text:p>`);
}

/**
 * Gives each number the style of its row or column where it has none of its own, since that is where its format is.
 * It also counts the cells, of which one element can repeat billions.
 */
function withOwnStyles(content: string): string {
  let columnStyles: (string | undefined)[] = [];
  let row = { style: undefined as string | undefined, repeats: 1, counted: false };
  let [column, rows, cells] = [0, 0, 0];
  return content.replace(TABLE_TAG, (tag, name: string) => {
    const inherited = attribute(tag, "table:default-cell-style-name");
    if (name === "table") [columnStyles, rows] = [[], 0];
    else if (name === "table-row")
      [row, column] = [{ style: inherited, repeats: repeats(tag, "rows"), counted: false }, 0];
    else if (name === "table-column") {
      const count = Math.min(repeats(tag, "columns"), EXCEL.columns - columnStyles.length);
      columnStyles.push(...new Array<string | undefined>(count).fill(inherited));
    } else {
      const [first, count, cell] = [column, repeats(tag, "columns"), opened(tag)];
      column += count;
      if (cell.endsWith("/>") || name !== "table-cell") return tag;
      [rows, cells, row.counted] = [rows + (row.counted ? 0 : row.repeats), cells + row.repeats * count, true];
      requireExtent(rows, column, cells);
      if (attribute(cell, "table:style-name") || !attribute(cell, "office:value")) return cell;
      const styled = (offset: number, times?: number): string =>
        withAttributes(cell, {
          "table:style-name": row.style ?? columnStyles[first + offset],
          "table:number-columns-repeated": times,
        });
      // Equal numbers side by side are one element, though their columns may differ in format.
      const copies = count > EXCEL.columns || cell.endsWith("</table:table-cell>") ? 1 : count;
      if (copies === 1 || row.style) return styled(0, count);
      return Array.from({ length: copies }, (_, offset) => styled(offset)).join("</table:table-cell>");
    }
    return tag;
  });
}

/** Every cell style again, with the number format that it has from its parents. */
function inheritedFormats(styles: readonly string[]): string {
  const named = new Map(styles.map((style) => [attribute(style, "style:name"), style]));
  const formatOf = (style = "", depth = 0): string | undefined =>
    attribute(style, "style:data-style-name") ??
    (style && depth < 20 ? formatOf(named.get(attribute(style, "style:parent-style-name")), depth + 1) : undefined);
  return [...named]
    .map(([name, style]) =>
      element("style:style", {
        "style:name": name,
        "style:family": attribute(style, "style:family"),
        "style:data-style-name": formatOf(style),
      }),
    )
    .join("");
}

/** SheetJS follows only the condition "0 or more" in a format, and prints a complaint about any other. */
const withoutConditions = (xml: string): string =>
  xml.replace(/<style:map\s[^<]*\/>/g, (map) =>
    /^value\(\)>=?0$/.test(decodeXML(attribute(map, "style:condition") ?? ""))
      ? withAttributes(map, { "style:condition": "value()>=0" })
      : "",
  );

function hiddenTables(content: string, styles: readonly string[]): string[] {
  const hiding = styles.filter((style) => /table:display=["']false/.test(style));
  const names = new Set(hiding.map((style) => attribute(style, "style:name")));
  return (content.match(/<table:table\s[^>]*>/g) ?? [])
    .filter((table) => names.has(attribute(table, "table:style-name")))
    .map((table) => decodeXML(attribute(table, "table:name") ?? ""));
}

export function odsSource(parts: Unzipped): Source {
  const textOf = (path: string): string => withoutConditions(strFromU8(parts[path] ?? new Uint8Array()));
  if (textOf("META-INF/manifest.xml").includes("encryption-data"))
    throw badInput("The workbook has a password. Save it without one.");
  const [content, shared] = [textOf("content.xml"), textOf("styles.xml")];
  const styles = findAll(shared + content.slice(0, content.indexOf("<office:body")), "style:style");
  const ready = withOwnStyles(content).replace("<office:body", (body) => inheritedFormats(styles) + body);
  return {
    data: zipSync({ ...parts, "content.xml": strToU8(ready), "styles.xml": strToU8(shared) }, { level: 0 }),
    hidden: hiddenTables(content, styles),
  };
}
