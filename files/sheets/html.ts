// Makes a web page ready for SheetJS. Many business systems export one, and call it .xls.
import { decodeHTML } from "entities";
import { badInput } from "../../src/api/values";
import { requireExtent } from "../limits";
import { escaped } from "../xlsx/xml";
import type { Source } from "./source";

const UNSEEN = /<!--[^]*?-->|<(head|style|script|title)[\s>][^]*?<\/\1\s*>/gi;
const TABLE_TAG = /(<\/?(?:table|tr|td|th)(?=[\s/>])[^>]*>)/i;

/** The text that a browser shows, in the one form of markup that SheetJS decodes. */
function shown(html: string): string {
  const lines = html
    .replace(/\s+/g, " ")
    .split(/<(?:br|\/p|\/div|\/h\d)(?=[\s/>])[^>]*>/i)
    .map((line) => decodeHTML(line.replace(/<[/!?a-z][^>]*>/gi, "")).replace(/\u00a0/g, " "));
  return escaped(
    lines
      .map((line) => line.trim())
      .join("\n")
      .trim(),
  ).replace(/\n/g, "&nbsp;");
}

function spansOf(tag: string): string {
  const spans = [...tag.matchAll(/\s(colspan|rowspan)\s*=\s*["']?(\d{1,4})/gi)];
  return spans.map(([, name = "", count]) => ` ${name.toLowerCase()}="${Number(count) || 1}"`).join("");
}

/**
 * One plain table of all the page's rows, as Excel opens it. An export that starts a table for each printed page
 * would otherwise lose all but the first, and a title outside the table may name a unit.
 */
export function htmlSource(page: string): Source {
  const pieces = page.replace(UNSEEN, "").split(TABLE_TAG);
  if (pieces.length === 1) throw badInput("The file is a web page with no table in it. Save the list as xlsx or CSV.");
  const rows: string[] = [];
  let open = false;
  for (let at = 0; at < pieces.length; at += 2) {
    const [tag, text] = [pieces[at - 1] ?? "", shown(pieces[at] ?? "")];
    if (/^<t[dh]/i.test(tag)) {
      rows.push(`${open ? rows.pop() : ""}<td${spansOf(tag)}>${text}</td>`);
      open = true;
      continue;
    }
    if (/^<\/?t[ra]/i.test(tag)) open = /^<tr/i.test(tag);
    if (/^<tr/i.test(tag)) rows.push("");
    else if (text && !open) rows.push(`<td>${text}</td>`);
  }
  requireExtent(rows.length, 1);
  return { data: `<table>${rows.map((row) => `<tr>${row}</tr>`).join("")}</table>` };
}

/** The character set that a page or an XML file declares. */
export const declaredEncoding = (start: string): string | undefined =>
  /(?:<meta[^>]*charset|<\?xml[^>]*encoding)\s*=\s*["']?(?!utf|unicode)([\w-]+)/i.exec(start)?.[1];
