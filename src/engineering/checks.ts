// Every check there is, and every reason for which a calculation can stop.
import { Problem } from "../base/problem";
import type { AxisCauses } from "./axis/design";
import type { AxisChecks } from "./axis/rules";
import type { StockCauses, StockChecks } from "./axis/stock";
import type { SupplyChecks } from "./design/design";
import type { DesignCauses } from "./design/diagnose";
import type { DoubtChecks } from "./doubt";
import type { ExistingChecks } from "./existing";
import type { FindingOf } from "./finding";
import type { FitChecks } from "./fit";
import type { GeometryCauses } from "./geometry";
import type { BeltChecks } from "./judge";
import type { LayoutCauses } from "./layout/layout";
import type { LayoutChecks } from "./layout/rules";
import type { LoadCauses, LoadChecks } from "./load";
import type { MotorCauses, MotorChecks } from "./motion/motor";
import type { RotaryChecks } from "./motion/rotary";
import type { OutlineCauses } from "./outline/causes";
import type { RatingCauses, RatingChecks } from "./rating/section";
import type { RetrofitChecks } from "./retrofit/checks";
import type { SurroundingChecks } from "./surroundings";
import type { TensionChecks } from "./tensioning";

export type Checks = RatingChecks &
  LoadChecks &
  BeltChecks &
  DoubtChecks &
  FitChecks &
  TensionChecks &
  SurroundingChecks &
  ExistingChecks &
  SupplyChecks &
  LayoutChecks &
  AxisChecks &
  MotorChecks &
  RotaryChecks &
  RetrofitChecks &
  StockChecks;
export type Finding = FindingOf<Checks>;

export type Causes = GeometryCauses &
  RatingCauses &
  OutlineCauses &
  LoadCauses &
  DesignCauses &
  LayoutCauses &
  AxisCauses &
  MotorCauses &
  StockCauses;

/** Why there is no answer, as data. The front door turns it into a Problem. */
export class Fault extends Error {
  constructor(
    readonly kind: Problem["kind"],
    readonly reason: Reason,
  ) {
    super(reason.cause);
  }
}

export type Reason = { [Cause in keyof Causes]: { cause: Cause } & Causes[Cause] }[keyof Causes];
