// What a fitter sets a belt by: the maker's bands and a sonic meter's settings, as lines of a report and of a sheet.
import type { Evaluation } from "../../engineering/drive";
import { installationOf } from "../../engineering/installation";
import { tensionSettingsOf, type Band } from "../../engineering/tensioning";
import { line, step, type Step } from "../steps";
import { columnsOf, type Cell } from "../table";
import { LINES, METER_LENGTH } from "./lines";

function bandSteps(belt: "new" | "used", band: Band | undefined): Step[] {
  if (!band) return [];
  const ends = (quantity: string, unit: string, figures: Band["frequency"], basis: string): Step[] =>
    (figures ?? []).map((value, index) => {
      const end = index === 0 ? "from" : "to";
      return step(line(`${belt}Belt${quantity}.${end}`, `${quantity} of a ${belt} belt, ${end}`, unit), value, basis);
    });
  return [
    ...ends("Tension", "N", band.tension, band.source),
    ...ends("Frequency", "Hz", band.frequency, "√(T / (4·m·L_f²))"),
  ];
}

export function tensioningSteps(evaluation: Evaluation): Step[] {
  const { newBelt, usedBelt, meter } = tensionSettingsOf(evaluation);
  const bands = [...bandSteps("new", newBelt), ...bandSteps("used", usedBelt)];
  if (!meter) return bands;
  return [
    ...bands,
    step(LINES.meterMass, meter.mass, "m/b. Some meters call it weight, and print g/m"),
    step(LINES.meterWidth, meter.width, "b"),
    step(LINES.meterSpan, meter.span, "L_f"),
  ];
}

export const TENSIONING_COLUMNS = columnsOf({
  newFrom: ["New belt, from", "N"],
  newTo: ["New belt, to", "N"],
  newFrequencyFrom: ["New belt, from", "Hz"],
  newFrequencyTo: ["New belt, to", "Hz"],
  usedFrom: ["Used belt, from", "N"],
  usedTo: ["Used belt, to", "N"],
  usedFrequencyFrom: ["Used belt, from", "Hz"],
  usedFrequencyTo: ["Used belt, to", "Hz"],
  meterMass: ["Meter: mass", "g/m/mm"],
  meterWidth: ["Meter: width", METER_LENGTH],
  meterSpan: ["Meter: span", METER_LENGTH],
  testForce: ["Test force", "N"],
  testDeflection: ["Deflection", "mm"],
});

/** Metric, in the order of `TENSIONING_COLUMNS`. What no source gives is blank. */
export function tensioningCells(evaluation: Evaluation): Cell[] {
  const { tension, frequency = "", drive } = evaluation;
  const { newBelt, usedBelt, meter } = tensionSettingsOf(evaluation);
  const { test } = installationOf(evaluation);
  return [
    ...(newBelt?.tension ?? [tension, ""]),
    ...(newBelt?.frequency ?? [frequency, ""]),
    ...(usedBelt?.tension ?? ["", ""]),
    ...(usedBelt?.frequency ?? ["", ""]),
    meter?.mass ?? "",
    drive.width,
    drive.geometry.span,
    test?.force ?? "",
    test?.deflection ?? "",
  ];
}

export const TENSIONING_METHOD =
  "With the drive locked out, turn it a few times by hand, pluck the middle of a span and read its frequency; " +
  "or press there with the test force and measure the deflection. Tensions are for one span. " +
  "Where the maker prints no band, one figure stands for a new belt and a used one alike.";
