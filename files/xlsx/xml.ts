// XML as text. A workbook's parts are changed in place, so that whatever is not understood here stays as it was.

export const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const SCHEMAS = "http://schemas.openxmlformats.org";
export const SPREADSHEET = `${SCHEMAS}/spreadsheetml/2006/main`;
export const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

export const escaped = (text: string): string => text.replace(/[&<>"]/g, (mark) => ENTITIES[mark] ?? mark);

/** Characters that XML cannot hold, and text that looks like Excel's code for one. */
const UNWRITABLE = /[^\t\n\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]|_(?=x[\dA-Fa-f]{4}_)/gu;

/** Text of a cell, with Excel's `_x0001_` for what XML cannot hold. */
export const cellText = (text: string): string =>
  escaped(text).replace(UNWRITABLE, (mark) => `_x${mark.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`);

export type Attributes = Record<string, string | number | boolean | undefined>;

/** Attributes that are undefined or false are left out. */
export function element(name: string, attributes: Attributes = {}, ...children: string[]): string {
  const pairs = Object.entries(attributes).map(([key, value]) =>
    value === undefined || value === false ? "" : ` ${key}="${value === true ? 1 : escaped(String(value))}"`,
  );
  const content = children.join("");
  return `<${name}${pairs.join("")}${content ? `>${content}</${name}>` : "/>"}`;
}

const attributePattern = (name: string): RegExp => new RegExp(`\\s${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)')`);
const startTagOf = (xml: string): string => /^<(?:[^>"']|"[^"]*"|'[^']*')*>/.exec(xml)?.[0] ?? xml;

/** An attribute of the element with which `xml` starts, still escaped. */
export function attribute(xml: string, name: string): string | undefined {
  const match = attributePattern(name).exec(startTagOf(xml));
  return match?.[1] ?? match?.[2];
}

/** The element with those attributes set, or removed where they are undefined. */
export function withAttributes(xml: string, attributes: Attributes): string {
  const tag = startTagOf(xml);
  const kept = Object.keys(attributes).reduce((rest, name) => rest.replace(attributePattern(name), ""), tag);
  return kept.replace(/\s*\/?>$/, (end) => element("", attributes).slice(1, -2) + end) + xml.slice(tag.length);
}

/** Matches a whole element that never holds another of its name. */
export const elementPattern = (name: string, flags = ""): RegExp =>
  new RegExp(`<${name}(?=[\\s/>])(?:[^>"']|"[^"]*"|'[^']*')*?(?:/>|>[^]*?</${name}>)`, flags);

export const findAll = (xml: string, name: string): string[] => xml.match(elementPattern(name, "g")) ?? [];
export const find = (xml: string, name: string): string | undefined => elementPattern(name).exec(xml)?.[0];

/** Changes the first element of a name, if there is one. */
export const edit = (xml: string, name: string, change: (found: string) => string): string =>
  xml.replace(elementPattern(name), change);

/** The element with more children at its end. */
export const withChildren = (xml: string, children: string): string =>
  xml.replace(/^<([\w:-]+)([^]*)\/>$/, "<$1$2></$1>").replace(/<\/[\w:-]+>$/, (end) => children + end);

/** Puts an element after the last of those that the schema has before it, or else first in its parent. */
export function insert(xml: string, added: string, parent: string, before: readonly string[]): string {
  const ends = before.flatMap((name) => {
    // Some come in a run, as conditional formats do. One of the same name further on is inside something else.
    const match = new RegExp(`(?:${elementPattern(name).source}\\s*)+`).exec(xml);
    return match ? match.index + match[0].length : [];
  });
  const start = xml.search(new RegExp(`<${parent}[\\s>]`));
  const at = Math.max(start + startTagOf(xml.slice(start)).length, ...ends);
  return xml.slice(0, at) + added + xml.slice(at);
}

/** Some programs write `<x:row>` for `<row>`. */
export function unprefixed(xml: string): string {
  const [root = "", prefix] = /<(?:(\w+):)?\w+[\s>][^>]*>/.exec(xml) ?? [];
  if (!prefix) return xml;
  return xml
    .replace(root, () => withAttributes(root, { xmlns: attribute(root, `xmlns:${prefix}`) }))
    .replace(new RegExp(`(</?)${prefix}:`, "g"), "$1");
}
