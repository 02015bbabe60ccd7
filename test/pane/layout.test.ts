// The Layout view's model, just beside its main path.
import { annotationsOf } from "../../src/api/drawings";
import { exampleOf, withOtherBelt, withPulley, withPulleyAt } from "../../taskpane/layout/edits";
import { modelOf } from "../../taskpane/layout/model";

const modelIn = ({ form, rows }) => modelOf(form, rows, "metric");
const otherBelt = (now) => withOtherBelt(now, modelIn(now).layout, "metric");

test("a CoreXY with a moved clamp is the same after Endless and Open again", () => {
  const moved = withPulleyAt(exampleOf(true, "metric"), 0, { x: 150, y: 150 }, "metric");
  expect(otherBelt(moved).rows.map(({ name }) => name)).not.toContain("Left clamp");
  expect(otherBelt(otherBelt(moved))).toEqual(moved);
});

test("the tensioner stays the tensioner when its name passes through another pulley's", () => {
  const typed = ["", "F", "Fan", "Fan ", "Fan idler"].reduce(
    (now, name) => withPulley(now, 3, { name }),
    exampleOf(false, "metric"),
  );
  const { pulleys, movable } = modelIn(typed).layout;
  expect([movable.index, pulleys[movable.index].name]).toEqual([3, "Fan idler"]);
});

test("one long name does not shrink the drawing", () => {
  const example = exampleOf(false, "metric");
  const named = withPulley(example, 1, { name: `${"Cooling water circulation pump ".repeat(6)}No. 12` });
  const [short, long] = [example, named].map((inputs) => annotationsOf(modelIn(inputs).scene));
  expect(long.box.width / short.box.width).toBeLessThan(1.5);
  expect(long.labels.map(({ text }) => text)).toContainEqual(expect.stringMatching(/^Cooling water.*\.\.\.No\. 12,/));
});
