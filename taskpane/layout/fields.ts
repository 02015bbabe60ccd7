// The Layout view's forms.
import { layoutOptions } from "../../src/api/options";
import { BUILT_IN, parseNumber } from "../../src/api/values";
import { declared, namesOf, without, type FormSpec, type RowsSpec } from "../settings/forms";

const OPTIONS = without(layoutOptions(BUILT_IN), "parts", "units", "report");
export type LayoutOption = keyof typeof OPTIONS;

const FIELDS = declared(
  {
    ...OPTIONS,
    profile: { label: "Profile" },
    range: { label: "Range" },
    belt: { label: "Belt to suit", unit: "mm", otherwise: "As drawn" },
    otherBelt: { label: "Belt to suit, as the other kind of belt", unit: "mm" },
  },
  {
    ...{ profile: "8M", width: "30", service: "1.8", driver: "normal", open: "no" },
    // `move` is the tensioner's identity. One that no pulley has means none.
    ...{ move: "Idler", mount: "slot", travel: "25", swing: "20" },
  },
);
export type LayoutInputs = typeof FIELDS.defaults;
export type LayoutField = keyof LayoutInputs;

export const LAYOUT_FORM: FormSpec<LayoutInputs> = { key: "layout", ...FIELDS };

const SLOT: LayoutOption[] = ["travel", "direction"];
const ARM: LayoutOption[] = ["pivotX", "pivotY", "arm", "swing"];
const DUTY: LayoutOption[] = ["service", "startTorque", "driver"];
const PLACED = ["open", "move", "belt", "width", "tension", "clamp", "hours", ...SLOT, ...ARM, ...DUTY];

/** The options that the view shows, by where they stand. No other counts. One that has no place here is among `more`. */
export function shownOptions({
  open,
  service,
  mount,
}: LayoutInputs): Record<"belt" | "more" | "mount", LayoutOption[]> {
  const byMachine = service.trim() !== "" && !parseNumber(service);
  const duty: LayoutOption[] = byMachine ? [...DUTY, "hours"] : DUTY;
  return {
    belt: open === "yes" ? ["width", "clamp", "tension"] : ["width", ...duty, "tension"],
    more: open === "yes" ? [] : namesOf(OPTIONS).filter((name) => !PLACED.includes(name)),
    mount: mount === "arm" ? ARM : SLOT,
  };
}

/** The columns of LAYOUT's table. */
export const PULLEY_FIELDS = ["name", "x", "y", "teeth", "diameter", "side", "rpm", "power"] as const;
export type PulleyField = (typeof PULLEY_FIELDS)[number];
export type PulleyInputs = Record<"id" | PulleyField, string>;

export const BLANK_PULLEY: PulleyInputs = {
  id: "",
  name: "",
  x: "0",
  y: "0",
  teeth: "",
  diameter: "",
  side: "inside",
  rpm: "",
  power: "",
};

/** What a row is called, also when its name is left blank. */
export const nameOf = ({ name }: PulleyInputs, index: number): string => name.trim() || `P${index + 1}`;

/** A pulley's identity is the name that it first had, which is also how release 1.1 refers to the tensioner. */
export function identified(rows: PulleyInputs[]): PulleyInputs[] {
  const taken = new Set<string>();
  return rows.map((row, index) => {
    let id = row.id || nameOf(row, index);
    while (taken.has(id)) id += "'";
    taken.add(id);
    return { ...row, id };
  });
}

export const PULLEY_ROWS: RowsSpec<PulleyInputs> = {
  key: "pulleys",
  defaults: BLANK_PULLEY,
  units: { x: "mm", y: "mm", diameter: "mm", rpm: "rpm", power: "kW" },
  identify: identified,
  example: [
    { ...BLANK_PULLEY, name: "Motor", teeth: "32", rpm: "1450" },
    { ...BLANK_PULLEY, name: "Pump", x: "420", teeth: "48", power: "2" },
    { ...BLANK_PULLEY, name: "Fan", x: "330", y: "260", teeth: "36", power: "1" },
    { ...BLANK_PULLEY, name: "Idler", x: "132", y: "158", diameter: "120", side: "back" },
  ],
};

/** An open belt's clamps wait here while it is endless. */
export const CLAMP_ROWS: RowsSpec<PulleyInputs> = { ...PULLEY_ROWS, key: "clamps", example: [] };

export const isClamp = (open: boolean, rows: readonly unknown[], index: number): boolean =>
  open && (index === 0 || index === rows.length - 1);

export const CLAMP_FIELDS: readonly PulleyField[] = ["name", "x", "y"];
