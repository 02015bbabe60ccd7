// Words for a two-pulley drive: its geometry, its load and its parts.
import { quote, show } from "../../base/format";
import { SLACK } from "../../base/lookup";
import { Voice } from "../../base/voice";
import type { SupplyChecks } from "../../engineering/design/design";
import type { DoubtChecks } from "../../engineering/doubt";
import type { Evaluation } from "../../engineering/drive";
import type { ExistingChecks } from "../../engineering/existing";
import type { GeometryCauses } from "../../engineering/geometry";
import type { BeltChecks } from "../../engineering/judge";
import type { LoadCauses, LoadChecks } from "../../engineering/load";
import { subject } from "./rating";
import type { Explanations, Wording } from "./types";

export const LOAD_WORDING: Wording<LoadChecks> = {
  noServiceFactor: [
    "Service factor",
    () => "No service factor is given, so the belt is checked against the bare load.",
  ],
  assumedStart: [
    "Start torque",
    ({ multiple }) => `A start torque of ${show(multiple)} times the running torque is assumed.`,
  ],
  harshestMachine: [
    "Machine",
    ({ typed, machine, factor }) =>
      `${quote(typed)} fits several machines, and the harshest is taken: ${machine.label} (${show(factor)}).`,
  ],
  startReserve: [
    "Start torque reserve",
    ({ severity, allowed, running }, say) =>
      `The belt takes a start torque of ${say.of(allowed, "Nm")}, ${severity === "warn" ? "only " : ""}` +
      `${Math.floor((100 * allowed) / running + SLACK) / 100} times the running torque.` +
      (severity === "warn" ? " Give the real start torque, or name the machine." : ""),
  ],
};

export const LOAD_EXPLANATIONS: Explanations<LoadCauses> = {
  weakStart: ({ startTorque, running }, say) =>
    `The start torque, ${say.of(startTorque, "Nm")}, is below the running torque, ${say.of(running, "Nm")}. ` +
    "Give the greatest torque of starting, braking or reversing.",
};

export const DOUBT_WORDING: Wording<DoubtChecks> = {
  doubtfulMachine: [
    "Machine",
    ({ typed, harshest, mildest }) =>
      `That is if ${quote(typed)} means ${harshest.machine.label} (${show(harshest.factor)}); ` +
      `it holds for ${mildest.machine.label} (${show(mildest.factor)}). Name the machine.`,
  ],
  doubtfulGrade: [
    "Rating",
    ({ grade, like }) =>
      `That is as the plain grade, since no ratings of ${grade} are at hand; it would hold as ${like.range.title}. ` +
      "Give the maker's ratings as a card.",
  ],
};

export const EXISTING_WORDING: Wording<ExistingChecks> = {
  measuredCentre: [
    "Measured centre",
    ({ measured, needed, allowed, source }, say) =>
      `The measured centre, ${say.mm(measured)}, is ${say.mm(needed)} from the calculated one; ` +
      `${source ? "the tolerance is" : "no source gives a tolerance, so ours is"} ${say.mm(allowed)}.`,
  ],
};

export const BELT_WORDING: Wording<BeltChecks> = {
  doubleSided: ["Rating", () => "A double-sided belt is rated as a single-sided one."],
  carbonBelt: ["Rating", () => "A Carbon belt is rated as Poly Chain GT2, since no ratings of its own are at hand."],
  premiumGrade: [
    "Rating",
    ({ grade, section }, say) =>
      `No ratings of ${grade} are at hand, so it is rated as the plain grade, ${say.range(section.range)}. A card would rate it.`,
  ],
  leastWrap: [
    "Wrap angle",
    ({ needed, allowed, station }, say) =>
      `${station ? "Its" : "The small pulley's"} wrap is ${say.number(allowed, "deg")}°, but a pulley under load needs ${needed}°.`,
  ],
  reverseBending: [
    "Reverse bending",
    ({ needed, allowed }) => `It has ${allowed} teeth, but with reverse bending it needs ${needed}.`,
  ],
  doubleSidedTeeth: [
    "Reverse bending",
    (it) => `${subject(it)} has ${it.allowed} teeth, but a double-sided belt needs at least ${it.needed}.`,
  ],
  backIdlerTeeth: [
    "Reverse bending",
    ({ needed, allowed }) => `The small pulley has ${allowed} teeth, but with an idler on the back it needs ${needed}.`,
  ],
};

export const SUPPLY_WORDING: Wording<SupplyChecks> = {
  beltSupply: ["Belt", ({ availability }) => `Belt: ${availability}.`],
  pulleySupply: ["Pulley", ({ teeth, availability }) => `Pulley of ${teeth} teeth: ${availability}.`],
  borrowedLists: ["Parts", () => "Lengths and pulleys are borrowed from the rubber belts' lists."],
};

/** The reason given for a drive against which there is nothing to say. */
export const ratedText = ({ load, demand, strength }: Evaluation, say: Voice): string =>
  `Rated ${say.kW(strength.rating ?? 0)} for ${say.kW(load.power * demand.service)} needed.`;

export const GEOMETRY_EXPLANATIONS: Explanations<GeometryCauses> = {
  beltTooShort: ({ z1, z2, length, teeth, least }, say) =>
    `The belt, ${say.mm(length)} (${show(teeth)} teeth), is too short: pulleys of ${z1} and ${z2} teeth ` +
    `would overlap. It must be longer than ${say.mm(least)}.`,
  centreTooSmall: ({ z1, z2, centre, least }, say) =>
    `The centre distance, ${say.mm(centre)}, is too small: pulleys of ${z1} and ${z2} teeth would overlap. ` +
    `It must be more than ${say.mm(least)}.`,
  noBeltFits: ({ profile, z1, z2, parts, inSlot }) =>
    `No ${parts === "any" ? "listed" : "stock"} ${profile.name} belt fits ` +
    `${inSlot ? "between minCentre and maxCentre" : `round ${z1} and ${z2} teeth`}.`,
  boreTooLarge: ({ bore, outsideDia }, say) =>
    `bore, ${say.mm(bore)}, must be less than outsideDia, ${say.mm(outsideDia)}.`,
};
