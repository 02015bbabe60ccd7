// The front door for a belt round several pulleys.
import { badInput } from "../base/problem";
import { Voice } from "../base/voice";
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
import type { ResultTable } from "../presenting/table";
import type { Grid } from "../reading/cell";
import { readPulleys } from "../reading/layout";
import { layoutOptions, settingsOf, type LayoutOptions } from "../reading/layoutOptions";
import { readOptions, type OptionsInput } from "../reading/options";
import { readProfile } from "../reading/profile";
import { entry, inUnits } from "./answer";

export { beltsInReach, type Layout, type LayoutSettings, type Position } from "../engineering/layout/layout";
export type { Loads } from "../engineering/layout/loads";
export { rotationOf } from "../engineering/layout/path";
export type { Pulley } from "../engineering/layout/pulleys";
export { shaftLoadOf } from "../engineering/mechanics";
export { LAYOUT_HEADINGS, notesOn } from "../presenting/layout";
export { MOST_PULLEYS, readPulleys } from "../reading/layout";
export type { LayoutOptions } from "../reading/layoutOptions";

/** The path round pulleys that have been read, and the settings that it was found with. */
export const placeBelt = entry((choice: ProfileChoice, pulleys: readonly Pulley[], options: LayoutOptions) => {
  const settings = settingsOf(choice, pulleys, options);
  return { layout: layOut(choice, pulleys, settings), settings };
});

/** Speeds, loads and findings at each pulley. */
export const loadBelt = entry(loadsOf);

function withLayout<T>(
  [catalogue, profile, pulleys, options]: LayoutArguments,
  use: (layout: Layout, settings: LayoutSettings, say: Voice) => T,
): T {
  const given = readOptions(options, layoutOptions(catalogue));
  return inUnits(given.units, (say) => {
    const { layout, settings } = placeBelt(readProfile(catalogue, profile), readPulleys(pulleys), given);
    return use(layout, settings, say);
  });
}

/** `pulleys` has a heading row, and the options are those of LAYOUT. */
type LayoutArguments = [catalogue: Catalogue, profile: unknown, pulleys: Grid, options?: OptionsInput];

export interface LaidOut extends Layout {
  /** What LAYOUT gives. */
  table: ResultTable;
}

export const layOutBelt = (...args: LayoutArguments): LaidOut =>
  withLayout(args, (layout, settings, say) => ({
    ...layout,
    table: layoutTable(layout, loadsOf(layout, settings), settings, say),
  }));

/** What LAYOUTBELTS gives. */
export const layoutBeltsTable = (...args: LayoutArguments): ResultTable =>
  withLayout(args, (layout, { parts }, say) => {
    if (!layout.movable) throw badInput("options needs move, the name of the pulley that moves.");
    return positionsTable(reachablePositions(layout, parts), say.system);
  });

/** The stock belts that one pulley can reach by moving in or out, nearest first, each with its position. */
export const stockPositions = entry(({ choice, pulleys }: Layout, move: number, count: number): Position[] => {
  const layout = layOut(choice, pulleys, { move });
  return positionsOn(layout, nearestBothSides(beltsInReach(layout), count));
});
