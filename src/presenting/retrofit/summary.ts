// The case for management in tables: the totals, the drives in order, those that are left out, and the parts.
import { at } from "../../base/lookup";
import type { Voice } from "../../base/voice";
import { beltOf } from "../../engineering/drive";
import type { Conversion, Group, Programme } from "../../engineering/retrofit/programme";
import { designationOf } from "../../parts/belt";
import type { Catalogue } from "../../parts/catalogue";
import { MOST_NAMED, namesOf, summaryPart, unreadPart, type Overview, type SummaryPart } from "../overview";
import { ORDER_COLUMNS, orderRows } from "../purchasing/order";
import { columnsOf, type Cell, type Column } from "../table";
import { checkName } from "../wording/findings";
import { assumptionTexts, caseTexts } from "./case";
import { OBJECTIONS } from "./reasons";
import { SAVING_COLUMNS } from "./table";
import { beltText } from "./wording";

const WHOLE = "#,##0";
const FORMATS: Partial<Record<string, string>> = {
  saving: WHOLE,
  leastSaving: WHOLE,
  mostSaving: WHOLE,
  money: WHOLE,
  price: "#,##0.00",
  total: "#,##0.00",
};

/** A table without the columns that are blank, as those of money are where nothing is priced. */
function partOf(name: string, title: string, declared: readonly Column[], rows: (Cell | undefined)[][]): SummaryPart {
  const kept = [...declared.keys()].filter((index) => rows.some((row) => (row[index] ?? "") !== ""));
  const columns = declared.filter((_, index) => kept.includes(index));
  const cells = rows.map((row) => kept.map((index) => row[index] ?? ""));
  const formats = Object.fromEntries(columns.flatMap(({ id }, index) => (FORMATS[id] ? [[index, FORMATS[id]]] : [])));
  return { ...summaryPart(name, title, columns, cells), formats };
}

const totalRow = (name: string, group: Group) => [
  name,
  group.drives,
  ...(["likely", "least", "most", "money"] as const).map((figure) => group.some(figure)),
  group.whole("outlay"),
  group.payback,
];

function totalsPart(programme: Programme, { counts }: Overview): SummaryPart {
  const { worth, all } = programme;
  const rows = [
    ...(worth.drives > 0 ? [totalRow("Worth converting", worth)] : []),
    ...(all.drives > worth.drives ? [totalRow("All that can be converted", all)] : []),
  ];
  const columns = [...columnsOf({ which: "Total", drives: "Drives" }), ...SAVING_COLUMNS];
  return { ...partOf("totals", "In short", columns, rows), text: caseTexts(programme, counts.ERROR) };
}

const MOST_BARS = 10;

function cumulativePart(programme: Programme): SummaryPart {
  const { worth, first } = programme;
  const step = Math.ceil(first.length / MOST_BARS);
  const counts = first.map((_, index) => index + 1).filter((count) => count % step === 0 && count < worth.rows);
  const rows = counts.map((count) => [count === 1 ? "First" : `First ${count}`, programme.savedByFirst(count)]);
  if (rows.length > 0) rows.push([`All ${worth.rows}`, worth.sums.likely.total]);
  return {
    ...partOf(
      "cumulative",
      "How the saving adds up",
      columnsOf({ drives: "Converted", saving: ["Saving", "kWh/year"] }),
      rows,
    ),
    chart: { title: "Cumulative saving (kWh a year)" },
  };
}

const DRIVE_COLUMNS = [
  ...columnsOf({ tag: "Tag", machine: "Machine", quantity: "Drives", old: "Old belts", belt: "New belt" }),
  ...SAVING_COLUMNS,
  ...columnsOf({ warnings: "To settle first" }),
];

function driveRow({ tag, title, quantity, job, found, gain, warned }: Conversion, counts: boolean) {
  const { saving, money, outlay, payback } = gain;
  const figures = [saving?.likely, saving?.least, saving?.most, money?.likely, outlay];
  const warnings = new Set(found.findings.filter(({ severity }) => severity === "warn").map(checkName));
  return [
    tag,
    title === tag ? "" : title,
    counts ? quantity : "",
    beltText(job.old),
    designationOf(beltOf(found.drive)),
    ...figures.map((figure) => figure && figure * quantity),
    payback,
    [...warnings].join(", ") || (warned ? "The list's figures" : ""),
  ];
}

function drivesPart({ first, worth }: Programme): SummaryPart {
  const order = first[0]?.gain.payback === undefined ? "the greatest saving" : "the shortest payback";
  const rows = first.map((conversion) => driveRow(conversion, worth.drives > worth.rows));
  const some = worth.rows > first.length ? `These are the first ${first.length} of ${worth.rows}. ` : "";
  return {
    ...partOf("drives", `Worth converting, ${order} first`, DRIVE_COLUMNS, rows),
    note: `${some}The results beside the list have each drive's pulleys, centre and speed, and what to check before ordering: a fan's speed and frame, or a sheave that serves as a flywheel.`,
  };
}

const REASONS = { ...OBJECTIONS, noDrive: "No timing belt drive fits. The results say what would." };

function againstPart({ against }: Programme): SummaryPart {
  const columns = columnsOf({ why: "Why", drives: "Drives", saving: ["Saving", "kWh/year"], tags: "Tags" });
  const rows = [...against]
    .sort(([, a], [, b]) => b.drives - a.drives)
    .map(([why, group]) => [REASONS[why], group.drives, group.some("likely"), namesOf([group], MOST_NAMED)]);
  const title = against.has("noHours") ? "Not worth converting, or not known to be" : "Not worth converting";
  return partOf("against", title, columns, rows);
}

const BORES =
  "Unless the list gives the shafts, a motor's bore is assumed and the driven one is not known: measure both.";

const ON_HAND = "This total leaves out what is on hand, and the payback does not.";

const placeOf = (id: string): number => ORDER_COLUMNS.findIndex((column) => column.id === id);

/** The page has no room for each part's notes, which PARTSLIST gives. Those of the total stand under the table. */
function partsPart({ order, worth }: Programme, say: Voice): SummaryPart {
  const { list, counted } = order;
  const title = `Parts to buy, for ${worth.rows > 0 ? "the drives worth converting" : "all the new drives"}`;
  const ids = ["part", "kind", "quantity", ...(list?.counted ? ["onHand", "toBuy"] : []), "price", "total", "tags"];
  const chosen = <T>(row: readonly T[]): T[] => ids.map((id) => at(row, placeOf(id)));
  const rows = counted.rows > 0 ? orderRows(order, say) : [];
  const notes = [BORES, list?.counted && list.priced && ON_HAND, rows.at(-1)?.[placeOf("notes")]];
  return {
    ...partOf("parts", title, chosen(ORDER_COLUMNS), rows.map(chosen)),
    total: true,
    note: notes.filter(Boolean).join(" "),
  };
}

export function programmeParts(
  programme: Programme,
  overview: Overview,
  catalogue: Catalogue,
  say: Voice,
): SummaryPart[] {
  const text = assumptionTexts(programme, catalogue);
  return [
    totalsPart(programme, overview),
    cumulativePart(programme),
    drivesPart(programme),
    againstPart(programme),
    unreadPart(overview),
    ...(text.length > 0 ? [{ ...partOf("assumptions", "Assumptions", [], []), text }] : []),
    partsPart(programme, say),
  ];
}
