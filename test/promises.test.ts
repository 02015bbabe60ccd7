// What was released keeps working. fixtures/interface.json is only ever added to.
import { BELT, readFixture } from "./support/belt";
import { currentInterface } from "./support/interface";

const released = readFixture("interface.json");
const current = currentInterface(BELT);

test.each(Object.entries(released.ordered))("%s keep their names and order", (name, list) => {
  expect(current.ordered[name]?.slice(0, list.length)).toEqual(list);
  // A new argument must be optional.
  if (name.endsWith("arguments"))
    expect(current.ordered[name].slice(list.length).filter((added) => !added.startsWith("["))).toEqual([]);
});

test.each(Object.entries(released.unordered))("%s loses nothing", (name, list) =>
  expect(current.unordered[name]).toEqual(expect.arrayContaining(list)),
);

test("whatever is new has been added to the snapshot", () => {
  const entries = ({ ordered, unordered }) =>
    Object.entries({ ...ordered, ...unordered }).flatMap(([name, list]) => list.map((item) => `${name}: ${item}`));
  expect(entries(current).filter((entry) => !entries(released).includes(entry))).toEqual([]);
});
