// The search with a price list as its stock.
import { offeredLengths } from "../../lib/src/parts/stock";
import { stockPulleys } from "../../lib/src/parts/pulleys";
import { sectionsIn } from "../../lib/src/engineering/rating/sections";
import { BUILT_IN } from "../../lib/src/parts/catalogue";
import { BELT, near, records, unavailable } from "../support/belt";
import { seeded } from "../support/cards";
import { catalogueShop, enumerateDrives, optionsText } from "../support/enumerate";

const MARKS = { htd: "", "omega-hp": " HP" };
const SECTIONS = sectionsIn(BUILT_IN).filter(
  ({ range, profile }) => range.name in MARKS && /^[58]M$/.test(profile.name),
);
const beltName = ({ range, profile }, length, width) => `${length}-${profile.name}-${width}${MARKS[range.name]}`;
const pulleyName = ({ profile }, teeth, width) => `P${teeth}-${profile.name}-${width}`;

/** Some of the belts, and perhaps some of the pulleys, at prices that follow no rule. A few have none. */
function randomPrices(random, withPulleys) {
  const prices = new Map();
  const offer = (name) =>
    random() < 0.6 && prices.set(name, random() < 0.1 ? "" : Math.round(500 + 9000 * random()) / 100);
  for (const section of SECTIONS)
    for (const width of section.rater.stockWidths) {
      for (const { length } of offeredLengths(section, "stock")) offer(beltName(section, length, width));
      if (withPulleys) for (const teeth of stockPulleys(section)) offer(pulleyName(section, teeth, width));
    }
  return prices;
}

/** What enumeration may use of those prices, and its own sum of them. */
function shopOf(prices, withPulleys) {
  const partsOf = ({ section, geometry: { z1, z2, length }, width }) => [
    beltName(section, length, width),
    ...(withPulleys ? [z1, z2].map((teeth) => pulleyName(section, teeth, width)) : []),
  ];
  const usual = catalogueShop("stock");
  const teethIn = (section) => SECTIONS.filter(({ profile }) => profile === section.profile).flatMap(stockPulleys);
  return {
    ...usual,
    ...(withPulleys && { pulleys: (section) => [...new Set(teethIn(section))], isListed: () => true }),
    has: (drive) => partsOf(drive).every((name) => prices.has(name)),
    price(drive) {
      const each = partsOf(drive).map((name) => prices.get(name));
      return each.includes("") ? undefined : each.reduce((sum, price) => sum + price);
    },
  };
}

test.each([true, false])("it agrees with enumeration on seeded price lists; with pulleys: %s", (withPulleys) => {
  const random = seeded(31);
  const pick = (choices) => choices[Math.floor(random() * choices.length)];
  let priced = 0;
  for (let list = 0; list < 3; list++) {
    const prices = randomPrices(random, withPulleys);
    const stock = [["Part", "Price"], ["SPZ 1250", 4.2], ...prices];
    for (let trial = 0; trial < 12; trial++) {
      const rpm1 = pick([700, 1450, 2900]);
      const duty = {
        power: pick([0.2, 1, 4, 11]),
        rpm1,
        rpm2: rpm1 / pick([1, 1.5, 2, 3]),
        centre: pick([250, 400, 600]),
        service: 1.5,
      };
      const options = {
        rank: "best",
        range: pick(Object.keys(MARKS)),
        count: pick([1, 4, 60]),
        centreTol: pick([5, 20]),
      };
      const expected = enumerateDrives(duty, options, BUILT_IN, shopOf(prices, withPulleys));
      const found = BELT.DESIGN(...Object.values(duty), optionsText(options), stock);
      expect([duty, options, found.code ?? found.slice(1).map((row) => row.slice(2, 8))]).toEqual([
        duty,
        options,
        expected.length > 0 ? expected.map(({ row }) => row) : "#N/A",
      ]);
      if (expected.length === 0 || expected[0].unpriced) continue;
      const [first] = records(
        BELT.RECOMMEND(
          ...Object.values(duty),
          `range=${options.range}; centreTol=${options.centreTol}; stages=1`,
          stock,
        ),
      );
      expect(first.Price).toEqual(near(expected[0].best, 1e-6));
      priced++;
    }
  }
  expect(priced).toBeGreaterThan(20);
});

describe("RECOMMEND", () => {
  // Pulleys of 32 and 64 teeth are 405 mm apart on a belt of 1200 mm.
  const recommended = (...rows) =>
    BELT.RECOMMEND(1.5, 1450, 725, 400, 1.5, "motor=none", [["Description", "Price"], ...rows]);
  const PULLEYS = [20, 30].flatMap((width) => [
    [`P32-8M-${width}`, width],
    [`P64-8M-${width}`, 2 * width],
  ]);

  test("puts first the cheapest at the user's prices, though it is the wider", () => {
    const rows = records(recommended(["1200-8M-20 HP", 95], ["1200-8M-30", 25], ["6204-2RS bearing", 3], ...PULLEYS));
    expect(rows).toMatchObject([
      {
        Belt: "1200-8M-30",
        Price: 25 + 30 + 60,
        "Cost index": 1,
        Notes: expect.stringMatching(/1 row of other goods/),
      },
      { Belt: "1200-8M-20 HP", Price: 95 + 20 + 40, "Cost index": near(155 / 115, 1e-9) },
    ]);
  });

  test("puts a drive without a whole price last, and gives it no figure of money", () => {
    expect(records(recommended(["1200-8M-20 HP", ""], ["1200-8M-30", 500], ...PULLEYS))).toMatchObject([
      { Belt: "1200-8M-30", Price: 590 },
      {
        Belt: "1200-8M-20 HP",
        Price: "",
        "Cost index": "",
        Notes: expect.stringMatching(/no price for 1200-8M-20 HP/),
      },
    ]);
  });

  test("orders unpriced drives by our estimate, whatever a belt that does not fit costs", () => {
    const stock = [
      ["Part", "Price"],
      ["1200-8M-30", ""],
      ["2400-8M-30", 9000],
      ["1200-8M-50", ""],
      ["1160-8M-30", ""],
    ];
    const rows = (list) =>
      BELT.DESIGN(1.5, 1450, 725, 400, 1.5, "rank=best; range=htd; count=3", list).map((row) => row.slice(1, 6));
    expect(rows(stock)).toEqual(rows(stock.map(([part]) => [part])));
  });

  test("counts the bush that the shaft needs, and passes over a pulley that is bored for another", () => {
    const rows = [
      ["1200-8M-30", 25],
      ["P32-8M-30 TB 1610", 30],
      ["P64-8M-30 pilot bore", 60],
      ["Taper bush 1610 bore 24", 9],
      ["1200-8M-20 HP", 5],
      ["P32-8M-20 bore 19", 5],
      ["P64-8M-20", 5],
    ];
    const [first] = records(BELT.RECOMMEND(1.5, 1450, 725, 400, 1.5, "shaft1=24", [["Description", "Price"], ...rows]));
    expect(first).toMatchObject({ Belt: "1200-8M-30", Price: 25 + 30 + 60 + 9 });
  });

  test("says when the price is only the belt's", () =>
    expect(records(recommended(["1200-8M-30", 25]))).toMatchObject([
      { Price: 25, Notes: expect.stringMatching(/without the pulleys/) },
    ]));

  test("names the pulleys too when the list's own do not give the ratio", () =>
    expect(recommended(["1200-8M-30", 25], ["P32-8M-30", 30])).toMatchObject(unavailable(/added to stock/)));
});
