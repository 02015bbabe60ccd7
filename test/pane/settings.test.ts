// Every released format of the pane's settings opens with all its values.
import { BUILT_IN, readLength, readPower } from "../../src/api/values";
import { AXIS_FORM } from "../../taskpane/axis/fields";
import { beltName } from "../../taskpane/design/choice";
import { outcomeOf } from "../../taskpane/design/outcome";
import { layoutOf } from "../../taskpane/layout/edits";
import { modelOf } from "../../taskpane/layout/model";
import { DRIVE_FORM } from "../../taskpane/design/fields";
import { LAYOUT_FORM, PULLEY_ROWS } from "../../taskpane/layout/fields";
import { FormReader } from "../../taskpane/settings/FormReader";
import { converted, shownText } from "../../taskpane/settings/forms";
import {
  formIn,
  keptForm,
  NEW_PROJECT,
  rowsOf,
  withDrive,
  withoutOpenDrive,
  withRows,
} from "../../taskpane/settings/project";
import { readStored, writeStored } from "../../taskpane/settings/stored";
import { near, readFixture } from "../support/belt";

const read = (json) => readStored(JSON.stringify(json));

test("format 1 opens with all its values, and keeps them as format 2", () => {
  const { units, drive, layout, pulleys } = readFixture("settings-format-1.json");
  const opened = read({ ...readFixture("settings-format-1.json"), later: [1] });
  expect(JSON.parse(writeStored(opened))).toMatchObject({ format: 2, later: [1] });
  for (const project of [opened, readStored(writeStored(opened))]) {
    expect(project.units).toBe(units);
    expect(formIn(project, DRIVE_FORM)).toMatchObject(drive);
    expect(formIn(project, LAYOUT_FORM)).toMatchObject({ ...layout, move: "" });
    expect(rowsOf(PULLEY_ROWS, keptForm(project, PULLEY_ROWS), units)).toMatchObject(pulleys);
  }
});

test("format 2 opens with every drive, and is written back as it was, with their identities", () => {
  const stored = readFixture("settings-format-2.json");
  const project = read(stored);
  expect(formIn(project, DRIVE_FORM)).toMatchObject({ belt: "1000 H 100", power: "2" });
  // The fan was typed in inch units: 10 hp, 24 in and 1.5 in.
  expect(formIn({ ...project, open: 0 }, DRIVE_FORM)).toMatchObject({
    power: "7.4570",
    centre: "609.6",
    shaft2: "38.1",
  });
  const drives = stored.drives.map((drive, index) => ({ ...drive, id: index + 1 }));
  expect(JSON.parse(writeStored(project))).toEqual({ ...stored, drives });
});

describe("a project that release 1.1 wrote", () => {
  const stored = readFixture("settings-release-1.1.json");
  const opened = (open) => ({ ...read(stored), open, units: stored.drives[open].forms.drive.units });

  test("has every field of every form", () => {
    const specs = { drive: DRIVE_FORM, layout: LAYOUT_FORM, axis: AXIS_FORM, pulleys: PULLEY_ROWS };
    stored.drives.forEach(({ forms }, open) => {
      for (const [key, { rows, units }] of Object.entries(forms))
        expect(rowsOf(specs[key], keptForm(opened(open), specs[key]), units)).toMatchObject(rows);
    });
  });

  // The belts that release 1.1 showed: its fourth drive of 55, and its last of 69.
  test.each([
    [0, "1600-8MGT-12", 60, 90],
    [1, "75 T5-860", 20, 40],
  ])("has drive %i still chosen", (open, belt, z1, z2) => {
    const project = opened(open);
    const [stage] = outcomeOf(BUILT_IN, formIn(project, DRIVE_FORM), project.units).stages;
    expect([beltName(stage), stage.drive.geometry]).toMatchObject([belt, { z1, z2 }]);
  });

  test("has its renamed tensioner", () => {
    const { form, rows } = layoutOf(opened(0));
    const { layout } = modelOf(form, rows, "metric");
    expect([layout.pulleys[layout.movable.index].name, layout.path.length]).toEqual(["Jockey", near(1440, 1e-6)]);
  });
});

test("a missing field takes its default, in the pane's units", () => {
  const spec = { key: "new", defaults: { stroke: "254", mass: "3" }, units: { stroke: "mm" } };
  const project = withRows({ ...NEW_PROJECT, units: "inch" }, spec, [{ mass: "5" }]);
  expect(formIn(project, spec)).toEqual({ stroke: "10", mass: "5" });
});

test.each([
  { format: 3 },
  { format: 2 },
  { format: 1, units: "cubits" },
  { format: 1, drive: { power: 3 } },
  { format: 1, drive: null },
  { format: 1, pulleys: {} },
  { format: 2, ...NEW_PROJECT, open: 1 },
  { format: 2, ...NEW_PROJECT, drives: [] },
  { format: 2, ...NEW_PROJECT, forms: { title: { rows: [] } } },
])("%j is not taken for a project", (stored) => expect(read(stored)).toBeUndefined());

test("drives get names of their own, and the last one is never gone", () => {
  const two = withDrive(NEW_PROJECT, NEW_PROJECT.drives[0]);
  expect([two.drives.map(({ name }) => name), two.open]).toEqual([["Drive 1", "Drive 1 (2)"], 1]);
  expect(withoutOpenDrive(withoutOpenDrive(two))).toEqual({
    ...NEW_PROJECT,
    drives: [{ id: 2, name: "Drive 1", forms: {} }],
  });
});

describe("the inch switch", () => {
  const inInches = (form) => converted(DRIVE_FORM, form, "metric", "inch");

  test("shows a short number, keeps the quantity, and comes back to what was typed", () => {
    const { power, centre } = inInches({ power: "7.5", centre: "300" });
    expect([shownText(power, "hp"), shownText(centre, "in")]).toEqual(["10.06", "11.81"]);
    expect(Number(power) * 0.7457).toBeCloseTo(7.5, 12);
    expect(converted(DRIVE_FORM, { power, centre }, "inch", "metric")).toEqual({ power: "7.5", centre: "300" });
  });

  test("takes three decimals of an inch for decimals", () => {
    const form = { shaft1: "1.375", shaft2: "1.125 in", centre: "1.200 mm", power: "1.450" };
    const fields = new FormReader(DRIVE_FORM, form, "inch");
    expect([fields.read("shaft1", readLength), fields.read("shaft2", readLength)]).toEqual([
      near(34.925, 1e-9),
      near(28.575, 1e-9),
    ]);
    expect([fields.read("centre", readLength), fields.read("power", readPower)]).toEqual([undefined, undefined]);
    expect(converted(DRIVE_FORM, form, "inch", "metric")).toMatchObject({ shaft1: "34.9250", shaft2: "28.5750" });
    expect(shownText(inInches({ shaft1: "38" }).shaft1, "in")).toBe("1.496");
  });

  test("leaves a typed unit, and text with two readings, as they are meant", () =>
    expect(inInches({ power: "11/15", centre: "1,450", shaft1: "2 cm", z1: "30" })).toEqual({
      power: "11/15 kW",
      centre: "1,450 mm",
      shaft1: "2 cm",
      z1: "30",
    }));
});
