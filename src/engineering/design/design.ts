// Ranked drives, evaluated in full and laid out as a table.
import { lengthAvailability, pulleyAvailability } from "../../parts/stock";
import { designationOf } from "../../parts/belt";
import { beltOf, evaluate, type Evaluation } from "../drive";
import { unavailable } from "../../base/problem";
import { borrowsLists } from "../../presenting/report/report";
import { Columns, sentenceIn, type Cell, type ResultTable, type UnitSystem } from "../../presenting/table";
import { diagnose } from "./diagnose";
import type { Request } from "../../reading/request";
import { search } from "./search";

export interface Design extends Evaluation {
  outputSpeed: number;
  /** Per cent by which the output is too fast. */
  speedError: number;
  /** Which parts are not from stock. */
  supply: string[];
}

function supplyNotes({ drive }: Evaluation, request: Request): string[] {
  const { section, geometry } = drive;
  const notes: string[] = [];
  const belt = request.stock ? "stock" : lengthAvailability(section.profile, geometry.beltTeeth);
  if (belt !== "stock") notes.push(`Belt: ${belt}.`);
  for (const teeth of geometry.z1 === geometry.z2 ? [geometry.z1] : [geometry.z1, geometry.z2]) {
    const pulley = pulleyAvailability(section.profile, teeth);
    if (pulley !== "stock") notes.push(`Pulley of ${teeth} teeth: ${pulley}.`);
  }
  if (!request.stock && borrowsLists(drive))
    notes.push("Lengths and pulleys are borrowed from the rubber belts' lists.");
  return notes;
}

/** The drives that meet a request, best first. Empty when nothing fits. */
export const findDesigns = (request: Request): Design[] =>
  search(request).map(({ drive, z1, z2, speedError }) => {
    const evaluation = evaluate(drive, request.load);
    const supply = supplyNotes(evaluation, request);
    return Object.assign(evaluation, { outputSpeed: (request.load.rpm * z1) / z2, speedError, supply });
  });

/** The same, but when nothing fits it throws the reason. */
export function design(request: Request): Design[] {
  const designs = findDesigns(request);
  if (designs.length === 0) throw unavailable(diagnose(request));
  return designs;
}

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

/** The cells under `DRIVE_HEADINGS`. Only the sentences are in `system`; `Columns` converts the numbers. */
export function driveCells(found: Design, system: UnitSystem): Cell[] {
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
    sentenceIn(system, [...strength.warnings, ...strength.notes, ...found.supply].join(" ")),
  ];
}

export const designTable = (designs: readonly Design[], system: UnitSystem = "metric"): ResultTable =>
  new Columns(["Rank", ...DRIVE_HEADINGS], system).table(
    designs.map((found, index) => [index + 1, ...driveCells(found, system)]),
  );
