// The belt of a row, from a designation or from separate columns, and the range that rates it.
import type { Range } from "../../../catalog/types";
import { quote } from "../../base/format";
import { attempt, badInput, Problem } from "../../base/problem";
import type { ProfileChoice, Section } from "../../engineering/rating/section";
import { rated } from "../../engineering/rating/sections";
import type { Belt } from "../../parts/belt";
import { Catalogue } from "../../parts/catalogue";
import { widthOfCode } from "../../parts/codes";
import { sameWidth } from "../../parts/stock";
import { readBelt } from "../belt";
import { readDesignation } from "../designation/parse";
import { rangeFor, type GivenDrive } from "../drive";
import { wholeLength } from "../length";
import { choose, readProfile, readRange } from "../profile";
import { readLength, readTeeth, within, type Reader } from "../read";
import { RowReader, type Cells } from "./row";

/** A "Belt type" column may hold only the profile, with the length in a column of its own. */
function readBeltOrProfile(catalogue: Catalogue, cell: unknown, name: string): Belt | ProfileChoice {
  const belt = attempt(() => readDesignation(catalogue, cell, name));
  if (!(belt instanceof Problem)) return belt;
  const choice = attempt(() => readProfile(catalogue, cell));
  if (choice instanceof Problem || choice.profile.style === "bare") throw belt;
  return choice;
}

/** A bare "100" beside an inch belt could be millimetres or the width code for 25.4 mm. */
const widthReader =
  (section: Section): Reader<number> =>
  (cell, name, notation) => {
    const width = readLength(cell, name, notation);
    const { profile, rater } = section;
    if (profile.style !== "inch" || notation?.scale || !/^\s*\d+\s*$/.test(String(cell))) return width;
    const coded = widthOfCode(width);
    if (!rater.ratedWidths.some((listed) => sameWidth(listed, coded))) return width;
    if (String(cell).trim().startsWith("0")) return coded;
    throw badInput(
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
  throw badInput(
    (say) => `${reader.place(field)?.name} gives ${say.mm(given)}, but the belt's other columns give ${say.mm(known)}.`,
  );
}

/** `listRange` is the range for the whole list. It holds for the profiles that it has. */
export function readListedBelt(
  reader: RowReader,
  cells: Cells,
  listRange?: Range,
): Pick<GivenDrive, "choice" | "belt"> {
  const { catalogue } = reader;
  const hasParts = reader.place("length") ?? reader.place("beltTeeth");
  const written = reader.optional<Belt | ProfileChoice>(
    cells,
    "belt",
    within<Belt | ProfileChoice>(catalogue, hasParts ? readBeltOrProfile : readDesignation),
  );
  const named = reader.optional(cells, "profile", within(catalogue, readProfile));
  const first =
    written ??
    named ??
    reader.required<Belt | ProfileChoice>(
      cells,
      reader.place("belt") ? "belt" : "profile",
      within(catalogue, readDesignation),
    );
  const { profile } = first;
  if (named && named.profile.name !== profile.name) {
    throw badInput(`${reader.place("profile")?.name} is ${named.profile.name}, but the belt is ${profile.name}.`);
  }
  const whole = "length" in first ? first : undefined;

  const choice = named ?? ("section" in first ? first : undefined);
  const ownRange = choice?.range && !choice.range.defaultFor.includes(profile.name) ? choice.range : undefined;
  const range =
    reader.optional(cells, "range", within(catalogue, readRange)) ?? ownRange ?? rangeFor(catalogue, first, listRange);
  const chosen = choose(catalogue, profile, range);
  const section = rated(chosen);

  const given = reader.optional(cells, "length", (cell, name, notation) => readBelt(chosen, cell, name, notation));
  const teeth = reader.optional(cells, "beltTeeth", readTeeth);
  const length = agree(
    reader,
    "beltTeeth",
    agree(reader, "length", whole?.length, given?.length),
    teeth && teeth * profile.pitch,
  );
  if (length === undefined) throw badInput(`${hasParts?.name ?? "The length"} is blank; it needs the belt's length.`);

  const known = whole?.width ?? given?.width;
  const readWidth: Reader<number> = (cell, name, notation) =>
    known && sameWidth(widthOfCode(Number(cell)), known) ? known : widthReader(section)(cell, name, notation);
  const width = agree(reader, "width", known, reader.optional(cells, "width", readWidth));
  if (width === undefined)
    throw badInput(
      `${reader.place("width")?.name ?? reader.place("belt")?.name ?? "The list"} gives no width for the belt.`,
    );
  const sides = (whole ?? given)?.sides ?? 1;
  return { choice: chosen, belt: { profile, length: whole ? length : wholeLength(profile, length), width, sides } };
}
