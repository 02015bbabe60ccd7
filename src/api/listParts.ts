// One list to order from, for a list of drives.
import { Order } from "../engineering/purchasing/order";
import { ORDER_COLUMNS, ORDER_WORDS, orderLine, orderParts, orderRows } from "../presenting/purchasing/order";
import { CHECK_SCHEMA, checkOptions, quantityIn, type CheckOptions } from "../reading/lists/check";
import type { Cells } from "../reading/lists/place";
import { driveJudge, type Checked } from "./listCheck";
import type { ListKind } from "./listKind";

/** As many as fit in a cell, if they are short. */
const MOST_TAGS = 10_000;

export const PARTSLIST: ListKind<CheckOptions, Checked> = {
  name: "parts",
  gives: "total",
  takesStock: true,
  words: ORDER_WORDS,
  schema: CHECK_SCHEMA,
  options: checkOptions,
  columns: () => ORDER_COLUMNS,
  start(context) {
    const { reader, options, say, stock } = context;
    const order = new Order(stock, MOST_TAGS);
    // A design chooses its pulleys for a standard motor's shaft, so their bushes and keys are for that shaft too.
    const designed = reader.survey.earlier.filter(({ kind }) => kind !== "check");
    const isDesigned = designed.length > 0;
    // A new drive keeps its design's status, which may rest on more than a check reads, such as a machine's description.
    const status = designed.filter(({ name }) => name === "Status").at(-1)?.index;
    const warns = (cells: Cells, { evaluation }: Checked): boolean =>
      status === undefined ? evaluation?.verdict === "WARN" || reader.warnings.length > 0 : cells[status] === "WARN";
    return {
      ...driveJudge(isDesigned ? { ...context, options: { motor: "auto", ...options } } : context),
      gather({ index, tag, cells, outcome }) {
        const { evaluation, fitted } = outcome;
        const row = { index, tag, quantity: quantityIn(reader, cells) };
        if (isDesigned && reader.place("belt")?.isEmpty(cells)) order.passOver(row);
        else order.add({ ...row, evaluation, belts: fitted?.count, warns: warns(cells, outcome) });
      },
      total: () => orderRows(order, say),
      line: () => orderLine(order),
      summary: () => orderParts(order, say),
    };
  },
};
