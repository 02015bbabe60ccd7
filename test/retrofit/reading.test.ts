// V-belts, chains and their wheels, as plants write them.
import { centreOn, drivenSpeed } from "../../src/engineering/retrofit/old";
import { BUILT_IN } from "../../src/parts/catalogue";
import { oldKindOf, readOldBelt } from "../../src/reading/retrofit/oldBelt";
import { wheelReader, wheelsOf } from "../../src/reading/retrofit/wheels";

const beltOf = (text, type?) => readOldBelt(BUILT_IN, text, "Belt", type);
function wheels(text, driver, driven = driver, heading = "Pulley") {
  const read = wheelReader(BUILT_IN, beltOf(text));
  return wheelsOf(BUILT_IN, beltOf(text), read(driver, heading), read(driven, heading));
}
const inches = (size) => size * 25.4;

test.each([
  // Optibelt's V-belt manual, pp. 13 to 28. Its classical belts are rounded to 5 mm.
  ["SPB 4000 Ld", 4000, 0],
  ["XPZ 1250", 1250, 0],
  ["Z 40", 1038, 0],
  ["A38", 995, 5],
  ["B85", 2200, 5],
  ["B 2160 Li", 2200, 0],
  ["17 x 2160 Li", 2200, 0],
  ["B/17 x 2200 Ld", 2200, 0],
  ["3V 500", 1270, 0],
  ["9N 1270", 1270, 0],
  ["5V530", 1346, 0.5],
  ["15J 4064", 4064, 0],
  // Bando's lists, and Machinery's Handbook on both sides of the step.
  ["BX85", inches(86.8), 0],
  ["A 23 1/2", inches(24.8), 0],
  ["C210", inches(212.9), 0],
  ["B240", inches(240.3), 0],
  ["D240", inches(240.8), 0],
  ["4L400", inches(38 + 1.3), 0],
  ["5L500", inches(47 + 1.8), 0],
])("%s is %d mm long", (text, length, within) =>
  expect(Math.abs(beltOf(text).length - length)).toBeLessThan(within + 1e-9),
);

test.each([
  ["3 x SPA 1800", "SPA 1800", 3, false],
  ["3×SPA1800", "SPA 1800", 3, false],
  ["SPA-1800 x 3", "SPA 1800", 3, false],
  ["SPA1800x3", "SPA 1800", 3, false],
  ["B85 (3)", "B85", 3, false],
  ["2B85", "B85", 2, false],
  ["2/B58", "B58", 2, false],
  ["4/5VX950", "5VX950", 4, true],
  ["2-3V400", "3V400", 2, false],
  ["3VX630", "3VX630", undefined, true],
  ["25N 5080", "25N 5080", undefined, false],
  ["Optibelt xpb 2240 Lw, set of 4", "XPB 2240 Lw", 4, true],
  ["B85 cogged", "B85, notched", undefined, true],
  ["Keilriemen SPZ 1250 3 Stk", "SPZ 1250", 3, false],
  ["3 x SPB", "SPB", 3, false],
])("%s is read", (text, name, count, notched) => expect(beltOf(text)).toMatchObject({ name, count, notched }));

test.each([
  ["12B-1 x 96", "12B-1 chain, 96 links", 19.05],
  ["ANSI 80-1 110 links", "ANSI 80-1 chain, 110 links", 25.4],
  ["#50 chain", "ANSI 50-1 chain", 15.875],
  ["08B2", "08B-2 chain", 12.7],
  ["16B duplex", "16B-2 chain", 25.4],
  ["RS40-2", "ANSI 40-2 chain", 12.7],
  ["10A-1", "ANSI 50-1 chain", 15.875],
  ["Rollenkette DIN 8187 05B-1 120 Glieder", "05B-1 chain, 120 links", 8],
])("%s is read", (text, name, pitch) => expect(beltOf(text)).toMatchObject({ name, size: { pitch } }));

test("a bare number is a chain only where another column says so", () => {
  expect(() => beltOf(60)).toThrow(/not a V-belt or chain/);
  expect(beltOf(60, "Chain").name).toBe("ANSI 60-1 chain");
});

test("a text with two meanings names both", () => {
  expect(() => beltOf("12B-96")).toThrow(/chain 12B-1 x 96 or the V-belts 12 x B96/);
  expect(beltOf("12B-96", "Chain").length).toBeCloseTo(96 * 19.05);
  expect(beltOf("B 2200")).toMatchObject({ length: undefined, doubt: expect.stringMatching(/datum.*inside/) });
  expect(() => wheels("B85", "B160")).toThrow(/16 in or one of 160 mm/);
  expect(() => wheels("B85", 5.4)).toThrow(/5.4 mm or 5.4 in/);
  expect(() => wheels("B85", 140, 140, "Driver teeth")).toThrow(/140 mm or a number of teeth/);
  expect(() => wheels("08B-1", 57, 57, "Driver dia")).toThrow(/57 teeth or a diameter/);
});

test.each(["SPA 1800 / SPB 2000", "B85 B90", "ANSI 70-1", "bearing 6205"])("%s is refused", (text) =>
  expect(() => beltOf(text)).toThrow(/which is not/),
);

test.each([
  ["SPA 1800", "V-belt"],
  ["2B85", "V-belt"],
  ["16B-2", "chain"],
  ["12PL1397", "ribbed belt"],
  ["Flat belt 50x2000", "flat belt"],
  ...["1200-8M-30", "D 1200-8M-30", "480H100", "Goodyear Eagle W-1280", "Synchrochain CTD 1280-C8M-21", 85].map(
    (text) => [text, undefined],
  ),
])("%s is known as %s", (text, kind) => expect(oldKindOf(BUILT_IN, text)).toBe(kind));

test.each([
  // SATI's and Optibelt's metric sheaves, Optibelt USA's tables and ContiTech's grooves.
  ["SPA 1800", "SPA 160-2", 160, 165.6],
  ["XPB 2240", "PHP 2SPB250TB", 250, 257],
  ["SPC 3150", "280 mm", 280, 289.6],
  ["5V1400", "6-5V-925-R", inches(9.25), inches(9.25)],
  ["3VX630", "2/3V560SH", inches(5.6), inches(5.6)],
  ["8V2000", "10-8V-5300-TB", inches(53), inches(53)],
  ["5V1400", 224, 224, 224],
  ["B85", "2/B58SDS", inches(5.8), inches(6.15)],
  ["C105", "3-C-110-Q", inches(11), inches(11.4)],
  ["B85", "BK70", inches(6.4), inches(6.75)],
  ["A42", "2BK70H", inches(6), inches(6.75)],
  ["4L360", "AK34-5/8", inches(3.2), inches(3.45)],
  ["3L430", "AK34", inches(2.86), inches(3.45)],
  ["B85", '5 3/4" OD', inches(5.4), inches(5.75)],
])("%s on %s", (belt, sheave, datum, outside) =>
  expect(wheels(belt, sheave)[0]).toMatchObject({
    datum: expect.closeTo(datum, 6),
    outside: expect.closeTo(outside, 6),
  }),
);

test("a heading may say that a diameter is the outside one", () =>
  expect(wheels("SPB 2500", 207, 322, "Driver OD (mm)").map(({ datum }) => datum)).toEqual([200, 315]));

test("a sheave of another section is refused", () => {
  expect(() => wheels("SPB 2500", "SPA 160-2")).toThrow(/for SPA belts, but the belt is of section SPB/);
  expect(() => wheels("C105", "BK70")).toThrow(/for B belts/);
  expect(() => wheels("B85", "1VP50")).toThrow(/adjustable sheave/);
  expect(() => wheels("B85", "3B5V110")).toThrow(/no sheave that we know/);
  expect(() => wheels("12B-1", "16B1/19T")).toThrow(/chain 16B, but the chain is 12B/);
});

test.each([
  ["2B54", "2B124"],
  ["5.4 in", "12.4 in"],
  ["137.16 mm", "314.96 mm"],
])("US sheaves %s and %s turn on their pitch diameters", (driver, driven) =>
  expect(1750 / drivenSpeed(1750, wheels("B85", driver, driven), 0)).toBeCloseTo(12.75 / 5.75, 9),
);

test("Renold's sprockets", () => {
  const [small, large] = wheels("06B-1", "06B1/19T", "38T");
  expect([small.pitch, large.pitch]).toEqual([expect.closeTo(57.87, 2), expect.closeTo(115.34, 2)]);
  expect(drivenSpeed(100, [small, large], 0)).toBe(50);
  expect(wheels("ANSI 60", "60BS19")[0].teeth).toBe(19);
});

const centreOf = (text, driver, driven) => centreOn(beltOf(text), beltOf(text).length, wheels(text, driver, driven));

test("Optibelt's two examples", () => {
  expect(centreOf("8 x SPB 4000", 280, 500)).toBeCloseTo(1383.0, 1);
  expect(centreOf("8 x SPC 6300", 400, 800)).toBeCloseTo(2198.4, 1);
});

test("a chain's centre is that of the textbooks' formula", () => {
  const free = 96 - (19 + 38) / 2;
  const pitches = (free + Math.sqrt(free ** 2 - (8 * 19 ** 2) / (4 * Math.PI ** 2))) / 4;
  expect(centreOf("12B-1 x 96", 19, 38)).toBeCloseTo(19.05 * pitches, 1);
});

test("a belt that cannot go round has no centre", () => expect(centreOf("SPA 1000", 280, 500)).toBeUndefined());
