// A rating card as cells.
import { at } from "../base/lookup";
import { MOST_COLUMNS, type Card, type CardGrid, type CardLabel, type CardTable } from "../parts/card";

type Row = (string | number)[];

/** A list that is wider than a card may be runs on in further rows. One that is absent has none. */
function listRows(label: CardLabel, values: readonly (string | number)[] = []): Row[] {
  const rows: Row[] = [];
  for (let start = 0; start < values.length; start += MOST_COLUMNS) {
    rows.push([label, ...values.slice(start, start + MOST_COLUMNS)]);
  }
  return rows;
}

const valueRow = (label: CardLabel, value?: string | number): Row[] => (value === undefined ? [] : [[label, value]]);

const gridRows = (label: CardLabel, { speeds, columns, figures }: CardGrid): Row[] => [
  [label, ...columns],
  ...speeds.map((rpm, row) => [rpm, ...at(figures, row).map((figure) => figure ?? "")]),
];

const widthRows = ({ width, widths, widthFactors }: CardTable): Row[] => [
  ["Table width", width],
  ...listRows("Widths", widths),
  ...listRows("Width factors", widthFactors),
];

const tableRows = (table: CardTable): Row[] => [
  ...gridRows("rpm", table),
  ...(table.additions ? gridRows("Ratio", table.additions) : []),
];

export function cardCells(card: Card): Row[] {
  const first = at(card.tables, 0);
  const rows = [
    ...valueRow("Range", card.range),
    ...valueRow("Profile", card.profile),
    ...valueRow("Pitch", card.pitch),
    ...valueRow("Source", card.source),
    ...valueRow("Unit", card.unit),
    ...widthRows(first),
    ...listRows("Stock widths", card.stockWidths),
    ...listRows("Lengths", card.lengths),
    ...listRows("Factor lengths", card.factorLengths),
    ...listRows("Length factors", card.lengthFactors),
    ...listRows("Pulleys", card.pulleys),
    ...valueRow("Mass", card.mass),
    ...tableRows(first),
    ...card.tables.slice(1).flatMap((table) => [...widthRows(table), ...tableRows(table)]),
  ];
  const width = Math.max(...rows.map((row) => row.length));
  return rows.map((row) => [...row, ...Array<string>(width - row.length).fill("")]);
}

/** Every usual label, and what goes beside it. A template has no figures, since one could be left in by mistake. */
export const CARD_TEMPLATE: readonly { label: CardLabel; list?: true; hint: string }[] = [
  { label: "Range", hint: "A name of your own for the supplier's range, such as acme" },
  { label: "Profile", hint: "Such as 8M or S5M, or a new name such as P8M" },
  { label: "Pitch", hint: "In mm; needed only for a profile that is not built in" },
  { label: "Source", hint: "The catalogue and page, for reports to cite" },
  { label: "Unit", hint: "Of the table: kW, W, hp, Nm or lbf·in" },
  { label: "Table width", hint: "The belt width that the table is for, in mm" },
  { label: "Widths", list: true, hint: "The stock widths in mm, ascending" },
  { label: "Width factors", list: true, hint: "One for each width; without them the rating is in proportion to width" },
  { label: "Lengths", list: true, hint: "The stock lengths in mm, ascending" },
  { label: "Length factors", list: true, hint: "One for each length; without them every length rates the same" },
  { label: "Pulleys", list: true, hint: "The teeth of the stock pulleys, ascending" },
  { label: "Mass", hint: "In kg/m at the table's width, for the span frequency" },
  {
    label: "rpm",
    list: true,
    hint: "The small pulley's teeth go across. Below, a row to each speed: its rpm, then its ratings",
  },
];
