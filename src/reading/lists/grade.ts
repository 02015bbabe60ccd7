// A belt's grade where a column of its own gives it, and whether the designation says the same.
import { quote } from "../../base/format";
import { attempt, Problem } from "../../base/problem";
import { designationOf, type Belt } from "../../parts/belt";
import type { Catalogue } from "../../parts/catalogue";
import { readDesignation } from "../designation/parse";
import type { Cells } from "./place";
import type { RowReader } from "./row";

const PLAIN = /^\s*(standard|std|plain|basic|normal|classic|htd|rubber|(optibelt )?omega)\s*$/i;

/** A belt of each family that has grades. */
const SAMPLES = ["1200-8M-30", "1200-8MGT-30", "8MGT-1200-21", "25 T10-1010", "1000 H 100"];

function marked(catalogue: Catalogue, size: string, cell: unknown): Belt | undefined {
  const belt = typeof cell === "string" && attempt(() => readDesignation(catalogue, `${size} ${cell}`, ""));
  return belt && !(belt instanceof Problem) ? belt : undefined;
}

/** What a belt's marks say of it, as one word to compare. */
const makeOf = ({ range, polyurethane, carbon, premium }: Belt): string =>
  [range?.name, !range && polyurethane, carbon, premium].filter(Boolean).join();

/** The belt of some size that a cell's marks make; undefined where they make no difference to it. */
function gradeOf(catalogue: Catalogue, size: string, cell: unknown): Belt | undefined {
  const [plain, graded] = [marked(catalogue, size, ""), marked(catalogue, size, cell)];
  return plain && graded && makeOf(plain) !== makeOf(graded) ? graded : undefined;
}

export const namesGrade = (catalogue: Catalogue, cell: unknown): boolean =>
  PLAIN.test(String(cell)) || SAMPLES.some((size) => gradeOf(catalogue, size, cell));

/** A belt with the marks of the row's grade. Marks of its own win, and a disagreement warns. */
export function withGrade(reader: RowReader, cells: Cells, belt: Belt): Belt {
  const { catalogue } = reader;
  const cell = reader.cell(cells, "grade");
  if (!reader.place("grade") || typeof cell !== "string" || !namesGrade(catalogue, cell)) return belt;
  const { profile, length, width, sides } = belt;
  const given = marked(catalogue, designationOf({ profile, length, width, sides }), cell);
  if (given && makeOf(given) === makeOf(belt)) return belt;
  if (given && makeOf(belt) === "") return { ...given, profile, length, width };
  reader.warnings.push(
    `${reader.said(cells, "grade")}, but the belt is ${quote(designationOf(belt))}, which is taken.`,
  );
  return belt;
}
