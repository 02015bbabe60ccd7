// Expected figures are read from Optibelt's and Gates' pulley tables, ISO 13050's Table 7, and the motor and key tables.
import { sectionsIn } from "../../src/engineering/rating/sections";
import { BUILT_IN } from "../../src/parts/catalogue";
import { keyFor, needsShallowKey } from "../../src/parts/keys";
import { leastPulleyOnMotor, standardMotor } from "../../src/parts/motors";
import { flangeDiameter, listedPulley, pulleyAvailability, stockPulleys } from "../../src/parts/pulleys";

const HP = 0.7457;
const close = (value) => expect.closeTo(value, 2);

function named(name, catalogue = BUILT_IN) {
  const [profile, range] = name.split(":").reverse();
  return { catalogue, profile: catalogue.profile(profile), range: catalogue.findRange(range) };
}

describe("listed pulleys", () => {
  test.each([
    ["8M", 22, 20, "stock", "ISO marks it, but Optibelt stocks this width"],
    ["14M", 32, 170, "made to order", "both mark it"],
    ["14M", 32, 115, "stock", "Optibelt stocks it"],
    ["14M", 52, 55, "stock", "ISO alone lists it, unmarked"],
    ["14M", 216, 170, "made to order", "both mark it"],
    ["8M", 192, 85, "stock", "the bushed one is stock, though the plain one is not"],
    ["8M", 36, 25, "made to order", "no standard width"],
    ["8M", 37, 30, "made to order", "in no list"],
    ["S8M", 32, 25, "stock", "ISO lists it, unmarked"],
    ["S8M", 32, 30, "made to order", "no width of S8M"],
    ["R8M", 22, 20, "availability unknown", "ISO says to ask the supplier"],
    ["T5", 10, 100, "made to order", "no source lists the width"],
    ["T10", 12, 32, "made to order", "this width starts at 18 teeth"],
    ["H", 84, 25.4, "made to order", "Optibelt marks it"],
    ["L", 20, 19.05, "stock", "printed as 19.1"],
    ["XL", 20, 6.35, "stock", "the pulley for 9.5 mm serves"],
    ["XH", 20, 76.2, "made to order", "Optibelt marks every XH"],
    ["MXL", 20, 6.4, "availability unknown", "its list names no widths"],
    ["2GT", 20, 6, "availability unknown", "no list"],
    ["gt2:5GT", 20, 15, "stock", "Gates lists it"],
    ["gt3:8MGT", 44, 30, "stock", "Gates lists it"],
    ["polychain:8MGT", 44, 21, "made to order", "only GT3 has 44 teeth"],
    ["polychain:8MGT", 45, 21, "stock", "Gates lists it"],
    ["gt3:8MGT", 45, 20, "made to order", "only Poly Chain has 45 teeth"],
    ["powergrip:20M", 34, 230, "made to order", "this width starts at 38 teeth"],
    ["gen3:AT10", 25, 32, "stock", "the pulleys of AT10"],
  ])("%s of %d teeth for %d mm is %s: %s", (name, teeth, width, expected) => {
    expect(pulleyAvailability(named(name), teeth, width)).toBe(expected);
    expect(!!listedPulley(named(name), teeth, width)).toBe(expected === "stock");
  });

  test("the variant with the greatest bore stands for a size, in mm and kg", () => {
    expect(listedPulley(named("8M"), 22, 30)).toMatchObject({ largestBore: 30, bush: undefined });
    expect(listedPulley(named("H"), 28, 25.4)).toMatchObject({ largestBore: 42, bush: "1610", flangeDiameter: 119 });
    expect(listedPulley(named("polychain:8MGT"), 22, 12)).toMatchObject({
      largestBore: close(1.188 * 25.4),
      flangeDiameter: close(2.61 * 25.4),
      hubDiameter: close(1.79 * 25.4),
      mass: close(0.4536),
    });
    expect(listedPulley(named("powergrip:20M"), 52, 230)).toMatchObject({ bush: "M", largestBore: close(5.5 * 25.4) });
  });

  test("every bore is less than its pitch diameter, as the search assumes", () => {
    const shares = sectionsIn(BUILT_IN).flatMap((section) =>
      stockPulleys(section).flatMap((teeth) =>
        section.rater.stockWidths.map(
          (width) =>
            ((listedPulley(section, teeth, width)?.largestBore ?? 0) * Math.PI) / (teeth * section.profile.pitch),
        ),
      ),
    );
    expect(Math.max(...shares)).toBeGreaterThan(0.5);
    expect(Math.max(...shares)).toBeLessThan(1);
  });

  test("a maker's further sizes are searched only in its own ranges", () => {
    const first = [12, 14, 15, 16, 18, 20, 21, 22, 24, 26, 28, 30, 32, 36, 40, 44, 48, 60, 72];
    expect(stockPulleys(named("htd:5M"))).toEqual(first);
    expect(stockPulleys(named("omega:5M"))).toEqual(
      [...first, 34, 38, 56, 64, 80, 90, 112, 136, 150].sort((a, b) => a - b),
    );
    expect(pulleyAvailability(named("htd:5M"), 56, 15)).toBe("stock");
    expect(stockPulleys(named("mulco:AT3"))).toEqual([]);
  });

  test("a range's own list stands in place of the profile's, at every width", () => {
    const tables = {
      "acme.pulleys.8M": { title: "", source: "acme", ref: "", columns: ["Teeth"], rows: [[23], [36]] },
    };
    const ranges = [{ ...BUILT_IN.findRange("htd"), name: "acme" }];
    const acme = named("acme:8M", BUILT_IN.with({ tables, ranges, profiles: [], errata: [], sources: {} }));
    expect(stockPulleys(acme)).toEqual([23, 36]);
    expect([23, 40].map((teeth) => pulleyAvailability(acme, teeth, 17))).toEqual(["stock", "made to order"]);
  });

  test("flanges are as listed, or else as large as any listed one stands out", () => {
    expect(flangeDiameter(named("14M"), 40, 40).value).toBe(188);
    expect(flangeDiameter(named("14M"), 52, 40)).toEqual({
      value: close(228.94 + 17.72),
      basis: expect.stringMatching(/^Derived/),
    });
    expect(flangeDiameter(named("AT3"), 20, 10).value).toEqual(close(60 / Math.PI + 6.74));
    expect(flangeDiameter(named("XXH"), 20, 50.8)).toBeUndefined();
  });
});

describe("motors", () => {
  test.each([
    ["iec", 4, 7.5, "iec", "132", 38],
    ["iec", 4, 6, "iec", "132", 38],
    ["iec", 4, 11, "iec", "160", 42],
    ["iec", 2, 45, "iec", "225", 55],
    ["iec", 4, 45, "iec", "225", 60],
    ["nema", 4, 10 * HP, "nema", "215T", 34.925],
    ["nema", 4, 7.5, "nema", "215T", 34.925],
    ["nema", 4, 11 * HP, "nema", "254T", 41.275],
    ["nema", 2, 3 * HP, "nema", "182T", 28.575],
    ["nema", 2, 30 * HP, "iec", "200", 55],
    ["nema", 4, 0.25 * HP, "iec", "71", 14],
    ["nema", 4, 0.9 * HP, "nema", "143T", 22.225],
  ])("%s, %d poles, %d kW is %s %s", (asked, poles, power, standard, frame, shaft) => {
    expect(standardMotor(BUILT_IN, asked, poles, power)).toMatchObject({ standard, frame, shaft, poles });
  });

  test("there is none past the largest, and the radial load is the lower maker's", () => {
    expect(standardMotor(BUILT_IN, "nema", 4, 400)).toBeUndefined();
    expect(standardMotor(BUILT_IN, "iec", 4, 7.5).radialLoad.value).toBe(1400);
    expect(standardMotor(BUILT_IN, "iec", 4, 22).radialLoad.value).toBe(2740);
    expect(standardMotor(BUILT_IN, "iec", 4, 30).radialLoad).toBeUndefined();
  });

  test.each([
    [10, 4, 3.4, "as printed"],
    [7.5 / HP, 4, 3.4, "7.5 kW is 10 hp"],
    [11, 4, 4, "the next power"],
    [60, 6, 7.4, "the print falls to 7.2"],
    [75, 8, 9, "the print falls to 8.5"],
    [60, 2, 4, "the print ends at 25 hp"],
    [0.5, 4, NaN, "the print starts at 1 hp"],
  ])("the least pulley on %d hp with %d poles is %d in: %s", (horsepower, poles, inches) => {
    const least = leastPulleyOnMotor(BUILT_IN, horsepower * HP, poles, 60);
    expect(least?.value).toEqual(inches ? close(inches * 25.4) : undefined);
  });
});

describe("keys", () => {
  test.each([
    [38, "metric", 10, 8, 3.3],
    [38.5, "metric", 12, 8, 3.3],
    [19, "metric", 6, 6, 2.8],
    [19.05, "inch", 4.76, 4.76, 2.39],
    [34.925, "inch", 7.94, 7.94, 3.96],
    [34.93, "inch", 7.94, 7.94, 3.96],
    [127, "metric", 32, 18, 7.4],
  ])("a shaft of %d mm has a key of the %s series", (shaft, system, width, height, hubDepth) => {
    expect(keyFor(BUILT_IN, shaft)).toMatchObject({
      system,
      width: close(width),
      height: close(height),
      hubDepth: close(hubDepth),
    });
  });

  test("an inch keyway's depth counts from its side, which is below the top of the bore", () => {
    expect(keyFor(BUILT_IN, 38).overKeyway).toBe(41.3);
    expect(keyFor(BUILT_IN, 25.4).overKeyway / 25.4).toBeCloseTo(0.5 + Math.sqrt(0.25 - 0.125 ** 2) + 0.125, 6);
  });

  test("there is none outside the tables", () => {
    expect([5, 6, 3.175, 151, 152.4].map((shaft) => keyFor(BUILT_IN, shaft))).toEqual(Array(5).fill(undefined));
  });

  test.each([
    ["1008", 22, false],
    ["1008", 24, true],
    ["1610", 38.1, false],
    ["1610", 41.275, true],
    ["2517", 60, false],
    ["2517", 65, true],
    ["J", 100, false],
  ])("bush %s on %d mm needs a shallow key: %s", (bush, shaft, shallow) => {
    expect(needsShallowKey(BUILT_IN, bush, shaft)).toBe(shallow);
  });
});
