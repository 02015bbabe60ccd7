import fc from "fast-check";
import { drawPulley } from "../../src/api/pulleys";
import { headingAt } from "../../src/engineering/outline/edges";
import { edgesOf, greatestClearance, grooveWidth, outlineOf } from "../../src/engineering/outline/outline";
import { BELT, near, readFixture, refused, unavailable } from "../support/belt";
import { BANDS, pulleys, stepsAlong } from "../support/pulleys";

const holds = (numRuns, ...parts) => fc.assert(fc.property(...parts), { seed: 16, numRuns });
const pointsOf = (...args) => BELT.OUTLINE(...args).slice(1);
// Under Jest each use of a global is slow, and these run millions of times.
const { hypot, max, min } = Math;
const apart = ([ax, ay], [bx, by]) => hypot(ax - bx, ay - by);

function fromChord(point, [a, b]) {
  const along = ((point[0] - a[0]) * (b[0] - a[0]) + (point[1] - a[1]) * (b[1] - a[1])) / apart(a, b) ** 2;
  const share = min(1, max(0, along));
  return apart(point, [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])]);
}
const fromCurve = (point, points) => Math.min(...stepsAlong(points).map((chord) => fromChord(point, chord)));

const side = ([a, b], [x, y]) => (b[0] - a[0]) * (y - a[1]) - (b[1] - a[1]) * (x - a[0]);
const straddles = (chord, [a, b]) => side(chord, a) * side(chord, b) < -1e-18;
function crossesItself(points) {
  const chords = stepsAlong(points);
  return chords.some((a, index) => chords.slice(index + 2).some((b) => straddles(a, b) && straddles(b, a)));
}

/** A pulley with a share of the greatest clearance that it takes. */
const widened = fc.tuple(pulleys, fc.constantFrom(0, 0.02, 0.2, 0.5, 0.9, 0.999)).map(([pulley, share]) => {
  const { band, outline } = drawPulley(pulley);
  return { ...pulley, clearance: Number((share * greatestClearance(band.groove, outline)).toFixed(6)) };
});

describe("check values", () => {
  const LARGEST_RADII = { AT5: { radius: 0.4, tipRadius: 0.7 }, AT10: { radius: 0.5, tipRadius: 1.2 } };

  test.each(readFixture("groove-checks.json").rows)("%s, %i teeth", (profile, teeth, diameter, ...figures) => {
    const drawn = drawPulley({ profile, teeth });
    // The checks take 3M and 5M to a third decimal, and H14M-28 by ISO's formula where its table prints 122.12.
    expect(2 * drawn.outline.outsideRadius).toEqual(near(diameter, 0.0075));
    const outline = outlineOf({ ...drawn.band.groove, ...LARGEST_RADII[profile] }, drawn.outline);
    expect([outline.depth, grooveWidth(outline, 0.5), grooveWidth(outline, 0.75), outline.mouth, outline.land]).toEqual(
      figures.map((figure) => near(figure, 0.0015)),
    );
  });

  test("AT is drawn with the middle of each range of radii", () => {
    expect(drawPulley({ profile: "AT5", teeth: 15 }).band.groove).toMatchObject({
      radius: near(0.3, 0),
      tipRadius: near(0.4, 0),
    });
  });
});

describe("every outline", () => {
  test("has the source's tip radius, and smooth joints but for the floor of a tilted R groove", () => {
    const faulty = BANDS.flatMap(({ profile, least, most }) =>
      Array.from({ length: most - least + 1 }, (_, index) => ({ profile, teeth: least + index })).filter((pulley) => {
        const { outline, band } = drawPulley(pulley);
        const edges = edgesOf(outline, 2);
        const corners = stepsAlong(edges).filter(([a, b]) => Math.cos(headingAt(b, 0) - headingAt(a, 1)) < 1 - 1e-10);
        const gap = stepsAlong(edges).some(([a, b]) => Math.hypot(a.to.x - b.from.x, a.to.y - b.from.y) > 1e-8);
        return gap || outline.tipRadius !== band.groove.tipRadius || corners.length !== (band.groove.tilt ? 4 : 0);
      }),
    );
    expect(faulty).toEqual([]);
  });

  test("closes, runs anticlockwise, is symmetric, and reaches its outside diameter", () =>
    holds(120, widened, ({ profile, teeth, clearance }) => {
      const points = pointsOf(profile, teeth, `clearance=${clearance}`);
      expect(points.at(-1)).toEqual(points[0]);
      expect(stepsAlong(points).reduce((sum, chord) => sum + side(chord, [0, 0]), 0)).toBeGreaterThan(0);
      const radius = points.reduce((most, [x, y]) => Math.max(most, Math.hypot(x, y)), 0);
      expect(2 * radius).toEqual(near(BELT.OUTSIDEDIA(profile, teeth), 1e-5));

      const each = (points.length - 1) / teeth;
      const groove = points.slice(0, each + 1);
      expect(groove.filter(([x, y], index) => apart([-x, y], groove[each - index]) > 1e-5)).toEqual([]);
      const [cos, sin] = [Math.cos((2 * Math.PI) / teeth), Math.sin((2 * Math.PI) / teeth)];
      const turnsOnto = ([x, y], index) => apart([x * cos - y * sin, x * sin + y * cos], points[index + each]) < 1e-5;
      expect(points.slice(0, -each).every(turnsOnto)).toBe(true);
    }));

  test("does not cross itself, whatever clearance it takes", () =>
    holds(300, widened, ({ profile, teeth, clearance }) => {
      expect(crossesItself(pointsOf(profile, teeth, `grooves=2; clearance=${clearance}`))).toBe(false);
    }));

  test("would be caught crossing", () => {
    expect(
      crossesItself([
        [0, 0],
        [2, 2],
        [2, 0],
        [0, 2],
      ]),
    ).toBe(true);
  });

  test("moves floor and flanks into the metal by the clearance", () =>
    holds(120, widened, ({ profile, teeth, clearance }) => {
      const [plain, wide] = [0, clearance].map((by) => pointsOf(profile, teeth, `grooves=1; clearance=${by}`));
      const { depth, outsideRadius } = drawPulley({ profile, teeth }).outline;
      const floor = (points) => points.find(([x]) => x === 0)[1];
      expect(floor(plain) - floor(wide)).toEqual(near(clearance, 1e-5));
      const deep = plain.filter(([x, y]) => Math.hypot(x, y) < outsideRadius - 0.6 * depth);
      expect(deep.length).toBeGreaterThan(2);
      expect(deep.map((point) => fromCurve(point, wide))).toEqual(deep.map(() => near(clearance, 0.005)));
    }));
});

describe("the points lie within 0.005 mm of the true curve", () => {
  const worst = (curve, points) =>
    Math.max(...Array.from({ length: 201 }, (_, index) => fromCurve(curve(index / 200), points)));

  test("R14M: ISO 13050 Table 15's parabola", () => {
    const floor = (40 * 14) / Math.PI / 2 - 1.397 - 6.04;
    const parabola = (share) => [1.64 + 3 * share, floor + 0.4799 * (3 * share) ** 2];
    expect(worst(parabola, pointsOf("R14M", 40, "grooves=1"))).toBeLessThan(0.005);
  });

  test("8M: Table 6's floor arc", () => {
    const centre = (40 * 8) / Math.PI / 2 - 0.686 - 0.975;
    const arc = (share) => [2.629 * Math.sin(2.8 * (share - 0.5)), centre - 2.629 * Math.cos(2.8 * (share - 0.5))];
    expect(worst(arc, pointsOf("8M", 40, "grooves=1"))).toBeLessThan(0.005);
  });
});

describe("BELT.OUTLINE", () => {
  test("has two columns, and only numbers below their headings", () => {
    const [headings, ...points] = BELT.OUTLINE("2GT", 20);
    expect(headings).toEqual(["x (mm)", "y (mm)"]);
    expect(points.every((row) => row.length === 2 && row.every(Number.isFinite))).toBe(true);
  });

  test("gives the first grooves of the whole, in either unit", () => {
    const three = pointsOf("T5", 30, "grooves=3");
    expect(three).toEqual(pointsOf("T5", 30).slice(0, three.length));
    expect(Math.atan2(three.at(-1)[1], three.at(-1)[0])).toEqual(near(Math.PI / 2 + (2.5 * 2 * Math.PI) / 30, 1e-6));
    const [headings, first] = BELT.OUTLINE("T5", 30, "grooves=3; units=inch");
    expect([headings, first]).toEqual([["x (in)", "y (in)"], three[0].map((mm) => near(mm / 25.4, 1e-6))]);
  });

  test.each([
    ["20M", 40, /No source gives the groove of 20M/],
    ["T20", 20, /groove of T20/],
    ["AT20", 20, /groove of AT20/],
    ["polychain:8MGT", 30, /groove of 8MGT/],
    ["AT3", 30, /groove of AT3/],
    [8, 30, /groove of 8 mm pitch/],
    ["8M", 21, /8M .* 22 to 200 teeth, and not for 21/],
    ["8M", 201, /22 to 200 teeth/],
    ["AT5", 14, /15 teeth or more/],
  ])("%s with %i teeth is not available", (profile, teeth, reason) =>
    expect(BELT.OUTLINE(profile, teeth)).toMatchObject(unavailable(reason)),
  );

  test.each([
    [20, "clearance=-0.1", /clearance .* 0 or more/],
    [20, "clearance=1", /leaves no tooth.* at most 0\.\d+ mm/],
    [20, "clearance=1e9", /leaves no tooth/],
    [20, "grooves=21", /grooves .* from 1 to 20/],
    [20, "bore=5", /no option "bore"/],
    [20.5, "", /teeth/],
    [100_000, "", /at most 1000 teeth/],
  ])("%d teeth with %j is refused", (teeth, options, reason) =>
    expect(BELT.OUTLINE("2GT", teeth, options)).toMatchObject(refused(reason)),
  );

  test("takes the clearance that its refusal offers", () => {
    const [, most] = /at most ([\d.]+) mm/.exec(BELT.OUTLINE("T2.5", 10, "clearance=0.5").message);
    expect(BELT.OUTLINE("T2.5", 10, `clearance=${most}`)[0]).toEqual(["x (mm)", "y (mm)"]);
  });
});
