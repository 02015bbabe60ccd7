// The options of a design, and of a recommendation.
import type { Range } from "../../catalog/types";
import { squeeze } from "../base/format";
import { STAGE_CHOICES } from "../engineering/design/recommend";
import { DEFAULT_RESERVE, MOST_DRIVES, RANKS } from "../engineering/design/request";
import type { ProfileChoice } from "../engineering/rating/section";
import { Catalogue, perCatalogue } from "../parts/catalogue";
import { isBlank, readText } from "./cell";
import { LOAD_OPTIONS } from "./drive";
import { parseNumber } from "./number";
import { option, type OptionValues } from "./options";
import { readProfile, readRange } from "./profile";
import {
  bounded,
  oneOf,
  readBore,
  readLength,
  readPercent,
  readRpm,
  readTeeth,
  wholeNumber,
  within,
  type Reader,
} from "./read";
import { COLUMNS_OPTION, PARTS_OPTION, UNITS_OPTION } from "./sharedOptions";
import { unitFactor } from "./units";

export interface NamedProfile {
  choice: ProfileChoice;
  /** It names its own range, as "pu22052:T10" does. */
  ranged: boolean;
}

export const listIn = (cell: unknown, name: string): string[] =>
  readText(cell, name, "names separated by commas")
    .replace(/T\s*2,5(?!\s*M|\s*GT)/gi, "T2.5")
    .split(",")
    .filter((part) => !isBlank(part));

const readProfiles = (catalogue: Catalogue, cell: unknown, name: string): NamedProfile[] =>
  listIn(cell, name).map((text) => ({ choice: readProfile(catalogue, text), ranged: text.includes(":") }));

/** The ranges of "all". One that is searched only by name is not among them. */
export const everyRange = perCatalogue(({ ranges }): readonly Range[] => ranges.filter(({ byName }) => !byName));

const readRanges = (catalogue: Catalogue, cell: unknown, name: string): readonly Range[] => {
  const names = typeof cell === "number" ? [cell] : listIn(cell, name);
  const isAll = (text: unknown): boolean => squeeze(String(text)) === "all";
  const named = names.filter((text) => !isAll(text)).map((text) => readRange(catalogue, text, name));
  if (!names.some(isAll)) return named;
  return named.length > 0 ? [...everyRange(catalogue), ...named] : everyRange(catalogue);
};

/** In per cent, or a length with its unit. */
const readCentreTol: Reader<number | { length: number }> = (cell, name, notation) => {
  const unit = typeof cell === "string" ? parseNumber(cell)?.unit : undefined;
  return unit && unitFactor("length", unit)
    ? { length: readBore(cell, name, notation) }
    : readPercent(cell, name, notation);
};

const BOUNDS = { min: "Least", max: "Greatest" } as const;

const diameterLimit = (bound: keyof typeof BOUNDS, pulley: "driver" | "driven", side: 1 | 2) =>
  option(readLength, {
    label: `${BOUNDS[bound]} ${pulley} diameter`,
    meaning: `The ${BOUNDS[bound].toLowerCase()} pitch diameter of the ${pulley} pulley`,
    dimension: "length",
    headings: { keys: `${bound} dia ${side}` },
  });

const speedLimit = (bound: keyof typeof BOUNDS) =>
  option(readRpm, {
    label: `${BOUNDS[bound]} output speed`,
    meaning: `The ${BOUNDS[bound].toLowerCase()} output speed, in place of \`speedTol\` on that side`,
    dimension: "rpm",
    headings: { keys: `${bound} 2 speed`, withUnit: `${bound} 2` },
  });

const chosenTeeth = (label: "Driver" | "Driven") =>
  option(readTeeth, {
    label: `${label} teeth`,
    meaning: `A ${label.toLowerCase()} pulley that is already chosen`,
    dimension: "teeth",
  });

/** What limits any search for a drive. */
export const searchOptions = perCatalogue((catalogue) => ({
  profile: option(within(catalogue, readProfiles), {
    label: "Profile",
    meaning: "The profiles to search, separated by commas",
    otherwise: "every one",
  }),
  range: option(within(catalogue, readRanges), {
    label: "Range",
    meaning: "The ranges to search, separated by commas, or `all`",
    otherwise: "your cards with `synchrobelt`, `synchroflex` and `htd`; for the best drive, every maker's",
  }),
  minDia1: diameterLimit("min", "driver", 1),
  maxDia1: diameterLimit("max", "driver", 1),
  minDia2: diameterLimit("min", "driven", 2),
  maxDia2: diameterLimit("max", "driven", 2),
  maxWidth: option(readLength, {
    label: "Greatest width",
    meaning: "The width of the widest belt that there is room for",
    dimension: "length",
    headings: { keys: "max width, max belt width" },
  }),
  parts: PARTS_OPTION,
  reserve: option(
    bounded("percent", "from 0 to under 100 per cent", (value) => value >= 0 && value < 100),
    {
      label: "Reserve",
      meaning: "The share of the rating to leave unused. Drives with less come later",
      otherwise: `${DEFAULT_RESERVE} for the best drive, and otherwise 0`,
      dimension: "percent",
      headings: { keys: "", weak: "reserve" },
    },
  ),
  material: option(oneOf<Range["material"]>(["rubber", "polyurethane"], { pu: "polyurethane" }), {
    label: "Material",
    meaning: "Only belts of this material are searched",
    otherwise: "either",
    choices: [
      ["rubber", "Rubber"],
      ["polyurethane", "Polyurethane"],
    ],
    headings: { keys: "", weak: "item, belt item" },
  }),
  minRpm2: speedLimit("min"),
  maxRpm2: speedLimit("max"),
}));

export const RANK_OPTION = option(oneOf(RANKS), {
  label: "Rank by",
  meaning: "The order of the drives. `best` puts first the one to order",
  otherwise: "size",
  choices: [
    ["best", "Best to order"],
    ["size", "Smallest"],
    ["width", "Narrowest"],
    ["centre", "Nearest centre"],
    ["speed", "Nearest speed"],
    ["shaftload", "Least shaft load"],
  ],
  headings: { keys: "rank by", weak: "rank" },
});

const commonOptions = (catalogue: Catalogue) => ({
  ...searchOptions(catalogue),
  speedTol: option(readPercent, {
    label: "Speed tolerance",
    meaning: "How far the output speed may be from the one wanted",
    otherwise: "2",
    dimension: "percent",
    headings: { keys: "speed tol, 2 speed tol" },
  }),
  centreTol: option(readCentreTol, {
    label: "Centre tolerance",
    meaning: "How far the centre distance may be from the one wanted: in per cent, or as a length with its unit",
    otherwise: "5",
    dimension: "percent",
    headings: { keys: "centre tol" },
  }),
  count: option(wholeNumber(1, MOST_DRIVES), {
    label: "Number of drives",
    meaning: "The most drives to give",
    otherwise: "10, or 5 in `RECOMMEND`",
    dimension: "factor",
  }),
  units: UNITS_OPTION,
  ...LOAD_OPTIONS,
  z1: chosenTeeth("Driver"),
  z2: chosenTeeth("Driven"),
  per: option(wholeNumber(1, MOST_DRIVES), {
    label: "Drives of each kind",
    meaning: "The most drives of each profile in a range; in `RECOMMEND`, of each kind of belt",
    dimension: "factor",
  }),
});

export const designOptions = perCatalogue((catalogue) => ({
  ...commonOptions(catalogue),
  rank: RANK_OPTION,
  columns: COLUMNS_OPTION,
}));
export type DesignOptions = OptionValues<ReturnType<typeof designOptions>>;

const readStages = oneOf(STAGE_CHOICES, { one: "1", two: "2" });

export const recommendOptions = perCatalogue((catalogue) => ({
  ...commonOptions(catalogue),
  stages: option((cell, name) => readStages(typeof cell === "number" ? String(cell) : cell, name), {
    label: "Stages",
    meaning: "`auto` offers two stages when no single one is free of warnings on listed pulleys. `1` or `2` insists",
    otherwise: "auto",
    choices: [
      ["auto", "Two if needed"],
      ["1", "One"],
      ["2", "Two"],
    ],
  }),
  centre2: option(readLength, {
    label: "Second centre distance",
    meaning: "The centre distance of a second stage",
    otherwise: "that of the first",
    dimension: "length",
  }),
}));
