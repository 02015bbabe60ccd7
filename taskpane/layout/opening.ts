// Changing a layout from an endless belt to an open one, and back.
import type { Layout } from "../../src/api/layouts";
import type { UnitSystem } from "../../src/api/values";
import { converted } from "../settings/forms";
import { BLANK_PULLEY, LAYOUT_FORM, PULLEY_ROWS, type LayoutInputs, type PulleyInputs } from "./fields";
import { inputsOf } from "./model";

export interface Inputs {
  form: LayoutInputs;
  rows: PulleyInputs[];
}

const ENDLESS: Inputs = { form: LAYOUT_FORM.defaults, rows: PULLEY_ROWS.example };

/** One belt of a CoreXY printer. The runs to the carriage lie along its rails. */
const CORE_XY: Inputs = {
  form: {
    ...LAYOUT_FORM.defaults,
    ...{ open: "yes", profile: "2GT", width: "6", tension: "20", clamp: "20", move: "Motor", travel: "8" },
  },
  rows: [
    { name: "Left clamp", x: "170", y: "150" },
    { name: "Left joint", x: "12.9", y: "143.5", diameter: "13", side: "back" },
    { name: "Motor", teeth: "20" },
    { name: "Back left", y: "300", teeth: "20" },
    { name: "Back right", x: "380", y: "300", teeth: "20" },
    { name: "Right joint", x: "380", y: "156.4", teeth: "20" },
    { name: "Right clamp", x: "210", y: "150" },
  ].map((row) => ({ ...BLANK_PULLEY, ...row })),
};

const inUnits = ({ form, rows }: Inputs, units: UnitSystem): Inputs => ({
  form: converted(LAYOUT_FORM, form, "metric", units),
  rows: rows.map((row) => converted(PULLEY_ROWS, row, "metric", units)),
});

/** The two clamps, where the belt is cut in the middle of the span that returns to the first pulley. */
function clampsFor(layout: Layout | undefined, units: UnitSystem): PulleyInputs[] {
  const spans = layout?.path.spans ?? [];
  const span = spans[spans.length - 1];
  return [0.6, 0.4].map((share, index) => {
    const along = (axis: "x" | "y"): number => (span ? span.from[axis] + share * (span.to[axis] - span.from[axis]) : 0);
    const place = inputsOf({ x: Math.round(along("x")), y: Math.round(along("y")) }, units);
    return { ...BLANK_PULLEY, name: `Clamp ${index + 1}`, ...place };
  });
}

/** The same pulleys on the other kind of belt. An example that has not been touched gives way to the other example. */
export function withOtherBelt(now: Inputs, layout: Layout | undefined, units: UnitSystem): Inputs {
  const opening = now.form.open !== "yes";
  const [from, to] = opening ? [ENDLESS, CORE_XY] : [CORE_XY, ENDLESS];
  if (JSON.stringify(now) === JSON.stringify(inUnits(from, units))) return inUnits(to, units);
  const form = { ...now.form, open: opening ? "yes" : "no", belt: "" };
  if (!opening) return { form, rows: now.rows.slice(1, -1) };
  const clamps = clampsFor(layout, units);
  return { form, rows: [...clamps.slice(0, 1), ...now.rows, ...clamps.slice(1)] };
}
