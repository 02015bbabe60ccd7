// The pane's model of an axis, against the cell function.
import { BUILT_IN } from "../../src/api/values";
import { AXIS_FORM } from "../../taskpane/axis/fields";
import { keyOf, outcomeOf } from "../../taskpane/axis/outcome";
import { BELT, near, records } from "../support/belt";

const shown = (fields) => outcomeOf(BUILT_IN, { ...AXIS_FORM.defaults, ...fields }, "metric");
const keyOfRow = (row) => `${row.Profile} ${row["Width (mm)"]} ${row.Teeth}`;
const rows = (options) => records(BELT.AXIS(25, 2, 10, 1500, 1.5, `friction=0.02; ${options}`));

test("the first belt is the first row of rank=best", () => {
  expect(keyOf(shown({}).chosen)).toBe(keyOfRow(rows("rank=best")[0]));
});

test("a stroke of 900 mm in 0.9 s, in thirds, runs at 1.5 m/s and speeds up at 5 m/s²", () => {
  const { duty } = shown({ move: "time", stroke: "900", moveTime: "0.9", speed: "not shown" }).chosen;
  expect(duty).toMatchObject({ speed: near(1.5, 1e-9), acceleration: near(5, 1e-9), stroke: 900 });
  expect(shown({ move: "time", moveTime: "1" }).errors).toEqual({ stroke: expect.stringMatching(/^Stroke /) });
});

test("a field that the kind does not show does not count", () => {
  expect(shown({ kind: "omega", counterweight: "10", carriage: "200" }).chosen.duty).toMatchObject({
    counterweight: undefined,
    carriage: undefined,
  });
});

test("a choice that release 1.1 stored keeps its belt and its pulley", () => {
  for (const row of rows("per=2; count=8")) {
    const { chosen, axes } = shown({ chosen: `${row.Profile} ${row["Width (mm)"]}` });
    expect([keyOf(chosen), axes.includes(chosen)]).toEqual([keyOfRow(row), true]);
  }
});

test.each([{ mass: "250" }, { profile: "AT10" }, { teeth: "40" }])("a chosen belt is not swapped at %j", (change) => {
  const chosen = keyOf(shown({ profile: "AT5" }).chosen);
  expect(keyOf(shown({ chosen, mass: "5" }).chosen)).toBe(chosen);
  const after = shown({ chosen, ...change });
  expect([after.chosen, after.lost]).toEqual([undefined, expect.stringMatching(/^AT5, \d+\smm wide, on \d+ teeth$/)]);
  expect(after.axes.length).toBeGreaterThan(0);
});
