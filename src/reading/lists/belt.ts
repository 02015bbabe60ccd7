// The belt of a row, from a designation or from separate columns, and the range that rates it.
import type { Range } from "../../../catalog/types";
import { quote } from "../../base/format";
import { memoise } from "../../base/lookup";
import { attempt, Problem } from "../../base/problem";
import type { ProfileChoice } from "../../engineering/rating/section";
import { marksOf, suits, type Belt } from "../../parts/belt";
import { perCatalogue, type Catalogue } from "../../parts/catalogue";
import { widthOfCode } from "../../parts/codes";
import { sameWidth } from "../../parts/stock";
import { rangeFor, readBelt, type WholeBelt } from "../belt";
import { otherKindOf, readDesignation } from "../designation/parse";
import { wholeLength } from "../length";
import { choose, readProfile, readRange } from "../profile";
import { readLength, readTeeth, within, type Reader } from "../read";
import { oldKindOf } from "../retrofit/oldBelt";
import { blame, unread } from "./causes";
import { withGrade } from "./grade";
import type { Cells } from "./place";
import { countBeside, countIn, withoutCount } from "./quantity";
import { comparePitch } from "./repeats";
import type { RowReader } from "./row";

export interface ListedBelt extends WholeBelt {
  /** How many of it the drive has. */
  count: number;
}

function readWritten(catalogue: Catalogue, cell: unknown, name: string): Belt {
  try {
    return readDesignation(catalogue, cell, name);
  } catch (error) {
    const single = countBeside(cell) > 1 && attempt(() => readDesignation(catalogue, withoutCount(cell), name));
    if (single && !(single instanceof Problem)) return single;
    const old = oldKindOf(catalogue, cell);
    if (old) {
      const sentence = `${name}, ${quote(cell)}, is a ${old}, not a timing belt. RETROFIT finds one to replace it.`;
      throw unread("replaceable", old, sentence);
    }
    const kind = otherKindOf(catalogue, cell);
    throw kind && error instanceof Problem ? blame(error, "otherKind", kind) : error;
  }
}

/** A "Belt type" column may hold only the profile, with the length in a column of its own. */
function readBeltOrProfile(catalogue: Catalogue, cell: unknown, name: string): Belt | ProfileChoice {
  const belt = attempt(() => readWritten(catalogue, cell, name));
  if (!(belt instanceof Problem)) return belt;
  const choice = attempt(() => readProfile(catalogue, cell));
  if (choice instanceof Problem || choice.profile.style === "bare") throw belt;
  return choice;
}

const namesTimingBelt = perCatalogue((catalogue) =>
  memoise((cell: unknown) => !(attempt(() => readBeltOrProfile(catalogue, cell, "")) instanceof Problem)),
);

/** Whether a cell holds a timing belt, or its profile. */
export const isTimingBelt = (catalogue: Catalogue, cell: unknown): boolean => namesTimingBelt(catalogue)(cell);

const readers = perCatalogue((catalogue) => ({
  belt: within<Belt | ProfileChoice>(catalogue, readWritten),
  beltOrProfile: within(catalogue, readBeltOrProfile),
  profile: within(catalogue, readProfile),
  range: within(catalogue, readRange),
}));

/** A bare "100" beside an inch belt could be millimetres or the width code for 25.4 mm. */
const widthReader =
  ({ profile, section }: ProfileChoice): Reader<number> =>
  (cell, name, notation) => {
    const width = readLength(cell, name, notation);
    if (profile.style !== "inch" || notation?.scale || !/^\s*\d+\s*$/.test(String(cell))) return width;
    const coded = widthOfCode(width);
    if (!section?.rater.ratedWidths.some((listed) => sameWidth(listed, coded))) return width;
    if (String(cell).trim().startsWith("0")) return coded;
    throw unread(
      "ambiguous",
      name,
      `${name} is ${quote(cell)}, which could be ${width} mm or the code for ${coded} mm. Give it in mm, with the unit.`,
    );
  };

function agree(
  reader: RowReader,
  field: "length" | "beltTeeth" | "width",
  known: number | undefined,
  given: number | undefined,
) {
  if (known === undefined || given === undefined || Math.abs(known - given) <= 0.5) return known ?? given;
  throw unread(
    "conflict",
    reader.place(field)?.name,
    (say) => `${reader.place(field)?.name} gives ${say.mm(given)}, but the belt's other columns give ${say.mm(known)}.`,
  );
}

function beltIn(reader: RowReader, cells: Cells, listRange?: Range): WholeBelt {
  const { catalogue } = reader;
  const hasParts = reader.place("length") ?? reader.place("beltTeeth");
  const read = readers(catalogue);
  const written = reader.optional(cells, "belt", hasParts ? read.beltOrProfile : read.belt);
  const named = reader.optional(cells, "profile", read.profile);
  const first = written ?? named ?? reader.missing(cells, ["belt", "profile"], read.belt);
  const { profile } = first;
  if (named && named.profile.name !== profile.name) {
    const name = reader.place("profile")?.name;
    throw unread("conflict", name, `${name} is ${named.profile.name}, but the belt is ${profile.name}.`);
  }
  const whole = "length" in first ? first : undefined;

  const choice = named ?? ("section" in first ? first : undefined);
  const ownRange = choice?.range && !choice.range.defaultFor.includes(profile.name) ? choice.range : undefined;
  const given =
    hasParts &&
    reader.optional(cells, "length", (cell, name, notation) => readBelt({ catalogue, profile }, cell, name, notation));
  const teeth = reader.optional(cells, "beltTeeth", readTeeth);
  const sized = whole ?? given ?? (teeth ? { profile, sides: 1, length: teeth * profile.pitch } : undefined);
  const marked = sized && withGrade(reader, cells, sized);
  const rowRange = reader.optional(cells, "range", read.range);
  if (rowRange && marked?.range && !suits(marked, rowRange))
    reader.warnings.push(
      `${reader.said(cells, "range")}, which is taken, but the belt is marked as ${marked.range.title}.`,
    );
  const range = rowRange ?? ownRange ?? rangeFor(catalogue, marked ?? { profile }, listRange);
  const chosen = choose(catalogue, profile, range);

  const length = agree(
    reader,
    "beltTeeth",
    agree(reader, "length", whole?.length, given?.length),
    teeth && teeth * profile.pitch,
  );
  if (length === undefined)
    throw unread("blank", hasParts?.name, `${hasParts?.name ?? "The length"} is blank; it needs the belt's length.`);

  const known = whole?.width ?? given?.width;
  const readWidth: Reader<number> = (cell, name, notation) =>
    known && sameWidth(widthOfCode(Number(cell)), known) ? known : widthReader(chosen)(cell, name, notation);
  const width = agree(reader, "width", known, reader.optional(cells, "width", readWidth));
  if (width === undefined)
    throw unread(
      "noWidth",
      undefined,
      `${reader.place("width")?.name ?? reader.place("belt")?.name ?? "The list"} gives no width for the belt.`,
    );
  const belt: WholeBelt["belt"] = {
    profile,
    length: whole ? length : wholeLength(profile, length),
    width,
    ...marksOf(marked ?? { sides: 1 }),
  };
  return { choice: chosen, belt };
}

const OTHER_COLUMNS = ["profile", "length", "beltTeeth", "width", "range", "grade"] as const;

/** The reader of a list's belts. `listRange` is the range for the whole list, and holds for the profiles that it has. */
export function beltReader(reader: RowReader, listRange?: Range): (cells: Cells) => ListedBelt {
  const read = (cells: Cells) => ({
    ...beltIn(reader, cells, listRange),
    count: countBeside(reader.cell(cells, "belt")),
  });
  // A plant has few different belts, so one that a single cell gives is worked out once.
  const inOneCell = !reader.survey.leftAlone && !OTHER_COLUMNS.some((field) => reader.place(field));
  const column = inOneCell ? reader.place("belt")?.index : undefined;
  const known = memoise((cell: unknown) => read(Object.assign([], { [column ?? 0]: cell })));
  return (cells) => {
    const listed = column === undefined ? read(cells) : known(cells[column]);
    comparePitch(reader, cells, listed.belt.profile);
    const count = Math.max(listed.count, countIn(reader.cell(cells, "beltCount")));
    if (count > 1) reader.remarks.push(`The row has ${count} belts; one is held to the whole load.`);
    return count === listed.count ? listed : { ...listed, count };
  };
}
