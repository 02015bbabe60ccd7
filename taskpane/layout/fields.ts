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
  /** The tensioner's name. One that no pulley has means none. */
  move: "Idler",
  /** The belt that the tensioner moves to suit. */
  belt: "",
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
    ...{ width: "mm", startTorque: "Nm", tension: "N", hours: "h", clamp: "mm", belt: "mm" },
    ...{ direction: "deg", travel: "mm", pivotX: "mm", pivotY: "mm", arm: "mm", swing: "deg" },
  },
};

export const BLANK_PULLEY = { name: "", x: "0", y: "0", teeth: "", diameter: "", side: "inside", rpm: "", power: "" };
export type PulleyInputs = typeof BLANK_PULLEY;

export const PULLEY_ROWS: RowsSpec<PulleyInputs> = {
  key: "pulleys",
  defaults: BLANK_PULLEY,
  units: { x: "mm", y: "mm", diameter: "mm", rpm: "rpm", power: "kW" },
  example: [
    { ...BLANK_PULLEY, name: "Motor", teeth: "32", rpm: "1450" },
    { ...BLANK_PULLEY, name: "Pump", x: "420", teeth: "48", power: "2" },
    { ...BLANK_PULLEY, name: "Fan", x: "330", y: "260", teeth: "36", power: "1" },
    { ...BLANK_PULLEY, name: "Idler", x: "132", y: "158", diameter: "120", side: "back" },
  ],
};

/** What a row is called, also when its name is left blank. */
export const nameOf = ({ name }: PulleyInputs, index: number): string => name.trim() || `P${index + 1}`;
