// Every designation that we write reads back to the same belt, in the same range.
import fc from "fast-check";
import { catalogueWith } from "../../src/api/cards";
import { sectionsIn } from "../../src/engineering/rating/sections";
import { designationOf } from "../../src/parts/belt";
import { offeredLengths } from "../../src/parts/stock";
import { readDriveBelt } from "../../src/reading/belt";
import { BELT, records, refused } from "../support/belt";

const card = (range, profile, pitch) => [
  ["Range", range, null],
  ["Profile", profile, null],
  ["Pitch", pitch, null],
  ["Unit", "kW", null],
  ["Table width", 20, null],
  ["rpm", 22, 30],
  [100, 0.2, 0.3],
  [1000, 2, 3],
];
const catalogue = catalogueWith([...card("acme", "8M", 8), ...card("acme", "Q9", 9), ...card("Other one", "Q9", 9)]);
const named = (section) => [`${section.range.name}:${section.profile.name}`, section];

test.each(sectionsIn(catalogue, catalogue.ranges).map(named))("a belt of %s", (_, section) => {
  const { profile, range, rater } = section;
  const [narrowest, widest] = [rater.ratedWidths[0], rater.ratedWidths.at(-1)];
  const between = fc.integer({ min: Math.ceil(narrowest), max: Math.floor(widest) });
  const belts = fc
    .record({
      length: fc.constantFrom(...offeredLengths(section, "any").map(({ length }) => length)),
      width: fc.oneof(fc.constantFrom(...rater.stockWidths), between),
      sides: fc.constantFrom(1, 2),
      carbon: fc.constantFrom(undefined, range.name === "polychain" || undefined),
      premium: fc.constantFrom(
        undefined,
        (profile.style === "curvilinear" && !profile.name.endsWith("GT") && "CXP") || undefined,
      ),
    })
    .filter(({ length, width }) => width < length / 4);
  const readsBack = (size) => {
    const written = designationOf({ profile, range, ...size });
    const { choice, belt } = readDriveBelt(catalogue, { belt: written });
    const { length, width, sides, carbon, premium } = belt;
    expect([written, choice.range.name, choice.profile.name]).toEqual([written, range.name, profile.name]);
    expect({ length, width, sides, carbon, premium }).toEqual({ ...size, width: expect.closeTo(size.width, 0.9) });
    const bare = designationOf({ profile, range, ...size, width: undefined });
    expect([bare, readDriveBelt(catalogue, { belt: bare, width }).choice.range.name]).toEqual([bare, range.name]);
  };
  fc.assert(fc.property(belts, readsBack), { seed: 19, numRuns: 40 });
});

test.each(["all", "pu22052", "synchroflex; profile=XL,L"])("CHECK passes what DESIGN gives with range=%s", (range) => {
  const designs = records(BELT.DESIGN(0.18, 1380, 690, 200, "belt conveyor", `range=${range}`));
  const rows = designs.map(({ Belt, z1, z2 }) => [Belt, z1, z2, 1380, 0.18, "belt conveyor"]);
  const checked = records(BELT.CHECK([["Belt", "z1", "z2", "rpm", "kW", "Machine"], ...rows]));
  expect(checked.map((row) => row["Rating (kW)"])).toEqual(designs.map((row) => row["Rating (kW)"]));
});

test("a profile is no length", () => {
  for (const belt of ["8M", "8m", "5M"]) expect(BELT.CENTRE("8M", 30, 60, belt)).toMatchObject(refused(/no length/));
  // Equal pulleys of 30 teeth take 240 mm of the belt.
  for (const belt of ["2m", "2 m"]) expect(BELT.CENTRE("8M", 30, 30, belt)).toBeCloseTo((2000 - 240) / 2, 9);
});
