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
  MAKE_LINES,
  makeSteps,
  seatRemark,
  shaftText,
  SHALLOW_KEY,
} from "../datasheets/hub";
import { line, linesOf, step, type Line, type Step } from "../steps";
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

export const PART_LINES = linesOf({ belt: ["Timing belt"], beltSupply: ["Timing belt: supply"] });

/** A line about the driver's pulley, at 0, or the driven one's. */
const ofPulley = (index: number, of: Line): Line =>
  line(`pulley${index + 1}.${of.id}`, `${at(ROLES, index)} pulley: ${of.quantity.toLowerCase()}`, of.unit);

export const pulleyPartLines = (index: number): Record<"pulley" | "supply" | "largestBore" | "bush" | "key", Line> => ({
  pulley: line(`pulley${index + 1}`, `${at(ROLES, index)} pulley`),
  supply: ofPulley(index, line("supply", "Supply")),
  largestBore: ofPulley(index, MAKE_LINES.largestBore),
  bush: ofPulley(index, MAKE_LINES.bush),
  key: ofPulley(index, line("key", "Key")),
});

function beltStep(belt: BeltPart, say: Voice): Step {
  const list = belt.list ? ` (${citation(belt.list)})` : "";
  const supply = `Length: ${belt.lengthAvailability}${list}. Width: ${belt.stockWidth ? "stock" : "not stock"}`;
  return step(PART_LINES.belt, belt.designation, `${beltSizes(belt, say)}. ${supply}`);
}

function pulleyStep(index: number, pulley: PulleyPart, say: Voice): Step {
  const { teeth, availability, seat } = pulley;
  const basis = [`${teeth} teeth; ${availability}`, seat && seatRemark(seat, say)];
  return step(pulleyPartLines(index).pulley, pulley.designation, basis.filter(Boolean).join(". "));
}

/** A figure that the maker does not give has no line here. */
function detailSteps(index: number, pulley: PulleyPart, say: Voice): Step[] {
  const steps = makeSteps(pulley, (of) => ofPulley(index, of), say);
  if (pulley.seat) steps.push(keyStep(pulleyPartLines(index).key, pulley.seat, say));
  return steps.filter(({ value }) => !(value instanceof Problem));
}

export function partSteps(evaluation: Evaluation, say: Voice): Step[] {
  const { belt, pulleys } = partsListOf(evaluation);
  return [
    beltStep(belt, say),
    ...pulleys.map((pulley, index) => pulleyStep(index, pulley, say)),
    step(PART_LINES.beltSupply, beltSupply(belt), "Stock when both its length and its width are"),
    ...pulleys.map((pulley, index) =>
      step(pulleyPartLines(index).supply, pulleySupply(pulley), listingBasis(pulley, say)),
    ),
    ...pulleys.flatMap((pulley, index) => detailSteps(index, pulley, say)),
  ];
}
