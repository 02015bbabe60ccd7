// The results beside a list of old drives.
import type { Voice } from "../../base/voice";
import { beltOf } from "../../engineering/drive";
import { oldFindings } from "../../engineering/retrofit/checks";
import type { Gain } from "../../engineering/retrofit/gain";
import type { Job, Obstacle, Replacement } from "../../engineering/retrofit/replace";
import { designationOf, kindOfBelt } from "../../parts/belt";
import { VERDICT_COLUMNS, type ListWords } from "../lists";
import { counted } from "../overview";
import { columnsOf, type Cell } from "../table";
import { ratedText } from "../wording/drive";
import { reasonsOf, sentencesOf } from "../wording/findings";
import { gainTexts, obstacleText } from "./reasons";
import { oldDriveText } from "./wording";

export const RETROFIT_WORDS: ListWords = {
  choice: "Replace V-belts and chains",
  action: "Replace every V-belt and chain",
  about: "replace each V-belt and chain in a list with a timing belt, and count the saving",
  needs: "each drive's belt or chain, pulleys, speed, power and machine, and should have its centre and hours",
  example: "tariff=0.15; load=70",
  template: [
    "Tag",
    "Machine",
    "Belt or chain",
    "Driver pulley",
    "Driven pulley",
    "Motor speed (rpm)",
    "Power (kW)",
    "Centre (mm)",
    "Hours a day",
  ],
  sheet: "Replaced drives",
  title: "The case for timing belts",
  meanings: {
    OK: "A timing belt drive was found",
    WARN: "Its replacement has a warning",
    FAIL: "No timing belt drive fits",
    ERROR: "Could not be read",
  },
  others: "No drive",
  failing: (count, total) => `No timing belt fits ${count} of ${counted(total, "drive")}`,
  passing: "Every old drive has a replacement",
};

export const SAVING_COLUMNS = columnsOf({
  saving: ["Saving", "kWh/year"],
  leastSaving: ["Least saving", "kWh/year"],
  mostSaving: ["Most saving", "kWh/year"],
  money: ["Saving", "money/year"],
  price: "Price",
  payback: ["Payback", "years"],
});

export const RETROFIT_COLUMNS = [
  ...VERDICT_COLUMNS,
  ...columnsOf({
    old: "Old drive",
    oldSpeed: ["Old speed", "rpm"],
    oldCentre: ["Old centre", "mm"],
    belt: "Belt",
    z1: "z1",
    z2: "z2",
    centre: ["Centre", "mm"],
    outputSpeed: ["Output speed", "rpm"],
    speedChange: ["Speed change", "%"],
    shaftLoad: ["Shaft load", "N"],
  }),
  ...SAVING_COLUMNS,
];

export const KEPT = {
  "timing belt": "It already has a timing belt.",
  "no belt": "It has no belt or chain to replace.",
};

const oldCells = ({ old }: Job, say: Voice): Cell[] => [oldDriveText(old, say), old.speed.value, old.centre.value];

/** The cells under `RETROFIT_COLUMNS`. Warnings come first, then the saving, and last what is assumed. */
export function replacedCells(job: Job, found: Replacement, gain: Gain, say: Voice): Cell[] {
  const { drive, findings, ordering, price } = found;
  const { saving, money, payback } = gain;
  const reasons = [
    ...reasonsOf(findings, say),
    `${kindOfBelt(drive.section.range, drive)}: ${ratedText(found, say).replace("Rated", "rated")}`,
    ...gainTexts(found, gain, say),
    ...sentencesOf([...findings, ...ordering], "note", say),
  ];
  return [
    found.verdict,
    reasons.join(" "),
    ...oldCells(job, say),
    designationOf(beltOf(drive)),
    drive.geometry.z1,
    drive.geometry.z2,
    drive.geometry.centre,
    found.outputSpeed,
    found.speedChange,
    found.runningShaftLoad,
    ...[saving?.likely, saving?.least, saving?.most, money?.likely, price?.total, payback].map((cell) => cell ?? ""),
  ];
}

/** The same for a drive that nothing replaces. */
export const unreplacedCells = (job: Job, obstacle: Obstacle, say: Voice): Cell[] => [
  "FAIL",
  [obstacleText(job, obstacle, say), ...reasonsOf(oldFindings(job), say)].join(" "),
  ...oldCells(job, say),
];
