// The options of a linear axis.
import { quote } from "../base/format";
import { badInput } from "../base/problem";
import { MOST_BELTS } from "../engineering/axis/design";
import { KINDS, type AxisKind } from "../engineering/axis/duty";
import { AXIS_RANKS, AXIS_RESERVE } from "../engineering/axis/ranking";
import { MOST_DRIVES } from "../engineering/design/request";
import { Catalogue, perCatalogue } from "../parts/catalogue";
import type { Profile } from "../parts/profiles";
import { CYCLE_OPTION, MOTOR_OPTIONS, readSmallInertia } from "./motion";
import { option, type Option } from "./options";
import { readProfile } from "./profile";
import { bounded, oneOf, positive, readDiameter, wholeNumber, type Reader } from "./read";
import { listIn } from "./requestOptions";
import { COLUMNS_OPTION, UNITS_OPTION } from "./sharedOptions";
import type { Dimension } from "./units";

const amount = (dimension: Dimension, label: string, meaning: string, otherwise?: string): Option<number> =>
  option(positive(dimension), { dimension, label, meaning, otherwise });

const readShare = bounded("percent", "more than 0 and at most 100 per cent", (value) => value > 0 && value <= 100);

/** A cell that is formatted as a percentage holds 0.9 for 90 %, and no gearbox loses 99 % of its power. */
const readEfficiency: Reader<number> = (cell, name, notation) => {
  const value = readShare(cell, name, notation);
  return value <= 1 ? 100 * value : value;
};

/** What the axis carries, besides its mass. */
export const AXIS_LOAD_OPTIONS = {
  kind: option(oneOf<AxisKind>(KINDS, { linear: "slide", gantry: "slide", vertical: "lift", hoist: "lift" }), {
    label: "Kind",
    meaning: "How the belt is arranged",
    otherwise: "slide",
    choices: [
      ["slide", "Slide"],
      ["lift", "Lift"],
      ["omega", "Omega drive"],
      ["conveyor", "Conveyor"],
    ],
  }),
  incline: option(
    bounded("angle", "from 0 to 90 degrees, uphill or down", (value) => value >= 0 && value <= 90),
    {
      label: "Incline",
      meaning: "From 0 to 90. A downhill run is sized as the same run uphill",
      otherwise: "0, or 90 for a lift",
      dimension: "angle",
    },
  ),
  friction: option(
    bounded("factor", "a coefficient from 0 to 2", (value) => value >= 0 && value <= 2),
    {
      label: "Coefficient of friction",
      meaning: "That of the guide or bed. Only a lift may do without",
      dimension: "factor",
    },
  ),
  force: option(
    bounded("force", "0 or more", (value) => value >= 0),
    { label: "Working force", meaning: "A force that the load works against", otherwise: "0", dimension: "force" },
  ),
  belts: option(wholeNumber(1, MOST_BELTS), {
    label: "Belts",
    meaning: "How many share the load equally",
    otherwise: "1",
    dimension: "factor",
  }),
  carriage: amount("length", "Carriage", "The length between a slide's clamps, which is not belt", "0"),
  counterweight: amount("load", "Counterweight", "A lift's, which is accelerated but balances weight", "0"),
  tension: amount("force", "Tension", "Your own, per span, which is held to the belt and to the pull", "calculated"),
  stroke: amount("length", "Stroke", "The length of one move"),
  cycle: CYCLE_OPTION,
};

/** What drives the axis. */
export const AXIS_MOTOR_OPTIONS = {
  ratio: amount("ratio", "Gear ratio", "The motor's speed over the pulley's", "1"),
  efficiency: option(readEfficiency, {
    label: "Gearbox efficiency",
    meaning: "In per cent. A number up to 1 is a fraction",
    otherwise: "100",
    dimension: "percent",
  }),
  gearInertia: option(readSmallInertia, {
    label: "Gearbox inertia",
    meaning: "That of the gearbox and coupling, at the motor",
    otherwise: "0",
    dimension: "motorInertia",
  }),
  ...MOTOR_OPTIONS,
  peakTorque: amount(
    "torque",
    "Peak at the pulley",
    "The greatest torque at the pulley. The belt must take it, and it must move the load",
  ),
  shaft1: option(readDiameter, {
    label: "Driver shaft",
    meaning: "The diameter that the driving pulley must be bored to",
    otherwise: "estimated from the torque",
    dimension: "length",
  }),
};

/** The options that bear on the calculation of one belt. */
export const AXIS_OPTIONS = {
  ...AXIS_LOAD_OPTIONS,
  ...AXIS_MOTOR_OPTIONS,
  minFrequency: amount("frequency", "Least frequency", "The least at which the load may swing on the belt"),
  maxDeflection: amount("length", "Greatest deflection", "The most that the pull may stretch the belt"),
};

export const AXIS_REPORT_OPTIONS = { ...AXIS_OPTIONS, units: UNITS_OPTION, columns: COLUMNS_OPTION };

export const readAxisTeeth = wholeNumber(6, 1000, "teeth");

/** A range rates endless belts, so one that is named would be passed over in silence. */
export function readAxisProfile(catalogue: Catalogue, cell: unknown): Profile {
  const { profile, named, range } = readProfile(catalogue, cell);
  if (!named || range?.name === "gt2") return profile;
  throw badInput(`profile is ${quote(cell)}, but an axis takes no range: its belts have figures of their own.`);
}

export const axisSearchOptions = perCatalogue((catalogue) => ({
  ...AXIS_OPTIONS,
  units: UNITS_OPTION,
  profile: option((cell, name) => listIn(cell, name).map((text) => readAxisProfile(catalogue, text)), {
    label: "Profile",
    meaning: "The profiles to search, separated by commas",
  }),
  teeth: option(readAxisTeeth, { label: "Pulley teeth", meaning: "The one pulley to try", dimension: "factor" }),
  maxDia: amount("length", "Greatest pulley Ø", "A limit on the pitch diameter"),
  maxWidth: amount("length", "Greatest width", "A limit on the belt's width"),
  count: option(wholeNumber(1, MOST_DRIVES), { label: "Rows", meaning: "How many belts to list", otherwise: "10" }),
  per: option(wholeNumber(1, MOST_DRIVES), { label: "Rows of a profile", meaning: "The most belts of one profile" }),
  rank: option(oneOf(AXIS_RANKS), {
    label: "Rank by",
    meaning: "`size` puts the smallest belt that holds first, and `best` the one to order",
    otherwise: "size",
    choices: [
      ["best", "Best to order"],
      ["size", "Smallest"],
    ],
  }),
  reserve: option(
    bounded("percent", "from 0 to under 100 per cent", (value) => value >= 0 && value < 100),
    {
      label: "Reserve",
      meaning: "The share of the rating that `rank=best` leaves unused",
      otherwise: String(AXIS_RESERVE),
      dimension: "percent",
    },
  ),
}));
