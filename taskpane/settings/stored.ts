// The pane's inputs as a workbook stores them: JSON text under one key. Format 1 must open in every later release.
import { BLANK_PULLEY, EXAMPLE, type Inputs } from "./inputs";

export const SETTINGS_KEY = "beltwright";
const FORMAT = 1;

type Json = Record<string, unknown>;

export interface Stored {
  inputs: Inputs;
  /** Everything that was stored, so that what this release does not know is written back. */
  whole: Json;
}

const isObject = (value: unknown): value is Json =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** A missing field takes its default. One of the wrong type means damage. */
function formOf<Form extends Record<string, string>>(stored: unknown, defaults: Form): Form {
  if (stored === undefined) return defaults;
  if (!isObject(stored) || Object.values(stored).some((value) => typeof value !== "string"))
    throw new TypeError("Not a form");
  return { ...defaults, ...stored };
}

/** Undefined when the setting is damaged or of an unknown format. It must then be left as it is. */
export function readStored(setting: unknown): Stored | undefined {
  if (setting === undefined) return { inputs: EXAMPLE, whole: {} };
  try {
    const whole: unknown = JSON.parse(setting as string);
    if (!isObject(whole) || whole.format !== FORMAT) return undefined;
    const { units = "metric", pulleys = EXAMPLE.pulleys } = whole;
    if ((units !== "metric" && units !== "inch") || !Array.isArray(pulleys)) return undefined;
    const [drive, layout] = [formOf(whole.drive, EXAMPLE.drive), formOf(whole.layout, EXAMPLE.layout)];
    return { whole, inputs: { units, drive, layout, pulleys: pulleys.map((pulley) => formOf(pulley, BLANK_PULLEY)) } };
  } catch {
    return undefined;
  }
}

export const writeStored = ({ inputs, whole }: Stored): string =>
  JSON.stringify({ ...whole, format: FORMAT, ...inputs });
