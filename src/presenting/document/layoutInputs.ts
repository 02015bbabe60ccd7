// The inputs of a layout's document, and the call of LAYOUT that they feed on a live sheet.
import { at } from "../../base/lookup";
import type { Layout, LayoutSettings } from "../../engineering/layout/layout";
import type { Pulley } from "../../engineering/layout/pulleys";
import { designationOf } from "../../parts/belt";
import { serviceFigure } from "./driveInputs";
import { drawn, input, optionFigure, profileArgument, ratedCall, type Declared } from "./inputs";
import type { Cells, Entry, Figure, Section, Table } from "./model";

type Mounting = "move" | "travel" | "swing" | "direction" | "pivotX" | "pivotY" | "arm";

/** The declarations of the options that have a place of their own here. */
export type LayoutDeclared = Record<"width" | "belt" | "clamp" | "tension" | Mounting, Declared>;

const settings = (declared: LayoutDeclared, values: Partial<Record<keyof LayoutDeclared, number | string>>): Figure[] =>
  (Object.keys(values) as (keyof LayoutDeclared)[]).map((name) => optionFigure(name, declared[name], values[name]));

/** The inputs that LAYOUT takes as its first argument. */
export const profileFigures = ({ choice: { profile, range, named } }: Layout): Figure[] =>
  [
    input("profile", "Profile", profile.style === "bare" ? profile.pitch : profile.written),
    input("range", "Range", named ? range?.title : undefined),
  ].map(drawn);

function beltFigures(declared: LayoutDeclared, { belt, width, cut }: Layout, { clamp }: LayoutSettings): Figure[] {
  // Only its designation can say that a belt has teeth on both sides, or carbon cords.
  const length = belt?.sides === 2 || belt?.carbon ? designationOf({ ...belt, width: undefined }) : belt?.length;
  return settings(declared, { width, belt: length, ...(cut && { clamp }) }).map(drawn);
}

function tensionerFigures(declared: LayoutDeclared, { pulleys }: Layout, given: LayoutSettings): Figure[] {
  const { move, direction, travel, pivot, arm, swing } = given;
  if (move === undefined) return [];
  const reach = pivot && !travel ? { swing } : { travel };
  const mounting = pivot ? { pivotX: pivot.x, pivotY: pivot.y, arm } : { direction };
  return settings(declared, { move: at(pulleys, move).name, ...reach, ...mounting }).map(drawn);
}

/** The inputs that LAYOUT takes as options. `load` are those of the load, which an open belt does not have. */
export const layoutOptionFigures = (
  declared: LayoutDeclared,
  layout: Layout,
  given: LayoutSettings,
  load: readonly Figure[],
): Figure[] => [
  ...beltFigures(declared, layout, given),
  ...(layout.cut ? [] : [serviceFigure(given.service), ...load]),
  ...settings(declared, { tension: given.tension }),
  ...tensionerFigures(declared, layout, given),
];

function pulleyTable(pulleys: readonly Pulley[]): Table {
  const cell = (value: string | number = ""): Entry => ({ value, input: true });
  return {
    name: "pulleys",
    columns: [
      { heading: "Name" },
      { heading: "x", unit: "mm" },
      { heading: "y", unit: "mm" },
      { heading: "Teeth" },
      { heading: "Flat dia", unit: "mm" },
      { heading: "Side" },
      { heading: "Speed", unit: "rpm" },
      { heading: "Power", unit: "kW" },
    ],
    rows: pulleys.map(({ name, x, y, teeth, diameter, side, clamp, rpm, power }) => [
      ...[name, x, y, teeth, diameter, clamp ? "" : side].map((value) => drawn(cell(value))),
      cell(rpm),
      cell(power),
    ]),
  };
}

export function pulleySection(pulleys: readonly Pulley[], { move }: LayoutSettings): Section {
  const tensioner = move === undefined ? "" : `, with ${at(pulleys, move).name} in the middle of its travel`;
  return { title: `Pulleys in the belt's order${tensioner}`, table: pulleyTable(pulleys) };
}

/** Older versions of Excel pass a blank cell as 0, which would be a coordinate. So blanks are passed as text. */
export function layoutCall(cells: Cells): string {
  const pulleys = cells.range("pulleys");
  return ratedCall(cells, "LAYOUT", [
    profileArgument(cells),
    `IF(${pulleys}="","",${pulleys})`,
    cells.range("options"),
  ]);
}
