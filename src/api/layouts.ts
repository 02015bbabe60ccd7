// The front door for a belt round several pulleys.
import { badInput } from "../base/problem";
import { plainVoice, Voice } from "../base/voice";
import {
  beltsInReach,
  layOut,
  positionsOn,
  reachablePositions,
  type Layout,
  type LayoutSettings,
  type Position,
} from "../engineering/layout/layout";
import { loadsOf } from "../engineering/layout/loads";
import type { Pulley } from "../engineering/layout/pulleys";
import { nearestBothSides } from "../engineering/nearest";
import type { ProfileChoice } from "../engineering/rating/section";
import { Catalogue } from "../parts/catalogue";
import { layoutTable, positionsTable } from "../presenting/layout";
import { layoutSteps } from "../presenting/report/layout";
import { stepTable } from "../presenting/steps";
import type { ResultTable } from "../presenting/table";
import { choiceFor } from "../reading/belt";
import type { Grid } from "../reading/cell";
import { readPulleys } from "../reading/layout";
import { layoutOptions, opennessOf, settingsOf, type LayoutOptions } from "../reading/layoutOptions";
import { readOptions, type OptionsInput } from "../reading/options";
import { readProfile } from "../reading/profile";
import { entry, inUnits } from "./answer";

export { takeUpOf, type Layout, type Position } from "../engineering/layout/layout";
export { staticLoadOn } from "../engineering/layout/loads";
export { findingsOf, testSpanOf } from "../engineering/layout/order";
export type { Pulley } from "../engineering/layout/pulleys";
export { bearingOn } from "../engineering/layout/track";
export { movedNote, rotationText } from "../presenting/layout";
export { beltText, layoutNotes, layoutVerdictText, supplyText, worstOfEach } from "../presenting/report/layout";
export { headingRowIn, MOST_PULLEYS, readPulleys } from "../reading/layout";
export { readSwing, type LayoutOptions } from "../reading/layoutOptions";
export { readAngle, readCoordinate, readForce } from "../reading/read";

/** The path round pulleys that have been read, and the settings that it was found with. */
export const placeBelt = entry((choice: ProfileChoice, pulleys: readonly Pulley[], options: LayoutOptions) => {
  const settings = settingsOf(choice, pulleys, options);
  const marked = settings.belt ? choiceFor(choice, settings.belt) : choice;
  return { layout: layOut(marked, pulleys, settings), settings };
});

/** Speeds, loads and findings at each pulley. */
export const loadBelt = entry(loadsOf);

function withLayout<T>(
  [catalogue, profile, pulleys, options]: LayoutArguments,
  use: (layout: Layout, settings: LayoutSettings, say: Voice, given: LayoutOptions) => T,
): T {
  const given = readOptions(options, layoutOptions(catalogue));
  return inUnits(given.units, (say) => {
    const choice = readProfile(catalogue, profile);
    const { layout, settings } = placeBelt(choice, readPulleys(pulleys, opennessOf(catalogue, given)), given);
    return use(layout, settings, say, given);
  });
}

/** `pulleys` has a heading row, and the options are those of LAYOUT. */
type LayoutArguments = [catalogue: Catalogue, profile: unknown, pulleys: Grid, options?: OptionsInput];

export interface LaidOut extends Layout {
  /** What LAYOUT gives. */
  table: ResultTable;
}

export const layOutBelt = (...args: LayoutArguments): LaidOut =>
  withLayout(args, (layout, settings, say, { report }) => {
    const loads = loadsOf(layout, settings);
    const table = report
      ? stepTable(layoutSteps(layout, loads, plainVoice(say.system, {})), say.system, "all")
      : layoutTable(layout, loads, settings, say);
    return { ...layout, table };
  });

/** What LAYOUTBELTS gives. */
export const layoutBeltsTable = (...args: LayoutArguments): ResultTable =>
  withLayout(args, (layout, { parts }, say) => {
    if (!layout.movable) throw badInput("options needs move, the name of the pulley that moves.");
    return positionsTable(reachablePositions(layout, parts), say.system);
  });

/** The stock belts that the tensioner can reach, nearest first, each with its position. */
export function tensionerPositions(layout: Layout, count: number): Position[] {
  if (layout.cut || !layout.movable) return [];
  return positionsOn(layout, nearestBothSides(beltsInReach(layout), count));
}

/** The stock belts on either side of the path as it lies, whether or not a tensioner can reach them. */
export const nearestStockBelts = (layout: Layout) =>
  nearestBothSides(beltsInReach({ ...layout, movable: undefined }), 2);

/** Positions on stock belts for any one pulley, which moves along the line that tightens the belt. */
export const stockPositions = entry(({ choice, pulleys }: Layout, move: number, count: number): Position[] =>
  tensionerPositions(layOut(choice, pulleys, { move }), count),
);
