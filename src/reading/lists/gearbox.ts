// A row's gearbox, which may stand before the belt or after it.
import { show } from "../../base/format";
import { memoise } from "../../base/lookup";
import { option } from "../options";
import { oneOf } from "../read";
import type { Field } from "./fields";
import type { Cells } from "./place";
import { readGearRatio } from "./ratios";
import { sameSpeed } from "./repeats";
import type { RowReader } from "./row";
import { SLOWEST_MOTOR } from "./speeds";
import { headingWords, standard } from "./vocabulary";

const readPlace = oneOf(["before", "after"] as const, {
  beforebelt: "before",
  beforethebelt: "before",
  vor: "before",
  afterbelt: "after",
  afterthebelt: "after",
  nach: "after",
});

export const GEARBOX_OPTION = option(readPlace, {
  label: "Gearbox's place",
  meaning: "Whether a list's gearboxes stand before the belt, on the motor, or after it",
  otherwise: "both are judged",
  choices: [
    ["before", "Before the belt"],
    ["after", "After the belt"],
  ],
  headings: { keys: "", weak: "gearbox, gearbox position, gearbox place, gearbox location" },
});

export const GEARBOX_REMEDY = "Give gearbox=before or gearbox=after.";

export interface GearboxOption {
  gearbox?: "before" | "after";
}

export interface Gearbox {
  ratio: number;
  /** Undefined when the list does not say. */
  place?: GearboxOption["gearbox"];
  /** The row's speed is that of the gearbox's output already. */
  allowedFor?: true;
  /** The column and its cell, to open a sentence. */
  said: string;
}

/** Whose speed a heading says that it gives. */
const ownerIn = memoise((heading: string): "motor" | "pulley" | "" => {
  const words = headingWords(heading);
  if (words.some((word) => /^mot(or|eur)|^input$/.test(word))) return "motor";
  return words.map(standard).includes("pulley") ? "pulley" : "";
});
const speedOwner = (reader: RowReader): string => ownerIn(reader.place("rpm")?.name ?? "");

const hasValue = (reader: RowReader, cells: Cells, field: Field): boolean =>
  reader.place(field)?.isEmpty(cells) === false;

/** Of induction motors with 2, 4 and 6 poles, at 50 and at 60 Hz. */
const MOTOR_SPEEDS = [2900, 1440, 950, 3500, 1740, 1150];

/** Whether a gearbox of unknown ratio could still slow the belt down from `rpm`. */
const mayGearDown = (reader: RowReader, rpm: number): boolean =>
  rpm >= SLOWEST_MOTOR && speedOwner(reader) !== "pulley";

/** Whether `rpm` is that of the gearbox's output already. */
function isGearedDown(reader: RowReader, cells: Cells, rpm: number, ratio: number): boolean {
  const isFromOutput = !hasValue(reader, cells, "rpm") && hasValue(reader, cells, "rpm2");
  if (speedOwner(reader) === "pulley" || (isFromOutput && !hasValue(reader, cells, "poles"))) return true;
  return (
    rpm < SLOWEST_MOTOR && speedOwner(reader) !== "motor" && MOTOR_SPEEDS.some((speed) => sameSpeed(rpm * ratio, speed))
  );
}

const placeOfGearbox = (reader: RowReader, cells: Cells, list: GearboxOption): Gearbox["place"] =>
  reader.doubtful(cells, "gearbox", readPlace) ?? list.gearbox;

/** Whether a gearbox that the row only mentions could bear on a belt that was judged at `rpm`. */
export const mayHideGearbox = (reader: RowReader, cells: Cells, list: GearboxOption, rpm = Infinity): boolean =>
  placeOfGearbox(reader, cells, list) !== "after" && !hasValue(reader, cells, "gearRatio") && mayGearDown(reader, rpm);

/** The gearbox of a row whose driver turns at `rpm`. `beltRatio` is that of its teeth, where it has some. */
export function gearboxIn(
  reader: RowReader,
  cells: Cells,
  list: GearboxOption,
  rpm: number,
  beltRatio?: number,
): Gearbox | undefined {
  const place = placeOfGearbox(reader, cells, list);
  const ratio = reader.doubtful(cells, "gearRatio", readGearRatio);
  if (ratio === undefined) {
    // Under the list's option, a row with a blank ratio has no gearbox.
    const hasOne = hasValue(reader, cells, "gearbox") || !reader.place("gearRatio");
    if (place === "before" && hasOne && mayGearDown(reader, rpm))
      reader.warnings.push('A gearbox stands before the belt, but no "Gearbox ratio" is given.');
    return undefined;
  }
  if (ratio === 1) return undefined;
  const said = reader.said(cells, "gearRatio");
  // People call a belt's own ratio its gear ratio.
  if (!place && beltRatio && /^gear[\s_]ratio/i.test(said) && sameSpeed(ratio, beltRatio, 0.01)) return undefined;
  if (place === "after" || !isGearedDown(reader, cells, rpm, ratio)) return { ratio, place, said };
  reader.remarks.push(`${said}, but ${show(rpm)} rpm is taken for the speed of the pulley itself.`);
  return { ratio, place: "before", allowedFor: true, said };
}
