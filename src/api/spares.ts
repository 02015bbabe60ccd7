// The fewest different belts that cover a list of existing drives.
import { SPARES_COLUMNS, SPARES_WORDS, sparesLine } from "../presenting/spares";
import { CHECK_SCHEMA, checkOptions, type CheckOptions } from "../reading/lists/check";
import { driveJudge, type Checked } from "./listCheck";
import type { ListKind } from "./listKind";
import { Spares } from "./listSpares";

/** As many as fit in a cell, if they are short. */
const MOST_TAGS = 10_000;

export const SPARES: ListKind<CheckOptions, Checked> = {
  name: "spares",
  gives: "total",
  readsLeftAlone: true,
  words: SPARES_WORDS,
  schema: CHECK_SCHEMA,
  options: checkOptions,
  columns: () => SPARES_COLUMNS,
  start(context) {
    const spares = new Spares(context.reader, context.options, MOST_TAGS);
    return {
      ...driveJudge(context),
      gather: (row) => spares.add(row),
      total: () => spares.rows(context.say),
      line: () => sparesLine(spares.plant.spares(), spares.unread),
    };
  },
};
