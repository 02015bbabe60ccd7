// What to order for a drive: the belt, and each pulley with its bush and key.
import { designationOf } from "../parts/belt";
import type { Construction } from "../parts/catalogue";
import { keyFor, needsShallowKey, type Key } from "../parts/keys";
import type { Cited } from "../parts/makers";
import {
  boreFit,
  listedPulley,
  makeFor,
  pulleyAvailability,
  pulleyLists,
  pulleyName,
  pulleyVariants,
  pulleyWidths,
  type ListedPulley,
} from "../parts/pulleys";
import { borrowsLists, lengthAvailability, lengthTable, sameWidth, type Availability } from "../parts/stock";
import { beltOf, type Drive, type Evaluation } from "./drive";
import { isReal, type Shaft } from "./shafts";

/** A pulley to order. Sizes are in mm. */
export interface PulleyPart {
  teeth: number;
  /** Of the belt. */
  width: number;
  designation: string;
  availability: Availability;
  /** The belt widths for which this many teeth are stock. */
  stockWidths: number[];
  /** Who lists it, or whose lists lack it. */
  lists: string[];
  /** The make that suits the shaft, or else the one with the greatest bore. Undefined when no maker gives figures. */
  make?: ListedPulley;
  otherMakes: ListedPulley[];
  seat?: Seat;
}

/** How a pulley sits on its shaft. */
export interface Seat {
  shaft: Shaft;
  /** Against the bores of the make; undefined without one. */
  bore?: ReturnType<typeof boreFit>;
  key?: Key;
  /** The bush is too thin for that key's full height. */
  shallowKey: boolean;
}

export interface BeltPart {
  designation: string;
  teeth: number;
  length: number;
  width: number;
  lengthAvailability: Availability;
  /** The list of lengths, where there is one. */
  list?: Cited;
  stockWidth: boolean;
}

export interface PartsList {
  belt: BeltPart;
  /** The driver, then the driven one. */
  pulleys: [PulleyPart, PulleyPart];
}

export function seatOf({ catalogue }: Construction, shaft: Shaft, make?: ListedPulley): Seat {
  const { diameter } = shaft;
  const bore = make && boreFit(make, diameter);
  const shallowKey = bore === "fits" && !!make?.bush && needsShallowKey(catalogue, make.bush, diameter);
  return { shaft, bore, key: keyFor(catalogue, diameter), shallowKey };
}

export function pulleyPart(construction: Construction, teeth: number, width: number, shaft?: Shaft): PulleyPart {
  const makes = pulleyVariants(construction, teeth, width).filter(({ largestBore }) => largestBore);
  const make = makeFor(construction, teeth, width, shaft?.diameter);
  const listed = listedPulley(construction, teeth, width);
  return {
    teeth,
    width,
    designation: pulleyName(construction, teeth, width),
    availability: pulleyAvailability(construction, teeth, width),
    stockWidths: pulleyWidths(construction, teeth),
    lists: listed ? [listed.basis] : pulleyLists(construction, teeth),
    make,
    otherMakes: makes.filter((other) => other !== make),
    seat: shaft && seatOf(construction, shaft, make),
  };
}

function beltPart(drive: Drive): BeltPart {
  const { section, geometry, width } = drive;
  const list = lengthTable(section);
  return {
    designation: designationOf(beltOf(drive)),
    teeth: geometry.beltTeeth,
    length: geometry.length,
    width,
    lengthAvailability: lengthAvailability(section, geometry.beltTeeth),
    list: list && { source: list.cite, borrowed: borrowsLists(section) },
    stockWidth: section.rater.stockWidths.some((listed) => sameWidth(listed, width)),
  };
}

/** A shaft that is only estimated from the torque has no real size, so it chooses no bush and has no key. */
export const realShafts = ({ shafts: [driver, driven] }: Evaluation): [Shaft | undefined, Shaft | undefined] => [
  driver && isReal(driver) ? driver : undefined,
  driven?.given ? driven : undefined,
];

export function partsListOf(evaluation: Evaluation): PartsList {
  const { section, geometry, width } = evaluation.drive;
  const [driver, driven] = realShafts(evaluation);
  return {
    belt: beltPart(evaluation.drive),
    pulleys: [pulleyPart(section, geometry.z1, width, driver), pulleyPart(section, geometry.z2, width, driven)],
  };
}
