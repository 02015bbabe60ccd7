// What the user has typed into the pane. Every field is kept as its text, so that nothing typed is lost.
import { parseNumber, unitIn, type UnitSystem } from "../../src/api/values";

/** The pane opens on an example that works. */
const EXAMPLE_DRIVE = {
  mode: "new",
  loadBy: "power",
  power: "3",
  torque: "20",
  rpm1: "1450",
  rpm2: "725",
  serviceBy: "machine",
  machine: "Textile machinery: Spoolers and warping machines",
  driver: "normal",
  hours: "16",
  service: "1.6",
  startTorque: "",
  centre: "300",
  centreTol: "5",
  speedTol: "2",
  minDia1: "",
  maxDia1: "",
  minDia2: "",
  maxDia2: "",
  maxWidth: "",
  profile: "",
  range: "",
  rank: "size",
  parts: "stock",
  belt: "960-8M-30",
  beltRange: "",
  z1: "30",
  z2: "56",
};
export type DriveInputs = typeof EXAMPLE_DRIVE;

export const BLANK_PULLEY = { name: "", x: "0", y: "0", teeth: "", diameter: "", side: "inside", rpm: "", power: "" };
export type PulleyInputs = typeof BLANK_PULLEY;

const EXAMPLE_LAYOUT = { profile: "8M", width: "30", service: "1.8", startTorque: "" };
export type LayoutInputs = typeof EXAMPLE_LAYOUT;

export interface Inputs {
  units: UnitSystem;
  drive: DriveInputs;
  layout: LayoutInputs;
  pulleys: PulleyInputs[];
}

export const EXAMPLE: Inputs = {
  units: "metric",
  drive: EXAMPLE_DRIVE,
  layout: EXAMPLE_LAYOUT,
  pulleys: [
    { ...BLANK_PULLEY, name: "Motor", teeth: "32", rpm: "1450" },
    { ...BLANK_PULLEY, name: "Pump", x: "420", teeth: "48", power: "2" },
    { ...BLANK_PULLEY, name: "Fan", x: "330", y: "260", teeth: "36", power: "1" },
    { ...BLANK_PULLEY, name: "Idler", x: "150", y: "150", diameter: "90", side: "back" },
  ],
};

/** The metric unit of each field that has one. */
const FIELD_UNITS: Record<string, string> = {
  power: "kW",
  torque: "Nm",
  startTorque: "Nm",
  rpm: "rpm",
  rpm1: "rpm",
  rpm2: "rpm",
  hours: "h",
  centreTol: "%",
  speedTol: "%",
  ...Object.fromEntries(
    ["centre", "minDia1", "maxDia1", "minDia2", "maxDia2", "maxWidth", "width", "x", "y", "diameter"].map((name) => [
      name,
      "mm",
    ]),
  ),
};

/** The unit of a bare number in a field, and its size in the metric one. */
export const unitOfField = (units: UnitSystem, field: string): [string, number] =>
  unitIn(units, FIELD_UNITS[field] ?? "");

/** A number as a field's text. Three decimals after a short whole part would read as thousands, so a zero is added. */
export function fieldText(value: number): string {
  const text = String(Number(value.toPrecision(7)));
  return /^-?[1-9]\d{0,2}\.\d{3}$/.test(text) ? `${text}0` : text;
}

function converted<Form extends Record<string, string>>(form: Form, from: UnitSystem, to: UnitSystem): Form {
  const entries = Object.entries(form).map(([field, text]) => {
    const factor = unitOfField(from, field)[1] / unitOfField(to, field)[1];
    const number = parseNumber(text);
    if (factor === 1 || number?.unit !== "") return [field, text];
    // Text with two readings keeps them both, and the unit that it was typed in.
    if (number.withPoint !== number.withComma) return [field, `${text} ${unitOfField(from, field)[0]}`];
    const exact = number.withPoint * factor;
    const short = Number(exact.toPrecision(5));
    return [field, fieldText(Math.abs(short - exact) <= 1e-6 * Math.abs(exact) ? short : exact)];
  });
  return Object.fromEntries(entries) as Form;
}

/** The same quantities in another system. A value typed with its unit stays as it is. */
export const inUnits = (inputs: Inputs, units: UnitSystem): Inputs => ({
  units,
  drive: converted(inputs.drive, inputs.units, units),
  layout: converted(inputs.layout, inputs.units, units),
  pulleys: inputs.pulleys.map((pulley) => converted(pulley, inputs.units, units)),
});
