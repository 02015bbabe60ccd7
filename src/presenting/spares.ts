// The belts to keep, as a table.
import type { Voice } from "../base/voice";
import type { Hindrance, Roll, Spare } from "../engineering/spares/plant";
import { stockLengths } from "../engineering/spares/reach";
import { designationOf, isUnmarked } from "../parts/belt";
import { CHECK_WORDS, type ListWords } from "./lists";
import { counted, namesOf, summaryPart, type SummaryPart } from "./overview";
import { columnsOf, type Cell } from "./table";

export const SPARES_COLUMNS = columnsOf({
  belt: "Belt",
  drives: "Drives",
  tags: "Tags",
  replaces: "Replaces",
  notes: "Notes",
});

export const SPARES_WORDS: ListWords = {
  ...CHECK_WORDS,
  choice: "Find spares",
  action: "Find the spares",
  about: "find the fewest different belts that cover a list of drives",
  sheet: "Spares",
  title: "Belts to keep as spares",
};

const NAMED_IN_A_NOTE = 10;

const HINDRANCES: Record<Hindrance, string> = {
  fails: "Fails on this belt, and needs mending first",
  unchecked: "Could not be checked, and keeps its own belt",
  doubted: "Has columns that put its check in doubt",
  badTravel: "Has a Min centre or Max centre that cannot be right, and keeps its own belt",
};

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
export function sparesRows(spares: readonly Spare[], unread: Roll, mostNamed: number, say: Voice): Cell[][] {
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
  return rows;
}

export const sparesPart = (rows: Cell[][]): SummaryPart =>
  summaryPart("spares", SPARES_WORDS.title, SPARES_COLUMNS, rows);

export function sparesLine(spares: readonly Spare[], unread: Roll): string {
  const drives = spares.flatMap(({ served }) => served).reduce((sum, roll) => sum + roll.drives, 0);
  const rest = unread.rows > 0 ? `; ${counted(unread.rows, "row")} not read` : "";
  return `${counted(spares.length, "belt")} for ${counted(drives, "drive")}${rest}`;
}
