import { at, last } from "../../base/lookup";
import { unavailable } from "../../base/problem";
import { unitIn } from "../../base/units";
import type { ProfileChoice } from "../../engineering/rating/section";
import { rated, ratingTables } from "../../engineering/rating/sections";
import { teethOf, type Belt } from "../../parts/belt";
import { sectionRows } from "../../parts/catalogue";
import { beltMass, pitchLineOffset, toothFigure, valueOf } from "../../parts/figures";
import { asAsked } from "../../parts/stock";

type Figure = (choice: ProfileChoice, width?: number) => number | string | undefined;

const tooth =
  (column: string): Figure =>
  (choice) =>
    valueOf(toothFigure(choice, column));

function sectionLimit(choice: ProfileChoice, column: string): number | undefined {
  const { catalogue, range, profile } = rated(choice);
  if (range.method !== "polyurethane") return undefined;
  return catalogue.rangeTable(range, "limits").row("Profile", profile.name).optional(column);
}

function highestBeltSpeed(choice: ProfileChoice): number | undefined {
  const { catalogue, range } = rated(choice);
  const [own] = sectionRows(choice, "pulls");
  if (own) return own.number("Belt speed (m/s)");
  const [row] = catalogue.rangeTable(range, "rules").where("Rule", "Highest belt speed");
  return row && row.number("Value") * (row.text("Unit") === "ft/min" ? unitIn("inch", "m/s")[1] : 1);
}

const FIGURES = {
  name: ({ profile }) => profile.name,
  pitch: ({ profile }) => profile.pitch,
  range: (choice) => rated(choice).range.name,
  material: (choice) => rated(choice).range.material,
  source: (choice) =>
    choice.catalogue.sourceName(
      asAsked(choice).range ? at(ratingTables(rated(choice)), 0).printed.source : choice.profile.source,
    ),
  toothHeight: tooth("Tooth height (mm)"),
  toothWidth: tooth("Tooth width (mm)"),
  thickness: tooth("Thickness (mm)"),
  flankAngle: tooth("Flank angle (deg)"),
  pitchLineOffset: (choice) => valueOf(pitchLineOffset(choice)),
  mass: (choice, width = 10) => valueOf(beltMass(choice, width)),
  minTeeth: (choice) => rated(choice).rater.minTeeth,
  minWidth: (choice) => at(rated(choice).rater.ratedWidths, 0),
  maxWidth: (choice) => last(rated(choice).rater.ratedWidths),
  maxSpeed: (choice) => sectionLimit(choice, "Speed (rpm)"),
  maxBeltSpeed: (choice) => sectionLimit(choice, "Belt speed (m/s)") ?? highestBeltSpeed(choice),
  maxPower: (choice) => sectionLimit(choice, "Power (kW)"),
  flankPlay: (choice) => sectionLimit(choice, "Flank play (mm)"),
  minTeethReverse: (choice) => rated(choice).rater.bending?.teethWithReverseBending,
  minInsideIdler: (choice) => rated(choice).rater.bending?.insideIdler,
  minBackIdler: (choice) => rated(choice).rater.bending?.backIdler,
} satisfies Record<string, Figure>;

export type InfoField = keyof typeof FIGURES;
export const INFO_FIELDS = Object.keys(FIGURES) as InfoField[];

/** One catalogue figure. `mass` is in kg/m, for a belt 10 mm wide unless a width is given. */
export function infoFigure(choice: ProfileChoice, field: InfoField, width?: number): number | string {
  const figure = (FIGURES[field] as Figure)(choice, width);
  if (figure === undefined) throw unavailable(`No source gives ${field} for ${choice.profile.name}.`);
  return figure;
}

export const BELT_FIELDS = ["profile", "length", "teeth", "width", "sides"] as const;

export function beltField(belt: Belt, field: (typeof BELT_FIELDS)[number]): number | string {
  if (field === "profile") return belt.profile.name;
  const value = field === "teeth" ? teethOf(belt) : belt[field];
  if (value === undefined) throw unavailable("The designation gives no width.");
  return value;
}
