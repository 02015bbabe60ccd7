// Ranked belts for an axis, each on its best pulley.
import { at, memoise, SLACK } from "../../base/lookup";
import { Catalogue } from "../../parts/catalogue";
import type { OpenBelt } from "../../parts/openBelts";
import { pitchDiameter, type Profile } from "../../parts/profiles";
import { Shortlist } from "../design/ranking";
import { envelopeOf } from "../fit";
import { shaftFor } from "../shafts";
import { allowableLoad, drivingPulley, tensionShare, type Axis, type DrivingPulley } from "./axis";
import { barePull, type AxisDuty } from "./duty";
import { checkedAxis } from "./evaluate";
import { penaltyOf, stylePenalty, UNLISTED, WARNED, type AxisRanking } from "./ranking";
import { leastTeethOf, stocksFor, type Stock } from "./stock";

export interface AxisRequest extends AxisDuty, AxisRanking {
  catalogue: Catalogue;
  profile?: readonly Profile[];
  teeth?: number;
  maxDia?: number;
  maxWidth?: number;
  count: number;
  /** At most so many belts of each profile. */
  per?: number;
}

interface Candidate {
  axis: Axis;
  score: number;
}

/** No source lists 2GT or 3GT pulleys, which are sold everywhere. We count these sizes and larger ones as listed. */
const COMMON = { teeth: 16, width: 6 };

/** A pulley for a belt, and what is known of it before any duty is. */
interface Offer {
  teeth: number;
  diameter: number;
  /** Its score before any penalty of its own: width × d², and more if it is not listed. */
  score: number;
  /** The greatest that raises no warning. */
  bore: number;
}

function offerOf({ section }: Stock, teeth: number, width: number): Offer {
  const { range, profile } = section;
  const { listed, bore } = envelopeOf(section, teeth, width);
  const common = teeth >= COMMON.teeth && width >= COMMON.width && range.oftenUnbranded?.includes(profile.name);
  const diameter = pitchDiameter(profile.pitch, teeth);
  const size = width * diameter ** 2;
  return { teeth, diameter, score: size + (listed || common ? 0 : UNLISTED), bore };
}

/** For each belt of a profile, best first. */
const offersOf = memoise((stock: Stock) =>
  stock.belts.map(({ width }) => stock.pulleys.map((teeth) => offerOf(stock, teeth, width)).sort(byScore)),
);

const byScore = (a: { score: number }, b: { score: number }): number => a.score - b.score;

/** The checks that a larger pulley breaks by more. The cords are one, unless a peak torque sets their load. */
const WORSE_ON_LARGER = ["naturalFrequency", "deflection", "motorTorque", "clearance", "axisSpeed"];

const failsOnLarger = ({ findings, peakPull }: Axis): boolean =>
  findings.some(
    ({ check, severity }) =>
      severity === "fail" && (WORSE_ON_LARGER.includes(check) || (check === "cords" && !peakPull)),
  );

/** The belts of one profile that score under `cutoff`. */
function searchStock(stock: Stock, request: AxisRequest, cutoff: number): Candidate[] {
  const { maxDia = Infinity, maxWidth = Infinity, count, per = count, teeth: chosen } = request;
  const pull = barePull(request) * (1 - SLACK);
  const leastPull = (pull * request.service) / request.belts;
  const fewest = leastTeethOf(stock, request.kind).value;
  const shortlist = new Shortlist<Candidate>(Math.min(per, count), byScore);
  const style = stylePenalty(stock, request);
  const known: DrivingPulley[] = [];

  /** The load alone rules most pulleys out, which spares their evaluation. */
  function onBestPulley(belt: OpenBelt, index: number): Candidate | undefined {
    let best: Candidate | undefined;
    let [bound, largest] = [Math.min(cutoff, shortlist.cutoff), maxDia + SLACK];
    for (const offer of chosen ? [offerOf(stock, chosen, belt.width)] : at(offersOf(stock), index)) {
      const { teeth, diameter } = offer;
      if (offer.score + style >= bound) break;
      if (diameter > largest || teeth < fewest) continue;
      const pulley = (known[teeth] ??= drivingPulley(stock, teeth, request));
      const { rating } = pulley;
      if (typeof rating === "function" || rating.scale * at(rating.curve, index) < leastPull) continue;
      const shaft = request.shaft1 ?? shaftFor((pull * diameter) / 2000).diameter;
      const warns = belt.width > diameter * (1 + SLACK) || shaft > offer.bore * (1 + SLACK);
      if (warns && offer.score + WARNED >= bound) continue;
      const axis = checkedAxis(pulley, belt, request);
      if (failsOnLarger(axis)) largest = diameter;
      const score = offer.score + style + penaltyOf(axis, request);
      if (axis.verdict !== "FAIL" && score < bound) best = { axis, score: (bound = score) };
    }
    return best;
  }

  stock.belts.forEach((belt, index) => {
    const leastTension = request.tension ?? leastPull * tensionShare(request);
    const tooWeak = belt.workingPull
      ? leastPull > belt.workingPull.value
      : leastPull + leastTension > allowableLoad(stock, belt, request);
    const found = !tooWeak && belt.width <= maxWidth + SLACK && onBestPulley(belt, index);
    if (found) shortlist.add(found);
  });
  return shortlist.best;
}

function searchUnder(most: number, request: AxisRequest): Candidate[] {
  const shortlist = new Shortlist<Candidate>(request.count, byScore);
  for (const stock of stocksFor(request.catalogue, request.kind, request.profile)) {
    for (const found of searchStock(stock, request, Math.min(most, shortlist.cutoff))) shortlist.add(found);
  }
  return shortlist.best;
}

/** Best first, and without their notes. Empty when nothing fits. Belts that warn are tried only to fill the list. */
export function searchAxes(request: AxisRequest): Axis[] {
  const clean = searchUnder(WARNED, request);
  return (clean.length < request.count ? searchUnder(Infinity, request) : clean).map(({ axis }) => axis);
}
