// Calculation sheets as the pane makes them, calculated by the simulated workbook.
import { stagesDocument } from "../src/api/documents";
import { layoutDocument } from "../src/api/layoutDocuments";
import { LOAD_OPTIONS } from "../src/api/options";
import { readStock } from "../src/api/stock";
import { BUILT_IN } from "../src/api/values";
import { DRIVE_FORM } from "../taskpane/design/fields";
import { outcomeOf } from "../taskpane/design/outcome";
import { exampleOf } from "../taskpane/layout/edits";
import { layoutIn } from "../taskpane/layout/fromSheet";
import { modelOf } from "../taskpane/layout/model";
import { converted } from "../taskpane/settings/forms";
import { BELT, lines, near } from "./support/belt";
import { CONVEYOR, EXISTING, FAN, SERVO, written } from "./support/sheets";

const TITLE_BLOCK = { project: "", drive: "", author: "", date: "" };

function documentOf(fields, units = "metric", stock = undefined) {
  const inputs = converted(DRIVE_FORM, { ...DRIVE_FORM.defaults, ...fields }, "metric", units);
  const { stages, asked, problem, verdict } = outcomeOf(BUILT_IN, inputs, units, stock);
  if (problem) throw new Error(problem);
  return { ...stagesDocument(stages, asked, TITLE_BLOCK, units), inPane: verdict };
}

/** ContiTech Synchrobelt (2002), worked example. */
const SPOOLER = { mode: "existing", belt: "1000 H 100", z1: "28", z2: "36", power: "2", rpm1: "800", driver: "low" };
const DRIVES = {
  "Assumed motor": FAN,
  "Assumed start": { profile: "AT10" },
  "Given start": { profile: "T10", serviceBy: "factor", startTorque: "60", loadBy: "torque" },
  "Speed-up": { rpm1: "720", rpm2: "1500", range: "gt3", motor: "none" },
  "Shaft too large": { ...EXISTING, shaft1: "60" },
  "Small for a NEMA motor": { ...EXISTING, belt: "960-8M-50", z1: "22", power: "3", rpm1: "1160", motor: "nema" },
  "Shaft load": { ...EXISTING, maxShaftLoad: "200", idlers: "1" },
  "Doubtful machine": { ...EXISTING, power: "3.2", machine: "pump" },
  "Too few teeth": { ...EXISTING, z1: "12" },
  "Double-sided": { ...EXISTING, belt: "25 DT10/1210", z1: "24", z2: "48", serviceBy: "factor" },
  "Hot and oily": { ...EXISTING, temperature: "120", oil: "yes", antistatic: "yes", reversing: "yes" },
  Servo: SERVO,
  "Two stages": CONVEYOR,
  "Two stages with peaks": { ...CONVEYOR, startTorque: "25", shaft1: "24", shaft2: "45", motor: "none" },
  "Two stages on a servo": {
    ...CONVEYOR,
    power: "0.2",
    driver: "servo",
    inertia: "2000",
    accelTime: "0.2",
    runTime: "1",
    cycle: "3",
    motorInertia: "8",
    motorPeak: "9",
  },
};

/** A live sheet has more inputs than one of values, so the two are compared from the parts down. */
function fromParts({ rows }) {
  const start = rows.findIndex(([first]) => first === "Parts");
  return [rows[4], ...rows.slice(start).filter((row) => row.some((cell) => cell !== ""))];
}

test.each(["metric", "inch"])("live formulas give what the pane gives, in %s units", async (units) => {
  const like = (value) => (typeof value === "number" ? near(value, 1e-6) : value);
  const verdicts = new Set();
  for (const [name, fields] of Object.entries(DRIVES)) {
    const document = documentOf(fields, units);
    const [live, fixed] = [await written(document), await written(document, true)];
    const shown = fromParts(live).filter(([first]) => first !== "Notes" || fixed.line("Notes"));
    expect([name, live.status, shown]).toEqual([name, document.inPane, fromParts(fixed).map((row) => row.map(like))]);
    expect([fixed.formulas, fixed.text.match(/Shaded|low, normal|workings/)]).toEqual([[], null]);
    expect(live.formulas.filter((formula) => formula.length > 8192)).toEqual([]);
    verdicts.add(live.status);
  }
  expect([...verdicts].sort()).toEqual(["FAIL", "OK", "WARN"]);
});

test("every option of a load is an input, and counts", async () => {
  const sheet = await written(documentOf({ ...SERVO, idlers: "0" }));
  expect(Object.values(LOAD_OPTIONS).filter(({ label }) => !(label in sheet.places))).toEqual([]);
  expect([sheet.status, sheet.reasons]).toEqual(["OK", "Every check holds."]);
  const hot = await sheet.enter({ [LOAD_OPTIONS.temperature.label]: 150 });
  expect([hot.status, hot.reasons]).toEqual([expect.not.stringMatching("OK"), expect.stringMatching(/150 °C/)]);
  const weak = await hot.enter({ [LOAD_OPTIONS.temperature.label]: "", [LOAD_OPTIONS.motorTorque.label]: 0.2 });
  expect([weak.status, weak.reasons]).toEqual(["FAIL", expect.stringMatching(/RMS torque/)]);
  expect(weak.text).toMatch(/have changed since this was drawn/);
});

test("in inch units, inputs, results, messages and formulas are all in them", async () => {
  const sheet = await written(documentOf(SPOOLER, "inch"));
  expect(sheet.figures).toMatchObject({ "Belt length": 100, "Belt width": 1, "Centre distance": near(41.995, 0.001) });
  expect(sheet.line("Power rating")).toContain("lbf");
  expect(sheet.formulas.filter((formula) => /\d\.\d{5}/.test(formula))).toEqual([]);

  for (const Power of [5, "5", "5 hp", "3728.5 W"]) {
    const { reasons, figures } = await sheet.enter({ Power });
    expect(reasons).toMatch(/^Overloaded: rated 3.9\d hp, but 7 hp is needed/);
    expect(figures["Power × service factor"]).toEqual(near(7, 1e-6));
  }
  const longer = await sheet.enter({ Power: 2, "Belt length": 110, "Greatest shaft load": 50, "Driver shaft": 0.875 });
  expect(longer.line("Belt")).toContain("1100 H 100");
  expect(longer.reasons).toMatch(/but 50 lbf is allowed/);
  expect(longer.text.replace(/\d+ × \d+ mm/g, "")).not.toMatch(/\b(mm|kW|N|Nm)\b/);
});

test.each([
  ["2 1/2", 2.5],
  ["2½", 2.5],
  ["2,5", 2.5],
  ["Ø2.5", 2.5],
  ['2.5"', 2.5],
  ["63.5 mm", 2.5],
  ["24H7", 24 / 25.4],
])("on a sheet in inch units, a shaft of %s is %d in", async (typed, inches) => {
  const sheet = await (await written(documentOf(SPOOLER, "inch"))).enter({ "Driver shaft": typed });
  expect(sheet.line("Driver pulley")[2]).toEqual(near(inches, 1e-9));
  // The pulley's taper bush takes 42 mm at most.
  expect(sheet.status === "OK").toBe(inches < 1);
});

test.each([
  ["Driver teeth", 3.5, SPOOLER],
  ["Belt width", "", SPOOLER],
  ["Temperature", "warm", SPOOLER],
  ["Driver torque", "much", { ...SPOOLER, loadBy: "torque" }],
])("a wrong %s is named at the top, among other edits", async (label, value, fields) => {
  const sheet = await (
    await written(documentOf(fields))
  ).enter({ "Driven teeth": 40, "Driver shaft": "1 in", [label]: value });
  expect([sheet.status, sheet.reasons]).toEqual([
    "ERROR",
    expect.stringContaining(`${label} (${sheet.places[label]}) is `),
  ]);
  expect(sheet.text).not.toMatch(/#|\bOK\b/);
});

test("two stages have the verdict of the worse, and the second follows the first", async () => {
  const sheet = await written(documentOf(CONVEYOR));
  const row = sheet.rows.findIndex((cells) => cells[4] === "Driven teeth");
  const [, , z1, z3, , , z2, z4] = sheet.rows[row];
  const speeds = ({ rows }) => rows.find((cells) => cells[4] === "Output speed (rpm)").slice(6);
  expect([sheet.status, sheet.text]).toEqual(["OK", expect.stringMatching(/layshaft.* not sized/)]);
  expect(speeds(await sheet.enter({ "Driver speed": 1000 }))).toEqual([
    near((1000 * z1) / z2, 1e-9),
    near((1000 * z1 * z3) / z2 / z4, 1e-9),
  ]);
  const failed = await sheet.enter({ "Driver speed": 1450, "Driven shaft": 400 });
  expect([failed.status, failed.reasons]).toEqual([
    expect.stringMatching(/WARN|FAIL/),
    expect.stringMatching(/^Stage 1: Every check holds. Stage 2: (?!Every)/),
  ]);
  const wrong = await sheet.enter({ [`H${row + 1}`]: "many" });
  expect([wrong.status, wrong.reasons]).toEqual([
    "ERROR",
    expect.stringContaining(`Driven teeth of stage 2 (H${row + 1}) is "many"`),
  ]);
});

test("the fitter has the maker's band of tension", async () => {
  const { figures } = await written(documentOf({ ...EXISTING, belt: "960-8MGT-30" }));
  const report = lines(BELT.REPORT("gt3:8MGT", 30, 56, 960, 30, 1450, 2, DRIVE_FORM.defaults.machine, "hours=16"));
  const [from, to] = ["from", "to"].map((end) => Math.round(report[`Tension of a new belt, ${end}`].Value));
  expect(figures["Tension of a new belt"]).toBe(`${from} to ${to} N`);
});

test("prices are shown where there are any, until an input changes", async () => {
  const goods = [
    ["Part", "Price"],
    ["1000 H 100", 41.5],
    ["P 28 H 100", 30],
    ["P 36 H 100", 52.25],
  ];
  expect((await written(documentOf(SPOOLER))).text).not.toMatch(/price/i);
  const sheet = await written(documentOf(SPOOLER, "metric", readStock(BUILT_IN, goods)));
  expect(sheet.figures).toMatchObject({
    "1000 H 100": 41.5,
    Total: 123.75,
    Note: expect.stringMatching(/without the taper bushes/),
  });
  expect((await sheet.enter({ "Belt width": 38.1 })).figures.Total).toBe("–");
});

test.each([false, true])("a layout that is written in inch units is read back as it was, open: %s", async (open) => {
  const example = exampleOf(open, "metric");
  const model = modelOf(example.form, example.rows, "metric");
  const sheet = await written(layoutDocument(model, TITLE_BLOCK, "inch"));
  const back = layoutIn(sheet.rows, exampleOf(!open, "metric"), "metric", BUILT_IN);
  const again = modelOf(back.form, back.rows, "metric");
  const like = (value) => (typeof value === "number" ? near(value, 1e-9) : value);
  expect(again.pulleys).toEqual(
    model.pulleys.map((pulley) => Object.fromEntries(Object.entries(pulley).map(([key, value]) => [key, like(value)]))),
  );
  expect([sheet.status, layoutDocument(again, TITLE_BLOCK, "metric").verdict.status.value]).toEqual(["OK", "OK"]);
});
