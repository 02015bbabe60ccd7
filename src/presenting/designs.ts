// Ranked drives as a table.
import { unavailable } from "../base/problem";
import type { UnitSystem } from "../base/units";
import { Voice, voiceOf } from "../base/voice";
import type { Design } from "../engineering/design/design";
import { beltOf } from "../engineering/drive";
import { designationOf } from "../parts/belt";
import { Columns, type Cell, type ResultTable } from "./table";
import { sentencesOf } from "./wording/findings";

export const DRIVE_HEADINGS = [
  "Belt",
  "Range",
  "Profile",
  "z1",
  "z2",
  "Length (mm)",
  "Width (mm)",
  "Centre (mm)",
  "Output speed (rpm)",
  "Speed error (%)",
  "Rating (kW)",
  "Service required",
  "Service actual",
  "Tension (N)",
  "Shaft load (N)",
  "Frequency (Hz)",
  "Notes",
];

export const NO_FREQUENCY = unavailable("No source gives the mass of this belt, so there is no span frequency.");

/** A design's warnings and notes, and which of its parts are not from stock. */
export function remarksOn({ findings, ordering }: Design, say: Voice): string {
  return [...sentencesOf(findings, "warn", say), ...sentencesOf([...findings, ...ordering], "note", say)].join(" ");
}

/** The cells under `DRIVE_HEADINGS`. Only the sentences are in the voice's units; `Columns` converts the numbers. */
export function driveCells(found: Design, say: Voice): Cell[] {
  const { drive, load, demand, strength } = found;
  const { section, geometry } = drive;
  const rating = strength.rating ?? 0;
  return [
    designationOf(beltOf(drive)),
    section.range.name,
    section.profile.name,
    geometry.z1,
    geometry.z2,
    geometry.length,
    drive.width,
    geometry.centre,
    found.outputSpeed,
    found.speedError,
    rating,
    demand.service,
    rating / load.power,
    found.tension,
    found.shaftLoad,
    found.frequency ?? NO_FREQUENCY,
    remarksOn(found, say),
  ];
}

export const designTable = (designs: readonly Design[], system: UnitSystem = "metric"): ResultTable =>
  new Columns(["Rank", ...DRIVE_HEADINGS], system).table(
    designs.map((found, index) => [index + 1, ...driveCells(found, voiceOf(system))]),
  );
