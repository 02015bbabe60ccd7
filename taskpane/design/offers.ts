// The new drives on offer for a duty, and the one that the user chose.
import { designDrives, type Design, type DutyInput, type StockInput } from "../../src/api/designs";
import { evaluateDrive, pitchDiameter, sectionName, sentencesOf } from "../../src/api/drives";
import { offerOn, recommendDrives, type Offer, type Recommendation } from "../../src/api/recommend";
import { attempt, Problem, unavailable, type Catalogue, type Voice } from "../../src/api/values";
import type { OptionRows } from "../settings/FormReader";
import { withoutCode } from "../widgets/names";
import { chosenStages, isChosen, type ChosenStage } from "./choice";
import { isRecommending, type DriveInputs } from "./fields";

/** What the search is asked, in metric units. */
export interface Asking {
  catalogue: Catalogue;
  duty: DutyInput<unknown>;
  load: OptionRows;
  search: OptionRows;
  stock?: StockInput;
}

export interface Offers {
  /** The best first. */
  offers: Offer[];
  /** Set when the offers are RECOMMEND's. */
  recommendation?: Recommendation;
  /** The drive that the user chose, or else the first. */
  chosen?: Offer;
  /** The user's choice, and why it no longer fits. Nothing takes its place. */
  lost?: Problem;
}

/** Drives to show of each profile of each range: few when all are searched, and more of one that is named. */
const [PER_SECTION, PER_NAMED_PROFILE] = [2, 6];

/** Our figure: nobody orders pulleys that are this many times as large as those of the first drive. */
const MOST_SIZE = 2.5;

const sizeOf = ({ drive: { section, geometry } }: Design): number =>
  pitchDiameter(section.profile.pitch, Math.max(geometry.z1, geometry.z2));

function recommended({ catalogue, duty, load, search, stock }: Asking): Recommendation {
  return recommendDrives(catalogue, duty, [...load, ...search.filter(([name]) => name !== "rank")], stock);
}

function ranked({ catalogue, duty, load, search, stock }: Asking, { profile }: DriveInputs): Offer[] {
  const per = ["per", profile ? PER_NAMED_PROFILE : PER_SECTION];
  const designs = designDrives(catalogue, duty, [...load, ...search, per], stock);
  return designs
    .filter((design) => sizeOf(design) <= MOST_SIZE * sizeOf(designs[0] ?? design))
    .map((design) => ({ stages: [design], misses: [], price: design.price?.total }));
}

function whyLost([first, second]: ChosenStage[], { catalogue, duty, load }: Asking, say: Voice): string {
  const { rpm1: rpm, power, service } = duty;
  const drive = first && !second && { ...first, belt: first.belt, profile: first.section, rpm, power, service };
  const checked = drive && attempt(() => evaluateDrive(catalogue, drive, load));
  const failures = checked && !(checked instanceof Problem) ? sentencesOf(checked.findings, "fail", say) : [];
  return failures.join(" ") || "It does not meet the duty and the limits that you now give.";
}

const nameOf = ({ belt = "a belt", z1, z2 }: ChosenStage): string => `${withoutCode(belt)} on ${z1} and ${z2} teeth`;

/** Release 1.1 kept no belt: its choice is the one that DESIGN puts on those pulleys. */
function onSamePulleys(asking: Asking, inputs: DriveInputs, { z1, z2 }: ChosenStage): Offer | undefined {
  const search = Object.entries({ z1, z2, ...Object.fromEntries(asking.search) });
  return ranked({ ...asking, search }, inputs).find((offer) => isChosen(offer, inputs));
}

/** A choice that others now rank before, if it still meets the duty and the limits. */
function judgedAgain(asking: Asking, stages: ChosenStage[], recommendation = recommended(asking)): Offer | undefined {
  const { sections } = recommendation.request;
  const known = stages.flatMap((stage) => {
    const section = sections.find((one) => sectionName(one) === stage.section);
    return section ? { ...stage, section } : [];
  });
  const centre2 = Object.fromEntries(asking.search).centre2 as number | undefined;
  return known.length === stages.length ? offerOn(recommendation, known, centre2) : undefined;
}

/** The first drive counts until the user chooses. A choice then stays for as long as it fits, however it ranks. */
export function offersFor(asking: Asking, inputs: DriveInputs): Offers {
  const recommendation = isRecommending(inputs) ? recommended(asking) : undefined;
  const offers = recommendation?.offers ?? ranked(asking, inputs);
  const stages = chosenStages(inputs);
  const [first] = stages;
  if (!first) return { offers, recommendation, chosen: offers[0] };
  const chosen =
    offers.find((offer) => isChosen(offer, inputs)) ??
    attempt(() =>
      first.belt || recommendation ? judgedAgain(asking, stages, recommendation) : onSamePulleys(asking, inputs, first),
    );
  if (chosen && !(chosen instanceof Problem)) return { offers, recommendation, chosen };
  const name = stages.map(nameOf).join(", then ");
  const lost = unavailable((say) => `Your choice, ${name}, no longer fits. ${whyLost(stages, asking, say)}`);
  return { offers, recommendation, lost };
}
