import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import DxfParser from "dxf-parser";
import fc from "fast-check";
import { parseStringPromise } from "xml2js";
import { drawPulley, readPulley } from "../../src/api/pulleys";
import { pulleyDxf, pulleySvg } from "../../src/api/pulleyFiles";
import { BELT, lines, near, ROOT } from "../support/belt";
import { beltwright, scratch } from "../support/cli";
import { BANDS, pulleys, stepsAlong } from "../support/pulleys";

const areaOf = (points) => stepsAlong(points).reduce((sum, [[ax, ay], [bx, by]]) => sum + (ax * by - bx * ay) / 2, 0);
const outlineArea = (profile, teeth, clearance = 0) =>
  areaOf(BELT.OUTLINE(profile, teeth, `clearance=${clearance}`).slice(1));

/** A circle and the part of a keyway that lies outside it. `top` is the keyway's height above the centre. */
function boreArea(diameter, width = 0, top = 0) {
  const [r, half] = [diameter / 2, width / 2];
  return (
    Math.PI * r ** 2 + (width && width * top - half * Math.sqrt(r ** 2 - half ** 2) - r ** 2 * Math.asin(half / r))
  );
}

describe("DXF", () => {
  const read = (input) => new DxfParser().parseSync(pulleyDxf(drawPulley(input)));
  const on = ({ entities }, name) => entities.filter(({ layer }) => layer === name);
  const endsOf = ({ vertices, center, radius, startAngle, endAngle }) =>
    vertices ??
    [startAngle, endAngle].map((angle) => ({
      x: center.x + radius * Math.cos(angle),
      y: center.y + radius * Math.sin(angle),
    }));

  /** Follows entities end to end, and gives the area that they enclose; NaN at a gap. */
  function enclosed(entities) {
    const meet = (a, b) => Math.hypot(a.x - b.x, a.y - b.y) < 1e-6;
    const start = endsOf(entities[0]).find((end) => endsOf(entities.at(-1)).some((other) => meet(end, other)));
    let [at, area] = [start, 0];
    for (const entity of entities) {
      const ends = endsOf(entity);
      const index = ends.findIndex((end) => meet(end, at));
      if (index < 0) return NaN;
      const sweep = entity.type === "ARC" ? (entity.endAngle - entity.startAngle + 2 * Math.PI) % (2 * Math.PI) : 0;
      const next = ends[1 - index];
      area +=
        (at.x * next.y - next.x * at.y + (index ? -1 : 1) * (entity.radius ?? 0) ** 2 * (sweep - Math.sin(sweep))) / 2;
      at = next;
    }
    return meet(at, start) ? area : NaN;
  }

  test.each(BANDS)("$profile reads back as one closed run of arcs and lines", ({ profile, least }) => {
    const outline = on(read({ profile, teeth: least + 1, clearance: 0.05 }), "OUTLINE");
    expect(outline.filter(({ type }) => type !== "ARC" && type !== "LINE")).toEqual([]);
    expect(enclosed(outline) / outlineArea(profile, least + 1, 0.05)).toEqual(near(1, 0.002));
  });

  test("it has the standard's own radii, the bore, the flange and the notes, in mm", () => {
    const dxf = read({ profile: "8M", teeth: 30, width: 30, bore: 25, flanges: true });
    const radii = new Set(on(dxf, "OUTLINE").flatMap(({ radius }) => (radius ? radius.toFixed(3) : [])));
    // ISO 13050 Tables 6 and 7: rt, R1, and half of 75.13.
    expect([...radii].sort().map(Number)).toEqual([1.024, 2.629, near(37.565, 0.003)]);
    // DIN 6885-1: 8 mm wide and 3.3 mm deep.
    expect(enclosed(on(dxf, "BORE"))).toEqual(near(boreArea(25, 8, 15.8), 1e-6));
    expect(on(dxf, "PITCH")[0].radius).toEqual(near(120 / Math.PI, 1e-9));
    expect(on(dxf, "FLANGE")[0].radius).toBeGreaterThan(120 / Math.PI);
    expect(
      on(dxf, "NOTES")
        .map(({ text }) => text)
        .join(" "),
    ).toMatch(/P30-8M-30.*Confidence: high/);
    expect(dxf.header.$INSUNITS).toBe(4);
  });
});

test("the SVG is XML to scale, with arcs, and says that GT is an approximation", async () => {
  const { svg } = await parseStringPromise(pulleySvg(drawPulley({ profile: "2GT", teeth: 20, bore: 5 })));
  expect([svg.$.width, svg.title]).toEqual([`${svg.$.viewBox.split(" ")[2]}mm`, ["P20-2GT"]]);
  expect(svg.desc[0]).toMatch(/approximation/);
  const { d } = svg.path[0].$;
  expect([d.match(/A0\.555 /g).length, d.match(/Z/g).length, d.includes("A2.5 2.5")]).toEqual([40, 2, true]);
});

describe("STL", () => {
  function meshIn(bytes) {
    const count = bytes.readUInt32LE(80);
    expect(bytes.length).toBe(84 + 50 * count);
    const vector = (offset) => [0, 4, 8].map((part) => bytes.readFloatLE(offset + part));
    const edges = new Map();
    let [volume, height, inverted] = [0, 0, 0];
    for (let offset = 84; offset < bytes.length; offset += 50) {
      const [normal, a, b, c] = [0, 12, 24, 36].map((part) => vector(offset + part));
      const shadow = ((b[0] - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (b[1] - a[1])) / 2;
      volume += (shadow * (a[2] + b[2] + c[2])) / 3;
      height = Math.max(height, a[2]);
      if (Math.abs(Math.hypot(...normal) - 1) > 1e-4 || shadow * normal[2] < 0) inverted++;
      for (const [from, to] of stepsAlong([a, b, c, a].map(String)))
        edges.set(`${from}>${to}`, (edges.get(`${from}>${to}`) ?? 0) + 1);
    }
    const open = [...edges].filter(([edge, uses]) => uses !== 1 || !edges.has(edge.split(">").reverse().join(">")));
    return { volume, height, inverted, open: open.length };
  }

  test("seeded pulleys from the library are watertight, with the volume that the outline gives", () => {
    const shapes = fc.record({
      bore: fc.constantFrom(0, 0.3),
      keyway: fc.boolean(),
      flanges: fc.boolean(),
      clearance: fc.constantFrom(0, 0.1),
    });
    const inputs = fc.sample(fc.tuple(pulleys, shapes), { seed: 16, numRuns: 40 }).map(([pulley, shape]) => ({
      ...pulley,
      ...shape,
      bore: Math.min(150, Math.round(shape.bore * BELT.OUTSIDEDIA(pulley.profile, pulley.teeth))) || undefined,
      face: 10,
    }));
    // In a process of its own, since Jest cannot load the triangulation, which is an ES module.
    const program = `const { drawPulley, pulleyStl } = require(process.argv[1]);
      JSON.parse(process.argv[2]).forEach(async (input, index) =>
        fs.writeFileSync(index + ".stl", await pulleyStl(drawPulley(input))));`;
    execFileSync(process.execPath, ["-e", program, ROOT, JSON.stringify(inputs)], { cwd: scratch() });
    inputs.forEach((input, index) => {
      const { bore, flange } = drawPulley(input);
      const hole = bore ? boreArea(bore.diameter, bore.keyway?.width, bore.diameter / 2 + bore.keyway?.depth) : 0;
      const flanges = flange ? 2 * flange.thickness * (boreArea(flange.diameter) - hole) : 0;
      const volume = 10 * (outlineArea(input.profile, input.teeth, input.clearance) - hole) + flanges;
      const mesh = meshIn(readFileSync(scratch(`${index}.stl`)));
      expect({ input, ...mesh }).toMatchObject({ input, open: 0, inverted: 0, volume: near(volume, 0.001 * volume) });
    });
  });

  test("the command makes the standard's face width, and says what it drew", () => {
    const { status, stdout } = beltwright("pulley", "P30-8M-30", "--bore", "25", "--out", "p.STL");
    expect([status, stdout]).toEqual([0, expect.stringMatching(/P30-8M-30[^]*Confidence: high[^]*keyway 8 mm/)]);
    const bytes = readFileSync(scratch("p.STL"));
    // ISO 13050 Table 9: 40 mm without flanges.
    const volume = 40 * (outlineArea("8M", 30) - boreArea(25, 8, 15.8));
    expect(meshIn(bytes)).toEqual({ open: 0, inverted: 0, height: 40, volume: near(volume, 0.0005 * volume) });
    expect(bytes.toString("latin1", 0, 80)).toMatch(/^P30-8M-30.*high/);
  });

  test("flanges stand outside the face", () => {
    beltwright("pulley", "P 28 H 100", "--flanges", "--out", "p.stl");
    // ContiTech Tables 13 and 22: a face of 26.7 mm, and flanges of 1.5 mm.
    expect(meshIn(readFileSync(scratch("p.stl")))).toMatchObject({ open: 0, height: near(29.7, 1e-5) });
  });
});

describe("beltwright pulley", () => {
  test.each([
    ["dxf", pulleyDxf],
    ["svg", pulleySvg],
  ])("writes the library's %s", (format, write) => {
    const flags = ["--bore", "0.5 in", "--no-keyway", "--clearance", "0.1"];
    expect(beltwright("pulley", "P30-T5", ...flags, "--out", `p.${format}`).status).toBe(0);
    const drawn = drawPulley({ profile: "T5", teeth: 30, bore: 12.7, keyway: false, clearance: 0.1 });
    const withoutHandles = (text) => text.replace(/^(5|105|3[3-9]\d|\$HANDSEED\n5)\n[\dA-F]+$/gm, "");
    expect(withoutHandles(readFileSync(scratch(`p.${format}`), "utf8"))).toBe(withoutHandles(write(drawn)));
  });

  test.each([
    [["P30-8M-30", "--bore", "70"], /bore of 70 mm leaves no metal/],
    [["P30-8M-30", "--bore", "62"], /keyway .* leaves no metal/],
    [["P30-8M-30", "--bore", "wide"], /bore .* not a number/],
    [["P30-8M"], /belt's width/],
    [["P40-20M-115"], /No source gives the groove of 20M/],
    [["1200-8M-30"], /would have 1200 teeth/],
  ])("%j is refused, and leaves no file", (args, reason) => {
    const { status, stderr } = beltwright("pulley", ...args, "--out", "p.stl");
    expect([status, stderr, existsSync(scratch("p.stl"))]).toEqual([2, expect.stringMatching(reason), false]);
  });

  test("it knows three kinds of file", () => {
    expect(beltwright("pulley", "P30-8M", "--out", "p.step").stderr).toMatch(/\.dxf, \.svg or \.stl/);
  });
});

describe("the body", () => {
  test("an inch bore has an inch key, and a small one has none", () => {
    expect(drawPulley({ profile: "H", teeth: 28, bore: "1 in" }).bore.keyway.width).toEqual(near(6.35, 1e-9));
    expect(drawPulley({ profile: "2GT", teeth: 20, bore: 5 }).bore.keyway).toBeUndefined();
  });

  test("a bore that only its keyway spoils can be had plain", () => {
    const input = { profile: "2GT", teeth: 20, bore: 8 };
    expect(() => drawPulley(input)).toThrow(/without a keyway/);
    expect(drawPulley({ ...input, keyway: false }).bore.diameter).toBe(8);
  });

  test("every flange stands above the pitch line, and every face is wider than its belt", () => {
    for (const { profile, least } of BANDS) {
      const { flange, face } = drawPulley({ profile, teeth: least + 3, width: 20, flanges: true });
      expect([profile, flange.diameter > BELT.PITCHDIA(profile, least + 3) + 1, face > 20]).toEqual([
        profile,
        true,
        true,
      ]);
    }
  });

  test("a face narrower than the belt is refused", () => {
    expect(() => drawPulley({ profile: "T5", teeth: 30, width: 16, face: 10 })).toThrow(/narrower than the belt/);
  });
});

test.each([
  ["P30-8M-30", "8M", 30, 30],
  ["30 tooth 8M pulley", "8M", 30, undefined],
  ["8M pulley with 30 teeth, 20 mm wide", "8M", 30, 20],
  ["P 28 H 100", "H", 28, 25.4],
  ["22XL037", "XL", 22, 9.53],
  ["P30-S14M-0400", "S14M", 30, 40],
  ["P20-T2.5-6", "T2.5", 20, 6],
  ["P30-T10", "T10", 30, undefined],
  ["8MX-30S-21", "8MGT", 30, 21],
  ["GT2 20T 5mm bore", "2GT", 20, undefined],
])("%s is read as a pulley", (text, profile, teeth, width) => {
  expect(readPulley(text)).toEqual({ profile, teeth, width });
});

describe("BELT.PULLEY", () => {
  test.each(BANDS)("says how sure the outline of $profile is", ({ profile, least }) => {
    const { Value, Basis } = lines(BELT.PULLEY(profile, least))["Outline: Confidence"];
    expect([Value, Basis]).toEqual([
      expect.stringMatching(profile.endsWith("GT") ? /^approximation$/ : /^(high|medium)/),
      expect.stringMatching(/No standard's drawing was seen/),
    ]);
  });

  test("gives the groove of T5 by its form, and what its outline measures", () => {
    const [small, large] = [10, 21].map((teeth) => lines(BELT.PULLEY("T5", teeth)));
    expect([small["Groove: Depth"].Value, large["Groove: Depth"].Value]).toEqual([1.25, 1.95]);
    expect(large["Groove: Depth"].Basis).toMatch(/DIN 7721-2.*Second-hand/);
    expect(large["Outline: Mouth"].Value).toEqual(near(4.196, 0.001));
  });
});
