import examples from "../../functions/examples.json";
import { BELT, call, lines, METADATA, near, readFixture, records } from "../support/belt";
import { argumentsOf } from "../support/interface";

test.each(readFixture("published.json"))(
  "$formula.0 gives $expect ($source)",
  ({ formula: [id, ...args], expect: wanted, within, at }) => {
    const answer = BELT[id](...args);
    const result = at
      ? (typeof at.row === "number" ? records(answer)[at.row - 1] : lines(answer)[at.row])[at.column]
      : answer;
    expect(result.code ?? result).toEqual(typeof wanted === "number" ? near(wanted, within) : wanted);
  },
);

test.each(METADATA.functions.map(({ id }) => id))("the documented examples of %s hold", (id) => {
  expect(examples[id].length).toBeGreaterThan(0);
  for (const { formula, cell: [row, column] = [0, 0], expect: wanted, within } of examples[id]) {
    expect(formula.startsWith(`=BELT.${id}(`)).toBe(true);
    expect(call(id, ...argumentsOf(formula))[row][column]).toEqual(
      typeof wanted === "number" ? near(wanted, within) : wanted,
    );
  }
});
