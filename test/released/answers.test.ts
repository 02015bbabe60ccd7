// The first promise: what 1.1 answered is still the answer, apart from the corrections that list their calls.
// When this fails, `node test/released/check.js` shows what differs. The record shows stability, never correctness.
import { answersTo, corrections, differingCalls, recordedCalls } from "./corrections";
import { changesIn, treeOf, withChange } from "./differences";

const calls = recordedCalls();
const answers = answersTo(calls);
const applied = corrections();
const names = [...new Set(calls.map(({ name }) => name))];
const differing = differingCalls(calls, answers, applied);

test.each(names)("%s answers as recorded", (name) =>
  expect(differing.filter((call) => call.name === name).slice(0, 3)).toEqual([]),
);

test("every correction has a reason, and changes calls of the record", () => {
  const ids = new Set(calls.map(({ id }) => id));
  const isSound = ({ reason, calls }) => reason && calls.length > 0 && calls.every(({ id }) => ids.has(id));
  expect(applied.filter((correction) => !isSound(correction)).map(({ file }) => file)).toEqual([]);
});

/** With its last number a millionth out, or else with a letter more in its last text. */
function spoilt(answer) {
  const text = JSON.stringify(answer);
  for (const [type, spoil] of [
    ["number", (value) => value * (1 + 1e-6) + 1e-6],
    ["string", (value) => `${value}x`],
  ]) {
    let left = 0;
    JSON.parse(text, (_, value) => (typeof value === type && left++, value));
    if (left > 0) return JSON.parse(text, (_, value) => (typeof value === type && --left === 0 ? spoil(value) : value));
  }
  return "nonsense";
}

test.each(names)("one spoilt answer of %s is found", (name) => {
  const call = calls.find((one) => one.name === name);
  expect(differingCalls([call], [call.answer], [])).toEqual([]);
  expect(differingCalls([call], [spoilt(call.answer)], [])).toMatchObject([{ id: call.id }]);
});

test("a correction excuses its new answer and no other", () => {
  const call = calls.find(({ name, answer }) => name === "DESIGN" && Array.isArray(answer));
  const picking = (belt) => call.answer.with(1, call.answer[1].with(1, belt));
  const correction = { calls: differingCalls([call], [picking("another belt")], []) };
  const found = (answer) => differingCalls([call], [answer], [correction]).length;
  expect([picking("another belt"), picking("nonsense"), call.answer].map(found)).toEqual([0, 1, 1]);
});

const HEADINGS = ["Quantity", "Value"];
const [A, B, C] = ["a", "b", "c"].map((quantity) => [quantity, 1]);

test.each([
  ["a new line", [HEADINGS, A, B], [HEADINGS, A, C, B]],
  ["a lost line", [HEADINGS, A, B], [HEADINGS, A]],
  ["lines in another order", [HEADINGS, A, B], [HEADINGS, B, A]],
  ["a new column", [HEADINGS], [[...HEADINGS, "Unit"]]],
  ["a table for an error", "#N/A No drive fits.", [HEADINGS, A]],
  ["a lost field", { verdict: "OK", tension: 1 }, { verdict: "OK" }],
])("%s is a difference, which its changes make good", (_, was, now) => {
  const changes = JSON.parse(JSON.stringify(changesIn(treeOf(was), treeOf(now))));
  expect(changes).not.toEqual([]);
  expect(changes.reduce(withChange, treeOf(was))).toEqual(treeOf(now));
});

test("a result of the library may gain a field", () =>
  expect(changesIn(treeOf({ verdict: "OK" }), treeOf({ verdict: "OK", cost: 2 }))).toEqual([]));
