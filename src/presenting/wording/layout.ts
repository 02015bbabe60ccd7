// Words for a belt round several pulleys.
import { show } from "../../base/format";
import { Voice } from "../../base/voice";
import type { LayoutCauses } from "../../engineering/layout/layout";
import type { Pulley } from "../../engineering/layout/pulleys";
import type { Ends, Obstacle } from "../../engineering/layout/route";
import type { LayoutChecks } from "../../engineering/layout/rules";
import type { Explanations, Wording } from "./types";

const where = ({ side }: Pick<Pulley, "side">): string => (side === "back" ? "on the back" : "inside");

export const LAYOUT_WORDING: Wording<LayoutChecks> = {
  idlerDiameter: [
    "Idler diameter",
    (it, say) => `Its diameter is ${say.mm(it.allowed)}, but an idler ${where(it)} needs ${say.mm(it.needed)}.`,
  ],
  idlerUnsourced: [
    "Idler diameter",
    (it) => `No source gives the least diameter of a ${it.range.name} idler ${where(it)}.`,
  ],
  smallIdler: [
    "Idler diameter",
    ({ needed, allowed }, say) =>
      `Its diameter, ${say.mm(allowed)}, is less than the least pulley's, ${say.mm(needed)}.`,
  ],
  overTensioned: [
    "Static tension",
    ({ needed, allowed }, say) => `The tension, ${say.N(needed)}, is above the ${say.N(allowed)} that the belt allows.`,
  ],
  underTensioned: [
    "Least tension",
    ({ needed, allowed }, say) =>
      `The tension, ${say.N(allowed)}, is far below the calculated ${say.N(needed)}: teeth may jump.`,
  ],
  idlerTeeth: ["Idler teeth", ({ needed, allowed }) => `It has ${allowed} teeth, but a toothed idler needs ${needed}.`],
  serviceForIdlers: ["Service factor", () => "The service factor given must already allow for idlers."],
  passingWidth: [
    "Belt width",
    ({ width }, say) =>
      width
        ? `The narrowest stock belt that passes is ${say.mm(width)} wide.`
        : "No stock width passes: use larger pulleys or idlers, or another profile.",
  ],
  openUnrated: ["Strength", () => "An open belt's strength is not checked here. Size it as a linear axis, with AXIS."],
  strengthUnchecked: [
    "Strength",
    ({ rated }) =>
      `The belt's strength is not checked: ${rated ? "that needs its width, the driver's speed and a power" : "no source rates this profile"}.`,
  ],
  offBelt: [
    "Belt length",
    ({ teeth }) => `No belt fits: the path is ${show(teeth)} teeth long. Move a pulley to suit one.`,
  ],
  unlistedBelt: ["Belt length", ({ length }, say) => `No source lists a belt of ${say.mm(length)}.`],
};

const span = ([from, to]: Ends): string => `from ${from} to ${to}`;
const REORDER = "Check the order and the sides.";

function obstacleText(it: Obstacle, say: Voice): string {
  switch (it.kind) {
    case "overlap":
      return `${it.names.join(" and ")} overlap: their centres are ${say.mm(it.apart)} apart, and need more than ${say.mm(it.least)}.`;
    case "untouched":
      return `The belt does not touch ${it.names.join(" or ")}. Move it towards the belt, or change its side.`;
    case "crossing":
      return `The belt crosses itself: the span ${span(it.spans[0])} meets the span ${span(it.spans[1])}. ${REORDER}`;
    case "piercing":
      return `The span ${span(it.span)} runs through ${it.name}. ${REORDER}`;
    case "loop":
      return `The belt would cross itself round ${it.name}. ${REORDER}`;
  }
}

/** The stock belts just out of a tensioner's reach, as a sentence to append. */
export const nearestText = (nearest: readonly string[]): string =>
  nearest.length > 0 ? ` The nearest ${nearest.length > 1 ? "are" : "is"} ${nearest.join(" and ")}.` : "";

const reach = ({ shortest, longest }: Record<"shortest" | "longest", number>, say: Voice): string =>
  `travel takes belts from ${say.number(shortest, "mm")} to ${say.mm(longest)}`;

export const LAYOUT_EXPLANATIONS: Explanations<LayoutCauses> = {
  allOnBack: () => "Every pulley is on the back; at least one must be inside the belt.",
  wrongLength: ({ belt, path }, say) =>
    `${say.labels?.belt ?? "belt"} is ${say.mm(belt)}, but the path is ${say.mm(path)}. ` +
    (say.labels?.move ? `Choose a pulley under ${say.labels.move}.` : "Name a pulley to adjust with the option move."),
  shortBelt: ({ belt, needed }, say) =>
    `${say.labels?.belt ?? "belt"} is ${say.mm(belt)}, but the open belt must be at least ${say.mm(needed)}.`,
  pivotAtCentre: ({ name }) => `The pivot is at the centre of ${name}. Give the point that its arm swings about.`,
  cutToLength: () => "An open belt is cut to length, so there are no stock belts to list. LAYOUT gives the length.",
  outOfReach: (it, say) => `No position of ${it.name} suits a belt of ${say.mm(it.length)}. Its ${reach(it, say)}.`,
  noBeltInReach: (it, say) => `The ${reach(it, say)}, and no stock belt lies between.${nearestText(it.nearest)}`,
  noPath: ({ obstacle }, say) => obstacleText(obstacle, say),
  twoDrivers: ({ names }) => `${names.join(" and ")} both have an rpm. Give it on the driver only.`,
  loadedIdler: ({ name }) => `${name} is a flat idler, so it can neither drive nor take power.`,
  noDriver: () => "A power is given, so the driver needs its rpm.",
  powerImbalance: ({ name, given, taken }, say) =>
    `${name} puts in ${say.kW(given)}, but the others take off ${say.kW(taken)}. Give the power where it is taken off.`,
};
