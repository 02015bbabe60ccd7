// The words for a pulley that can be bought: where it is listed, its bore, bush, flanges, hub and mass, and its key.
import { Problem, unavailable } from "../../base/problem";
import { INCH, unitIn } from "../../base/units";
import { METRIC, Voice } from "../../base/voice";
import type { PulleyPart, Seat } from "../../engineering/partsList";
import type { Shaft } from "../../engineering/shafts";
import type { Construction } from "../../parts/catalogue";
import { outsideDiameter } from "../../parts/figures";
import type { Key } from "../../parts/keys";
import { pitchDiameter } from "../../parts/profiles";
import { pulleyLists, pulleyName, pulleyWidths, stockPulleys, type ListedPulley } from "../../parts/pulleys";
import { figureStep, linesOf, step, type Line, type Step } from "../steps";
import type { Cell } from "../table";

/** Why a pulley is or is not stock, given the widths at which it is. */
export function listingBasis({ stockWidths, lists }: Pick<PulleyPart, "stockWidths" | "lists">, say: Voice): string {
  if (lists.length === 0) return "No source lists pulleys of this profile";
  const widths = stockWidths.map((width) => say.number(width, "mm")).join(", ");
  const unit = unitIn(say.system, "mm")[0];
  return `${widths ? `Stock for belts of ${widths} ${unit}` : "No source lists it as stock for a belt width"}. ${lists.join("; ")}`;
}

/** The rows of CATALOG's pulleys for one profile. */
export const stockPulleyRows = (construction: Construction): Cell[][] =>
  stockPulleys(construction).map((teeth) => {
    const { profile } = construction;
    const outside = outsideDiameter(construction, teeth);
    const listing = { stockWidths: pulleyWidths(construction, teeth), lists: pulleyLists(construction, teeth) };
    return [
      profile.name,
      pulleyName(construction, teeth),
      teeth,
      pitchDiameter(profile.pitch, teeth),
      outside instanceof Problem ? outside : outside.value,
      listingBasis(listing, METRIC),
    ];
  });

/** "taper bush 1610 with bores of 14 to 42 mm", or "a plain bore up to 25 mm". */
export function boreText({ bush, leastBore, largestBore = NaN }: ListedPulley, say: Voice): string {
  const bores = `${leastBore ? `of ${say.number(leastBore, "mm")}` : "up"} to ${say.mm(largestBore)}`;
  return bush ? `taper bush ${bush} with bores ${bores}` : `a plain bore ${bores}`;
}

export const MAKE_LINES = linesOf({
  largestBore: ["Largest bore", "mm"],
  bush: ["Taper bush"],
  flangeDiameter: ["Flange diameter", "mm"],
  hubDiameter: ["Hub diameter", "mm"],
  mass: ["Mass", "kg"],
});

/** A step for each figure of the make. `own` makes a line that of this pulley, where a sheet has several. */
export function makeSteps(part: PulleyPart | undefined, own: (of: Line) => Line, say: Voice): Step[] {
  const make = part?.make;
  const figure = (of: Line, value: number | undefined, remark = ""): Step => {
    const what = of.quantity.toLowerCase();
    const none = make
      ? `No ${what} is listed for this pulley. ${make.basis}`
      : `No source gives the ${what} of this pulley.`;
    const found = make && value !== undefined ? { value, basis: `${remark}${make.basis}` } : unavailable(none);
    return figureStep(own(of), found);
  };
  const others = new Set(part?.otherMakes.map((other) => `. Also listed with ${boreText(other, say)}`));
  const bush = make && `It has ${boreText(make, say)}. ${make.basis}${[...others].join("")}`;
  return [
    figure(MAKE_LINES.largestBore, make?.largestBore),
    bush ? step(own(MAKE_LINES.bush), make.bush ?? "none", bush) : figure(MAKE_LINES.bush, undefined),
    figure(MAKE_LINES.flangeDiameter, make?.flangeDiameter),
    figure(MAKE_LINES.hubDiameter, make?.hubDiameter),
    figure(MAKE_LINES.mass, make?.mass, make?.bush ? "Without the bush. " : ""),
  ];
}

/** An inch key's side, in the fractions that it is ordered by. */
function fraction(size: number): string {
  let [above, below] = [Math.round((32 * size) / INCH), 32];
  while (above % 2 === 0 && below > 1) [above, below] = [above / 2, below / 2];
  return [Math.floor(above / below) || "", above % below ? `${above % below}/${below}` : ""].join(" ").trim();
}

/** A key is ordered in the units of its own standard, whatever those of the report. */
export const keyText = ({ system, width, height }: Key): string =>
  system === "inch" ? `${fraction(width)} × ${fraction(height)} in` : `${width} × ${height} mm`;

export const SHALLOW_KEY = "At this bore the bush has a shallow keyway, and needs a key of less height";

export const shaftText = ({ diameter, given }: Shaft, say: Voice): string =>
  `${given ? "a" : "an assumed"} shaft of ${say.mm(diameter)}`;

/** What stands against putting the listed pulley on the shaft. */
export function seatRemark({ bore, shaft }: Seat, say: Voice): string | undefined {
  if (bore === undefined || bore === "fits") return undefined;
  return `The listed bores are too ${bore === "too thick" ? "small" : "large"} for ${shaftText(shaft, say)}`;
}

export function keyStep(of: Line, { key, shaft, shallowKey }: Seat, say: Voice): Step {
  if (!key) return figureStep(of, unavailable(`No source gives a key for ${shaftText(shaft, say)}.`));
  const basis = [`Width × height, for ${shaftText(shaft, say)}`, shallowKey && SHALLOW_KEY, key.basis];
  return step(of, keyText(key), basis.filter(Boolean).join(". "));
}
