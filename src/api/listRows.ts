// One row of a list, from its cells to its results.
import { attempt, Problem } from "../base/problem";
import type { Voice } from "../base/voice";
import { Fault, type Reason } from "../engineering/checks";
import { findDesigns } from "../engineering/design/design";
import { diagnose } from "../engineering/design/diagnose";
import { fixesFor } from "../engineering/design/fix";
import type { Evaluation } from "../engineering/drive";
import { evaluateExisting } from "../engineering/existing";
import { centreFor } from "../engineering/geometry";
import type { Load } from "../engineering/load";
import { rated } from "../engineering/rating/sections";
import type { Belt } from "../parts/belt";
import { checkCells, designCells, unratedCells } from "../presenting/lists";
import type { Cell } from "../presenting/table";
import { diagnosisText } from "../presenting/wording/design";
import { problemOf } from "../presenting/wording/faults";
import { driveOf } from "../reading/drive";
import { beltReader, type ListedBelt } from "../reading/lists/belt";
import { blame, type CauseKind } from "../reading/lists/causes";
import { measuredCentre, readListedLoad, type CheckOptions } from "../reading/lists/check";
import { readListedDuty, type DesignListOptions, type ListedDuty } from "../reading/lists/design";
import type { Cells } from "../reading/lists/place";
import { pulleysIn } from "../reading/lists/pulleys";
import type { RowReader } from "../reading/lists/row";
import { requestOf } from "../reading/request";
import { entry } from "./answer";

/** As much as could be made of a row. */
export interface Outcome {
  /** Of an existing drive. */
  fitted?: ListedBelt;
  /** Of a drive to design. */
  asked?: ListedDuty & { load: Load };
  evaluation?: Evaluation;
  problem?: Problem;
  /** Its results in metric units, where there is more to give than the problem. */
  cells?: Cell[];
}

const CAUSES: Partial<Record<Reason["cause"], CauseKind>> = {
  unrated: "unrated",
  unratedWidth: "unrated",
  beltTooShort: "geometry",
};

/** What was thrown as a Problem with its cause. Anything else is a bug, and passes on. */
function problemIn(error: unknown): Problem {
  if (error instanceof Fault) return blame(problemOf(error), CAUSES[error.reason.cause] ?? "other");
  if (error instanceof Problem) return error;
  throw error;
}

/** Reads and judges existing drives. A row of a profile with no ratings has cells; other rows wait for `withCells`. */
export function rowChecker(reader: RowReader, options: CheckOptions, say: Voice): (cells: Cells) => Outcome {
  const readBelt = beltReader(reader, options.range);
  return (cells) => {
    let fitted: ListedBelt | undefined;
    try {
      const { choice, belt } = (fitted = readBelt(cells));
      if (!choice.section) rated(choice);
      const { z1, z2 } = pulleysIn(reader, cells, choice, belt);
      const given = { choice, z1, z2, belt };
      const load = readListedLoad(reader, cells, given, options);
      return { fitted, evaluation: evaluateExisting(driveOf(given), load, measuredCentre(reader, cells)) };
    } catch (error) {
      const problem = problemIn(error);
      const centre = fitted && !fitted.choice.section ? centreOf(reader, cells, fitted) : undefined;
      return { fitted, problem, cells: fitted && centre ? unratedCells(problem, fitted.belt, centre, say) : undefined };
    }
  };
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

/** A checked drive with its results. Finding a fix takes a search, so those who need none leave this out. */
export function withCells(outcome: Outcome, say: Voice): Outcome {
  const { evaluation } = outcome;
  if (evaluation)
    outcome.cells = checkCells(evaluation, evaluation.verdict === "FAIL" ? fixesFor(evaluation, 1)[0] : undefined, say);
  return outcome;
}

export function designedRow(
  reader: RowReader,
  cells: Cells,
  options: DesignListOptions,
  say: Voice,
  stock?: readonly Belt[],
): Outcome {
  try {
    const asked = readListedDuty(reader, cells, options);
    const request = requestOf(reader.catalogue, asked.duty, asked.options, stock);
    const [best] = findDesigns(request);
    return {
      asked: { ...asked, load: request.load },
      evaluation: best,
      cells: best ? designCells(best, say) : ["FAIL", diagnosisText(diagnose(request), say)],
    };
  } catch (error) {
    return { problem: problemIn(error) };
  }
}
