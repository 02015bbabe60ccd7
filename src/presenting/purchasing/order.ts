// The parts to order, as a table.
import { squeeze, tidy } from "../../base/format";
import type { Voice } from "../../base/voice";
import type { Order, OrderLine } from "../../engineering/purchasing/order";
import type { PartKind } from "../../engineering/purchasing/price";
import type { Roll } from "../../engineering/spares/plant";
import { cheapest, type PriceList } from "../../parts/priceList";
import { CHECK_WORDS, type ListWords } from "../lists";
import { counted, MOST_NAMED, namesOf, summaryPart, type SummaryPart } from "../overview";
import { columnsOf, type Cell } from "../table";
import { purchaseName, stockNotes, stockSummary, unreadNotes } from "./price";

export const ORDER_COLUMNS = columnsOf({
  part: "Part",
  kind: "Kind",
  quantity: "Quantity",
  tags: "Tags",
  onHand: "On hand",
  toBuy: "To buy",
  price: "Price",
  total: "Total",
  notes: "Notes",
});

export const ORDER_WORDS: ListWords = {
  ...CHECK_WORDS,
  choice: "List the parts",
  action: "List the parts to order",
  about: "list the belts, pulleys, bushes and keys to order for a list of drives",
  example: "service=1.4; motor=auto",
  sheet: "Parts",
  title: "Parts to order",
};

const KINDS: Record<PartKind, string> = { belt: "Belt", pulley: "Pulley", bush: "Bush", key: "Key" };

const NAMED_IN_A_NOTE = 10;

const sum = (figures: readonly number[]): number => tidy(figures.reduce((total, figure) => total + figure, 0));

/** What whoever supplies a part must know of it, or ask. */
function supplyNotes({ part, assumed }: OrderLine): string[] {
  const { kind, bore, shallow, unusual } = part;
  const isBored = kind === "bush" || (kind === "pulley" && !part.bush);
  return [
    isBored && !bore && "The bore is not known.",
    assumed && (bore || kind === "key") && "For the shaft of a standard motor, which is assumed.",
    shallow && "Its bush has a shallow keyway, so it needs less height.",
    unusual && "Not a stock size.",
  ].filter((note) => typeof note === "string");
}

function notesOn(line: OrderLine): string {
  const { part, warned } = line;
  const item = cheapest(part.items);
  const isOwnBore = !item?.bore || part.bore;
  return [
    ...supplyNotes(line),
    item && squeeze(item.name) !== squeeze(part.name) && `${isOwnBore ? "Listed as" : "Priced like"} "${item.name}".`,
    warned.rows > 0 && `Passes with a warning: ${namesOf([warned], NAMED_IN_A_NOTE)}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** The drives whose parts are not counted, with why. */
const leftOutOf = ({ failing, unread, driveless }: Order): { name: string; roll: Roll; why: string }[] =>
  [
    { name: "Drives that fail", roll: failing, why: "Their parts are not counted. A check says what to change." },
    { name: "Not read", roll: unread, why: "Their parts are not counted, since they could not be checked." },
    { name: "No new drive", roll: driveless, why: "Nothing is ordered for them. Their Reason in the list says why." },
  ].filter(({ roll }) => roll.rows > 0);

/** The price of what is to be bought, and how many different parts it lacks. Undefined without any price. */
function totalOf(lines: readonly OrderLine[]): { total?: number; lacking: number } {
  const totals = lines.flatMap(({ total }) => total ?? []);
  const lacking = lines.filter(({ total, toBuy }) => total === undefined && toBuy > 0).length;
  return { total: totals.length > 0 ? sum(totals) : undefined, lacking };
}

/** What the total leaves out, and its currency. */
function totalNotes({ list }: Order, lines: readonly OrderLine[]): string[] {
  const { lacking } = totalOf(lines);
  const currency = list?.priced ? list.goods.currency : undefined;
  return [
    ...(list?.priced && lacking > 0 ? [`The total lacks ${counted(lacking, "part")} with no price.`] : []),
    ...(currency ? [`Prices are in ${currency}.`] : []),
  ];
}

/** A column that is taken for what is on hand lessens the order, so it is always named. */
const sourceNotes = (list?: PriceList): string[] =>
  list?.counted ? [stockSummary(list), ...unreadNotes(list)] : stockNotes(list);

function partCells(line: OrderLine, mostNamed: number, say: Voice): Cell[] {
  const { part, quantity, takers, onHand = "", toBuy, total } = line;
  const [name, tags] = [purchaseName(part, say), namesOf([takers], mostNamed)];
  const price = total === undefined ? ["", ""] : [part.price ?? "", tidy(total)];
  return [name, KINDS[part.kind], quantity, tags, onHand, toBuy, ...price, notesOn(line)];
}

function totalCells(lines: readonly OrderLine[], notes: readonly string[]): Cell[] {
  const [pieces, toBuy] = [sum(lines.map((line) => line.quantity)), sum(lines.map((line) => line.toBuy))];
  return ["Total", "", pieces, "", "", toBuy, "", totalOf(lines).total ?? "", notes.join(" ")];
}

/** The rows under `ORDER_COLUMNS`. The last is the total. */
export function orderRows(order: Order, say: Voice): Cell[][] {
  const { list, mostNamed } = order;
  const lines = order.lines();
  return [
    ...lines.map((line) => partCells(line, mostNamed, say)),
    ...leftOutOf(order).map(({ name, roll, why }) => [name, "", "", namesOf([roll], mostNamed), "", "", "", "", why]),
    totalCells(lines, [...totalNotes(order, lines), ...sourceNotes(list)]),
  ];
}

const MONEY = "#,##0.00";
const LEFT_OUT_COLUMNS = columnsOf({ name: "Left out", drives: "Drives", tags: "Tags", why: "Notes" });

/** The same for a sheet: the parts, and apart from them what is not counted. */
export function orderParts(order: Order, say: Voice): SummaryPart[] {
  const lines = order.lines();
  const rows = [...lines.map((line) => partCells(line, MOST_NAMED, say)), totalCells(lines, totalNotes(order, lines))];
  const money = ORDER_COLUMNS.flatMap(({ id }, index) => (id === "price" || id === "total" ? [[index, MONEY]] : []));
  const leftOut = leftOutOf(order).map(({ name, roll, why }) => [name, roll.drives, namesOf([roll], MOST_NAMED), why]);
  return [
    {
      ...summaryPart("parts", ORDER_WORDS.title, ORDER_COLUMNS, rows),
      total: true,
      formats: Object.fromEntries(money),
      note: sourceNotes(order.list).join(" ") || undefined,
    },
    ...(leftOut.length > 0 ? [summaryPart("leftOut", "Not counted", LEFT_OUT_COLUMNS, leftOut)] : []),
  ];
}

/** The same in one line. */
export function orderLine(order: Order): string {
  const lines = order.lines();
  const { total, lacking } = totalOf(lines);
  const { counted: drives, failing, unread, driveless, list } = order;
  const price =
    total !== undefined &&
    [list?.goods.currency, (Math.round(tidy(100 * total)) / 100).toFixed(2)].filter(Boolean).join(" ");
  return [
    `${counted(lines.length, "different part")} for ${counted(drives.drives, "drive")}`,
    price && `${price} to buy${lacking > 0 ? `, without ${counted(lacking, "part")} with no price` : ""}`,
    failing.rows > 0 && `${counted(failing.drives, "drive")} left out for failing`,
    unread.rows > 0 && `${counted(unread.drives, "drive")} not read`,
    driveless.rows > 0 && `${counted(driveless.rows, "row")} with no new drive`,
  ]
    .filter(Boolean)
    .join("; ");
}
