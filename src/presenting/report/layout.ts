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
import { line, linesOf, stepIf, type Line, type Step } from "../steps";
import { checkName, sentenceOf } from "../wording/findings";
import { checkSteps, isCheckStep } from "./checks";
import { LINES } from "./lines";

export const LAYOUT_LINES = linesOf({
  belt: ["Belt"],
  supply: ["Belt: supply"],
  path: ["Path length", "mm"],
  pathTeeth: ["Path length in teeth"],
  cut: ["Length to cut", "mm"],
  cutTeeth: ["Teeth to cut"],
  beltSpeed: ["Belt speed", "m/s"],
  range: ["Rated as"],
  service: ["Service factor"],
  weakest: ["Weakest pulley"],
  tensionerX: ["Tensioner: x", "mm"],
  tensionerY: ["Tensioner: y", "mm"],
  tensionerMoved: ["Tensioner: moved", "mm"],
  tensionerAngle: ["Tensioner: angle", "deg"],
  shortestBelt: ["Tensioner: shortest belt", "mm"],
  longestBelt: ["Tensioner: longest belt", "mm"],
  tension: ["Static belt tension per span", "N"],
  span: ["Longest span"],
  spanLength: ["Longest span: length", "mm"],
  frequency: ["Longest span: frequency", "Hz"],
});

/** What is said of each pulley. `rowLine` gives the line of one. */
export const ROW_LINES = linesOf({
  name: ["name"],
  part: ["part"],
  supply: ["supply"],
  largestBore: ["largest bore", "mm"],
  bush: ["taper bush"],
  wrap: ["wrap", "deg"],
  teethInMesh: ["teeth in mesh"],
  span: ["span", "mm"],
  speed: ["speed", "rpm"],
  shaftLoad: ["shaft load", "N"],
  rating: ["rating", "kW"],
  utilisation: ["utilisation", "%"],
  result: ["result"],
});

/** A line about the pulley at a place in the table. */
export const rowLine = <T extends Line>(index: number, of: T): T => ({
  ...of,
  id: `row${index + 1}.${of.id}`,
  quantity: `Row ${index + 1}: ${of.quantity}`,
});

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
    stepIf(LAYOUT_LINES.belt, beltText(layout, say) ?? "none fits"),
    stepIf(LAYOUT_LINES.supply, supplyText(layout)),
    stepIf(LAYOUT_LINES.path, path.length, "Spans and arcs of the pitch line"),
    stepIf(LAYOUT_LINES.pathTeeth, path.length / pitch),
    stepIf(LAYOUT_LINES.cut, cut?.length, rounded),
    stepIf(LAYOUT_LINES.cutTeeth, cut?.teeth, rounded),
    stepIf(LAYOUT_LINES.beltSpeed, teeth && rpm && beltSpeed(pitch, teeth, rpm)),
    stepIf(LAYOUT_LINES.range, weakest && choice.range?.title),
    stepIf(LAYOUT_LINES.service, service),
    stepIf(LAYOUT_LINES.weakest, weakest?.pulley.name),
  ].flat();
}

function partSteps({ choice, width }: Layout, { teeth, diameter, clamp }: Pulley, say: Voice): Step[] {
  if (!teeth) return stepIf(ROW_LINES.part, clamp ? "Clamp" : `Flat idler, Ø${say.mm(diameter ?? 0)}`);
  if (!width) return stepIf(ROW_LINES.part, pulleyDesignation(choice.profile, teeth));
  const { designation, availability, make } = pulleyPart(choice, teeth, width);
  return [
    stepIf(ROW_LINES.part, designation),
    stepIf(ROW_LINES.supply, availability),
    stepIf(ROW_LINES.largestBore, make?.largestBore, make?.basis),
    stepIf(ROW_LINES.bush, make?.bush),
  ].flat();
}

function stationSteps(layout: Layout, { tension }: Loads, station: Station, index: number, say: Voice): Step[] {
  const { pulley, findings } = station;
  const worst = governing(findings);
  const share = worst && utilisationOf(worst);
  const steps = [
    stepIf(ROW_LINES.name, pulley.name),
    partSteps(layout, pulley, say),
    stepIf(ROW_LINES.wrap, pulley.clamp ? undefined : station.wrap),
    stepIf(ROW_LINES.teethInMesh, station.teethInMesh),
    stepIf(ROW_LINES.span, layout.path.spans[index]?.length, "The one that leaves it"),
    stepIf(ROW_LINES.speed, station.rpm),
    stepIf(ROW_LINES.shaftLoad, tension && staticLoadOn(station, tension), pulley.clamp ? "T" : "2·T·sin(β/2)"),
    stepIf(ROW_LINES.rating, station.rating),
    stepIf(ROW_LINES.utilisation, share !== undefined && share < Infinity ? 100 * share : undefined),
    stepIf(ROW_LINES.result, verdictOf(findings)),
  ];
  return steps.flat().map((it) => rowLine(index, it));
}

function tensionerSteps(layout: Layout): Step[] {
  const { movable, pulleys } = layout;
  if (!movable) return [];
  const { x, y } = at(pulleys, movable.index);
  const { track } = movable.slide;
  const [shortest, longest] = takeUpOf(layout) ?? [];
  return [
    stepIf(LAYOUT_LINES.tensionerX, x),
    stepIf(LAYOUT_LINES.tensionerY, y),
    stepIf(LAYOUT_LINES.tensionerMoved, movable.moved, "Along its travel, from the position given"),
    stepIf(LAYOUT_LINES.tensionerAngle, bearingOn(track, movable.moved), `Of its ${track.kind}, from +x`),
    stepIf(LAYOUT_LINES.shortestBelt, shortest),
    stepIf(LAYOUT_LINES.longestBelt, longest),
  ].flat();
}

function tensionSteps(layout: Layout, loads: Loads): Step[] {
  const { index, length, frequency } = testSpanOf(layout, loads);
  const ends = [index, (index + 1) % layout.pulleys.length].map((place) => at(layout.pulleys, place).name);
  return [
    stepIf(LAYOUT_LINES.tension, loads.tension),
    stepIf(LAYOUT_LINES.span, ends.join(" to ")),
    stepIf(LAYOUT_LINES.spanLength, length),
    stepIf(LAYOUT_LINES.frequency, frequency?.value, frequency?.basis),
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

const layoutReasons = (findings: readonly Finding[], say: Voice): string[] =>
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

/** The line that says at which pulley a check fares worst. */
export const placeLine = (finding: Finding): Line => line(`place.${finding.check}`, `${checkName(finding)}: pulley`);

function verdictSteps(layout: Layout, findings: Finding[], say: Voice): Step[] {
  const verdict = verdictOf(findings);
  const worst = worstOfEach(findings);
  const steps = checkSteps({ findings: worst, verdict }, say);
  return [
    ...steps.filter(isCheckStep),
    ...worst.flatMap((finding) => stepIf(placeLine(finding), finding.station)),
    ...layoutNotes(layout, findings, say).flatMap((note) => stepIf(LINES.note, "", note)),
    ...stepIf(LINES.verdict, verdict, layoutVerdictText(layout, findings, say)),
    ...steps.filter(({ id }) => id === LINES.governing.id || id === LINES.utilisation.id),
  ];
}

export const layoutSteps = (layout: Layout, loads: Loads, say: Voice): Step[] => [
  ...beltSteps(layout, loads, say),
  ...verdictSteps(layout, findingsOf(layout, loads), say),
  ...tensionSteps(layout, loads),
  ...tensionerSteps(layout),
  ...loads.stations.flatMap((station, index) => stationSteps(layout, loads, station, index, say)),
];
