// The options that several functions have in common.
import { option, type Option, type OptionFacts } from "./options";
import { oneOf, readParts, readUnits, readYes } from "./read";

const YES_OR_NO: OptionFacts["choices"] = [
  ["no", "No"],
  ["yes", "Yes"],
];

export const yesOrNo = (facts: OptionFacts): Option<boolean> =>
  option(readYes, { choices: YES_OR_NO, otherwise: "no", ...facts });

export const UNITS_OPTION = option(readUnits, {
  label: "Units",
  meaning: "The units of the result",
  otherwise: "metric",
  choices: [
    ["metric", "Metric"],
    ["inch", "Inch"],
  ],
});

export const COLUMNS_OPTION = option(oneOf(["standard", "all"] as const), {
  label: "Columns",
  meaning: "`all` appends the columns that a table has only when asked",
  otherwise: "standard",
  choices: [
    ["standard", "Standard"],
    ["all", "All"],
  ],
});

export const PARTS_OPTION = option(readParts, {
  label: "Parts",
  meaning: "`any` admits parts that are made to order",
  otherwise: "stock",
  choices: [
    ["stock", "From stock"],
    ["any", "Also made to order"],
  ],
  headings: { keys: "", weak: "part" },
});
