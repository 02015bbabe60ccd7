// The words of a card: its range, profile, unit and source.
import type { RatingUnit } from "../../../catalog/types";
import { quote, squeeze } from "../../base/format";
import { attempt, badInput, Problem } from "../../base/problem";
import type { Card } from "../../parts/card";
import { Catalogue } from "../../parts/catalogue";
import { readText } from "../cell";
import { readProfile } from "../profile";
import { oneOf, type Reader } from "../read";

/** A name stands in "range:profile", in options and in the ids of tables, so it has none of their separators. */
const isRangeName = (text: string): boolean => /^\p{L}[\p{L}\p{N} _-]{0,29}$/u.test(text);
const PROFILE_NAME = /^(?=.*[A-Z])[A-Z\d][A-Z\d.]{0,11}$/;

/** Reads the name of a new range, spelled as an earlier card spells it. */
export const rangeReader =
  (catalogue: Catalogue, earlier: readonly Card[]): Reader<string> =>
  (cell, name) => {
    const text = readText(cell, name, "a name for the range");
    if (!isRangeName(text)) {
      throw badInput(
        `${name} is ${quote(text)}, but must start with a letter and have up to 30 letters, digits or hyphens.`,
      );
    }
    const same = (other: string): boolean => squeeze(other) === squeeze(text);
    // Some tables that belong to no range have ids that start like a range's.
    const isBuiltIn = catalogue.tableIds.some((id) => same(id.slice(0, id.indexOf("."))));
    if (same("all") || (isBuiltIn && !catalogue.ranges.some((range) => range.byName && same(range.name)))) {
      throw badInput(`${name} is ${quote(text)}, which is a built-in name. Give the range a name of your own.`);
    }
    return earlier.find(({ range }) => same(range))?.range ?? text;
  };

/** Reads a profile by any of its spellings, or the name of a new one. Its pitch is there when it is known already. */
export const profileReader =
  (catalogue: Catalogue, earlier: readonly Card[]): Reader<{ name: string; pitch?: number }> =>
  (cell, name) => {
    const text = readText(cell, name, 'a name such as "8M"');
    const known = attempt(() => readProfile(catalogue, text));
    if (!(known instanceof Problem) && known.profile.style !== "bare") return known.profile;
    const own = text
      .toUpperCase()
      .replace(/[\s_-]/g, "")
      .replace(",", ".");
    if (PROFILE_NAME.test(own)) return { name: own, pitch: earlier.find(({ profile }) => profile === own)?.pitch };
    throw badInput(`${name} is ${quote(text)}, but must have up to 12 letters and digits, as in P8M.`);
  };

const readUnitName = oneOf<RatingUnit>(["kW", "W", "hp", "Nm", "lbf·in"], {
  lbfin: "lbf·in",
  lbin: "lbf·in",
  inlb: "lbf·in",
  inlbf: "lbf·in",
  "n·m": "Nm",
});

export const readUnit: Reader<RatingUnit> = (cell, name) =>
  readUnitName(typeof cell === "string" ? cell.replace(/[⋅*.]/g, "") : cell, name);

export const readSource: Reader<string> = (cell, name) =>
  typeof cell === "number" ? String(cell) : readText(cell, name, "the catalogue and page").slice(0, 200);
