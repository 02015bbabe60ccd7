import { figureText, percentOf } from "../src/api/documents";

test.each([
  ["metric", 4279.59, "N", "4280 N"],
  ["metric", 75.404, "N", "75.4 N"],
  ["metric", 1066.678, "mm", "1066.7 mm"],
  ["metric", 0.03449, "mm", "0.034 mm"],
  ["metric", 0.012345, "kW", "0.0123 kW"],
  ["metric", 178.26, "deg", "178°"],
  ["metric", 0, "N", "0 N"],
  // 1 3/8 in, 10 hp and 100 lbf.
  ["inch", 34.925, "mm", "1.375 in"],
  ["inch", 7.457, "kW", "10 hp"],
  ["inch", 444.822, "N", "100 lbf"],
])("in %s units, %d %s is shown as %s", (system, value, unit, text) =>
  expect(figureText(system, value, unit).replace("\u00a0", " ")).toBe(text),
);

test("what is over its limit never shows as 100 %", () =>
  expect([0.996, 1, 1.001, 2.344].map(percentOf)).toEqual([100, 100, 101, 234]));
