import examples from "../../functions/examples.json";
import { BELT, call, METADATA, near, readFixture } from "../support/belt";
import { argumentsOf } from "../support/interface";

test.each(readFixture("published.json"))(
  "$formula.0 gives $expect ($source)",
  ({ formula: [id, ...args], expect: wanted, within }) => {
    const result = BELT[id](...args);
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
