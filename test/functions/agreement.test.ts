// One drive gets one verdict, range and rating, wherever it is asked about.
import fc from "fast-check";
import { BUILT_IN } from "../../src/api/values";
import { verdictOf } from "../../src/engineering/finding";
import { sectionsIn } from "../../src/engineering/rating/sections";
import { evaluateDrive, layOutBelt } from "../../src/index";
import { designationOf } from "../../src/parts/belt";
import { pitchDiameter } from "../../src/parts/profiles";
import { offeredLengths } from "../../src/parts/stock";
import { DRIVE_FORM } from "../../taskpane/design/fields";
import { outcomeOf } from "../../taskpane/design/outcome";
import { BLANK_PULLEY, LAYOUT_FORM, PULLEY_ROWS } from "../../taskpane/layout/fields";
import { modelOf } from "../../taskpane/layout/model";
import { BELT, lines, records } from "../support/belt";

const optionText = (options) =>
  Object.entries(options)
    .map(([name, value]) => `${name}=${value}`)
    .join("; ");
const asTyped = (fields) => Object.fromEntries(Object.entries(fields).map(([name, value]) => [name, String(value)]));
const worst = (verdicts) => ["FAIL", "WARN", "OK"].find((verdict) => verdicts.includes(verdict));
const rounded = (rating) => (typeof rating === "number" ? Number(rating.toPrecision(9)) : "none");

const ofEvaluation = ({ verdict, drive, strength }) => [verdict, drive.section.range.name, rounded(strength.rating)];

function ofLayoutTable(table) {
  const rows = records(table);
  return [worst(rows.map(({ Status }) => Status)), rows[0].Range, rounded(rows[0]["Rating (kW)"])];
}

/** The verdict, range and rating from each place that judges a drive. */
function answersFor({ profile, belt, z1, z2, rpm, power, service, options = {} }) {
  const { width } = evaluateDrive({ belt, z1, z2, rpm, power, service }).drive;
  const centre = BELT.CENTRE(profile, z1, z2, belt);
  const pulleys = [
    { name: "Motor", x: 0, y: 0, teeth: z1, rpm, power: "" },
    { name: "Load", x: centre, y: 0, teeth: z2, rpm: "", power },
  ];
  const grid = [Object.keys(pulleys[0]), ...pulleys.map(Object.values)];
  const layoutOptions = optionText({ belt, service, ...options });
  const byMachine = typeof service === "string";

  const report = lines(BELT.REPORT(profile, z1, z2, belt, width, rpm, power, service, optionText(options)));
  const headings = ["Belt", "Driver teeth", "Driven teeth", "Speed (rpm)", "Power (kW)", "Service factor"];
  const list = [headings, [belt, z1, z2, rpm, power, service]];
  const [row] = records(BELT.CHECK(list, optionText({ ...options, columns: "all" })));
  const served = byMachine ? { serviceBy: "machine", machine: service } : { serviceBy: "factor", service };
  const fields = { mode: "existing", belt, z1, z2, rpm1: rpm, power, hours: "", motor: "none", ...served, ...options };
  const form = { profile, belt, service, width: "", move: "Load", travel: 1, ...options };
  const rows = PULLEY_ROWS.identify(pulleys.map((pulley) => ({ ...BLANK_PULLEY, ...asTyped(pulley) })));
  const { layout, loads } = modelOf({ ...LAYOUT_FORM.defaults, ...asTyped(form) }, rows, "metric");

  return {
    library: ofEvaluation(
      evaluateDrive({ profile: undefined, belt, z1, z2, rpm, power, service }, optionText(options)),
    ),
    REPORT: [report.Verdict.Value, report.Range.Value, rounded(report["Power rating for the belt width"].Value)],
    CHECK: [row.Status, row.Range, rounded(row["Rating (kW)"])],
    LAYOUT: ofLayoutTable(BELT.LAYOUT(profile, grid, layoutOptions)),
    layOutBelt: ofLayoutTable(layOutBelt(profile, grid, layoutOptions).table),
    designView: ofEvaluation(outcomeOf(BUILT_IN, { ...DRIVE_FORM.defaults, ...asTyped(fields) }, "metric").existing),
    layoutView: [
      verdictOf(loads.stations.flatMap(({ findings }) => findings)),
      layout.choice.range.name,
      rounded(loads.stations[0].rating),
    ],
    // It takes no option but the start torque, and gives only a verdict.
    ...(Object.keys(options).every((name) => name === "startTorque") && {
      VERDICT: [
        BELT.VERDICT(profile, z1, z2, belt, width, rpm, power, service, options.startTorque ?? null).split(":")[0],
      ],
    }),
  };
}

/** Holds every answer to the library's, and gives that. */
function agreedAnswer(drive) {
  const answers = answersFor(drive);
  const expected = Object.entries(answers).map(([place, { length }]) => [place, answers.library.slice(0, length)]);
  expect(answers).toEqual(Object.fromEntries(expected));
  return answers.library;
}

test.each([
  ["polyurethane by its mark", ["H", 24, 48, "600 H 100 PU", 2900, 6, 1.4], "FAIL", "synchroflex"],
  ["double-sided on too few teeth", ["T10", 14, 28, "25 T10/1010 DL", 1450, 0.3, 2], "FAIL", "synchroflex"],
  ["an ambiguous machine", ["8M", 32, 64, "1200-8M-30", 1450, 4, "press"], "WARN", "htd"],
  ["a stronger grade", ["8M", 32, 64, "1200-8M-30 HP", 1450, 8, 1.5], "OK", "omega-hp"],
  ["Poly Chain", ["8MGT", 32, 64, "8MGT-1200-21", 1450, 8, 1.5], "OK", "polychain"],
])("%s", (_, [profile, z1, z2, belt, rpm, power, service], verdict, range) => {
  expect(agreedAnswer({ profile, z1, z2, belt, rpm, power, service }).slice(0, 2)).toEqual([verdict, range]);
});

function drivesOf(section) {
  const { profile, range, rater } = section;
  const teeth = fc.integer({ min: rater.minTeeth - 2, max: 3 * rater.minTeeth });
  return fc
    .record({
      z1: teeth,
      z2: teeth,
      length: fc.constantFrom(...offeredLengths(section, "any").map(({ length }) => length)),
      width: fc.constantFrom(...rater.stockWidths),
      sides: fc.constantFrom(1, 1, 2),
      premium: fc.constantFrom(undefined, range.name === "htd" ? "CXP" : undefined),
      rpm: fc.constantFrom(100, 730, 1450, 2900, 5000),
      service: fc.constantFrom(1, 1.4, 2, "press", "mixer", "fan", "rotary", "lathe", "heavy shock"),
      share: fc.integer({ min: 20, max: 90 }),
      peak: fc.constantFrom(0, 0, 2, 4),
      options: fc.oneof(
        fc.constant({}),
        fc.record(
          {
            reversing: fc.constant("yes"),
            temperature: fc.constantFrom(-25, 40, 90),
            oil: fc.constant("yes"),
            antistatic: fc.constant("yes"),
          },
          { requiredKeys: [] },
        ),
      ),
    })
    .filter(({ z1, z2, length }) => length > 2.2 * Math.PI * pitchDiameter(profile.pitch, Math.max(z1, z2)))
    .map(({ z1, z2, rpm, service, share, peak, options, ...size }) => {
      const drive = {
        profile: profile.written,
        belt: designationOf({ profile, range, ...size }),
        z1,
        z2,
        rpm,
        service,
      };
      const { rating = 1 } = evaluateDrive({ ...drive, power: 1 }).strength;
      const power = Number(((rating * share) / 100).toPrecision(2));
      const start = peak && { startTorque: Number(((peak * 9550 * power) / rpm).toPrecision(2)) };
      return { ...drive, power, options: { ...options, ...start } };
    });
}

test("seeded drives from all the ranges, with marked and double-sided belts and ambiguous machines", () => {
  const drives = fc.constantFrom(...sectionsIn(BUILT_IN)).chain(drivesOf);
  const answers = fc.sample(drives, { seed: 19, numRuns: 120 }).map(agreedAnswer);
  const count = (verdict) => answers.filter(([found]) => found === verdict).length;
  expect(Math.min(...["OK", "WARN", "FAIL"].map(count))).toBeGreaterThan(8);
  expect(new Set(answers.map(([, range]) => range)).size).toBeGreaterThanOrEqual(11);
});
