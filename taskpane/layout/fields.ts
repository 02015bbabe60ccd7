// The Layout view's forms.
import type { FormSpec, RowsSpec } from "../settings/forms";

const EXAMPLE = { profile: "8M", width: "30", service: "1.8", startTorque: "" };
export type LayoutInputs = typeof EXAMPLE;

export const LAYOUT_FORM: FormSpec<LayoutInputs> = {
  key: "layout",
  defaults: EXAMPLE,
  labels: { profile: "Profile", width: "Belt width", service: "Service factor", startTorque: "Start torque" },
  units: { width: "mm", startTorque: "Nm" },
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
    { ...BLANK_PULLEY, name: "Idler", x: "150", y: "150", diameter: "90", side: "back" },
  ],
};
