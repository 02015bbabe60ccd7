// The search against plain enumeration, on every section and on random cards. Each duty is scaled to what its section
// can carry, so that the pruning by strength is what decides.
import { catalogueWith, proofreadCards } from "../../lib/src/api/cards";
import { sectionsIn } from "../../lib/src/engineering/rating/sections";
import { ratedPull } from "../../lib/src/engineering/rating/strength";
import { serviceFactor } from "../../lib/src/engineering/service/factors";
import { BUILT_IN } from "../../lib/src/parts/catalogue";
import { offeredLengths } from "../../lib/src/parts/stock";
import { readMachine } from "../../lib/src/reading/machines";
import { BELT, lines, near, records, refused } from "../support/belt";
import { acmeCard, randomCard, rectangle, renamed, seeded } from "../support/cards";
import { enumerate, optionsText } from "../support/enumerate";

/** Whether any drive fits a random duty for a section. The search and the enumeration must agree on which. */
function agreesOn(section, random, cards = null) {
  const pick = (choices) => choices[Math.floor(random() * choices.length)];
  const { rater, profile, range } = section;
  const teeth = rater.minTeeth * (1 + random());
  const ratio = pick([0.5, 1, 1.3, 2, 2, 3]);
  const rpm1 = pick([40, 300, 700, 1450, 2900]);
  const pull = pick(rater.pullCeilings) * pick([0.05, 0.15, 0.3, 0.5]);
  const power = (pull * teeth * profile.pitch * rpm1) / 6e7;
  const lengths = offeredLengths(section, "stock").filter((belt) => belt.teeth < 400);
  const centre = pick(lengths.slice(lengths.length >> 1)).length / 3;
  const options = {
    range: range.name,
    profile: profile.name,
    rank: pick(["size", "width", "centre", "speed", "shaftload", "best", "best"]),
    count: pick([1, 5, 30]),
    centreTol: pick([5, 25]),
    speedTol: 3,
    maxDia1: (2 * teeth * profile.pitch) / Math.PI,
    motor: pick(["auto", "none"]),
    ...(random() < 0.3 && { startTorque: (2.5 * 9550 * power) / rpm1 }),
  };
  const text = optionsText(options);
  const duty = { power, rpm1, rpm2: rpm1 / ratio, centre, service: 1.5 };
  const expected = enumerate(duty, options, catalogueWith(cards));
  const found = BELT.DESIGN(...Object.values(duty), text, null, cards);
  const rows = found.code ?? found.slice(1).map((row) => row.slice(2, 8));
  expect([duty, text, rows]).toEqual([duty, text, expected.length > 0 ? expected : "#N/A"]);
  return expected.length > 0;
}

test.each(sectionsIn(BUILT_IN).map((section) => [section.range.name, section.profile.name, section]))(
  "%s:%s",
  (_range, _profile, section) => {
    const random = seeded(21);
    expect(Array.from({ length: 6 }, () => agreesOn(section, random))).toContain(true);
  },
);

test("a drive that only Poly Chain's addition for the ratio lets through is found", () => {
  // The manual's example: 55.6 × 1.01 hp alone would not carry 58 hp on 20 mm.
  const options = "profile=polychain:14MGT; z1=40; maxWidth=20; centreTol=1";
  expect(records(BELT.DESIGN("58 hp", 1160, 580, "30.11 in", 1, options))).toMatchObject([{ "Length (mm)": 2380 }]);
});

test("random cards", () => {
  const random = seeded(5);
  const cards = Array.from({ length: 50 }, () => rectangle(randomCard(random)));
  const accepted = cards.filter((card) => proofreadCards(card).catalogue);
  const fits = accepted.flatMap((card) => {
    const [section] = sectionsIn(catalogueWith(card)).filter(({ range }) => range.card);
    return [1, 2, 3].map(() => agreesOn(section, random, card));
  });
  expect(accepted.length).toBeGreaterThan(40);
  expect(fits.filter(Boolean).length).toBeGreaterThan(50);
});

describe("a card in the cell functions", () => {
  const card = rectangle(acmeCard());

  test("rates, judges and reports, citing its source and what it borrows", () => {
    expect(BELT.RATING("acme:C8M", 28, 28, 488, 1000, 21, card)).toEqual(near(4.12 * 2.1, 1e-9));
    expect(BELT.WIDTH("acme:C8M", 28, 28, 488, 1000, 4, 1.5, null, card)).toBe(21);
    expect(BELT.VERDICT("acme:C8M", 28, 28, "1200-C8M-21", 21, 1000, 4, 1.5, null, card)).toBe("OK");
    const report = lines(BELT.REPORT("acme:C8M", 28, 28, 1200, 21, 1000, 4, "steady", null, card));
    expect(report["Rated power of the 21 mm belt"].Basis).toMatch(/Acme catalogue 2026, page 4/);
    for (const quantity of ["Teeth in mesh factor", "Basic service factor", "Static belt tension per span"]) {
      expect(report[quantity].Basis).toMatch(/Borrowed/);
    }
  });

  test("joins the ranges that a design searches, with or without lists of its own", () => {
    const ranges = (cards, options) =>
      records(BELT.DESIGN(2, 1000, 500, 430, 1.5, options, null, cards)).map((row) => row.Range);
    expect(ranges(card, "per=1")).toEqual(expect.arrayContaining(["acme", "htd"]));
    const bare = rectangle(acmeCard().filter(([label]) => !/^(Width|Length|Pulleys)/.test(label)));
    expect(ranges(bare, "range=acme; count=1")).toEqual(["acme"]);
  });

  test("from CARD designs what its built-in range does", () => {
    const design = (range, cards) =>
      BELT.DESIGN(15, 1450, 725, 500, 1.6, `profile=${range}:8MGT; parts=any; motor=none`, null, cards).map((row) =>
        row.slice(3, 10),
      );
    expect(design("mine", renamed(BELT.CARD("polychain:8MGT"), "mine"))).toEqual(design("polychain", null));
  });

  test("warns of a drive that rests on a figure that is a little high", () => {
    const high = card.map((row) => row.map((cell) => (cell === 4.12 ? 4.52 : cell)));
    const verdict = (teeth) => BELT.VERDICT("acme:C8M", teeth, teeth, 1200, 21, 900, 1, 1.5, null, high);
    expect(verdict(30)).toMatch(/^WARN: The card's figure for 1000 rpm and 28 teeth at 10 mm is (9|10) % above/);
    expect(verdict(36)).toBe("OK");
  });

  test("is unknown without ratings, and a bad one names its cell", () => {
    expect(BELT.RATING("acme:C8M", 28, 28, 488, 1000, 21)).toMatchObject(refused(/"acme", which is unknown/));
    const bad = card.map((row) => row.map((cell) => (cell === 4.12 ? 41.2 : cell)));
    expect(BELT.RATING("8M", 28, 28, 488, 1000, 20, bad)).toMatchObject(refused(/^Row 15, column 3 of ratings/));
  });
});

test("what the bounds rely on: no factor rises with the ratio, and no rating is above its ceiling for a speed", () => {
  const machines = ["steady", "heavy shock", "fan"].map((name) => readMachine(BUILT_IN, name));
  for (const section of sectionsIn(BUILT_IN, BUILT_IN.ranges)) {
    for (const machine of machines) {
      const duty = { machine, driver: "normal", hours: 16, idlers: 0 };
      const factors = [0.1, 0.27, 0.35, 0.5, 0.7, 0.795, 0.9, 1, 2, 9].map((i) => serviceFactor(section, duty, i));
      expect(factors).toEqual([...factors].sort((a, b) => b - a));
    }
    const { rater } = section;
    for (let rpm = 7; rpm < rater.maxRpm; rpm *= 1.37)
      for (const teeth of [rater.minTeeth, 2 * rater.minTeeth + 1, 200]) {
        const limits = rater.limits({ teeth, rpm, teethInMesh: teeth >> 1, beltTeeth: 2000, reduction: 9 }, false);
        if (typeof limits === "function") continue;
        const ceiling = rater.pullCeilings[0] * (rater.ceilingShare?.(rpm) ?? 1);
        expect(ratedPull(rater, limits, rater.ratedWidths[0])).toBeLessThanOrEqual(ceiling * (1 + 1e-9));
      }
  }
});
