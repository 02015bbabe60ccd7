// The first promise: what a release answered is still the answer, apart from the corrections that are named.
import { CORRECTIONS } from "./corrections";
import { differences, recordOf } from "./differences";

const record = recordOf("1.0.0");
const found = differences(record);

test.each([...new Set(record.map(([name]) => name))])("%s answers as 1.0 did", (name) => {
  const unexplained = found
    .filter((one) => one.name === name && !Object.values(CORRECTIONS).some((explains) => explains(one)))
    .map(({ args, path, was, now }) => JSON.stringify({ args, path, was, now }));
  expect(unexplained.slice(0, 10)).toEqual([]);
});

test("every correction is needed", () =>
  expect(Object.keys(CORRECTIONS).filter((name) => !found.some(CORRECTIONS[name]))).toEqual([]));
