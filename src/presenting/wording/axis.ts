// Words for a linear axis, a lift or a conveyor.
import { show } from "../../base/format";
import { unitIn } from "../../base/units";
import { Voice } from "../../base/voice";
import type { Mechanics } from "../../engineering/axis/axis";
import type { AxisCauses, AxisRemedy } from "../../engineering/axis/design";
import type { AxisKind } from "../../engineering/axis/duty";
import type { AxisChecks } from "../../engineering/axis/rules";
import type { Lack, StockCauses, StockChecks } from "../../engineering/axis/stock";
import { openSize } from "../../parts/openBelts";
import { safely } from "./safely";
import type { Explanations, Wording } from "./types";

export const KIND_NAMES: Record<AxisKind, string> = {
  slide: "Slide",
  lift: "Lift",
  omega: "Omega drive",
  conveyor: "Conveyor",
};

/** What a belt is ordered as. The material is part of that, since 3M, 5M, 8M and L are also sold in rubber. */
export const axisBeltName = ({ stock, belt, duty }: Mechanics): string =>
  `${openSize(stock.section.profile, belt.width)} ${stock.rubber ? "rubber" : "PU steel"}, ` +
  (duty.kind === "conveyor" ? "welded" : "open");

export const AXIS_WORDING: Wording<AxisChecks & StockChecks> = {
  cords: [
    "Tension member",
    ({ needed, allowed }, say) => `The cords allow ${say.N(allowed)}, but tension and pull come to ${say.N(needed)}.`,
  ],
  makersCords: [
    "Tension member, from Mulco",
    ({ needed, allowed }, say) =>
      `Tension and pull come to ${say.N(needed)}, but a Mulco belt takes ${say.N(allowed)} at most.`,
  ],
  workingPull: [
    "Working pull",
    ({ needed, allowed }, say) => `The belt may carry a pull of ${say.N(allowed)}, but ${say.N(needed)} is needed.`,
  ],
  unknownCords: [
    "Tension member",
    ({ needed, allowed }, say) =>
      `Tension and pull come to ${say.N(needed)}. No source says what the cords take beyond a pull of ${say.N(allowed)}.`,
  ],
  ownTension: [
    "Tension",
    ({ needed, allowed, slack }, say) =>
      `The tension is ${say.N(allowed)}, but ` +
      (slack ? `under ${say.N(needed)} the pull leaves a span slack.` : `the design pull asks for ${say.N(needed)}.`),
  ],
  axisTeeth: [
    "Least teeth",
    ({ needed, allowed, reversed }) =>
      `The pulley has ${allowed} teeth, but ${reversed ? "with reverse bending " : ""}this belt needs ${needed}.`,
  ],
  pulleySpeed: [
    "Pulley speed",
    ({ needed, allowed }) => `The pulley turns at ${show(needed)} rpm, but this belt is rated up to ${allowed} rpm.`,
  ],
  axisSpeed: [
    "Belt speed",
    ({ needed, allowed }, say) =>
      `The speed is ${say.of(needed, "m/s")}, but the figures for open belts end at ${say.of(allowed, "m/s")}.`,
  ],
  motorTorque: [
    "Motor torque",
    ({ needed, allowed }, say) =>
      `The load takes ${say.of(needed, "Nm")} at this pulley, but the motor's peak is ${say.of(allowed, "Nm")}.`,
  ],
  naturalFrequency: [
    "Least natural frequency",
    ({ needed, allowed }, say) =>
      `The natural frequency is ${say.of(allowed, "Hz")}, but ${say.of(needed, "Hz")} is asked for.`,
  ],
  deflection: [
    "Greatest deflection",
    ({ needed, allowed }, say) => `The pull deflects the belt by ${say.mm(needed)}, but ${say.mm(allowed)} is allowed.`,
  ],
  brokenBelt: [
    "Broken belt",
    () => "No factor allows for a broken belt: the load then falls, unless a catch or a brake on the guide holds it.",
  ],
  softerAxis: ["Stiffness", () => "Teeth, clamps and a gearbox make a real axis softer."],
  sharedLoad: [
    "Belts",
    ({ belts }) => `Tension and shaft load are those of each of the ${belts} belts, which must share the load equally.`,
  ],
  steelCords: ["Belt", () => "Order polyurethane with steel cords: these figures do not hold for a rubber belt."],
  omegaIdlers: [
    "Idlers",
    ({ diameter }, say) => `The two idlers need at least ${say.mm(diameter)}. Add what the clamps hold to the length.`,
  ],
  shortTravel: [
    "Travel",
    ({ travel }, say) => `Reaching this speed and stopping takes ${say.mm(travel)}, which is more than the axis has.`,
  ],
  triangularMove: [
    "Move",
    ({ speed }, say) =>
      `The stroke is too short for the speed: the move is triangular, and reaches ${say.of(speed, "m/s")}.`,
  ],
  counterweight: [
    "Counterweight",
    () => "The counterweight is taken to hang on the belt, and so loads its cords and shaft.",
  ],
  usualShaft: [
    "Shaft",
    ({ bore, shaft }, say) =>
      `A motor or gearbox of this torque usually has a shaft of ${say.mm(shaft)}, ` +
      (bore < shaft ? `but the pulley takes only ${say.mm(bore)}.` : "which the pulley takes."),
  ],
};

const LACKS: Record<Lack, (name: string) => string> = {
  belt: (name) => `No source gives the allowable load or the spring rate of an open ${name} belt.`,
  welding: (name) => `No source rates a welded ${name} belt, which a conveyor needs.`,
  reverseBending: (name) => `No source gives the least teeth and idlers of open ${name} belts for reverse bending.`,
};

function remedyText(remedy: AxisRemedy, say: Voice): string {
  const label = say.labels?.[remedy.name];
  const name = say.setting(remedy.name);
  if (remedy.value === undefined) return `${name} left free`;
  const { unit: metric, value, now } = remedy;
  const [unit] = unitIn(say.system, metric);
  const wanted = safely(value, metric, value > now ? "up" : "down", say);
  const setting = label ? `${name} at ${wanted}\u00a0${unit}` : `${name}=${wanted} ${unit}`;
  return `${setting.trim()} (now ${say.number(now, metric)})`;
}

export const AXIS_EXPLANATIONS: Explanations<AxisCauses & StockCauses> = {
  longStroke: ({ stroke, travel, carriage }, say) =>
    `${say.setting("stroke")} is ${say.mm(stroke)}, but the axis has only ${say.mm(travel)} of travel` +
    (carriage ? ": its centre distance less the carriage." : "."),
  longCarriage: ({ carriage, centre }, say) =>
    `${say.setting("carriage")} is ${say.mm(carriage)}, which leaves no travel between pulleys ${say.mm(centre)} apart.`,
  unfitProfile: ({ profile, lack, others }) =>
    `${LACKS[lack](profile.name)} Use ${others.map(({ name }) => name).join(", ")}.`,
  unlistedWidth: ({ profile, width, widths }, say) =>
    `The width is ${say.mm(width)}, but open ${profile.name} belts have figures only at ` +
    `${widths.map((listed) => say.number(listed, "mm")).join(", ")} ${unitIn(say.system, "mm")[0]}.`,
  noAxis({ remedies, together }, say) {
    const changes = remedies.map((remedy) => remedyText(remedy, say));
    if (changes.length === 0) return "No belt fits, nor does any come near. Check the units.";
    return together
      ? `No belt fits. These together would let one through: ${changes.join(", ")}.`
      : `No belt fits. One would with ${changes.join(", or with ")}.`;
  },
};
