// A layout as the tables of LAYOUT and LAYOUTBELTS.
import { show, tidy } from "../base/format";
import { at } from "../base/lookup";
import type { UnitSystem } from "../base/units";
import { Voice } from "../base/voice";
import { verdictOf } from "../engineering/finding";
import { beltsInReach, type Layout, type LayoutSettings, type Position } from "../engineering/layout/layout";
import type { Loads, Station } from "../engineering/layout/loads";
import { rotationOf } from "../engineering/layout/path";
import { idlerAllowance } from "../engineering/layout/pulleys";
import { shaftLoadOf } from "../engineering/mechanics";
import { nearestBothSides } from "../engineering/nearest";
import { designationOf } from "../parts/belt";
import { Columns, type ResultTable } from "./table";
import { reasonsOf, sentencesOf } from "./wording/findings";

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

function travelNote(layout: Layout, { parts }: LayoutSettings): string {
  const belts = beltsInReach(layout, parts);
  if (belts.length === 0) return "Its travel allows no stock belt.";
  const named = nearestBothSides(belts, BELTS_NAMED).sort((a, b) => a.length - b.length);
  const more = belts.length > named.length ? `, and ${belts.length - named.length} more` : "";
  const unknown = at(belts, 0).availability === "availability unknown" ? " (availability unknown)" : "";
  return `Its travel allows ${named.map(({ designation }) => designation).join(", ")}${more}${unknown}.`;
}

/** Everything to be said about one pulley, the gravest first. */
export function notesOn(layout: Layout, loads: Loads, station: Station, options: LayoutSettings, say: Voice): string[] {
  const { choice, belt, sides, movable, path } = layout;
  const { pulley } = station;
  const index = loads.stations.indexOf(station);
  const notes = reasonsOf(station.findings, say);
  if (station === loads.weakest) notes.push("This is the weakest pulley.");
  notes.push(...sentencesOf(station.findings, "note", say));
  if (pulley.teeth && pulley.side === "back") {
    const needed = belt ? `, ${designationOf({ ...belt, range: choice.range, sides })}` : "";
    notes.push(`Teeth on the back need a double-sided belt${needed}. It is rated as a single-sided one.`);
  }
  if (!pulley.teeth && idlerAllowance(choice, pulley.side, sides) === undefined) {
    notes.push(
      "No source gives this belt's thickness and pitch line, so its pitch line is taken to run on the idler's face. The real belt is a little longer.",
    );
  }
  if (index === movable?.index)
    notes.push(...(belt ? [`Moved ${say.mm(Math.abs(movable.moved))}.`] : []), travelNote(layout, options));
  if (index === 0) {
    const teeth = path.length / choice.profile.pitch;
    notes.push(`The path is ${show(teeth)} teeth long.`);
    if (layout.otherLength)
      notes.push(`The same order also allows a path of ${say.mm(layout.otherLength)}; this is the shorter.`);
    if (loads.tension === undefined)
      notes.push("Shaft loads need the option tension, or a rated profile with rpm and power.");
  }
  return notes;
}

export function layoutTable(layout: Layout, loads: Loads, options: LayoutSettings, say: Voice): ResultTable {
  const { path } = layout;
  const { tension } = loads;
  const rows = loads.stations.map((station, index) => {
    const { pulley, wrap, rating, power } = station;
    const verdict = verdictOf(station.findings);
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
      notesOn(layout, loads, station, options, say).join(" "),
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
  return new Columns(LAYOUT_HEADINGS, say.system).table(rows);
}

const LAYOUTBELTS_HEADINGS = ["Belt", "Length (mm)", "Teeth", "x (mm)", "y (mm)", "Move (mm)", "Availability"];

export const positionsTable = (positions: readonly Position[], system?: UnitSystem): ResultTable =>
  new Columns(LAYOUTBELTS_HEADINGS, system).table(
    positions.map(({ designation, length, teeth, x, y, moved, availability }) => {
      return [designation, length, teeth, tidy(x), tidy(y), tidy(moved), availability];
    }),
  );
