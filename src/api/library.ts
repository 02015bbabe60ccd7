// The front door as programs see it: with findings in words beside their data, and with no catalogue to pass.
// `ratings` is a grid of rating cards, as in a cell.
import { METRIC } from "../base/voice";
import type { Axis } from "../engineering/axis/axis";
import type { Limit } from "../engineering/rating/section";
import type { Strength } from "../engineering/rating/strength";
import type { Belt } from "../parts/belt";
import { BUILT_IN } from "../parts/catalogue";
import type { Step } from "../presenting/steps";
import type { ResultTable } from "../presenting/table";
import { sentencesOf } from "../presenting/wording/findings";
import { limitBasis, limitName } from "../presenting/wording/rating";
import type { AxisInput } from "../reading/axis";
import type { Grid } from "../reading/cell";
import { readDesignation } from "../reading/designation/parse";
import type { DriveInput, Value } from "../reading/drive";
import type { OptionsInput } from "../reading/options";
import type { ChosenAxis } from "./axes";
import { catalogueWith } from "./cards";
import type { DutyInput } from "./designs";
import { centreOn, geometryFigure } from "./formulas";
import { withSharedFrozen } from "./frozen";
import type { LaidOut } from "./layouts";
import { CHECK, DESIGNLIST, ListRun, SPARES } from "./lists";
import { PriceList } from "./stock";
import * as axes from "./axes";
import * as designs from "./designs";
import * as drives from "./drives";
import * as layouts from "./layouts";
import * as outlines from "./pulleys";

interface Worded {
  strength: Omit<Strength, "limits"> & {
    limits: readonly (Limit & { name: string; basis: string })[];
    failures: string[];
    warnings: string[];
    notes: string[];
  };
}

export type Evaluation = Omit<drives.Evaluation, "strength"> & Worded;

export interface Design extends Evaluation, Omit<designs.Design, "strength"> {
  /** Which parts are not from stock. */
  supply: string[];
}

function withWords<T extends drives.Evaluation>(evaluation: T): T & Worded {
  const { drive, strength, findings } = evaluation;
  const limits = strength.limits.map((limit) => ({
    ...limit,
    name: limitName(limit),
    basis: limitBasis(limit, drive.section),
  }));
  const [failures = [], warnings = [], notes = []] = (["fail", "warn", "note"] as const).map((severity) =>
    sentencesOf(findings, severity, METRIC),
  );
  return withSharedFrozen({ ...evaluation, strength: { ...strength, limits, failures, warnings, notes } });
}

/** The exact centre distance on a belt, given by its length, its teeth ("200T") or its designation. */
export const centreDistance = (profile: Value, z1: Value, z2: Value, belt: Value): number =>
  centreOn(BUILT_IN, profile, z1, z2, belt);

/** The pitch length of a belt at a centre distance. */
export const pitchLength = (profile: Value, z1: Value, z2: Value, centre: Value): number =>
  geometryFigure("length")(BUILT_IN, profile, z1, z2, centre);

/** The belt that a designation names. */
export const decode = (designation: string): Belt =>
  withSharedFrozen({ ...readDesignation(BUILT_IN, designation, "designation") });

/** Evaluates a two-pulley drive. The options are those of REPORT. */
export const evaluateDrive = (input: DriveInput<unknown>, options?: OptionsInput, ratings?: Grid): Evaluation =>
  withWords(drives.evaluateDrive(catalogueWith(ratings), input, options));

/** The lines of REPORT, in metric units. Each part opens with a line that has only its name. */
export const reportSteps = (evaluation: Evaluation): Step[] => drives.reportSteps(evaluation, METRIC);

/** Ranked drives for a duty. The options are those of DESIGN, and `stock` is a range of designations. */
export const designDrives = (
  input: DutyInput<unknown>,
  options?: OptionsInput,
  stock?: Grid | null,
  ratings?: Grid,
): Design[] =>
  designs
    .designDrives(catalogueWith(ratings), input, options, stock)
    .map((found) => ({ ...withWords(found), supply: sentencesOf(found.ordering, "note", METRIC) }));

/** A belt round a table of pulleys with a heading row. The options are those of LAYOUT. */
export function layOutBelt(profile: unknown, pulleys: Grid, options?: OptionsInput, ratings?: Grid): LaidOut {
  const laidOut = layouts.layOutBelt(catalogueWith(ratings), profile, pulleys, options);
  // A choice is shared too, but finds its section only when asked, so it is copied and not frozen.
  return withSharedFrozen({ ...laidOut, choice: { ...laidOut.choice, section: laidOut.choice.section } });
}

/** Ranked belts for a linear axis, a lift or a conveyor. The options are those of AXIS. */
export const designAxes = (input: AxisInput<unknown>, options?: OptionsInput): Axis[] =>
  withSharedFrozen(axes.designAxes(BUILT_IN, input, options));

/** Evaluates one belt and pulley on an axis. The options are those of AXISREPORT. */
export const evaluateAxis = (input: ChosenAxis<unknown>, options?: OptionsInput): Axis =>
  withSharedFrozen(axes.evaluateAxis(BUILT_IN, input, options));

/** The lines of AXISREPORT, in metric units. */
export const axisSteps = (axis: Axis): Step[] => axes.axisSteps(axis, METRIC);

/** The outline of a pulley. */
export const drawPulley = (input: outlines.PulleyInput): outlines.DrawnPulley =>
  withSharedFrozen(outlines.drawPulley(input));

/** A verdict for each existing drive in a list, with one row for each of its rows. */
export const checkList = (list: Grid, options?: OptionsInput, ratings?: Grid): ResultTable =>
  new ListRun(list, CHECK, { options, catalogue: catalogueWith(ratings) }).table();

/** The best drive for each duty in a list, with one row for each of its rows. */
export const designList = (list: Grid, options?: OptionsInput, stock?: readonly Belt[], ratings?: Grid): ResultTable =>
  new ListRun(list, DESIGNLIST, {
    options,
    stock: stock && PriceList.of(stock),
    catalogue: catalogueWith(ratings),
  }).table();

/** The fewest different belts that cover a list of existing drives: what SPARES gives. */
export const listSpares = (list: Grid, options?: OptionsInput, ratings?: Grid): ResultTable =>
  new ListRun(list, SPARES, { options, catalogue: catalogueWith(ratings) }).table();
