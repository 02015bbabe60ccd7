// What to order for a layout, how its tension is measured, and what it lacks before it can be built.
import { Problem } from "../../base/problem";
import { tidy } from "../../base/format";
import { marksOf, type Belt } from "../../parts/belt";
import { beltMass } from "../../parts/figures";
import { beltsAround, sameWidth, type Availability } from "../../parts/stock";
import type { Finding } from "../checks";
import { spanFrequency } from "../mechanics";
import { ON_BELT, type Layout } from "./layout";
import type { Loads } from "./loads";

export interface EndlessBelt extends Belt {
  /** Undefined when the lists of lengths lack it. */
  availability?: Availability;
}

/** The endless belt that the path is on, if it is of whole teeth. */
export function endlessBeltOf({ choice, path, sides, width, cut, belt }: Layout): EndlessBelt | undefined {
  const { profile, range, section } = choice;
  const teeth = Math.round(path.length / profile.pitch);
  const length = tidy(teeth * profile.pitch);
  if (cut || Math.abs(length - path.length) > ON_BELT) return undefined;
  const listed = beltsAround(choice, length, 0, "any").find((offered) => offered.teeth === teeth)?.availability;
  const oddWidth = width && section && !section.rater.stockWidths.some((stock) => sameWidth(stock, width));
  const availability = listed === "stock" && oddWidth ? "made to order" : listed;
  return { profile, range, length, width, ...marksOf({ ...belt, sides }), availability };
}

function beltFindings(layout: Layout): Finding[] {
  const belt = endlessBeltOf(layout);
  if (!belt) return [{ check: "offBelt", severity: "warn", teeth: layout.path.length / layout.choice.profile.pitch }];
  return belt.availability ? [] : [{ check: "unlistedBelt", severity: "warn", length: belt.length }];
}

/** Those of every pulley, and then those of the layout as a whole. */
export function findingsOf(layout: Layout, { stations, weakest }: Loads): Finding[] {
  const findings = stations.flatMap((station) => station.findings);
  if (layout.cut)
    return findings.some(({ check }) => check === "openUnrated")
      ? findings
      : [...findings, { check: "openUnrated", severity: "note" }];
  if (!weakest) findings.push({ check: "strengthUnchecked", severity: "warn", rated: !!layout.choice.section });
  return [...findings, ...beltFindings(layout)];
}

/** The longest span, on which the tension is best measured. `index` is that of the pulley that it leaves. */
export function testSpanOf({ choice, path, width, sides }: Layout, { tension }: Loads) {
  const lengths = path.spans.map(({ length }) => length);
  const length = Math.max(...lengths);
  const mass = width ? beltMass(choice, width, sides) : undefined;
  const known = mass instanceof Problem ? undefined : mass;
  const frequency = tension && known && { value: spanFrequency(tension, known.value, length), basis: known.basis };
  return { index: lengths.indexOf(length), length, frequency: frequency || undefined };
}
