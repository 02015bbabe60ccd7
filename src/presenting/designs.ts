// Ranked drives as a table.
import { unavailable } from "../base/problem";
import type { UnitSystem } from "../base/units";
import { Voice, voiceOf } from "../base/voice";
import type { Design } from "../engineering/design/design";
import { beltOf, type Evaluation } from "../engineering/drive";
import { designationOf } from "../parts/belt";
import { pitchDiameter } from "../parts/profiles";
import { pulleyName } from "../parts/pulleys";
import { Columns, type Cell, type Extent, type ResultTable } from "./table";
import { governingCells, sentencesOf } from "./wording/findings";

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

/** What `columns=all` appends. */
export const EXTRA_HEADINGS = [
  "Driver dia (mm)",
  "Driven dia (mm)",
  "Governing check",
  "Utilisation (%)",
  "Running shaft load (N)",
  "Driver pulley",
  "Driven pulley",
];

export function extraCells({ drive, findings, runningShaftLoad }: Evaluation): Cell[] {
  const { section, geometry, width } = drive;
  const teeth = [geometry.z1, geometry.z2];
  return [
    ...teeth.map((z) => pitchDiameter(section.profile.pitch, z)),
    ...governingCells(findings),
    runningShaftLoad,
    ...teeth.map((z) => pulleyName(section, z, width)),
  ];
}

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

export function designTable(
  designs: readonly Design[],
  system: UnitSystem = "metric",
  columns: Extent = "standard",
): ResultTable {
  const all = columns === "all";
  return new Columns(["Rank", ...DRIVE_HEADINGS, ...(all ? EXTRA_HEADINGS : [])], system).table(
    designs.map((found, index) => [
      index + 1,
      ...driveCells(found, voiceOf(system)),
      ...(all ? extraCells(found) : []),
    ]),
  );
}
