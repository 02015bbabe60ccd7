// One list to order from, for a list of drives.
import { Order } from "../engineering/purchasing/order";
import { ORDER_COLUMNS, ORDER_WORDS, orderLine, orderParts, orderRows } from "../presenting/purchasing/order";
import { CHECK_SCHEMA, checkOptions, quantityIn, type CheckOptions } from "../reading/lists/check";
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
    const isDesigned = reader.survey.earlier.some(({ kind }) => kind !== "check");
    return {
      ...driveJudge(isDesigned ? { ...context, options: { motor: "auto", ...options } } : context),
      gather({ index, tag, cells, outcome: { evaluation, fitted } }) {
        const row = { index, tag, quantity: quantityIn(reader, cells) };
        if (isDesigned && reader.place("belt")?.isEmpty(cells)) order.passOver(row);
        else order.add({ ...row, evaluation, belts: fitted?.count, doubted: reader.warnings.length > 0 });
      },
      total: () => orderRows(order, say),
      line: () => orderLine(order),
      summary: () => orderParts(order, say),
    };
  },
};
