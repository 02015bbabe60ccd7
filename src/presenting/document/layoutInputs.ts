// The inputs of a layout's document, and the call of LAYOUT that they feed on a live sheet.
import { at } from "../../base/lookup";
import type { UnitSystem } from "../../base/units";
import type { Layout, LayoutSettings } from "../../engineering/layout/layout";
import type { Pulley } from "../../engineering/layout/pulleys";
import { designationOf } from "../../parts/belt";
import { REPORT_SPILL } from "./checks";
import { input, profileArgument, rangesWorking, REPORT, serviceFigures } from "./driveInputs";
import type { Cells, Entry, Figure, Section, Table, Working } from "./model";

/** What a layout's settings are called, in its document and in the pane. */
export const LAYOUT_LABELS = {
  range: "Range",
  profile: "Profile",
  belt: "Belt length",
  width: "Belt width",
  clamp: "Held in each clamp",
  startTorque: "Start torque",
  tension: "Chosen tension",
  move: "Tensioner",
  direction: "Angle of its slot",
  travel: "Travel, either way",
  pivotX: "Pivot x",
  pivotY: "Pivot y",
  arm: "Length of its arm",
  swing: "Swing, either way",
};

const setting = (name: keyof typeof LAYOUT_LABELS, value: number | string | undefined, unit?: string): Figure =>
  input(name, LAYOUT_LABELS[name], value, unit);

const drawn = <T extends Entry>(entry: T): T => ({ ...entry, drawn: true });

function beltFigures(
  { choice: { profile, range, named }, belt, width, cut }: Layout,
  { clamp }: LayoutSettings,
): Figure[] {
  // Only its designation can say that a belt has teeth on both sides, or carbon cords.
  const length = belt?.sides === 2 || belt?.carbon ? designationOf({ ...belt, width: undefined }) : belt?.length;
  return [
    setting("profile", profile.style === "bare" ? profile.pitch : profile.written),
    setting("range", named ? range?.title : undefined),
    setting("width", width, "mm"),
    setting("belt", length, "mm"),
    ...(cut ? [setting("clamp", clamp, "mm")] : []),
  ].map(drawn);
}

function tensionerFigures({ pulleys }: Layout, settings: LayoutSettings): Figure[] {
  const { move, direction, travel, pivot, arm, swing } = settings;
  if (move === undefined) return [];
  const reach = pivot && !travel ? setting("swing", swing, "deg") : setting("travel", travel, "mm");
  const mounting = pivot
    ? [setting("pivotX", pivot.x, "mm"), setting("pivotY", pivot.y, "mm"), setting("arm", arm, "mm")]
    : [setting("direction", direction, "deg")];
  return [setting("move", at(pulleys, move).name), reach, ...mounting].map(drawn);
}

const dutyFigures = ({ cut }: Layout, { service, startTorque, tension }: LayoutSettings): Figure[] => [
  ...(cut ? [] : [...serviceFigures(service), setting("startTorque", startTorque, "Nm")]),
  setting("tension", tension, "N"),
];

export const askedFigures = (layout: Layout, settings: LayoutSettings): Figure[] => [
  ...beltFigures(layout, settings),
  ...dutyFigures(layout, settings),
  ...tensionerFigures(layout, settings),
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
function layoutCall(cells: Cells): string {
  const pulleys = cells.range("pulleys");
  const args = [profileArgument(cells), `IF(${pulleys}="","",${pulleys})`, cells.range("options")];
  return `BELT.LAYOUT(${[...args, ...(cells.ratings ? [cells.ratings] : [])].join(",")})`;
}

/** The most lines that a report has about one pulley. */
const LINES_PER_PULLEY = 16;

export function workingsOf({ choice, pulleys, cut }: Layout, asked: readonly Figure[], system: UnitSystem): Working[] {
  const options = asked.flatMap(({ name = "" }) =>
    name === "profile" || name === "range" ? [] : [[name, (cells: Cells) => cells.of(name)]],
  );
  const fixed = [
    ["open", cut ? "yes" : "no"],
    ["units", system],
    ["report", "yes"],
  ];
  return [
    rangesWorking(choice.catalogue),
    { name: "options", title: "Options, in metric units", rows: [...options, ...fixed] },
    {
      name: REPORT,
      title: "The calculation, line by line",
      rows: [[layoutCall]],
      spill: { ...REPORT_SPILL, rows: REPORT_SPILL.rows + LINES_PER_PULLEY * pulleys.length },
    },
  ];
}
