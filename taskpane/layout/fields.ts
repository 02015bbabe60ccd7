// The Layout view's forms.
import { LAYOUT_LABELS } from "../../src/api/layoutDocuments";
import type { FormSpec, RowsSpec } from "../settings/forms";

const EXAMPLE = {
  profile: "8M",
  range: "",
  width: "30",
  service: "1.8",
  driver: "normal",
  hours: "",
  startTorque: "",
  tension: "",
  open: "no",
  clamp: "",
  /** The tensioner's identity. One that no pulley has means none. */
  move: "Idler",
  /** The belt that the tensioner moves to suit. */
  belt: "",
  /** The same while the belt was of the other kind, open or endless. */
  otherBelt: "",
  mount: "slot",
  direction: "",
  travel: "25",
  pivotX: "",
  pivotY: "",
  arm: "",
  swing: "20",
};
export type LayoutInputs = typeof EXAMPLE;
export type LayoutField = keyof LayoutInputs;

export const LAYOUT_FORM: FormSpec<LayoutInputs> = {
  key: "layout",
  defaults: EXAMPLE,
  labels: {
    ...LAYOUT_LABELS,
    belt: "Belt to suit",
    service: "Service factor",
    driver: "Driver's start torque",
    hours: "Running time a day",
  },
  units: {
    ...{ width: "mm", startTorque: "Nm", tension: "N", hours: "h", clamp: "mm", belt: "mm", otherBelt: "mm" },
    ...{ direction: "deg", travel: "mm", pivotX: "mm", pivotY: "mm", arm: "mm", swing: "deg" },
  },
};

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
