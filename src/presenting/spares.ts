// The belts to keep, as a table.
import type { Voice } from "../base/voice";
import type { Hindrance, Roll, Spare } from "../engineering/spares/plant";
import { stockLengths } from "../engineering/spares/reach";
import { designationOf, isUnmarked } from "../parts/belt";
import type { Cell, ResultTable } from "./table";

export const SPARES_HEADINGS = ["Belt", "Drives", "Tags", "Replaces", "Notes"];

/** A cell of Excel holds 32,767 characters. */
const LONGEST_LIST = 30_000;
const NAMED_IN_A_NOTE = 10;

const HINDRANCES: Record<Hindrance, string> = {
  fails: "Fails on this belt, and needs mending first",
  unchecked: "Could not be checked, and keeps its own belt",
  badTravel: "Has a Min centre or Max centre that cannot be right, and keeps its own belt",
};

/** The names of the first `most` rows in the order of the list, and a count of the others. */
export function namesOf(rolls: readonly Pick<Roll, "rows" | "named">[], most: number): string {
  const named = rolls.flatMap((roll) => roll.named).sort((a, b) => a.index - b.index);
  const tags: string[] = [];
  let length = 0;
  for (const { tag } of named.slice(0, most)) if ((length += tag.length + 2) < LONGEST_LIST) tags.push(tag);
  const others = rolls.reduce((sum, { rows }) => sum + rows, 0) - tags.length;
  return tags.join(", ") + (others > 0 ? ` and ${others} more` : "");
}

function notesOn({ choice, belt, inStock, served }: Spare, say: Voice): string {
  const { range, profile } = choice;
  const about = (words: string, some: Spare["served"]): string =>
    some.length > 0 ? `${words}: ${namesOf(some, NAMED_IN_A_NOTE)}.` : "";
  const shift = served.reduce((most, { substitute }) => Math.max(most, substitute?.shift ?? 0), 0);
  return [
    range && isUnmarked(range) && !range.defaultFor.includes(profile.name) ? `Range: ${range.name}.` : "",
    !inStock && belt.sides === 1 && stockLengths(choice).length > 0 ? "Not a stock length." : "",
    shift > 0 ? `Centres move by up to ${say.mm(shift)}.` : "",
    about(
      "Passes on this belt with a new warning",
      served.filter(({ substitute }) => substitute?.warns),
    ),
    ...Object.entries(HINDRANCES).map(([kind, words]) =>
      about(
        words,
        served.filter(({ hindrance }) => hindrance === kind),
      ),
    ),
  ]
    .filter(Boolean)
    .join(" ");
}

/** `unread` are the rows whose belt is not known. They come last, so that none is left out in silence. */
export function sparesTable(spares: readonly Spare[], unread: Roll, mostNamed: number, say: Voice): ResultTable {
  const rows = spares.map((spare): Cell[] => {
    const { belt, served } = spare;
    const replaced = served
      .flatMap(({ own, substitute }) => (substitute ? own : []))
      .sort((a, b) => a.length - b.length);
    return [
      designationOf(belt),
      served.reduce((sum, { drives }) => sum + drives, 0),
      namesOf(served, mostNamed),
      [...new Set(replaced.map(designationOf))].join(", "),
      notesOn(spare, say),
    ];
  });
  if (unread.rows > 0)
    rows.push([
      "Not read",
      unread.drives,
      namesOf([unread], mostNamed),
      "",
      "These have no spare here. A check of the list says why.",
    ]);
  return [[...SPARES_HEADINGS], ...rows];
}
