// Expected figures are the makers' worked examples, or worked by hand from their tables.
import { deflectionForce } from "../../src/engineering/installation";
import { sectionsIn } from "../../src/engineering/rating/sections";
import { BUILT_IN } from "../../src/parts/catalogue";
import { stiffnessOf } from "../../src/parts/makers";
import { BELT, CellError, lines, near, unavailable } from "../support/belt";

const LBF = 4.4482216;
const [FORCE, DEFLECTION] = ["Tension test force", "Tension test deflection"];
const [FITTING, TENSIONING] = ["Least centre adjustment for fitting", "Least centre adjustment for tensioning"];
const report = (...args) => lines(BELT.REPORT(...args));
const sectionNamed = (name) =>
  sectionsIn(BUILT_IN).find(({ range, profile }) => `${range.name}:${profile.name}` === name);

describe("the deflection test", () => {
  test("gives ContiTech's printed 75.40 N at 39.33 mm, to within 1 %", () => {
    const { value } = stiffnessOf(sectionNamed("synchrobelt:H"), 25.4);
    expect(deflectionForce(210.91, value, 39.33, { span: 1193.58, length: 2794 })).toEqual(near(75.4, 0.754));
  });

  test("includes the stretch in REPORT", () => {
    const stretch = ((42.97 * LBF * 1193.58) / 2794 / 16) * (64 / 50) ** 3;
    expect(report("H", 28, 36, "1100 H", 25.4, 800, 2, 1.4)).toMatchObject({
      [FORCE]: {
        Value: near((4 * 210.91) / 50 + stretch, 0.01),
        Basis: expect.stringMatching(/Derived.*Borrowed: Gates/),
      },
      [DEFLECTION]: { Value: near(1193.58 / 50, 0.005) },
    });
  });

  test("gives the 39.5 to 42.13 lbf of Gates' Poly Chain example, which rounds the belt speed", () => {
    expect(report("polychain:14MGT", 40, 80, 2380, 20, 1160, "30 hp", 1.7, "units=inch")).toMatchObject({
      [FORCE]: { Value: near(39.5, 0.03) },
      "Greatest tension test force": { Value: near(42.13, 0.03) },
      [DEFLECTION]: { Value: near(29.9 / 64, 0.001) },
    });
  });

  test("gives the 67.6 N at 8.3 mm of Optibelt's example, and its travel", () => {
    expect(report("omega-hp:8M", 36, 56, 1200, 30, 2850, 18.5, 1.6)).toMatchObject({
      [FORCE]: { Value: near(67.6, 0.05) },
      [DEFLECTION]: { Value: near(8.3, 0.05) },
      [TENSIONING]: { Value: near(1.66, 0.005) },
      "Adjustment with one pulley flanged": { Value: 22 },
    });
  });

  test.each([
    ["gt2:5GT", 15, 24.9, false],
    ["gt3:5GT", 15, 24.8, false],
    ["gt3:8MGT", 30, 63.44, false],
    ["polychain:8MGT", 36, 131.49, false],
    ["powergrip:20M", 115, 402.35, false],
    ["synchrobelt:L", 19.1, 10.8, false],
    ["htd:5M", 20, (24.9 + 41.5) / 2, true],
    ["pu22052:T10", 50, 2 * 133, true],
  ])("%s at %d mm has a Y of %d lbf", (name, width, pounds, derived) => {
    expect(stiffnessOf(sectionNamed(name), width)).toMatchObject({ value: near(pounds * LBF, 0.01), derived });
  });

  test("without Y it is the source's own, or else the frequency stands alone", () => {
    const htd = report("8M", 36, 56, 1200, 30, 2850, 10, 1.6);
    expect(htd[FORCE].Value).toEqual(near(10_000 / 13.68 / 20, 0.001));
    expect(report("omega:5M", 30, 30, 500, 15, 1000, 0.25, 1.6)[FORCE].Value).toEqual(near(100 / 20, 0.001));
    expect(report("AT10", 25, 25, 1500, 32, 800, 1, 1.4)).toMatchObject({
      [FORCE]: { Value: unavailable(/by the frequency/) },
      "Natural frequency of the span": { Value: expect.any(Number) },
    });
    // The Y of rubber H belts says nothing about steel cords.
    expect(report("synchroflex:H", 28, 36, 2540, 25.4, 800, 1, 1.4)[FORCE].Value).toMatchObject(unavailable(/Weigh/));
  });
});

describe("travel", () => {
  test.each([
    ["H", 28, 36, 2794, 25.4, 4.1 + 24.4, "borrowed from Gates, over both pulleys"],
    ["gt3:8MGT", 30, 144, 1600, 30, 2.8 + 21.8, "Gates adds its two figures"],
    ["polychain:14MGT", 40, 80, 2380, 20, 3.3 + 50, "the large pulley is sold with flanges"],
    ["powergrip:20M", 34, 112, 3800, 115, 4.8 + 47, "Gates' own"],
    ["omega:14M", 28, 112, 2100, 40, 36, "Optibelt's stands alone"],
    ["omega:8M", 22, 112, 2400, 20, 33, "far apart, so both need flanges"],
    ["8M", 30, 144, 1600, 30, 2.8 + 21.8, "Gates' is the greater"],
    ["14M", 28, 112, 2100, 40, 36, "Optibelt's is the greater"],
    ["T2.5", 20, 60, 300, 6, 8, "from the next pitch, 3 mm"],
    ["2GT", 20, 60, 280, 6, 6, "Gates prints none for 2 mm"],
  ])("to fit %s on %d and %d teeth, %d by %d mm, is %d mm: %s", (profile, z1, z2, length, width, expected) => {
    const { Value, Basis } = report(profile, z1, z2, length, width, 500, 0.01, 1.6)[FITTING];
    expect([Value, Basis.includes("Borrowed")]).toEqual([near(expected, 1e-9), !profile.includes(":")]);
  });

  test.each([
    ["gt3:8MGT", 30, 30, 2400, 30, 1],
    ["8M", 30, 30, 2400, 30, 0.004 * 1080],
    ["T5", 20, 20, 300, 10, 0.8],
    ["synchroflex:L", 20, 20, 609.6, 12.7, 10],
  ])("to tension %s on %d and %d teeth, %d by %d mm, is %d mm", (profile, z1, z2, length, width, expected) => {
    expect(report(profile, z1, z2, length, width, 500, 0.01, 1.6)[TENSIONING].Value).toEqual(near(expected, 1e-6));
  });

  test("says when the pulleys would touch first, and when no source covers the pitch", () => {
    expect(report("14M", 40, 44, 966, 40, 1000, 10, 1.6)[FITTING].Basis).toMatch(/would touch/);
    expect(report("14M", 40, 44, 1400, 40, 1000, 10, 1.6)[FITTING].Basis).not.toMatch(/would touch/);
    expect(report("XH", 20, 40, "980 XH", 76.2, 1000, 10, 1.6)).toMatchObject({
      [FITTING]: { Value: unavailable(/No source/) },
      "Adjustment with the pulleys off": { Value: 3.3 },
    });
  });
});

test.each(sectionsIn(BUILT_IN).map((section) => [`${section.range.name}:${section.profile.name}`, section]))(
  "%s has travel, and a test that asks more than a slack string would",
  (name, { profile, range, rater }) => {
    const found = report(
      name,
      40,
      40,
      profile.pitch * 140,
      rater.stockWidths.at(-1),
      500,
      0.001 * profile.pitch ** 2,
      1.6,
    );
    const [force, deflection, tension] = [FORCE, DEFLECTION, "Static belt tension per span"].map(
      (line) => found[line].Value,
    );
    expect(found[TENSIONING].Value).toBeGreaterThanOrEqual(0.4);
    if (profile.name !== "XH") expect(found[FITTING].Value).toBeGreaterThanOrEqual(Math.max(6, 1.4 * profile.pitch));
    if (force instanceof CellError) expect(range.material).toBe("polyurethane");
    else expect(force).toBeGreaterThan((4 * tension * deflection) / (50 * profile.pitch));
  },
);
