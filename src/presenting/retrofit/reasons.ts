// The sentences beside a row: what its replacement saves, or why it has none.
import { show } from "../../base/format";
import { plainVoice, type Voice } from "../../base/voice";
import type { Design } from "../../engineering/design/design";
import { beltOf } from "../../engineering/drive";
import { LEAST_WORTH, LONGEST_PAYBACK, type Gain, type Objection } from "../../engineering/retrofit/gain";
import type { Job, Obstacle, Replacement } from "../../engineering/retrofit/replace";
import type { Saving, Year } from "../../engineering/retrofit/saving";
import { designationOf } from "../../parts/belt";
import { priceNote } from "../purchasing/price";
import { diagnosisText } from "../wording/design";
import { lengthText, perCentText, roughly, speedText } from "./wording";

/** Why drives are not worth converting for their energy. Each holds for one drive or for many. */
export const OBJECTIONS: Record<Objection, string> = {
  chain: "No energy is claimed for a chain. The gain is no more oil and no retensioning, which we do not price.",
  plainBelt: "No energy is claimed for a ribbed or flat belt.",
  noHours: "Give the hours a day or a year, and the saving can be counted.",
  faster: "The new drive runs faster, which costs much of the saving.",
  notched: "The belts are notched already, which leaves little or nothing to save.",
  small: `The saving is under ${LEAST_WORTH} kWh a year, too little to be worth the work.`,
  slowPayback: `The parts would take over ${LONGEST_PAYBACK} years to pay back.`,
};

function yearText({ hours, days, load, motorEfficiency }: Year): string {
  const counted = days ? ` (${show(hours / days)} a day on ${days} days)` : "";
  return `The saving is for ${show(hours)} hours a year${counted} at ${show(load)} % load, on a motor of ${perCentText(motorEfficiency)}.`;
}

/** What a saving rests on, and what speaks against it. */
export function gainTexts(found: Replacement, gain: Gain, say: Voice): string[] {
  const { year, saving, byNotched = 0, payback, objection } = gain;
  const texts = [
    objection && OBJECTIONS[objection],
    year ? yearText(year) : objection === "notched" && OBJECTIONS.noHours,
    saving &&
      saving.speedCost > 0 &&
      `Running ${perCentText(found.speedChange)} faster costs ${roughly(saving.speedCost)} kWh a year, which is subtracted; ${say.setting("maxRpm2")} can prevent it.`,
    saving &&
      byNotched > Math.max(0, saving.likely / 2) &&
      `Notched belts alone would save ${roughly(byNotched)} kWh a year.`,
    found.price && priceNote(found.price, say),
    payback !== undefined && "The payback counts the parts only.",
  ];
  return texts.filter((text): text is string => !!text);
}

const driveText = ({ drive }: Design): string =>
  `${designationOf(beltOf(drive))} on ${drive.geometry.z1} and ${drive.geometry.z2} teeth`;

/** A retrofit has none of these options, so its advice names them in words. */
const LIMITS = { speedTol: "a speed tolerance", centreTol: "a centre tolerance" };

export function obstacleText({ old, request }: Job, obstacle: Obstacle, say: Voice): string {
  if ("diagnosis" in obstacle) return diagnosisText(obstacle.diagnosis, plainVoice(say.system, LIMITS));
  const { unlisted, centre, speed } = obstacle;
  const { minCentre = old.centre.value, maxCentre = old.centre.value } = request;
  const ways = [
    unlisted && `${driveText(unlisted)} would, but is not in the price list.`,
    centre && `A centre of ${say.mm(centre.drive.geometry.centre)} would do, with ${driveText(centre)}.`,
    speed && `A speed of ${speedText(speed.outputSpeed)} would do, with ${driveText(speed)}.`,
  ];
  const travel = `${lengthText(minCentre, say)} to ${lengthText(maxCentre, say)}`;
  return [`No drive fits at the old speed and a centre of ${travel}.`, ...ways].filter(Boolean).join(" ");
}

const withRange = ({ likely, least, most }: Saving, unit: string): string =>
  `${roughly(likely)}${unit} (${roughly(least)}\u00a0to\u00a0${roughly(most)})`;

/** What changes for one drive, as labelled words. */
export function gainFacts({ speedChange, price }: Replacement, { saving, money, payback }: Gain): [string, string][] {
  const way = speedChange < 0 ? "slower" : "faster";
  const facts = {
    Speed: speedChange === 0 ? "The same" : `${perCentText(speedChange)} ${way}`,
    "Saving a year": saving && withRange(saving, " kWh"),
    "In money": money && withRange(money, ""),
    "Price of the parts": price?.total?.toFixed(2),
    Payback: payback && `${payback.toFixed(1)} years`,
  };
  return Object.entries(facts).flatMap(([label, words]) => (words ? [[label, words] as [string, string]] : []));
}
