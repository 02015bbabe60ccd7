// A document as a page of HTML that needs no other file.
import { Problem } from "../../base/problem";
import { unitIn, type UnitSystem } from "../../base/units";
import { VERDICT_LOOKS } from "../colours";
import { escaped } from "../drawing/svg";
import { headingIn, isNumeric, numberIn } from "./entries";
import {
  CAUTION,
  forReading,
  GRID,
  linesOf,
  sectionsOf,
  spansOf,
  titleFigures,
  type CalculationDocument,
  type Column,
  type Entry,
  type Figure,
  type Section,
  type Table,
} from "./model";

/** In mm, inside the margins: A4 is the narrower paper, and Letter the shorter. */
export const PAGE = { width: 186, height: 254, margin: 12 };

const VERDICT_STYLE = Object.entries(VERDICT_LOOKS)
  .map(([status, { color, fill }]) => `.${status} { color: ${color}; background: ${fill} }`)
  .join("\n");

const STYLE = `
@page { margin: ${PAGE.margin}mm }
* { box-sizing: border-box; print-color-adjust: exact; -webkit-print-color-adjust: exact }
html { background: #fff; color: #1b1b1b; font-family: "Segoe UI", Helvetica, Arial, sans-serif }
body { width: ${PAGE.width}mm; margin: 0 auto; line-height: 1.25; overflow-wrap: anywhere }
@media screen { body { margin-block: ${PAGE.margin}mm } }
h1 { margin: 0 0 .3em; font-size: 1.8em; color: #0f548c }
h2 { margin: .75em 0 .1em; font-size: 1.05em; color: #0f548c; border-bottom: 1px solid #0f548c }
p { margin: .15em 0 }
table { width: 100%; border-collapse: collapse; table-layout: fixed }
th, td { padding: .14em .45em; text-align: left; vertical-align: top; border-bottom: .5px solid #ddd }
th { font-weight: 400; color: #555 }
.figures td, thead th { font-weight: 600 }
.title :is(th, td) { border: 1px solid #999; padding-block: .3em }
.number { text-align: right; font-variant-numeric: tabular-nums }
.verdict { display: flex; align-items: center; gap: 1em; margin-top: .7em; padding: .5em .8em }
.verdict strong { flex: none; font-size: 1.7em }
.result { text-align: center; font-weight: 600 }
${VERDICT_STYLE}
figure { margin: .6em 0 0; text-align: center }
img { display: block; width: 100%; max-height: 21em; object-fit: contain }
figcaption, .small { font-size: .85em; color: #555 }
.signed { display: flex; gap: 2em; margin-top: 2.4em }
.signed span { flex: 1; border-top: 1px solid #555 }`;

function textOf(system: UnitSystem, entry: Entry): string {
  const { value } = entry;
  if (value instanceof Problem) return "n/a";
  if (typeof value === "string") return escaped(value);
  const { number, decimals } = numberIn(system, value, entry);
  return String(decimals === undefined ? number : Number(number.toFixed(decimals)));
}

const COLUMNS = `<colgroup>${"<col>".repeat(GRID)}</colgroup>`;

function figureRows(system: UnitSystem, figures: readonly Figure[], labelSpan: number): string {
  const cells = (figure: Figure): string => {
    const unit = typeof figure.value === "number" ? unitIn(system, figure.unit ?? "")[0] : "";
    const span = (figure.wide ? GRID : GRID / 2) - labelSpan;
    const value = textOf(system, figure) + (unit === "deg" ? "°" : unit && `\u00a0${unit}`);
    return `<th colspan="${labelSpan}">${escaped(figure.label)}</th><td colspan="${span}">${value}</td>`;
  };
  return linesOf(figures)
    .map((line) => `<tr>${line.map(cells).join("")}</tr>`)
    .join("\n");
}

function attributesOf({ verdicts, bars }: Column, numeric: boolean, value?: Entry["value"]): string {
  if (verdicts) return ` class="result ${typeof value === "string" ? escaped(value) : ""}"`;
  if (!bars || typeof value !== "number") return numeric ? ` class="number"` : "";
  const [colour, end] = [value > 100 ? "#f4b6ba" : "#cfe4fa", Math.min(100, Math.round(value))];
  return ` class="number" style="background:linear-gradient(90deg,${colour} ${end}%,#fff ${end}%)"`;
}

function tableOf(system: UnitSystem, table: Table): string {
  const spans = spansOf(table);
  const row = (tag: string, entries: Entry[]): string => {
    const cells = table.columns.map((column, index) => {
      const entry = { unit: column.unit, value: "", ...entries[index] };
      const attributes = attributesOf(column, isNumeric(table, index), tag === "td" ? entry.value : undefined);
      return `<${tag} colspan="${spans[index]}"${attributes}>${textOf(system, entry)}</${tag}>`;
    });
    return `<tr>${cells.join("")}</tr>`;
  };
  const headings = table.columns.map((column) => ({ value: headingIn(system, column) }));
  const rows = table.rows.map((entries) => row("td", entries));
  return `<table>${COLUMNS}<thead>${row("th", headings)}</thead>\n${rows.join("\n")}</table>`;
}

const sectionOf = (system: UnitSystem, section: Section): string =>
  `<h2>${escaped(section.title)}</h2>\n` +
  ("table" in section
    ? tableOf(system, section.table)
    : `<table class="figures">${COLUMNS}${figureRows(system, forReading(section.figures), 2)}</table>`);

const smallPrint = (title: string, sentences: readonly string[]): string[] =>
  sentences.length > 0 ? [`<h2>${title}</h2>`, `<p class="small">${escaped(sentences.join(" "))}</p>`] : [];

export const citationsOf = (sources: readonly string[]): string[] => [
  ...sources.map((source) => (source.endsWith(".") ? source : `${source}.`)),
  CAUTION,
];

/** `points` is the size of the type. Everything else follows it, so a smaller size fits a longer document on the page. */
export function pageOf(it: CalculationDocument, points = 9): string {
  const { system, titleBlock, drawing } = it;
  const [above, below] = sectionsOf(it).map((sections) => sections.map((section) => sectionOf(system, section)));
  const status = textOf(system, it.verdict.status);
  const picture =
    drawing &&
    `<figure><img alt="${escaped(drawing.caption)}" src="data:image/svg+xml,${escaped(encodeURIComponent(drawing.svg))}">` +
      `<figcaption>${escaped(drawing.caption)}</figcaption></figure>`;
  return [
    `<!doctype html>\n<html lang="en"><head><meta charset="utf-8">`,
    `<title>${escaped([titleBlock.project, titleBlock.drive].filter(Boolean).join(", ") || it.heading)}</title>`,
    `<style>${STYLE}\nbody { font-size: ${points}pt }</style></head><body>`,
    `<h1>${escaped(it.heading)}</h1>`,
    `<table class="title figures">${COLUMNS}${figureRows(system, titleFigures(titleBlock), 1)}</table>`,
    `<div class="verdict ${status}"><strong>${status}</strong><span>${textOf(system, it.verdict.reasons)}</span></div>`,
    ...(above ?? []),
    picture ?? "",
    ...(below ?? []),
    ...smallPrint("Notes", it.notes ?? []),
    ...smallPrint("Sources", citationsOf(it.sources)),
    `<p class="small signed"><span>Calculated by</span><span>Checked by</span><span>Date</span></p>`,
    `</body></html>\n`,
  ].join("\n");
}
