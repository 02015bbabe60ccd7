// A layout as the tables of LAYOUT and LAYOUTBELTS.
import { show, tidy } from "../base/format";
import { at } from "../base/lookup";
import type { UnitSystem } from "../base/units";
import { Voice } from "../base/voice";
import { verdictOf } from "../engineering/finding";
import {
  beltsInReach,
  nearestOnOffer,
  takeUpOf,
  type Cut,
  type Layout,
  type LayoutSettings,
  type Movable,
  type Position,
} from "../engineering/layout/layout";
import { staticLoadOn, type Loads, type Station } from "../engineering/layout/loads";
import { rotationOf } from "../engineering/layout/path";
import { idlerAllowance, type Pulley } from "../engineering/layout/pulleys";
import { bearingOn, degreesOf } from "../engineering/layout/track";
import { nearestBothSides } from "../engineering/nearest";
import { designationOf } from "../parts/belt";
import { Columns, columnsOf, type ResultTable } from "./table";
import { reasonsOf, sentencesOf } from "./wording/findings";
import { nearestText } from "./wording/layout";

const LAYOUT_COLUMNS = columnsOf({
  name: "Name",
  x: ["x", "mm"],
  y: ["y", "mm"],
  wrap: ["Wrap", "deg"],
  teethInMesh: "Teeth in mesh",
  span: ["Span", "mm"],
  speed: ["Speed", "rpm"],
  shaftLoad: ["Shaft load", "N"],
  length: ["Belt length", "mm"],
  notes: "Notes",
  rotation: "Rotation",
  tension: ["Tension", "N"],
  power: ["Power", "kW"],
  rating: ["Rating", "kW"],
  serviceRequired: "Service required",
  serviceActual: "Service actual",
  status: "Status",
  range: "Range",
});

const BELTS_NAMED = 8;

function travelNote(layout: Layout, { parts }: LayoutSettings, say: Voice): string {
  if (layout.cut) {
    const [shortest = 0, longest = 0] = takeUpOf(layout) ?? [];
    return `Its travel takes belts from ${say.number(shortest, "mm")} to ${say.mm(longest)}.`;
  }
  const belts = beltsInReach(layout, parts);
  if (belts.length === 0) return `Its travel allows no stock belt.${nearestText(nearestOnOffer(layout, parts))}`;
  const named = nearestBothSides(belts, BELTS_NAMED).sort((a, b) => a.length - b.length);
  const more = belts.length > named.length ? `, and ${belts.length - named.length} more` : "";
  const unknown = at(belts, 0).availability === "availability unknown" ? " (availability unknown)" : "";
  return `Its travel allows ${named.map(({ designation }) => designation).join(", ")}${more}${unknown}.`;
}

export function movedNote({ slide: { track }, moved }: Movable, say: Voice): string {
  if (track.kind === "slot") return `Moved ${say.mm(Math.abs(moved))}.`;
  const way = moved < 0 ? "clockwise" : "anticlockwise";
  return `Its arm swung ${show(degreesOf(Math.abs(moved) / track.length))}° ${way}, to ${show(bearingOn(track, moved))}°.`;
}

export function cutNote({ clamp, teeth, length }: Cut, say: Voice): string {
  const cut = `Cut ${teeth} teeth, ${say.mm(length)}`;
  if (clamp) return `${cut}, which includes ${say.mm(clamp)} in each clamp.`;
  const setting = say.labels ? "" : " (the option clamp)";
  return `${cut}, plus what each clamp holds${setting}: this reaches only from one clamp point to the other.`;
}

/** What the way that a pulley meets the belt implies. */
export function contactNotes({ choice, belt, sides, cut }: Layout, { teeth, diameter, side }: Pulley): string[] {
  if (teeth && side === "back") {
    const needed = belt && !cut ? `, ${designationOf({ ...belt, range: choice.range, sides })}` : "";
    return [`Teeth on the back need a double-sided belt${needed}.`];
  }
  if (!diameter || idlerAllowance(choice, side, sides) !== undefined) return [];
  return [
    "No source gives this belt's thickness and pitch line, so its pitch line is taken to run on the idler's face. The real belt is a little longer.",
  ];
}

export const otherPathNotes = ({ otherLength }: Layout, say: Voice): string[] =>
  otherLength ? [`The same order also allows a path of ${say.mm(otherLength)}; this is the shorter.`] : [];

/** What is said of the whole belt, on the first row. */
function beltNotes(layout: Layout, { tension }: Loads, say: Voice): string[] {
  const { cut, path, choice } = layout;
  const needs = `Shaft loads need the option tension${cut ? "" : ", or a rated profile with rpm and power"}.`;
  return [
    cut ? cutNote(cut, say) : `The path is ${show(path.length / choice.profile.pitch)} teeth long.`,
    ...otherPathNotes(layout, say),
    ...(tension === undefined ? [needs] : []),
  ];
}

/** What there is to say about one pulley wherever it stands, the gravest first. */
const remarksOn = (layout: Layout, loads: Loads, station: Station, say: Voice): string[] => [
  ...reasonsOf(station.findings, say),
  ...(station === loads.weakest ? ["This is the weakest pulley."] : []),
  ...sentencesOf(station.findings, "note", say),
  ...contactNotes(layout, station.pulley),
];

function notesOn(layout: Layout, loads: Loads, index: number, options: LayoutSettings, say: Voice): string[] {
  const { belt, movable } = layout;
  const station = at(loads.stations, index);
  const notes = [
    ...(station.pulley.clamp ? ["A clamp of the open belt."] : []),
    ...remarksOn(layout, loads, station, say),
  ];
  if (index === movable?.index)
    notes.push(...(belt ? [movedNote(movable, say)] : []), travelNote(layout, options, say));
  return index === 0 ? [...notes, ...beltNotes(layout, loads, say)] : notes;
}

/** Nothing for a clamp. */
export function rotationText({ path, pulleys }: Layout, index: number): string {
  if (at(pulleys, index).clamp) return "";
  return rotationOf(at(path.wheels, index), path.sense) > 0 ? "anticlockwise" : "clockwise";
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
      pulley.clamp ? "" : wrap,
      station.teethInMesh ?? "",
      path.spans[index]?.length ?? "",
      station.rpm ?? "",
      tension ? staticLoadOn(station, tension) : "",
      layout.cut?.needed ?? path.length,
      notesOn(layout, loads, index, options, say).join(" "),
      rotationText(layout, index),
      tension ?? "",
      power ?? "",
      rating ?? "",
      (station.checked && loads.service) || "",
      rating && power ? rating / power : "",
      loads.weakest || verdict !== "OK" ? verdict : "",
      layout.choice.range?.name ?? "",
    ];
  });
  return new Columns(LAYOUT_COLUMNS, say.system).table(rows);
}

const POSITION_COLUMNS = columnsOf({
  belt: "Belt",
  length: ["Length", "mm"],
  teeth: "Teeth",
  x: ["x", "mm"],
  y: ["y", "mm"],
  moved: ["Move", "mm"],
  availability: "Availability",
});

export const positionsTable = (positions: readonly Position[], system?: UnitSystem): ResultTable =>
  new Columns(POSITION_COLUMNS, system).table(
    positions.map(({ designation, length, teeth, x, y, moved, availability }) => {
      return [designation, length, teeth, tidy(x), tidy(y), tidy(moved), availability];
    }),
  );
