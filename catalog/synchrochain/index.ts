import polychainRules from "../makers/gates/polychain-rules.json";
import gt3Rules from "../makers/gates/gt3-rules.json";
import type { Figure, PrintedTable, Volume } from "../types";
import ratings from "./ratings.json";
import rules from "./rules.json";

const SAME_PITCH: Record<string, string> = { "8MGT": "C8M", "14MGT": "C14M" };

/** The brochure has no length factors and no tension rule, so it takes the rows of Gates' belts of the same pitch. */
const borrowed =
  (table: Volume["tables"][string], how: string, change = (cells: Figure[]) => cells) =>
  (): PrintedTable => {
    const printed = typeof table === "function" ? table() : table;
    const rows = printed.rows.flatMap(([gates, ...cells]) => {
      const profile = SAME_PITCH[String(gates)];
      return profile ? [[profile, ...change(cells)]] : [];
    });
    return { ...printed, ref: `${printed.ref}. Borrowed: ${how}`, rows };
  };

const lengthFactors = borrowed(
  polychainRules["polychain.lengthFactors"],
  "Poly Chain's factors, capped at 1",
  ([from = null, factor]) => [from, Math.min(1, Number(factor))],
);
const tension = borrowed(gt3Rules["gt3.tension"], "PowerGrip GT3's rule");

export const synchrochain: Volume = {
  tables: {
    ...ratings,
    ...rules,
    "synchrochain.lengthFactors": lengthFactors,
    "synchrochain.tension": tension,
    "synchrochain-carbon.lengthFactors": lengthFactors,
    "synchrochain-carbon.tension": tension,
  },
  sources: {
    "conti-synchrochain": {
      name: "ContiTech Synchrochain (2016)",
      citation: "ContiTech, CONTI SYNCHROCHAIN CARBON, WT 8686, January 2016",
    },
  },
};
