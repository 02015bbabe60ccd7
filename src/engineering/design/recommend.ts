// The few drives to choose from: the best of each kind of belt, in one stage or in two.
import { at } from "../../base/lookup";
import { Fault } from "../checks";
import { fits } from "./capacity";
import { estimateOf } from "./cost";
import { designOf, type Design } from "./design";
import { diagnose, type Diagnosis } from "./diagnose";
import { byRank, differOnlyInRange, wishesOf, type Candidate } from "./ranking";
import { changed, type Request } from "./request";
import { search } from "./search";
import { isSteep, twoStages, type Stage } from "./stages";
import { missedIn, type Wish } from "./wishes";

export const STAGE_CHOICES = ["auto", "1", "2"] as const;

/** What is asked besides a request. Without a `count` there are five offers at most, and without `per` one of a kind. */
export interface Asked {
  stages?: (typeof STAGE_CHOICES)[number];
  centre2?: number;
  count?: number;
  per?: number;
}

/** A drive of one stage or two. */
export interface Offer {
  stages: Design[];
  /** The wishes that its worse stage misses, the most important first. */
  misses: Wish["name"][];
  /** By the user's list, if that prices every stage wholly. */
  price?: number;
  /** Its cost over the first offer's. A drive without a price has none beside a first one that has. */
  costIndex?: number;
}

export interface Recommendation {
  request: Request;
  /** The best first. There is at least one. */
  offers: Offer[];
  /** Two stages are offered because the best single one has a warning or unlisted pulleys, or there is none. */
  needsTwoStages: boolean;
}

const MOST_OFFERS = 5;
/** Our figure: a drive that costs more than this many times the first is no alternative to it. */
export const MOST_COST_INDEX = 3;

/** The stages of an offer, as the search found them. */
type Train = readonly Stage[];

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
const worstGrade = (train: Train): number => Math.max(...train.map(({ found }) => found.grade));
const missesOf = (train: Train): Wish["name"][] => missedIn(wishesOf(at(train, 0).request), worstGrade(train));
const estimate = (train: Train): number => sum(train.map(({ found }) => estimateOf(found.evaluation.drive)));
const isPriced = ({ request, found }: Stage): boolean =>
  !!request.stock?.priced && !missedIn(wishesOf(request), found.grade).includes("priced");
const price = (train: Train): number | undefined =>
  train.every(isPriced) ? sum(train.map(({ found }) => found.score)) : undefined;

/** Prices are compared with prices, and estimates with estimates. */
function costOver(train: Train, other: Train): number {
  const [own, theirs] = [price(train), price(other)];
  return own && theirs ? own / theirs : estimate(train) / estimate(other);
}

function byOrder(a: Train, b: Train): number {
  if (a.length === 1 && b.length === 1) return byRank(at(a, 0).found, at(b, 0).found);
  // A worse stage may have a price and the better one none, so the grade alone does not tell.
  return worstGrade(a) - worstGrade(b) || Number(!price(a)) - Number(!price(b)) || costOver(a, b) - 1;
}

/** 0 with no warning on listed pulleys, 1 with no warning, and 2 with one. */
function flaw(train?: Train): number {
  const misses = train ? missesOf(train) : [];
  return !train ? Infinity : misses.includes("sound") ? 2 : Number(misses.includes("listed"));
}

const kindOf = (train: Train): string => train.map(({ found }) => found.evaluation.drive.section.range.name).join();
const isTwin = (a: Train, b: Train): boolean =>
  a.length === b.length && a.every(({ found }, index) => differOnlyInRange(found, at(b, index).found));

function oneStage(request: Request, { count = 1, per = count }: Asked): Train[] {
  const ranges = [...new Set(request.sections.map(({ range }) => range))];
  return ranges.flatMap((range) => {
    const sections = request.sections.filter((section) => section.range === range);
    const found = search(changed(request, { sections, count: per, per: undefined }));
    // A tie goes to the section that the whole request names first.
    const inWhole = (one: Candidate): Candidate => ({
      ...one,
      order: request.sections.indexOf(at(sections, one.order)),
    });
    return found.map((one) => [{ request, found: inWhole(one) }]);
  });
}

/** Of some trains in order, those worth reading. A `count` that the best of each kind do not fill takes the next best. */
function shortlist(trains: readonly Train[], { count, per }: Asked): Train[] {
  const first = at(trains, 0);
  const seen = new Map<string, number>();
  const [leading, spare]: [Train[], Train[]] = [[], []];
  for (const train of trains) {
    const place = (seen.get(kindOf(train)) ?? 0) + 1;
    seen.set(kindOf(train), place);
    const isWorse = flaw(train) > flaw(first) && (flaw(train) === 2 || train.length > 1);
    const isPoor = isWorse || costOver(train, first) > MOST_COST_INDEX;
    if (isPoor || [leading, spare].some((kept) => kept.some((other) => isTwin(other, train)))) continue;
    if (place <= (per ?? 1)) leading.push(train);
    else if (count && !per) spare.push(train);
  }
  return [...leading, ...spare].slice(0, count ?? (per ? Infinity : MOST_OFFERS)).sort(byOrder);
}

export function offerOf(train: Train, first: Pick<Offer, "stages" | "price"> | undefined): Offer {
  const stages = train.map(({ request, found }) => designOf(found, request));
  const own = price(train);
  const firstEstimate = sum((first?.stages ?? stages).map(({ drive }) => estimateOf(drive)));
  const costIndex = first?.price ? own && own / first.price : estimate(train) / firstEstimate;
  return { stages, misses: missesOf(train), price: own, costIndex };
}

/** Our figure: a layshaft that nobody asked for must earn its place with at least this ratio on either side. */
const LEAST_STAGE_RATIO = 1.5;

function doublesFor(request: Request, { stages = "auto", centre2 }: Asked, single?: Train): Train[] {
  if (stages === "2") return twoStages(request, centre2, 1);
  if (stages === "1" || flaw(single) === 0 || !isSteep(request)) return [];
  return twoStages(request, centre2, LEAST_STAGE_RATIO).filter((train) => flaw(train) < flaw(single));
}

function whyNone(request: Request, { stages, centre2 }: Asked): Diagnosis {
  const isOne = stages === "2" && fits(changed(request, { count: 1, per: undefined }));
  const diagnosis: Diagnosis = isOne ? { found: "onlyOneStage" } : diagnose(request);
  if (stages === "1" || !(isOne || diagnosis.found === "steep")) return diagnosis;
  return centre2 && twoStages(request, undefined, 1).length > 0
    ? { found: "secondCentre", centre: centre2 }
    : diagnosis;
}

/** `request` ranks by `best`. When nothing fits it throws the reason. */
export function recommend(request: Request, asked: Asked = {}): Recommendation {
  const singles = asked.stages === "2" ? [] : oneStage(request, asked).sort(byOrder);
  const doubles = doublesFor(request, asked, singles[0]);
  const trains = [...singles, ...doubles].sort(byOrder);
  if (trains.length === 0) throw new Fault("unavailable", { cause: "noDrive", diagnosis: whyNone(request, asked) });
  const offers: Offer[] = [];
  for (const train of shortlist(trains, asked)) offers.push(offerOf(train, offers[0]));
  return { request, offers, needsTwoStages: asked.stages !== "2" && doubles.length > 0 };
}
