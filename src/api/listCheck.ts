// A list of existing drives, each with its verdict.
import { attempt, Problem } from "../base/problem";
import { fixesFor, strongerBelt } from "../engineering/design/fix";
import type { Measured } from "../engineering/existing";
import { centreFor } from "../engineering/geometry";
import { rated } from "../engineering/rating/sections";
import { EXTRA_COLUMNS, extraCells } from "../presenting/designs";
import { CHECK_COLUMNS, CHECK_WORDS, checkCells, unratedCells } from "../presenting/lists";
import { driveParts, MOST_NAMED } from "../presenting/overview";
import { sparesPart } from "../presenting/spares";
import { driveOf } from "../reading/drive";
import { beltReader, type ListedBelt } from "../reading/lists/belt";
import {
  CHECK_SCHEMA,
  checkOptions,
  diametersDoubt,
  measuredIn,
  readListedLoad,
  type CheckOptions,
} from "../reading/lists/check";
import type { Cells } from "../reading/lists/place";
import { pulleysIn } from "../reading/lists/pulleys";
import type { RowReader } from "../reading/lists/row";
import { entry } from "./answer";
import { evaluateListed } from "./listGearbox";
import { problemIn, type Judge, type ListContext, type ListKind, type Outcome } from "./listKind";
import { Spares } from "./listSpares";

export interface Checked extends Outcome {
  fitted?: ListedBelt;
  measured?: Measured;
  /** Of a drive whose profile has no ratings. */
  centre?: number;
}

function centreOf(reader: RowReader, cells: Cells, { choice, belt }: ListedBelt): number | undefined {
  const centre = attempt(
    entry(() => {
      const { z1, z2 } = pulleysIn(reader, cells, choice, belt);
      return centreFor(belt.profile.pitch, z1, z2, belt.length);
    }),
  );
  return centre instanceof Problem ? undefined : centre;
}

/** Reads and judges existing drives, for any kind of list that holds them. */
export function driveJudge({ grid, reader, options }: ListContext<CheckOptions>): Judge<Checked> {
  const readBelt = beltReader(reader, options.range);
  return {
    doubt: () => diametersDoubt(reader, grid.length, options),
    judge(cells) {
      let fitted: ListedBelt | undefined;
      try {
        const { choice, belt } = (fitted = readBelt(cells));
        if (!choice.section) rated(choice);
        const { z1, z2 } = pulleysIn(reader, cells, choice, belt);
        const given = { choice, z1, z2, belt };
        const listed = readListedLoad(reader, cells, given, options);
        const measured = measuredIn(reader, cells);
        return { fitted, measured, evaluation: evaluateListed(reader, driveOf(given), listed, measured) };
      } catch (error) {
        const centre = fitted && !fitted.choice.section ? centreOf(reader, cells, fitted) : undefined;
        return { fitted, problem: problemIn(error), centre };
      }
    },
  };
}

export const CHECK: ListKind<CheckOptions, Checked> = {
  name: "check",
  gives: "rows",
  readsLeftAlone: true,
  words: CHECK_WORDS,
  schema: CHECK_SCHEMA,
  options: checkOptions,
  columns: ({ columns }) => (columns === "all" ? [...CHECK_COLUMNS, ...EXTRA_COLUMNS] : CHECK_COLUMNS),
  start(context) {
    const { reader, options, say } = context;
    const spares = new Spares(reader, options, MOST_NAMED);
    return {
      ...driveJudge(context),
      results({ evaluation, problem, fitted, centre }) {
        if (!evaluation)
          return problem && fitted && centre ? unratedCells(problem, fitted.belt, centre, say) : undefined;
        const mends =
          evaluation.verdict === "FAIL" ? { fix: fixesFor(evaluation, 1)[0], stronger: strongerBelt(evaluation) } : {};
        const cells = checkCells(evaluation, mends, say);
        return options.columns === "all" ? [...cells, ...extraCells(evaluation)] : cells;
      },
      gather: (row) => spares.add(row),
      summary: (overview) => [...driveParts(overview, CHECK_WORDS), sparesPart(spares.rows(say))],
    };
  },
};
