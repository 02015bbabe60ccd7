// The printable calculation sheet of a drive: input cells, formulas that refer to them, parts, sources and drawing.
import {
  assumedStart,
  beltOf,
  beltSpeed,
  designationOf,
  isDefault,
  NO_FREQUENCY,
  pitchDiameter,
  pulleyDesignation,
  reportSteps,
  sectionName,
  sentencesOf,
  torqueOf,
  verdictText,
  type Duty,
  type Evaluation,
} from "../../src/api/drives";
import { BUILT_IN, METRIC, unavailable, type UnitSystem } from "../../src/api/values";
import type { Picture } from "../workbook/workbook";
import type { NewSheet } from "../workbook/write";
import { SheetLines } from "./SheetLines";

const NOT_RATED = unavailable("Not rated");
const SMALL = { size: 9, color: "#616161" };

/** The start torque that a range assumes for a duty, as a formula; "" where it assumes none. */
function assumedTorque(duty: Duty, cells: Record<"profile" | "driver" | "power" | "rpm", string>): string {
  const catalogue = BUILT_IN;
  return catalogue.ranges
    .filter((range) => assumedStart({ catalogue, range }, duty) > 0)
    .reduce((otherwise, range) => {
      const [low, normal, high] = (["low", "normal", "high"] as const).map((driver) =>
        assumedStart({ catalogue, range }, { ...duty, driver }),
      );
      const multiple = `IF(${cells.driver}="low",${low},IF(OR(${cells.driver}="normal",${cells.driver}=""),${normal},${high}))`;
      return `IF(BELT.INFO(${cells.profile},"range")="${range.name}",${multiple}*BELT.TORQUE(${cells.power},${cells.rpm}),${otherwise})`;
    }, '""');
}

/** Returns what formulas write for each input. */
function writeInputs(lines: SheetLines, { drive, load, demand }: Evaluation) {
  const { section, geometry } = drive;
  const { service: given = 1 } = load;
  lines.heading("Inputs");
  const profile = lines.input(["Profile"], isDefault(section) ? section.profile.written : sectionName(section));
  const belt = lines.input(
    ["Belt length"],
    designationOf({ ...beltOf(drive), width: undefined }),
    "A designation, a length in mm, or teeth as in 200T",
  );
  const width = lines.input(["Belt width", "mm"], drive.width);
  const z1 = lines.input(["Driver teeth"], geometry.z1);
  const z2 = lines.input(["Driven teeth"], geometry.z2);
  const rpm = lines.input(["Driver speed", "rpm"], load.rpm);
  const power = lines.input(["Power", "kW"], load.power);
  const start = lines.input(["Start torque", "Nm"], load.startTorque ?? "", "Optional");
  const startCell = `B${lines.next}`;
  const cells = { profile, belt, width, z1, z2, rpm, power };
  // Older versions of Excel pass a blank cell as 0, so a blank is passed as "".
  const startOr = (otherwise: string): string => `IF(${startCell}="",${otherwise},${start})`;
  if (typeof given === "number")
    return { ...cells, service: lines.input(["Service factor"], given), startTorque: startOr('""') };

  const machine = lines.input(["Machine"], given.machine.label);
  const driver = lines.input(["Driver's starting torque"], given.driver, "low, normal or high");
  const hours = lines.input(["Hours a day", "h"], given.hours);
  const formula = `BELT.SERVICE(${profile},${machine},${driver},${hours},${z2}/${z1})`;
  const service = lines.result(["Service factor"], demand.service, formula, "By the method of the range");
  return { ...cells, service, startTorque: startOr(assumedTorque(given, { ...cells, driver })) };
}

/** Ends with the verdict. Returns what formulas write for the centre distance. */
function writeResults(lines: SheetLines, evaluation: Evaluation, cells: ReturnType<typeof writeInputs>): string {
  const { drive, load, demand, strength } = evaluation;
  const { geometry, section } = drive;
  const { pitch } = section.profile;
  const { profile, belt, width, z1, z2, rpm, power, service, startTorque } = cells;

  lines.heading("Geometry");
  const centre = lines.result(
    ["Centre distance", "mm"],
    geometry.centre,
    `BELT.CENTRE(${profile},${z1},${z2},${belt})`,
    "Exact inverse of the tangent formula",
  );
  const shape = `${profile},${z1},${z2},${centre}`;
  const length = lines.result(["Pitch length", "mm"], geometry.length, `BELT.LENGTH(${shape})`, "Teeth × pitch");
  lines.result(["Belt teeth"], geometry.beltTeeth, `${length}/BELT.INFO(${profile},"pitch")`, "L/t");
  lines.result(
    ["Driver pitch diameter", "mm"],
    pitchDiameter(pitch, geometry.z1),
    `BELT.PITCHDIA(${profile},${z1})`,
    "z·t/π",
  );
  lines.result(
    ["Driven pitch diameter", "mm"],
    pitchDiameter(pitch, geometry.z2),
    `BELT.PITCHDIA(${profile},${z2})`,
    "z·t/π",
  );
  lines.result(["Wrap angle", "deg"], geometry.wrap, `BELT.WRAP(${shape})`, "On the small pulley");
  lines.result(["Teeth in mesh"], geometry.teethInMesh, `BELT.MESH(${shape})`, "Whole teeth count");
  lines.result(["Output speed", "rpm"], (load.rpm * geometry.z1) / geometry.z2, `${rpm}*${z1}/${z2}`, "n1·z1/z2");
  lines.result(
    ["Belt speed", "m/s"],
    beltSpeed(pitch, geometry.z1, load.rpm),
    `BELT.SPEED(${profile},${z1},${rpm})`,
    "t·z·n",
  );

  lines.heading("Strength");
  lines.result(["Range"], section.range.name, `BELT.INFO(${profile},"range")`, "Whose ratings are used; see Sources");
  lines.result(["Driver torque", "Nm"], torqueOf(load.power, load.rpm), `BELT.TORQUE(${power},${rpm})`, "P/ω");
  lines.result(["Effective pull", "N"], demand.pull, `BELT.PULL(${profile},${z1},${rpm},${power})`, "P/v");
  lines.result(["Design power", "kW"], load.power * demand.service, `${power}*${service}`, "Power × service factor");
  lines.result(
    ["Rating", "kW"],
    strength.rating ?? NOT_RATED,
    `BELT.RATING(${shape},${rpm},${width})`,
    "Before any service factor",
  );
  const least = strength.minWidth && strength.minWidth < Infinity ? strength.minWidth : NOT_RATED;
  lines.result(
    ["Calculated width", "mm"],
    least,
    `BELT.MINWIDTH(${shape},${rpm},${power},${service},${startTorque})`,
    "The least that meets every check",
  );
  const notes = sentencesOf(evaluation.findings, "note", METRIC);
  const verdict = `BELT.VERDICT(${profile},${z1},${z2},${belt},${width},${rpm},${power},${service},${startTorque})`;
  lines.result(
    ["Verdict"],
    verdictText(evaluation, METRIC),
    verdict,
    notes.length > 0 ? `As written: ${notes.join(" ")}` : "",
  );
  return centre;
}

function writeInstallation(
  lines: SheetLines,
  evaluation: Evaluation,
  cells: ReturnType<typeof writeInputs>,
  centre: string,
): void {
  const { drive, frequency } = evaluation;
  const { geometry, section } = drive;
  const { profile, belt, width, z1, z2, rpm, power, startTorque } = cells;
  const shape = `${profile},${z1},${z2},${centre}`;
  const loaded = `${shape},${rpm},${power},${startTorque}`;

  lines.heading("Installation");
  const tension = lines.result(
    ["Static tension per span", "N"],
    evaluation.tension,
    `BELT.TENSION(${loaded})`,
    "By the method of the range",
  );
  lines.result(["Static shaft load", "N"], evaluation.shaftLoad, `BELT.SHAFTLOAD(${loaded})`, "2·T·sin(β/2)");
  const span = lines.result(["Free span", "mm"], geometry.span, `BELT.SPAN(${shape})`, "a·cos φ");
  const tone = drive.sides === 1 ? `BELT.FREQUENCY(${profile},${width},${span},${tension})` : "NA()";
  lines.result(
    ["Span frequency", "Hz"],
    frequency ?? NO_FREQUENCY,
    tone,
    frequency ? "√(T / (4·m·L²))" : NO_FREQUENCY.message,
  );

  lines.heading("Parts list");
  lines.result(["Timing belt"], designationOf(beltOf(drive)), `BELT.DESIGNATION(${profile},${belt},${width})`, "");
  for (const [name, teeth, cell] of [
    ["Driver pulley", geometry.z1, z1],
    ["Driven pulley", geometry.z2, z2],
  ] as const) {
    lines.result(
      [name],
      pulleyDesignation(section.profile, teeth, drive.width),
      `INDEX(BELT.PULLEY(${profile},${cell},${width}),2,3)`,
      "",
    );
  }
}

function writeSources(lines: SheetLines, evaluation: Evaluation): void {
  const { section } = evaluation.drive;
  const bases = reportSteps(evaluation, METRIC)
    .map(({ basis }) => basis)
    .join(" ");
  lines.heading(`Sources for ${section.range.name} ${section.profile.name}`);
  for (const { name, citation } of Object.values(section.catalogue.sources))
    if (bases.includes(name)) lines.text(citation, SMALL);
  lines.text("The ratings come from older catalogues. Confirm a critical drive with its supplier.", SMALL);
}

export function calculationSheet(
  evaluation: Evaluation,
  system: UnitSystem,
  valuesOnly: boolean,
  picture: Picture,
): NewSheet {
  const lines = new SheetLines(system, valuesOnly);
  lines.text("Timing belt drive", { bold: true, size: 16 });
  lines.text(
    valuesOnly
      ? "Values only: nothing on this sheet recalculates."
      : "Change a shaded cell, and the sheet recalculates. It needs the Beltwright add-in.",
    SMALL,
  );
  const cells = writeInputs(lines, evaluation);
  const centre = writeResults(lines, evaluation, cells);
  const verdicts = { row: lines.next - 1, column: 1, rows: 1, columns: 1 };
  writeInstallation(lines, evaluation, cells, centre);
  writeSources(lines, evaluation);
  lines.heading("Drawing, to scale, of the drive as it was written");
  return {
    name: "Belt drive",
    widths: [26, 30, 8, 44],
    printable: true,
    values: lines.values,
    looks: [
      ...lines.looks,
      [{ column: 1, columns: 1 }, { align: "right" }],
      [{ column: 3 }, { size: 9 }],
      [verdicts, { bold: true }],
    ],
    verdicts,
    picture: { ...picture, row: lines.next },
  };
}
