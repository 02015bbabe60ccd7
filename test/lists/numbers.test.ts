import { show } from "../../src/base/format";

test("a small number in a sentence has the digits that toPrecision gives", () => {
  const values = Array.from({ length: 40_000 }, (_, index) => (index - 200) / 40_000);
  expect(values.filter((value) => show(value) !== String(Number(value.toPrecision(3))))).toEqual([]);
});
