// The pane stores what is typed, so text that broke a view would break it each time the workbook opened.
import fc from "fast-check";
import { driveDocument, pageOf } from "../../src/api/documents";
import { attempt, BUILT_IN } from "../../src/api/values";
import { comparisonFor } from "../../src/api/comparison";
import { pulleySteps, readQuery, tableFor, toleranceSteps } from "../../src/api/lookups";
import { outcomeOf } from "../../taskpane/design/outcome";
import { stockPositions } from "../../src/api/layouts";
import { modelOf } from "../../taskpane/layout/model";
import { DRIVE_FORM, fieldsOf } from "../../taskpane/design/fields";
import { documentSheet } from "../../taskpane/document/documentSheet";
import { LAYOUT_FORM, PULLEY_ROWS } from "../../taskpane/layout/fields";
import { converted } from "../../taskpane/settings/forms";

const typed = fc.oneof(
  fc.constantFrom(
    "",
    "0",
    "1",
    "-5",
    "1e9",
    "1e-9",
    "100000",
    "1,450",
    "2 in",
    "1/0",
    ",",
    "XXH",
    "MXL",
    "R8M",
    "AT20",
    "7",
    "P1-8M",
    "synchroflex",
    "140DXL025U",
    "200-2GT-6",
    "back",
  ),
  fc.string(),
);
const editsOf = (form) => fc.dictionary(fc.constantFrom(...Object.keys(form)), typed, { maxKeys: 2 });
const units = fc.constantFrom("metric", "inch");
const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 7, numRuns: 400 });

const TITLE_BLOCK = { project: "", drive: "", author: "", date: "" };

test("the Design view has a drive with its document, or a reason", () =>
  fc.assert(
    fc.property(editsOf(DRIVE_FORM.defaults), fc.constantFrom("new", "existing"), units, (edits, mode, system) => {
      const drive = converted(
        DRIVE_FORM,
        { ...DRIVE_FORM.defaults, profile: "8M,T10,H", ...edits, mode },
        "metric",
        system,
      );
      const {
        stages: [existing],
        asked,
        problem,
      } = outcomeOf(BUILT_IN, drive, system);
      if (!existing) return void expect(problem).toMatch(/\w/);
      const it = driveDocument(existing, asked, TITLE_BLOCK, system);
      expect(pageOf(it).replace(/src="[^"]*"/, "")).not.toMatch(/NaN|undefined|Infinity/);
      expect(JSON.stringify(documentSheet(it, { name: "Drive", valuesOnly: false }).values)).not.toMatch(
        /null|undefined/,
      );
    }),
    { seed: 7, numRuns: 150 },
  ));

test("a drive of any range, put in the fields of an existing one, is the same drive", () => {
  const open = (fields) => outcomeOf(BUILT_IN, { ...DRIVE_FORM.defaults, ...fields }, "metric");
  const summary = ({ drive: { section, geometry, width }, verdict, tension }) =>
    [
      section.range.name,
      section.profile.name,
      geometry.length.toFixed(3),
      width.toFixed(1),
      verdict,
      tension.toFixed(3),
    ].join(" ");
  const duties = [
    { power: "0.03", centre: "120" },
    { power: "90", centre: "1400", shaft2: "90" },
  ];
  const designs = BUILT_IN.ranges.flatMap(({ name }) =>
    duties.flatMap((duty) => open({ ...duty, range: name, rank: "size" }).offers.flatMap(({ stages }) => stages)),
  );
  expect(BUILT_IN.ranges.filter((range) => !designs.some(({ drive }) => drive.section.range === range))).toEqual([]);
  const reopened = designs.map((found) => open(fieldsOf(found)));
  expect(reopened.map(({ existing, problem }) => problem ?? summary(existing))).toEqual(designs.map(summary));
});

test("the Layout view has loads, or a reason", () =>
  holds(editsOf(LAYOUT_FORM.defaults), editsOf(PULLEY_ROWS.example[0]), fc.nat(3), (settings, edits, index) => {
    const pulleys = PULLEY_ROWS.identify(PULLEY_ROWS.example.with(index, { ...PULLEY_ROWS.example[index], ...edits }));
    const { layout, loads, problem, errors } = modelOf({ ...LAYOUT_FORM.defaults, ...settings }, pulleys, "metric");
    expect(loads ?? problem ?? Object.values(errors)[0]).toBeTruthy();
    if (layout) expect(stockPositions(layout, index, 4).length).toBeLessThanOrEqual(4);
  }));

test("the Catalogue view has a page, or a reason", () =>
  holds(typed, units, (text, system) => {
    const tables = ["lengths", "pulleys", "widths", "ratings", "iso.teeth.H"].map(
      (name) => (query) => tableFor(name, query, system),
    );
    for (const page of [...tables, pulleySteps, toleranceSteps, comparisonFor])
      expect(attempt(() => page(readQuery(BUILT_IN, text), system))).toBeTruthy();
  }));
