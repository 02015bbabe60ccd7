// Words for a two-pulley drive: its geometry, its load and its parts.
import { show } from "../../base/format";
import { Voice } from "../../base/voice";
import type { SupplyChecks } from "../../engineering/design/design";
import type { DriveChecks, Evaluation } from "../../engineering/drive";
import type { GeometryCauses } from "../../engineering/geometry";
import type { Explanations, Wording } from "./types";

export const DRIVE_WORDING: Wording<DriveChecks> = {
  noServiceFactor: [
    "Service factor",
    () => "No service factor is given, so the belt is checked against the bare load.",
  ],
  assumedStart: [
    "Start torque",
    ({ multiple }) => `A start torque of ${show(multiple)} times the running torque is assumed.`,
  ],
  doubleSided: ["Rating", () => "A double-sided belt is rated as a single-sided one; its mass is unknown."],
  measuredCentre: [
    "Measured centre",
    ({ measured, needed, allowed, source }, say) =>
      `The measured centre, ${say.mm(measured)}, is ${say.mm(needed)} from the calculated one; ` +
      `${source ? "the tolerance is" : "no source gives a tolerance, so ours is"} ${say.mm(allowed)}.`,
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
