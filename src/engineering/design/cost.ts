// What a drive costs: by the user's price list, or else by our estimate, which is an index and never money.
import type { PriceList } from "../../parts/priceList";
import { pitchDiameter } from "../../parts/profiles";
import type { Drive, Evaluation } from "../drive";
import { priceOf } from "../purchasing/price";
import type { Section } from "../rating/section";

/**
 * A belt's price over that of a plain rubber one, by its range. They are ours, from the lists of ContiTech (plain, CXP,
 * CXA and Synchrochain belts) and Bando (T5), each standing for the belts that are like it. A user's card counts as plain.
 */
export const PREMIUMS: Readonly<Record<string, number>> = {
  synchrobelt: 1,
  htd: 1,
  omega: 1,
  powergrip: 1,
  synchroflex: 1.3,
  pu22052: 1.3,
  mulco: 1.3,
  "omega-hp": 1.4,
  gt2: 1.4,
  gt3: 1.4,
  gen3: 1.8,
  "omega-hl": 2.6,
  polychain: 4.8,
  synchrochain: 4.8,
  "synchrochain-carbon": 4.8,
};

const sizeFactor = (diameter: number): number => (diameter / 100) ** 1.2;
const pulleyOf = (size: number, width: number): number => 20 + (78 * size * (width + 20)) / 50;

/** Our fit to 26 of Bando's prices, which scatter about it by 21 %. Sizes are in mm. */
const pulleyEstimate = (diameter: number, width: number): number => pulleyOf(sizeFactor(diameter), width);

const SIZE_FACTORS = Float64Array.from({ length: 1000 }, (_, diameter) => sizeFactor(diameter));

/** The same for the whole millimetre below, which spares a search from raising numbers to a power. */
export const leastPulleyEstimate = (diameter: number, width: number): number =>
  pulleyOf(SIZE_FACTORS[Math.floor(diameter)] ?? sizeFactor(diameter), width);

export const beltEstimate = ({ range, profile }: Section, length: number, width: number): number =>
  ((length * width) / 1000) * (profile.pitch >= 14 ? 2.1 : 1.1) * ((!range.card && PREMIUMS[range.name]) || 1);

export function estimateOf({ section, geometry: { z1, z2, length }, width }: Drive): number {
  const pulley = (teeth: number): number => pulleyEstimate(pitchDiameter(section.profile.pitch, teeth), width);
  return beltEstimate(section, length, width) + pulley(z1) + pulley(z2);
}

/** The price of a drive that the list prices wholly, and the estimate of any other. */
export const costOf = (evaluation: Evaluation, stock?: PriceList): number =>
  priceOf(evaluation, stock)?.total ?? estimateOf(evaluation.drive);
