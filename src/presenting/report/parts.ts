// The parts list of a drive: a line for each part to order, and the steps of REPORT.
import { at } from "../../base/lookup";
import { Problem } from "../../base/problem";
import { Voice } from "../../base/voice";
import type { Evaluation } from "../../engineering/drive";
import { partsListOf, type BeltPart, type PulleyPart } from "../../engineering/partsList";
import {
  boreText,
  keyStep,
  keyText,
  listingBasis,
  makeSteps,
  seatRemark,
  shaftText,
  SHALLOW_KEY,
} from "../datasheets/hub";
import { step, type Step } from "../steps";
import { citation } from "./installation";

/** A line of an order. */
export interface PartLine {
  part: string;
  designation: string;
  /** "stock", or what is not. */
  availability: string;
  /** Its sizes, in a sentence. */
  details: string;
}

const ROLES = ["Driver", "Driven"] as const;

const beltSizes = ({ teeth, length, width }: BeltPart, say: Voice): string =>
  `${teeth} teeth, ${say.mm(length)} long, ${say.mm(width)} wide`;

const beltSupply = ({ stockWidth, lengthAvailability }: BeltPart): string =>
  stockWidth ? lengthAvailability : "made to order";

/** A stock pulley is of no use as it comes when its bores miss the shaft. */
const pulleySupply = ({ availability, seat }: PulleyPart): string =>
  availability === "stock" && seat?.bore && seat.bore !== "fits" ? "special bore" : availability;

function pulleySizes({ teeth, make, seat }: PulleyPart, say: Voice): string {
  const sizes = [
    `${teeth} teeth`,
    make && boreText(make, say),
    make?.flangeDiameter && `flanges ${say.mm(make.flangeDiameter)}`,
    make?.hubDiameter && `hub ${say.mm(make.hubDiameter)}`,
    make?.mass && say.of(make.mass, "kg"),
  ];
  return [sizes.filter(Boolean).join(", "), seat && seatRemark(seat, say)].filter(Boolean).join(". ");
}

function pulleyLines(role: string, pulley: PulleyPart, say: Voice): PartLine[] {
  const { designation, make, seat } = pulley;
  const availability = pulleySupply(pulley);
  const lines = [{ part: `${role} pulley`, designation, availability, details: pulleySizes(pulley, say) }];
  const shaft = seat ? `For ${shaftText(seat.shaft, say)}` : "Give the shaft's diameter when ordering";
  const extra = (part: string, name: string, details: string): PartLine => ({
    part: `${role} ${part}`,
    designation: name,
    availability: "",
    details,
  });
  return [
    ...lines,
    ...(make?.bush && (seat?.bore ?? "fits") === "fits" ? [extra("bush", make.bush, shaft)] : []),
    ...(seat?.key ? [extra("key", keyText(seat.key), seat.shallowKey ? `${shaft}. ${SHALLOW_KEY}` : shaft)] : []),
  ];
}

/** The belt, then each pulley with its bush and key. */
export function partLines(evaluation: Evaluation, say: Voice): PartLine[] {
  const { belt, pulleys } = partsListOf(evaluation);
  const availability = beltSupply(belt);
  return [
    { part: "Timing belt", designation: belt.designation, availability, details: beltSizes(belt, say) },
    ...ROLES.flatMap((role, index) => pulleyLines(role, at(pulleys, index), say)),
  ];
}

function beltStep(belt: BeltPart, say: Voice): Step {
  const list = belt.list ? ` (${citation(belt.list)})` : "";
  const supply = `Length: ${belt.lengthAvailability}${list}. Width: ${belt.stockWidth ? "stock" : "not stock"}`;
  return step("Timing belt", "", belt.designation, "", `${beltSizes(belt, say)}. ${supply}`);
}

function pulleyStep(name: string, pulley: PulleyPart, say: Voice): Step {
  const { teeth, availability, seat } = pulley;
  const basis = [`${teeth} teeth; ${availability}`, seat && seatRemark(seat, say)];
  return step(name, "", pulley.designation, "", basis.filter(Boolean).join(". "));
}

const supplyStep = (name: string, pulley: PulleyPart, say: Voice): Step =>
  step(name, "", pulleySupply(pulley), "", listingBasis(pulley, say));

/** A figure that the maker does not give has no line here. */
function detailSteps(name: string, pulley: PulleyPart, say: Voice): Step[] {
  const steps = makeSteps(pulley, (figure) => `${name}: ${figure.toLowerCase()}`, say);
  if (pulley.seat) steps.push(keyStep(`${name}: key`, pulley.seat, say));
  return steps.filter(({ value }) => !(value instanceof Problem));
}

export function partSteps(evaluation: Evaluation, say: Voice): Step[] {
  const { belt, pulleys } = partsListOf(evaluation);
  return [
    beltStep(belt, say),
    ...ROLES.map((role, index) => pulleyStep(`${role} pulley`, at(pulleys, index), say)),
    step("Timing belt: supply", "", beltSupply(belt), "", "Stock when both its length and its width are"),
    ...ROLES.map((role, index) => supplyStep(`${role} pulley: supply`, at(pulleys, index), say)),
    ...ROLES.flatMap((role, index) => detailSteps(`${role} pulley`, at(pulleys, index), say)),
  ];
}
