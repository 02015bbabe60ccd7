// The case for management in sentences: what converting a plant saves and costs, and what that rests on.
import { show } from "../../base/format";
import { LEAST_WORTH, LONGEST_PAYBACK } from "../../engineering/retrofit/gain";
import type { Group, Programme, Span } from "../../engineering/retrofit/programme";
import { efficienciesIn, EVERY_DAY, USUAL_LOAD, WORKING_DAYS } from "../../engineering/retrofit/saving";
import type { Catalogue } from "../../parts/catalogue";
import { counted } from "../overview";
import { perCentText, roughly } from "./wording";

const sentences = (texts: readonly unknown[]): string[] => texts.filter((text) => typeof text === "string");

const rangeText = (least: number, most: number): string => `${roughly(least)} to ${roughly(most)}`;

/** How many drives were looked at, but for those that could not be read. */
const drivesIn = ({ all, against }: Programme): number => all.drives + (against.get("noDrive")?.drives ?? 0);

/** In one line. */
export function caseLine(programme: Programme): string {
  const { all, worth, against } = programme;
  const drives = counted(drivesIn(programme), "drive");
  if (drivesIn(programme) === 0) return "No V-belt or chain was read";
  if (all.drives === 0) return "No timing belt drive fits";
  if (worth.drives > 0)
    return `Converting ${worth.drives} of ${drives} saves about ${roughly(worth.sums.likely.total)} kWh a year`;
  return against.has("noHours")
    ? "The saving cannot be counted without the running hours"
    : `Energy alone makes no case for ${drivesIn(programme) === 1 ? "the drive" : `any of the ${drives}`}`;
}

function moneyText(worth: Group, currency: string): string {
  const { money, leastMoney, mostMoney } = worth.sums;
  if (money.drives === 0) return "Give the price of a kWh, as the option tariff, to see the saving in money.";
  const whose = money.drives < worth.drives ? `For the ${money.drives} that have a tariff, it` : "The saving";
  return `${whose} is worth about ${currency}${roughly(money.total)} a year (${rangeText(leastMoney.total, mostMoney.total)}).`;
}

function outlayText(worth: Group, currency: string): string {
  const { outlay, leastMoney, mostMoney } = worth.sums;
  if (outlay.drives === 0) return "Give a price list with belts, pulleys and bushes, to see the cost and the payback.";
  const cost = `${currency}${roughly(outlay.total)}`;
  if (outlay.drives < worth.drives)
    return `The parts of ${outlay.drives} of them cost ${cost}. The others lack a price, so the whole has no payback.`;
  const { payback } = worth;
  if (!payback) return `The parts cost ${cost}.`;
  const years = (money: number): string => (outlay.total / money).toFixed(1);
  const range =
    leastMoney.total > 0 ? `${years(mostMoney.total)} to ${years(leastMoney.total)}` : "or never, at the least saving";
  return `The parts cost ${cost}, and pay back in about ${payback.toFixed(1)} years (${range}). Fitting and guards come on top.`;
}

/** What a manager should read first. `unread` is the number of rows that could not be read. */
export function caseTexts(programme: Programme, unread: number): string[] {
  const { worth, kept } = programme;
  const { likely, least, most, energy, byNotched } = worth.sums;
  const currency = programme.currency ? `${programme.currency} ` : "";
  const others = drivesIn(programme) - worth.drives;
  const ofWorth = worth.drives > 0 && [
    `${caseLine(programme)}, or ${perCentText((100 * likely.total) / energy.total)} of what their motors draw.`,
    `It may be anything from ${rangeText(least.total, most.total)} kWh, by the state of the old belts.`,
    moneyText(worth, currency),
    outlayText(worth, currency),
    byNotched.total > 0 &&
      `Notched V-belts on the old sheaves would save about ${roughly(byNotched.total)} kWh a year instead, with no new pulleys.`,
    worth.warned > 0 && `${counted(worth.warned, "drive has", "drives have")} a warning to settle before ordering.`,
  ];
  return sentences([
    ...(ofWorth || [`${caseLine(programme)}.`]),
    others > 0 && worth.drives > 0 && `${counted(others, "drive is", "drives are")} left out, for the reasons below.`,
    unread > 0 && `${counted(unread, "row")} could not be read, and no total counts ${unread === 1 ? "it" : "them"}.`,
    kept > 0 && `${counted(kept, "row has", "rows have")} a timing belt already, or no belt.`,
  ]);
}

const spanText = ([least, most]: Span, unit = ""): string =>
  `${least === most ? "" : `${show(least)} to `}${show(most)}${unit}`;

export function assumptionTexts({ assumed, worth }: Programme, catalogue: Catalogue): string[] {
  const { hours, load, motorEfficiency, tariff } = assumed;
  const { timing, likely, least, most, notchedGain } = efficienciesIn(catalogue);
  if (!hours || !load || !motorEfficiency) return [];
  return sentences([
    "The saving is an estimate. A motor's energy is its rated power × its load × its hours ÷ its efficiency.",
    `The motors run at ${spanText(load, " %")} load. Where the list does not say, we take the ${USUAL_LOAD} % of the US Department of Energy's example.`,
    `They are ${spanText(motorEfficiency.map(Math.round) as Span, " %")} efficient. Where the list does not say, we take class IE3.`,
    `They run ${spanText(hours)} hours a year. Where the list gives hours a day, we count ${EVERY_DAY} days for 24 hours, and else ${WORKING_DAYS}.`,
    `A timing belt is ${timing} % efficient and a V-belt ${likely} % (US Department of Energy, 2012). The least saving takes ` +
      `${least} % (EU Regulation 327/2011), and the most ${most} %, for neglected belts (the Department's earlier edition). ` +
      `A notched belt is ${notchedGain} points better.`,
    "Running slower is less flow, so it counts as no saving. Running faster is a cost, and is subtracted.",
    tariff && `A kWh costs ${spanText(tariff)}.`,
    worth.some("outlay") !== undefined &&
      "Payback counts the parts only. Neither fitting nor the upkeep that is saved is priced.",
    `It is our judgement that a drive is worth converting if its belts are plain, and it pays back within ${LONGEST_PAYBACK} years or, ` +
      `with no payback known, saves ${LEAST_WORTH} kWh a year.`,
  ]);
}
