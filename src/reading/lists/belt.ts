// The belt of a row, from a designation or from separate columns, and the range that rates it.
import type { Range } from "../../../catalog/types";
import { sameWidth } from "../../parts/stock";
import { wholeLength, type Belt } from "../../parts/belt";
import { widthOfCode } from "../../parts/codes";
import { readDesignation } from "../designation/parse";
import { quote, show } from "../../base/format";
import { attempt, badInput, Problem } from "../../base/problem";
import type { Section } from "../../engineering/rating/section";
import { polyurethaneRange } from "../../engineering/rating/sections";
import { readBelt } from "../belt";
import { choose, rated, readProfile, readRange, type ProfileChoice } from "../profile";
import { readLength, readTeeth, type Reader } from "../read";
import type { Cells, RowReader } from "./row";

/** A "Belt type" column may hold only the profile, with the length in a column of its own. */
const readBeltOrProfile: Reader<Belt | ProfileChoice> = (cell, name) => {
  const belt = attempt(() => readDesignation(cell, name));
  if (!(belt instanceof Problem)) return belt;
  const choice = attempt(() => readProfile(cell));
  if (choice instanceof Problem || choice.profile.style === "bare") throw belt;
  return choice;
};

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
    `${reader.place(field)?.name} gives ${show(given)} mm, but the belt's other columns give ${show(known)} mm.`,
  );
}

export interface ListedBelt {
  section: Section;
  belt: Belt & { width: number };
}

/** `listRange` is the range for the whole list. It holds for the profiles that it has. */
export function readListedBelt(reader: RowReader, cells: Cells, listRange?: Range): ListedBelt {
  const hasParts = reader.place("length") ?? reader.place("beltTeeth");
  const written = reader.optional<Belt | ProfileChoice>(cells, "belt", hasParts ? readBeltOrProfile : readDesignation);
  const named = reader.optional(cells, "profile", readProfile);
  const first =
    written ??
    named ??
    reader.required<Belt | ProfileChoice>(cells, reader.place("belt") ? "belt" : "profile", readDesignation);
  const { profile } = first;
  if (named && named.profile.name !== profile.name) {
    throw badInput(`${reader.place("profile")?.name} is ${named.profile.name}, but the belt is ${profile.name}.`);
  }
  const whole = "length" in first ? first : undefined;

  const choice = named ?? ("section" in first ? first : undefined);
  const ownRange = choice?.range && !choice.range.defaultFor.includes(profile.name) ? choice.range : undefined;
  const byMaterial = whole && polyurethaneRange(whole);
  const forList =
    listRange?.profiles.includes(profile.name) && (!byMaterial || listRange.material === "polyurethane")
      ? listRange
      : undefined;
  const section = rated(
    choose(profile, reader.optional(cells, "range", readRange) ?? ownRange ?? forList ?? byMaterial),
  );

  const given = reader.optional(cells, "length", (cell, name, notation) => readBelt(profile, cell, name, notation));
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
  return { section, belt: { profile, length: whole ? length : wholeLength(profile, length), width, sides } };
}
