// A layout as the lines of a report. A line's name does not change with the inputs, so that a sheet can look it up.
import { at } from "../../base/lookup";
import type { Voice } from "../../base/voice";
import type { Finding } from "../../engineering/checks";
import { governing, utilisationOf, verdictOf, type Severity } from "../../engineering/finding";
import { takeUpOf, type Layout } from "../../engineering/layout/layout";
import { staticLoadOn, type Loads, type Station } from "../../engineering/layout/loads";
import { endlessBeltOf, findingsOf, testSpanOf } from "../../engineering/layout/order";
import type { Pulley } from "../../engineering/layout/pulleys";
import { bearingOn } from "../../engineering/layout/track";
import { beltSpeed } from "../../engineering/mechanics";
import { pulleyPart } from "../../engineering/partsList";
import { designationOf, pulleyDesignation } from "../../parts/belt";
import { contactNotes, cutNote, otherPathNotes } from "../layout";
import { step, type Step } from "../steps";
import type { Cell } from "../table";
import { checkName, sentenceOf } from "../wording/findings";
import { checkSteps } from "./checks";

/** A line, if there is a figure for it. */
const line = (name: string, value: Cell | undefined, unit = "", basis = ""): Step[] =>
  value === undefined ? [] : [step(name, "", value, unit, basis)];

/** The name of a line about the pulley at a place in the table. */
export const lineOfRow = (index: number, figure: string): string => `Row ${index + 1}: ${figure}`;

/** The belt to order. Undefined when no endless belt fits the path. */
export function beltText(layout: Layout, say: Voice): string | undefined {
  const { choice, cut, width, sides } = layout;
  if (!cut) {
    const belt = endlessBeltOf(layout);
    return belt && designationOf(belt);
  }
  const kind = `${choice.profile.name} ${sides === 2 ? "double-sided, " : ""}open length`;
  return width ? `${kind}, ${say.mm(width)} wide` : kind;
}

export const supplyText = (layout: Layout): string | undefined => {
  const belt = endlessBeltOf(layout);
  return layout.cut ? "cut to length" : belt && (belt.availability ?? "not listed");
};

function beltSteps(layout: Layout, { stations, weakest, service }: Loads, say: Voice): Step[] {
  const { choice, path, cut } = layout;
  const { pitch } = choice.profile;
  const { teeth, rpm } = stations.find(({ pulley }) => pulley.rpm)?.pulley ?? {};
  const rounded = "The path and what the clamps hold, rounded up to whole teeth";
  return [
    line("Belt", beltText(layout, say) ?? "none fits"),
    line("Belt: supply", supplyText(layout)),
    line("Path length", path.length, "mm", "Spans and arcs of the pitch line"),
    line("Path length in teeth", path.length / pitch),
    line("Length to cut", cut?.length, "mm", rounded),
    line("Teeth to cut", cut?.teeth, "", rounded),
    line("Belt speed", teeth && rpm && beltSpeed(pitch, teeth, rpm), "m/s"),
    line("Rated as", weakest && choice.range?.title),
    line("Service factor", service),
    line("Weakest pulley", weakest?.pulley.name),
  ].flat();
}

function partSteps({ choice, width }: Layout, { teeth, diameter, clamp }: Pulley, say: Voice): Step[] {
  if (!teeth) return line("part", clamp ? "Clamp" : `Flat idler, Ø${say.mm(diameter ?? 0)}`);
  if (!width) return line("part", pulleyDesignation(choice.profile, teeth));
  const { designation, availability, make } = pulleyPart(choice, teeth, width);
  return [
    line("part", designation),
    line("supply", availability),
    line("largest bore", make?.largestBore, "mm", make?.basis),
    line("taper bush", make?.bush),
  ].flat();
}

function stationSteps(layout: Layout, { tension }: Loads, station: Station, index: number, say: Voice): Step[] {
  const { pulley, findings } = station;
  const worst = governing(findings);
  const share = worst && utilisationOf(worst);
  const steps = [
    line("name", pulley.name),
    partSteps(layout, pulley, say),
    line("wrap", pulley.clamp ? undefined : station.wrap, "deg"),
    line("teeth in mesh", station.teethInMesh),
    line("span", layout.path.spans[index]?.length, "mm", "The one that leaves it"),
    line("speed", station.rpm, "rpm"),
    line("shaft load", tension && staticLoadOn(station, tension), "N", pulley.clamp ? "T" : "2·T·sin(β/2)"),
    line("rating", station.rating, "kW"),
    line("utilisation", share !== undefined && share < Infinity ? 100 * share : undefined, "%"),
    line("result", verdictOf(findings)),
  ];
  return steps.flat().map((it) => ({ ...it, quantity: lineOfRow(index, it.quantity) }));
}

function tensionerSteps(layout: Layout): Step[] {
  const { movable, pulleys } = layout;
  if (!movable) return [];
  const { x, y } = at(pulleys, movable.index);
  const { track } = movable.slide;
  const [shortest, longest] = takeUpOf(layout) ?? [];
  return [
    line("Tensioner: x", x, "mm"),
    line("Tensioner: y", y, "mm"),
    line("Tensioner: moved", movable.moved, "mm", "Along its travel, from the position given"),
    line("Tensioner: angle", bearingOn(track, movable.moved), "deg", `Of its ${track.kind}, from +x`),
    line("Tensioner: shortest belt", shortest, "mm"),
    line("Tensioner: longest belt", longest, "mm"),
  ].flat();
}

function tensionSteps(layout: Layout, loads: Loads): Step[] {
  const { index, length, frequency } = testSpanOf(layout, loads);
  const ends = [index, (index + 1) % layout.pulleys.length].map((place) => at(layout.pulleys, place).name);
  return [
    line("Static belt tension per span", loads.tension, "N"),
    line("Longest span", ends.join(" to ")),
    line("Longest span: length", length, "mm"),
    line("Longest span: frequency", frequency?.value, "Hz", frequency?.basis),
  ].flat();
}

/** The findings of some severities in words, each once, after the names of the pulleys that it is about. */
function namedSentences(findings: readonly Finding[], severities: Severity[], say: Voice): string[] {
  const stations = new Map<string, Set<string>>();
  for (const finding of severities.flatMap((wanted) => findings.filter(({ severity }) => severity === wanted))) {
    const sentence = sentenceOf(finding, say);
    const names = stations.get(sentence) ?? new Set();
    stations.set(sentence, finding.station ? names.add(finding.station) : names);
  }
  return [...stations].map(([sentence, names]) => (names.size > 0 ? `${[...names].join(", ")}: ` : "") + sentence);
}

export const layoutReasons = (findings: readonly Finding[], say: Voice): string[] =>
  namedSentences(findings, ["fail", "warn"], say);

/** An open belt's OK says nothing of its strength, so it says what it does mean. */
export const layoutVerdictText = ({ cut }: Layout, findings: readonly Finding[], say: Voice): string =>
  layoutReasons(findings, say).join(" ") ||
  (cut ? "The path is sound. An open belt's strength is not checked here." : "Every check holds.");

/** Assumptions and advice. */
export function layoutNotes(layout: Layout, findings: readonly Finding[], say: Voice): string[] {
  const notes = [
    ...(layout.cut ? [cutNote(layout.cut, say)] : []),
    ...otherPathNotes(layout, say),
    ...layout.pulleys.flatMap((pulley) => contactNotes(layout, pulley)),
    ...namedSentences(findings, ["note"], say),
  ];
  return [...new Set(notes)];
}

const GRAVITY: Record<Severity, number> = { ok: 0, note: 0, warn: 1, fail: 2 };

/** Each check once, at the pulley where it fares worst. */
export function worstOfEach(findings: readonly Finding[]): Finding[] {
  const worst = new Map<string, Finding>();
  const margin = (a: Finding, b: Finding): number =>
    GRAVITY[a.severity] - GRAVITY[b.severity] || (utilisationOf(a) ?? 0) - (utilisationOf(b) ?? 0);
  for (const finding of findings) {
    const held = worst.get(checkName(finding));
    if (!held || margin(finding, held) > 0) worst.set(checkName(finding), finding);
  }
  return [...worst.values()];
}

/** The name of the line that says at which pulley a check fares worst. */
export const lineOfPlace = (check: string): string => `${check}: pulley`;

function verdictSteps(layout: Layout, findings: Finding[], say: Voice): Step[] {
  const verdict = verdictOf(findings);
  const worst = worstOfEach(findings);
  const steps = checkSteps({ findings: worst, verdict }, say);
  return [
    ...steps.filter(({ measure }) => measure),
    ...worst.flatMap((finding) => line(lineOfPlace(checkName(finding)), finding.station)),
    ...layoutNotes(layout, findings, say).flatMap((note) => line("Note", "", "", note)),
    ...line("Verdict", verdict, "", layoutVerdictText(layout, findings, say)),
    ...steps.filter(({ quantity }) => quantity === "Governing check" || quantity === "Utilisation"),
  ];
}

export const layoutSteps = (layout: Layout, loads: Loads, say: Voice): Step[] => [
  ...beltSteps(layout, loads, say),
  ...verdictSteps(layout, findingsOf(layout, loads), say),
  ...tensionSteps(layout, loads),
  ...tensionerSteps(layout),
  ...loads.stations.flatMap((station, index) => stationSteps(layout, loads, station, index, say)),
];
