// A list of V-belt and chain drives, each with the timing belt drive that replaces it.
import { gainOf, type Gain } from "../engineering/retrofit/gain";
import { Programme } from "../engineering/retrofit/programme";
import { obstacleOf, replace, type Replacement } from "../engineering/retrofit/replace";
import { EXTRA_COLUMNS, extraCells } from "../presenting/designs";
import { MOST_NAMED, MOST_RANKED } from "../presenting/overview";
import { caseLine } from "../presenting/retrofit/case";
import { programmeParts } from "../presenting/retrofit/summary";
import { KEPT, replacedCells, RETROFIT_COLUMNS, RETROFIT_WORDS, unreplacedCells } from "../presenting/retrofit/table";
import { RETROFIT_SCHEMA, retrofitOptions, type OwnField, type RetrofitOptions } from "../reading/retrofit/fields";
import { oldBeltReader } from "../reading/retrofit/listedBelt";
import { jobIn, oneCurrency, type ListedJob } from "../reading/retrofit/listedJob";
import type { Kept } from "../reading/retrofit/oldBelt";
import type { JudgedRow, ListKind, Outcome } from "./listKind";

export interface Retrofitted extends Outcome {
  /** What it has, where there is nothing to replace. */
  kept?: Kept;
  job?: ListedJob;
  evaluation?: Replacement;
  gain?: Gain;
}

function gather(programme: Programme, { index, tag, outcome, results: [status] }: JudgedRow<Retrofitted>): void {
  const { kept, job, evaluation: found, gain } = outcome;
  if (kept) programme.kept++;
  if (!job) return;
  const row = { index, tag, quantity: job.quantity };
  if (found && gain) programme.add({ ...row, title: job.title, warned: status === "WARN", job, found, gain });
  else programme.addUnreplaced(row);
}

export const RETROFIT: ListKind<RetrofitOptions, Retrofitted, OwnField> = {
  name: "retrofit",
  gives: "rows",
  takesStock: true,
  words: RETROFIT_WORDS,
  schema: RETROFIT_SCHEMA,
  options: retrofitOptions,
  columns: ({ columns }) => (columns === "all" ? [...RETROFIT_COLUMNS, ...EXTRA_COLUMNS] : RETROFIT_COLUMNS),
  start({ reader, options, say, stock }) {
    const readBelt = oldBeltReader(reader);
    const requireOneCurrency = oneCurrency(stock);
    const programme = new Programme(stock, MOST_RANKED, MOST_NAMED);
    return {
      judge(cells) {
        const belt = readBelt(cells);
        if (typeof belt === "string") return { kept: belt };
        const job = jobIn(reader, cells, belt, options, stock);
        requireOneCurrency(job);
        const evaluation = replace(job);
        return { job, evaluation, gain: evaluation && gainOf(job, evaluation) };
      },
      results({ kept, job, evaluation, gain }) {
        if (!job) return kept && ["", KEPT[kept]];
        if (!evaluation || !gain) return unreplacedCells(job, obstacleOf(job), say);
        const cells = replacedCells(job, evaluation, gain, say);
        return options.columns === "all" ? [...cells, ...extraCells(evaluation)] : cells;
      },
      gather: (row) => gather(programme, row),
      headline: () => caseLine(programme),
      summary: (overview) => programmeParts(programme, overview, reader.catalogue, say),
    };
  },
};
