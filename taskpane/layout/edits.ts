// What the user can do to a layout, from one set of inputs to the next.
import type { Vector } from "../../src/api/drawings";
import type { Layout } from "../../src/api/layouts";
import type { UnitSystem } from "../../src/api/values";
import { converted } from "../settings/forms";
import { formIn, tableIn, withRows, type Project } from "../settings/project";
import {
  BLANK_PULLEY,
  CLAMP_ROWS,
  identified,
  LAYOUT_FORM,
  PULLEY_ROWS,
  type LayoutInputs,
  type PulleyInputs,
} from "./fields";
import { inputsOf, tensionerIn } from "./model";

export interface Inputs {
  form: LayoutInputs;
  rows: PulleyInputs[];
  /** The clamps that the belt had when it was last open. */
  clamps: PulleyInputs[];
}

export const layoutOf = (project: Project): Inputs => ({
  form: formIn(project, LAYOUT_FORM),
  rows: tableIn(project, PULLEY_ROWS),
  clamps: tableIn(project, CLAMP_ROWS),
});

export const withLayout = (project: Project, { form, rows, clamps }: Inputs): Project =>
  withRows(withRows(withRows(project, LAYOUT_FORM, [form]), PULLEY_ROWS, rows), CLAMP_ROWS, clamps);

const ENDLESS: Inputs = { form: LAYOUT_FORM.defaults, rows: identified(PULLEY_ROWS.example), clamps: [] };

/** One belt of a CoreXY printer. The runs to the carriage lie along its rails. */
const CORE_XY: Inputs = {
  form: {
    ...LAYOUT_FORM.defaults,
    ...{ open: "yes", profile: "2GT", width: "6", tension: "20", clamp: "20", move: "Motor", travel: "8" },
  },
  rows: identified(
    [
      { name: "Left clamp", x: "170", y: "150" },
      { name: "Left joint", x: "12.9", y: "143.5", diameter: "13", side: "back" },
      { name: "Motor", teeth: "20" },
      { name: "Back left", y: "300", teeth: "20" },
      { name: "Back right", x: "380", y: "300", teeth: "20" },
      { name: "Right joint", x: "380", y: "156.4", teeth: "20" },
      { name: "Right clamp", x: "210", y: "150" },
    ].map((row) => ({ ...BLANK_PULLEY, ...row })),
  ),
  clamps: [],
};

export function exampleOf(open: boolean, units: UnitSystem): Inputs {
  const { form, rows } = open ? CORE_XY : ENDLESS;
  return {
    form: converted(LAYOUT_FORM, form, "metric", units),
    rows: rows.map((row) => converted(PULLEY_ROWS, row, "metric", units)),
    clamps: [],
  };
}

/** Whether it is an example that has not been touched. */
export const isExample = (now: Inputs, units: UnitSystem): boolean =>
  JSON.stringify(now) === JSON.stringify(exampleOf(now.form.open === "yes", units));

/** An identity that no pulley has, and that no setting still refers to. */
function freeId({ form, rows, clamps }: Inputs): string {
  const taken = [form.move, ...[...rows, ...clamps].map(({ id }) => id)];
  let number = 1;
  while (taken.includes(`#${number}`)) number++;
  return `#${number}`;
}

/** A place on the span that leaves a pulley, to the millimetre. */
function placeOn(layout: Layout | undefined, index: number, share: number, units: UnitSystem): Partial<PulleyInputs> {
  const span = layout?.path.spans[index];
  const along = (axis: "x" | "y"): number => (span ? span.from[axis] + share * (span.to[axis] - span.from[axis]) : 0);
  return inputsOf({ x: Math.round(along("x")), y: Math.round(along("y")) }, units);
}

export const withPulley = (now: Inputs, index: number, fields: Partial<PulleyInputs>): Inputs => ({
  ...now,
  rows: now.rows.map((row, place) => (place === index ? { ...row, ...fields } : row)),
});

/** The tensioner follows the hand, and not the belt, while it is being moved. */
export function withPulleyAt(now: Inputs, index: number, { x, y }: Vector, units: UnitSystem): Inputs {
  const form = index === tensionerIn(now.form, now.rows) ? { ...now.form, belt: "" } : now.form;
  return withPulley({ ...now, form }, index, inputsOf({ x, y }, units));
}

export function withPulleyAfter(now: Inputs, index: number, layout: Layout | undefined, units: UnitSystem): Inputs {
  const { rows } = now;
  let number = rows.length + 1;
  while (rows.some(({ name }) => name === `P${number}`)) number++;
  const place = placeOn(layout, index, 0.5, units);
  const added = { ...BLANK_PULLEY, id: freeId(now), name: `P${number}`, teeth: "30", ...place };
  return { ...now, rows: [...rows.slice(0, index + 1), added, ...rows.slice(index + 1)] };
}

export const withoutPulley = (now: Inputs, index: number): Inputs => ({
  ...now,
  rows: now.rows.filter((_, place) => place !== index),
});

export function withPulleyEarlier(now: Inputs, index: number): Inputs {
  const rows = [...now.rows];
  rows.splice(index - 1, 0, ...rows.splice(index, 1));
  return { ...now, rows };
}

/** The first clamps: the belt is cut in the middle of the span that returns to the first pulley. */
function newClamps(now: Inputs, layout: Layout | undefined, units: UnitSystem): PulleyInputs[] {
  const clamps: PulleyInputs[] = [];
  for (const share of [0.6, 0.4]) {
    const place = placeOn(layout, now.rows.length - 1, share, units);
    clamps.push({ ...BLANK_PULLEY, id: freeId({ ...now, clamps }), name: `Clamp ${clamps.length + 1}`, ...place });
  }
  return clamps;
}

/**
 * The same pulleys on the other kind of belt. The clamps and the belt to suit are put aside, and so the way back loses
 * nothing. An example that has not been touched gives way to the other example.
 */
export function withOtherBelt(now: Inputs, layout: Layout | undefined, units: UnitSystem): Inputs {
  const { form, rows } = now;
  const opening = form.open !== "yes";
  if (isExample(now, units)) return exampleOf(opening, units);
  const other = { ...form, open: opening ? "yes" : "no", belt: form.otherBelt, otherBelt: form.belt };
  if (!opening) return { form: other, rows: rows.slice(1, -1), clamps: [...rows.slice(0, 1), ...rows.slice(-1)] };
  const clamps = now.clamps.length > 0 ? now.clamps : newClamps(now, layout, units);
  return { form: other, rows: [...clamps.slice(0, 1), ...rows, ...clamps.slice(1)], clamps: [] };
}
