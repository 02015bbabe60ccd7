// A layout as the tables of LAYOUT and LAYOUTBELTS.
import { nearestBothSides } from "./datasheets/nearest";
import { designationOf } from "../parts/belt";
import { verdictOf } from "../engineering/drive";
import { show, tidy } from "../base/format";
import { at } from "../base/lookup";
import { shaftLoadOf } from "../engineering/mechanics";
import { badInput, unavailable } from "../base/problem";
import { Columns, sentenceIn, type ResultTable } from "./table";
import { beltsInReach, type Layout, type LayoutOptions } from "../engineering/layout/layout";
import { loadsOf, type Loads, type Station } from "../engineering/layout/loads";
import { rotationOf } from "../engineering/layout/path";
import { idlerAllowance } from "../reading/layout";

export const LAYOUT_HEADINGS = [
  "Name",
  "x (mm)",
  "y (mm)",
  "Wrap (deg)",
  "Teeth in mesh",
  "Span (mm)",
  "Speed (rpm)",
  "Shaft load (N)",
  "Belt length (mm)",
  "Notes",
  "Rotation",
  "Tension (N)",
  "Power (kW)",
  "Rating (kW)",
  "Service required",
  "Service actual",
  "Status",
  "Range",
];

const BELTS_NAMED = 8;

function travelNote(layout: Layout, { parts }: LayoutOptions): string {
  const belts = beltsInReach(layout, parts);
  if (belts.length === 0) return "Its travel allows no stock belt.";
  const named = nearestBothSides(belts, BELTS_NAMED).sort((a, b) => a.length - b.length);
  const more = belts.length > named.length ? `, and ${belts.length - named.length} more` : "";
  const unknown = at(belts, 0).availability === "availability unknown" ? " (availability unknown)" : "";
  return `Its travel allows ${named.map(({ designation }) => designation).join(", ")}${more}${unknown}.`;
}

/** Everything to be said about one pulley, the gravest first. */
export function notesOn(layout: Layout, loads: Loads, station: Station, options: LayoutOptions): string[] {
  const { choice, belt, sides, movable, path } = layout;
  const { pulley } = station;
  const index = loads.stations.indexOf(station);
  const notes = [...station.failures, ...station.warnings];
  if (station === loads.weakest) notes.push("This is the weakest pulley.");
  notes.push(...station.notes);
  if (pulley.teeth && pulley.side === "back") {
    const needed = belt ? `, ${designationOf({ ...belt, sides })}` : "";
    notes.push(`Teeth on the back need a double-sided belt${needed}. It is rated as a single-sided one.`);
  }
  if (!pulley.teeth && idlerAllowance(choice, pulley.side, sides) === undefined) {
    notes.push(
      "No source gives this belt's thickness and pitch line, so its pitch line is taken to run on the idler's face. The real belt is a little longer.",
    );
  }
  if (index === movable?.index)
    notes.push(...(belt ? [`Moved ${show(Math.abs(movable.moved))} mm.`] : []), travelNote(layout, options));
  if (index === 0) {
    const teeth = path.length / choice.profile.pitch;
    notes.push(`The path is ${show(teeth)} teeth long.`);
    if (layout.otherLength)
      notes.push(`The same order also allows a path of ${show(layout.otherLength)} mm; this is the shorter.`);
    if (loads.tension === undefined)
      notes.push("Shaft loads need the option tension, or a rated profile with rpm and power.");
  }
  return notes;
}

export function layoutTable(layout: Layout, options: LayoutOptions = {}): ResultTable {
  const { path } = layout;
  const loads = loadsOf(layout, options);
  const { tension } = loads;
  const rows = loads.stations.map((station, index) => {
    const { pulley, wrap, rating, power } = station;
    const verdict = verdictOf(station);
    return [
      pulley.name,
      tidy(pulley.x),
      tidy(pulley.y),
      wrap,
      station.teethInMesh ?? "",
      at(path.spans, index).length,
      station.rpm ?? "",
      tension ? shaftLoadOf(tension, wrap) : "",
      path.length,
      sentenceIn(options.units ?? "metric", notesOn(layout, loads, station, options).join(" ")),
      rotationOf(at(path.wheels, index), path.sense) > 0 ? "anticlockwise" : "clockwise",
      tension ?? "",
      power ?? "",
      rating ?? "",
      (station.checked && loads.service) || "",
      rating && power ? rating / power : "",
      loads.weakest || verdict !== "OK" ? verdict : "",
      layout.choice.range?.name ?? "",
    ];
  });
  return new Columns(LAYOUT_HEADINGS, options.units).table(rows);
}

const LAYOUTBELTS_HEADINGS = ["Belt", "Length (mm)", "Teeth", "x (mm)", "y (mm)", "Move (mm)", "Availability"];

/** The belts that the movable pulley's travel allows, with its position on each. */
export function layoutBeltsTable(layout: Layout, options: LayoutOptions = {}): ResultTable {
  const { movable } = layout;
  if (!movable) throw badInput("options needs move, the name of the pulley that moves.");
  const rows = beltsInReach(layout, options.parts).flatMap(({ designation, length, teeth, availability }) => {
    const stop = movable.slide.onBelt(length);
    const wheel = stop?.path.wheels[movable.index];
    return stop && wheel
      ? [[designation, length, teeth, tidy(wheel.x), tidy(wheel.y), tidy(stop.offset), availability]]
      : [];
  });
  if (rows.length > 0) return new Columns(LAYOUTBELTS_HEADINGS, options.units).table(rows);
  const [shortest = 0, longest = 0] = movable.slide.lengths() ?? [];
  throw unavailable(
    `The travel takes belts from ${show(shortest)} to ${show(longest)} mm, and no stock belt lies between.`,
  );
}
