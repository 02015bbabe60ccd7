// Ranked drives as a table.
import { unavailable } from "../base/problem";
import type { UnitSystem } from "../base/units";
import { Voice, voiceOf } from "../base/voice";
import type { Design } from "../engineering/design/design";
import { beltOf, type Evaluation } from "../engineering/drive";
import { designationOf } from "../parts/belt";
import { pitchDiameter } from "../parts/profiles";
import { pulleyName } from "../parts/pulleys";
import { Columns, columnsOf, type Cell, type Extent, type ResultTable } from "./table";
import { governingCells, sentencesOf } from "./wording/findings";

export const DRIVE_COLUMNS = columnsOf({
  belt: "Belt",
  range: "Range",
  profile: "Profile",
  z1: "z1",
  z2: "z2",
  length: ["Length", "mm"],
  width: ["Width", "mm"],
  centre: ["Centre", "mm"],
  outputSpeed: ["Output speed", "rpm"],
  speedError: ["Speed error", "%"],
  rating: ["Rating", "kW"],
  serviceRequired: "Service required",
  serviceActual: "Service actual",
  tension: ["Tension", "N"],
  shaftLoad: ["Shaft load", "N"],
  frequency: ["Frequency", "Hz"],
  notes: "Notes",
});

/** What `columns=all` appends. */
export const EXTRA_COLUMNS = columnsOf({
  driverDia: ["Driver dia", "mm"],
  drivenDia: ["Driven dia", "mm"],
  governingCheck: "Governing check",
  utilisation: ["Utilisation", "%"],
  runningShaftLoad: ["Running shaft load", "N"],
  driverPulley: "Driver pulley",
  drivenPulley: "Driven pulley",
});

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

/** The cells under `DRIVE_COLUMNS`. Only the sentences are in the voice's units; `Columns` converts the numbers. */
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
  return new Columns([...columnsOf({ rank: "Rank" }), ...DRIVE_COLUMNS, ...(all ? EXTRA_COLUMNS : [])], system).table(
    designs.map((found, index) => [
      index + 1,
      ...driveCells(found, voiceOf(system)),
      ...(all ? extraCells(found) : []),
    ]),
  );
}
