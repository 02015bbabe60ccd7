// The Design view's model, just beside its main path.
import { CHECK, DESIGNLIST, ListRun } from "../../src/api/lists";
import { easierDrives } from "../../src/api/recommend";
import { BUILT_IN } from "../../src/api/values";
import { beltName, choiceFields, keyOf } from "../../taskpane/design/choice";
import { DRIVE_FORM } from "../../taskpane/design/fields";
import { fixFields, remediesFor, unfixedIn } from "../../taskpane/design/fixing";
import { rowInputs, withRowOpen } from "../../taskpane/design/listed";
import { machinesFor, machineTaken } from "../../taskpane/design/machines";
import { namedDrives } from "../../taskpane/design/namedDrives";
import { outcomeOf } from "../../taskpane/design/outcome";
import { LAYOUT_FORM } from "../../taskpane/layout/fields";
import { formIn, NEW_PROJECT, renamed, withDrive, withFields } from "../../taskpane/settings/project";
import { shownBelt } from "../../taskpane/widgets/names";
import { BELT, records } from "../support/belt";

const edited = (project, ...edits) => edits.reduce((now, edit) => withFields(now, DRIVE_FORM, edit), project);
const inputsOf = (project) => formIn(project, DRIVE_FORM);
const shown = (project) => outcomeOf(BUILT_IN, inputsOf(project), project.units);
const rowsOf = (offers) =>
  offers.flatMap(({ stages }) => stages.map((it) => [beltName(it), it.drive.geometry.z1, it.verdict]));

const FAN = edited(NEW_PROJECT, { power: "7.5", rpm2: "960", centre: "500", machine: "exhaust fan", hours: "" });
const CONVEYOR = edited(NEW_PROJECT, { power: "1.5", rpm2: "90", centre: "400", machine: "belt conveyor", hours: "" });

test.each([
  ["one stage", FAN, [7.5, 1450, 960, 500, "exhaust fan"], 1],
  ["two stages", CONVEYOR, [1.5, 1450, 90, 400, "belt conveyor"], 2],
])("the drives on offer are RECOMMEND's, in its order: %s", (_, project, duty, stages) => {
  const { offers, chosen } = shown(project);
  expect(rowsOf(offers)).toEqual(records(BELT.RECOMMEND(...duty)).map(({ Belt, z1, Status }) => [Belt, z1, Status]));
  expect([chosen === offers[0], chosen.stages.length]).toEqual([true, stages]);
});

describe("a drive that was chosen", () => {
  test.each([
    ["from the plot", FAN, ({ recommendation }) => easierDrives(recommendation).at(-1)],
    ["in two stages", CONVEYOR, ({ offers }) => offers.at(-1)],
  ])("%s stays chosen when a lighter duty ranks others before it", (_, project, pick) => {
    const offer = pick(shown(project));
    const lighter = edited(project, choiceFields(offer), { power: "0.75" });
    expect(shown(lighter).offers.map(keyOf)).not.toContain(keyOf(offer));
    expect(keyOf(shown(lighter).chosen)).toBe(keyOf(offer));
  });

  test("stays chosen in another order", () => {
    const [offer] = shown(FAN).offers;
    expect(keyOf(shown(edited(FAN, choiceFields(offer), { rank: "width" })).chosen)).toBe(keyOf(offer));
  });

  test("is said to fit no longer, and nothing takes its place until the duty is back", () => {
    const [, offer] = shown(FAN).offers;
    const heavier = edited(FAN, choiceFields(offer), { power: "22" });
    expect(shown(heavier)).toMatchObject({ stages: [], problem: expect.stringMatching(/no longer fits. Overloaded/) });
    expect(shown(heavier).problem).toContain(shownBelt(offer.stages[0]));
    expect(shown(edited(heavier, { power: "7.5", rpm2: "500" })).problem).toMatch(/no longer fits. It does not meet/);
    expect(keyOf(shown(edited(heavier, { power: "7.5" })).chosen)).toBe(keyOf(offer));
  });
});

describe("a fix", () => {
  const failed = edited(NEW_PROJECT, { mode: "existing", belt: "1200-8M-20", power: "6" });
  const [first] = remediesFor(shown(failed).existing);
  const fixed = edited(failed, fixFields(inputsOf(failed), first.after));

  test("is first a stronger belt on the same pulleys, whose range goes when the old belt is typed again", () => {
    expect([first.change, first.after.drive.geometry]).toMatchObject(["stronger", { z1: 30, z2: 56, length: 1200 }]);
    const retyped = edited(fixed, { belt: "1200-8M-20" });
    expect([failed, fixed, retyped].map((project) => shown(project).verdict)).toEqual(["FAIL", "OK", "FAIL"]);
  });

  test("can be changed back until the drive is edited", () => {
    const visited = edited({ ...fixed, units: "inch" }, { mode: "new" }, { mode: "existing" });
    expect(inputsOf({ ...edited(visited, unfixedIn(inputsOf(visited))), units: "metric" })).toEqual(inputsOf(failed));
    expect(unfixedIn(inputsOf(edited(fixed, { rpm1: "960" })))).toBeUndefined();
  });
});

test("a field that is not shown does not count", () => {
  const unseen = { belt: "what", z1: "many", torque: "much", service: "high" };
  expect(rowsOf(shown(edited(FAN, unseen)).offers)).toEqual(rowsOf(shown(FAN).offers));
  const existing = { mode: "existing", serviceBy: "factor", hours: "99", machine: "", maxWidth: "x", stages: "9" };
  expect(shown(edited(NEW_PROJECT, existing))).toMatchObject({ errors: {}, verdict: "OK" });
});

test("the machine field offers what it takes a text for, and says so", () => {
  const offered = machinesFor(BUILT_IN, "air compressor");
  expect(offered).toEqual(offered.map(() => expect.stringMatching(/compressor/i)));
  expect(machineTaken(BUILT_IN, "air compressor")).toContain(offered[0]);
  expect([machineTaken(BUILT_IN, offered[0]), machineTaken(BUILT_IN, "zeppelin")]).toEqual([undefined, undefined]);
});

test("inch units take a thousands mark in a speed, and feet", () => {
  const inInches = (fields) => shown(edited({ ...FAN, units: "inch" }, fields));
  const typed = inInches({ rpm1: "1,750", centre: "2'" });
  expect([typed.stages[0].load.rpm, typed.asked.centre]).toEqual([1750, expect.closeTo(609.6, 6)]);
});

describe("a list's row", () => {
  function opened(kind, list, options) {
    const run = new ListRun(list, kind, { catalogue: BUILT_IN, options });
    const [{ Status: status, Reason: reason, Belt }] = records(
      BELT[kind === CHECK ? "CHECK" : "DESIGNLIST"](list, options),
    );
    const inputs = rowInputs(run.outcome(1), BUILT_IN, { status, reason });
    return { project: withRowOpen(NEW_PROJECT, "Row", inputs), inputs, status, reason, Belt };
  }
  const HEADINGS = ["Belt", "z1", "z2", "Power (kW)", "Speed (rpm)"];
  const ROW = ["1200-8M-30", 32, 48, 2, 1450];

  test("that warns of its measured centre has that verdict, and keeps the reason after an edit", () => {
    const { project, status } = opened(CHECK, [
      [...HEADINGS, "Service factor", "Centre (mm)"],
      [...ROW, 1.5, 480],
    ]);
    expect([status, shown(project).verdict]).toEqual(["WARN", "WARN"]);
    expect(inputsOf(edited(project, { z2: "40" }))).toMatchObject({
      listedStatus: "",
      listedReason: expect.stringMatching(/480/),
    });
  });

  test("never gets a better verdict from its list than its fields give", () =>
    expect(shown(edited(NEW_PROJECT, { mode: "existing", power: "30", listedStatus: "WARN" })).verdict).toBe("FAIL"));

  test("with no service factor warns until it is given one", () => {
    const { project, status } = opened(CHECK, [HEADINGS, ROW]);
    const verdicts = [{}, { power: "1" }, { service: "1.5" }].map((edit) => shown(edited(project, edit)).verdict);
    expect([status, ...verdicts]).toEqual(["WARN", "WARN", "WARN", "OK"]);
  });

  test.each(["", "rank=best", "range=all; material=polyurethane; centreTol=20 mm"])(
    "of duties has the list's drive with %j",
    (options) => {
      const list = [
        ["Power (kW)", "Speed (rpm)", "Output speed (rpm)", "Centre (mm)", "Service factor"],
        [4, 1450, 500, 450, 1.6],
      ];
      const { project, inputs, status, Belt } = opened(DESIGNLIST, list, options);
      expect([beltName(shown(project).stages[0]), shown(project).verdict, inputs.listedStatus]).toEqual([
        Belt,
        status,
        "",
      ]);
    },
  );

  test("is opened once, under whatever name it has since", () => {
    const { project, inputs } = opened(CHECK, [HEADINGS, ROW]);
    const again = withRowOpen({ ...renamed(project, "Pump"), open: 0 }, "Row", inputs);
    expect([again.drives.map(({ name }) => name), again.open]).toEqual([["Drive 1", "Pump"], 1]);
  });
});

test("a parts list has each stage of each drive, and only names an axis or a layout", () => {
  const add = (project, name) => withDrive(project, { name, forms: {} });
  const withAxis = edited(add(renamed(CONVEYOR, "Conveyor"), "Slide"), { mode: "axis" });
  const project = withFields(add(withAxis, "Printer"), LAYOUT_FORM, { width: "20" });
  const [first, second] = shown(CONVEYOR).stages.map(beltName);
  expect(
    namedDrives(project, BUILT_IN).map(({ name, evaluation }) => [name, evaluation && beltName(evaluation)]),
  ).toEqual([
    ["Conveyor, stage 1", first],
    ["Conveyor, stage 2", second],
    ["Slide", undefined],
    ["Printer", undefined],
  ]);
});
