import { generator } from "../../bench/workloads";
import { everySection } from "../../src/engineering/design/request";
import { evaluateExisting } from "../../src/engineering/existing";
import { driveOn } from "../../src/engineering/drive";
import { lengthAt, touchingCentre } from "../../src/engineering/geometry";
import { fewestBelts } from "../../src/engineering/spares/cover";
import { stockLengths } from "../../src/engineering/spares/reach";
import { BUILT_IN } from "../../src/parts/catalogue";
import { BELT, records, refused } from "../support/belt";

const HEADINGS = ["Tag", "Belt", "z1", "z2", "rpm", "kW", "SF"];
const drive = (tag, belt, power = 2, ...more) => [tag, belt, 32, 32, 1450, power, 1.6, ...more];
const spares = (rows, options = null, more = []) => records(BELT.SPARES([[...HEADINGS, ...more], ...rows], options));
const belts = (...asked) => spares(...asked).map(({ Belt }) => Belt);

/** The size of the smallest set that has one of each drive's choices, by trying every set. */
function fewestByTrying(choices) {
  const all = [...new Set(choices.flat())];
  const masks = choices.map((some) => some.reduce((mask, belt) => mask | (1 << all.indexOf(belt)), 0));
  expect(all.length).toBeLessThan(23);
  let fewest = all.length;
  for (let set = 0; set < 2 ** all.length; set++) {
    if (masks.every((mask) => mask & set)) fewest = Math.min(fewest, set.toString(2).replaceAll("0", "").length);
  }
  return fewest;
}

// On equal pulleys the centre moves by half of the change in length. 8M is stock at 1120, 1200 and 1280 mm.
describe("three drives on neighbouring belts", () => {
  const PLANT = [drive("A", "1120-8M-30"), drive("B", "1200-8M-30"), drive("C", "1280-8M-30")];

  test("keep their own unless their centres can move", () => {
    expect(belts(PLANT)).toEqual(["1120-8M-30", "1200-8M-30", "1280-8M-30"]);
    expect(belts(PLANT, "adjust=19")).toHaveLength(3);
  });

  test("share the middle one when they can", () =>
    expect(spares(PLANT, "adjust=40")).toEqual([
      {
        Belt: "1200-8M-30",
        Drives: 3,
        Tags: "A, B, C",
        Replaces: "1120-8M-30, 1280-8M-30",
        Notes: "Centres move by up to 40 mm.",
      },
    ]));

  test("are held by their own limits before the option", () => {
    const limited = (...limits) =>
      belts([PLANT[1], drive("A", "1120-8M-30", 2, ...limits)], "adjust=0", ["Min centre", "Max centre"]);
    expect([limited(432, 472), limited(null, 472), limited(392, 471)].map(({ length }) => length)).toEqual([1, 1, 2]);
    const fixed = PLANT.map((row, index) => [...row, 432 + 40 * index, 432 + 40 * index]);
    expect(belts(fixed, "adjust=100", ["Min centre", "Max centre"])).toHaveLength(3);
  });
});

test("another width, range or number of sides is another belt", () => {
  const rows = ["1200-8M-30", "1200-8M-50", "1200-D8M-30", "1200-8M-30 HP"].map((belt, index) =>
    drive(index + 1, belt),
  );
  expect(belts(rows, "adjust=100").sort()).toEqual(rows.map(([, belt]) => belt).sort());
});

test("no drive is left out in silence", () => {
  const rows = [
    drive("Sound", "1200-8M-30", 2, 3),
    drive("Overloaded", "1120-8M-30", 50),
    drive("No power", "1280-8M-30", null),
    drive("Odd", "1208-8M-50"),
    drive("Vee", "SPZ 1250"),
    drive(null, "?"),
    drive("Slot", "1440-8M-30", 2, null, 900),
  ];
  expect(
    spares(
      rows.map((row) => Object.assign(new Array(9).fill(null), row)),
      "adjust=40",
      ["Qty", "Min centre"],
    ),
  ).toMatchObject([
    {
      Belt: "1120-8M-30",
      Drives: 4,
      Tags: "Sound, Overloaded",
      Notes: expect.stringMatching(/Fails on this belt.*: Overloaded\./),
    },
    { Belt: "1280-8M-30", Notes: expect.stringMatching(/Could not be checked.*: No power\./) },
    { Belt: "1440-8M-30", Notes: expect.stringMatching(/Min centre or Max centre that cannot be right/) },
    { Belt: "1208-8M-50", Notes: "Not a stock length." },
    { Belt: "Not read", Drives: 2, Tags: "Vee, Row 7" },
  ]);
});

test("a bad option and a list in doubt are refused", () => {
  expect(BELT.SPARES([HEADINGS, drive("A", "1200-8M-30")], "adjust=-1")).toMatchObject(refused(/adjust.*0 or more/));
  expect(BELT.SPARES([["Belt"], ["1200-8M-30"]])).toMatchObject(refused(/no column for/));
});

test("seeded plants need as few belts as trying every set finds, and each drive can run the one that it is given", () => {
  const { next, pick } = generator(13);
  const stock = records(BELT.CATALOG("lengths", "8M")).flatMap((row) =>
    row.Availability === "stock" ? row["Length (mm)"] : [],
  );
  const named = (length) => `${length}-8M-30`;
  let [shared, barred] = [0, 0];
  for (let plant = 0; plant < 60; plant++) {
    const adjust = pick([10, 30, 45, 90]);
    const rows = Array.from({ length: 2 + Math.floor(next() * 7) }, (_, index) => {
      const length =
        next() < 0.7 ? pick(stock.filter((one) => one >= 800 && one <= 1440)) : 8 * (100 + Math.floor(next() * 80));
      const row = [`D${index}`, named(length), pick([24, 30, 36]), pick([36, 56, 72]), 1450, 1, 1.6];
      // Near its rating, so that a shorter belt often fails.
      return row.with(5, (records(BELT.CHECK([HEADINGS, row]))[0]["Rating (kW)"] / 1.6) * (0.85 + 0.17 * next()));
    });
    const choices = rows.map((row) => {
      const [own, ...others] = records(
        BELT.CHECK([HEADINGS, row, ...stock.map((length) => row.with(1, named(length)))]),
      );
      const reached = others.filter(
        (other) => other.Status !== "ERROR" && Math.abs(other["Centre (mm)"] - own["Centre (mm)"]) <= adjust + 1e-9,
      );
      const passing = reached.filter(({ Status }) => Status !== "FAIL" && own.Status !== "FAIL");
      barred += reached.length - passing.length;
      return [row[1], ...passing.map(({ Belt }) => Belt)];
    });
    const kept = spares(rows, `adjust=${adjust}`);
    expect(kept).toHaveLength(fewestByTrying(choices));
    const given = kept.flatMap(({ Belt, Tags }) => Tags.split(", ").map((tag) => [tag, Belt]));
    expect(given.map(([tag]) => tag).sort()).toEqual(rows.map(([tag]) => tag));
    for (const [tag, belt] of given) expect(choices[tag.slice(1)]).toContain(belt);
    shared += new Set(rows.map(([, belt]) => belt)).size - kept.length;
  }
  expect(Math.min(shared, barred)).toBeGreaterThan(20);
});

test("the cover is the least for any spans, with belts off the stock list among them", () => {
  const { next } = generator(14);
  const upTo = (most) => Math.floor(next() * (most + 1));
  for (let trial = 0; trial < 1500; trial++) {
    const stock = Array.from({ length: 12 }, (_, length) => length).filter(() => next() < 0.55);
    const needs = Array.from({ length: 1 + upTo(9) }, () => {
      const own = upTo(11);
      return { own, shortest: own - upTo(3), longest: own + upTo(3), drives: 1 + upTo(2) };
    });
    const choices = needs.map(({ own, shortest, longest }) => [
      own,
      ...stock.filter((one) => one >= shortest && one <= longest),
    ]);
    const kept = fewestBelts(stock, needs);
    expect([kept.length, choices.every((some) => some.some((belt) => kept.includes(belt)))]).toEqual([
      fewestByTrying(choices),
      true,
    ]);
  }
});

test("in every section, the stock lengths on which a drive passes are one unbroken run", () => {
  const { next, pick } = generator(15);
  let bounded = 0;
  for (const section of everySection(BUILT_IN)) {
    const { profile, rater } = section;
    for (let trial = 0; trial < 8; trial++) {
      const [z1, z2] = [1.3 + next(), 1.3 + 4 * next()].map((times) => Math.round(rater.minTeeth * times));
      const least = lengthAt(profile.pitch, z1, z2, touchingCentre(profile.pitch, z1, z2));
      const width = pick(rater.stockWidths);
      const drives = stockLengths(section)
        .filter((length) => length > least + profile.pitch)
        .map((length) => driveOn(section, z1, z2, { profile, length, width, sides: 1 }));
      if (drives.length === 0) continue;
      // One of them is just within its rating, and one at its limit of shaft load.
      const idle = { power: 0.001, rpm: 960, service: 1.5 };
      const load = { ...idle, power: (evaluateExisting(pick(drives), idle).strength.rating ?? 1) / 1.501 };
      load.maxShaftLoad = evaluateExisting(pick(drives), load).runningShaftLoad * 1.0001;
      const passes = drives.map((one) => Number(evaluateExisting(one, load).verdict !== "FAIL")).join("");
      expect(`${section.range.name} ${profile.name} ${passes}`).toMatch(/ 0*1*0*$/);
      bounded += Number(/^0+1+0+$/.test(passes));
    }
  }
  expect(bounded).toBeGreaterThan(20);
});

test("of equally small sets, the one that changes fewest drives is kept", () =>
  expect(belts([drive("A", "1120-8M-30"), drive("B", "1200-8M-30"), drive("C", "1200-8M-30")], "adjust=200")).toEqual([
    "1200-8M-30",
  ]));
