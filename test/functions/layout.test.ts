import DxfParser from "dxf-parser";
import fc from "fast-check";
import { parseStringPromise } from "xml2js";
import { driveScene, dxfOf, evaluateDrive, layOutBelt, layoutScene, svgOf } from "../../lib/src";
import { BELT, near, records, refused, unavailable } from "../support/belt";

const FIELDS = ["name", "x", "y", "teeth", "diameter", "side", "rpm", "power"];
const gridOf = (pulleys) => [FIELDS, ...pulleys.map((pulley) => FIELDS.map((field) => pulley[field] ?? null))];
const layout = (profile, pulleys, options = null) => BELT.LAYOUT(profile, gridOf(pulleys), options);
const toothed = (name, x, y, teeth, more = {}) => ({ name, x, y, teeth, ...more });
const flat = (name, x, y, diameter, side = "back") => ({ name, x, y, diameter, side });
const lengthOf = (table) => records(table)[0]["Belt length (mm)"];

// From the pybeltsolver library: 232.614 mm.
const KNOWN = [toothed("A", 0, 0, 52), toothed("B", 10, 50, 23, { side: "back" }), toothed("C", 0, 78.87, 20)];
const SQUARE = [toothed("A", 0, 0, 20), toothed("B", 300, 0, 20), toothed("C", 300, 300, 20), toothed("D", 0, 300, 20)];

test("the known layout, listed either way, with its senses of rotation", () => {
  expect([lengthOf(layout(2, KNOWN)), lengthOf(layout(2, [...KNOWN].reverse()))]).toEqual([
    near(232.614, 0.0005),
    near(232.614, 0.0005),
  ]);
  expect(records(layout(2, KNOWN))).toMatchObject([
    { Rotation: "anticlockwise" },
    { Rotation: "clockwise", Notes: expect.stringMatching(/double-sided/) },
    { Rotation: "anticlockwise" },
  ]);
});

test("a square has four right angles, and each shaft carries √2 times the tension", () => {
  const corner = {
    "Wrap (deg)": near(90, 1e-9),
    "Teeth in mesh": near(5, 1e-9),
    "Span (mm)": near(300, 1e-9),
    "Shaft load (N)": near(141.421, 0.001),
    "Belt length (mm)": near(1400, 1e-9),
  };
  expect(records(layout("T10", SQUARE, "tension=100"))).toMatchObject([corner, corner, corner, corner]);
});

test("it takes 50 pulleys, and no more", () => {
  const ring = (count) =>
    Array.from({ length: count }, (_, index) =>
      toothed(
        `P${index}`,
        1000 * Math.cos((index * 2 * Math.PI) / count),
        1000 * Math.sin((index * 2 * Math.PI) / count),
        20,
      ),
    );
  expect(lengthOf(layout("T5", ring(50)))).toEqual(near(50 * 2000 * Math.sin(Math.PI / 50) + 100, 1e-6));
  expect(layout("T5", ring(51))).toMatchObject(refused(/2 to 50/));
});

test("a flat idler's running radius allows for the belt, or the notes say that it cannot", () => {
  // H: 2.29 mm teeth, 0.686 mm to the pitch line, 4.3 mm thick (Table 1). Speed is inverse to the running diameter.
  const idler = (profile, y, side) =>
    records(
      layout(profile, [toothed("A", 0, 0, 28, { rpm: 100 }), flat("I", 250, y, 100, side), toothed("B", 500, 0, 28)]),
    )[1];
  expect(idler("H", 200, "inside")["Speed (rpm)"]).toEqual(near((100 * 113.191) / (100 + 2 * 2.976), 0.001));
  expect(idler("H", 80, "back")["Speed (rpm)"]).toEqual(near((100 * 113.191) / (100 + 2 * (4.3 - 2.976)), 0.001));
  expect(idler("T10", 80, "back").Notes).toMatch(/No source gives this belt's thickness/);
});

test.each([
  [[toothed("A", 0, 0, 30), toothed("B", 50, 0, 30), toothed("C", 0, 300, 20)], /A and B overlap/],
  [[0, 2, 1, 3].map((index) => SQUARE[index]), /crosses itself: the span from A to C meets the span from B to D/],
  [[SQUARE[0], toothed("Slack", 150, 40, 12), ...SQUARE.slice(1)], /does not touch Slack/],
  [[SQUARE[0], flat("Far", 150, -200, 40), ...SQUARE.slice(1)], /does not touch Far/],
  [[SQUARE[0], flat("Deep", 150, 320, 40), ...SQUARE.slice(1)], /from C to D runs through Deep|crosses itself/],
  [[toothed("A", 0, 0, 20), toothed("Big", 200, 0, 60), toothed("B", 400, 0, 20)], /from B to A runs through Big/],
  [[{ name: "A", x: 0, y: 0 }, SQUARE[1]], /A needs either teeth/],
  [[{ ...SQUARE[0], y: null }, SQUARE[1]], /y of A is blank/],
])("an impossible layout is refused by name: %#", (pulleys, message) =>
  expect(layout("T10", pulleys)).toMatchObject(refused(message)),
);

describe("a movable pulley", () => {
  test("finds its place on a belt", () => {
    const moved = records(
      layout(
        2,
        [KNOWN[0], { ...KNOWN[1], x: 13 }, KNOWN[2]],
        [
          ["belt", 232.614],
          ["move", "B"],
          ["direction", 0],
        ],
      ),
    );
    expect(moved[1]).toMatchObject({
      "x (mm)": near(10, 0.002),
      "y (mm)": 50,
      "Belt length (mm)": near(232.614, 1e-6),
    });
  });

  test("may start clear of the belt", () => {
    const rows = records(
      layout("T10", [SQUARE[0], flat("I", 150, -150, 60), ...SQUARE.slice(1)], "belt=1500; move=I; direction=90"),
    );
    expect(rows[1]["Belt length (mm)"]).toEqual(near(1500, 1e-6));
    expect(rows[1]["Wrap (deg)"]).toBeGreaterThan(0);
  });

  test("lists the belts that its travel allows, and refuses others", () => {
    // At 1:1 on 20 teeth of 8 mm, centres from 470 to 570 mm take 1100 to 1300 mm. ISO 13050 lists three.
    const [pulleys, options] = [[toothed("A", 0, 0, 20), toothed("B", 520, 0, 20)], "move=B; direction=0; travel=50"];
    expect(
      BELT.LAYOUTBELTS("8M", gridOf(pulleys), options)
        .slice(1)
        .map((row) => [row[0], row[3]]),
    ).toEqual(
      [
        ["1120-8M", 480],
        ["1200-8M", 520],
        ["1280-8M", 560],
      ].map(([belt, x]) => [belt, near(x, 1e-6)]),
    );
    expect(records(layout("8M", pulleys, options))[1].Notes).toMatch(/allows 1120-8M, 1200-8M, 1280-8M\./);
    expect(layout("8M", pulleys, `${options}; belt=1440`)).toMatchObject(unavailable(/from 1100 to 1300 mm/));
    expect(layout("8M", pulleys, "belt=1440")).toMatchObject(refused(/option move/));
  });
});

describe("strength", () => {
  const drive = (idler = 130, teeth = 30) => [
    toothed("Motor", 0, 0, 30, { rpm: 1200 }),
    toothed("Fan", 500, 0, teeth, { power: 2 }),
    toothed("Pump", 250, 500, 40, { power: 1 }),
    flat("Idler", 70, 270, idler),
  ];

  test("each loaded pulley is rated at its own wrap and speed, and the weakest is named", () => {
    const [motor, fan, pump] = records(layout("pu22052:T10", drive(), "width=32; service=1.4"));
    // 30 teeth of 10 mm at 1200 rpm are 6 m/s; with more than two shafts the tension is the whole pull.
    expect(motor).toMatchObject({
      "Power (kW)": 3,
      "Tension (N)": near(500, 1e-9),
      Notes: expect.stringMatching(/weakest/),
    });
    expect(pump["Speed (rpm)"]).toBe(900);
    const counted = (row) => Math.min(12, Math.floor(row["Teeth in mesh"]));
    expect(fan["Rating (kW)"]).toEqual(
      near((BELT.RATING("pu22052:T10", 30, 30, 500, 1200, 32) * counted(fan)) / 12, 1e-9),
    );
  });

  test("reverse bending raises the least teeth and idler diameter", () => {
    const rows = records(layout("AT10", drive(100, 20), "width=32; service=1.4"));
    expect([rows[1], rows[3]]).toMatchObject([
      { Status: "FAIL", Notes: expect.stringMatching(/reverse bending it needs 25/) },
      { Status: "FAIL", Notes: expect.stringMatching(/needs 120 mm/) },
    ]);
  });

  test("an idler adds to a machine's service factor", () => {
    expect(records(layout("8M", drive(), "width=30; service=light shock"))[0]["Service required"]).toEqual(
      near(1.6 + 0.2, 1e-9),
    );
  });

  test.each([
    ["H", 28, 36, 25.4],
    ["8M", 56, 30, 30],
    ["AT10", 20, 60, 32],
  ])("two pulleys of %s agree with the two-pulley functions", (profile, z1, z2, width) => {
    const rows = records(
      layout(
        profile,
        [toothed("A", 0, 0, z1, { rpm: 800 }), toothed("B", 360, 480, z2, { power: 2 })],
        `width=${width}; service=1.4; startTorque=30`,
      ),
    );
    const of = (id, ...more) => near(BELT[id](profile, z1, z2, 600, ...more), 1e-9);
    expect(rows[z1 < z2 ? 0 : 1]).toMatchObject({
      "Belt length (mm)": of("LENGTH"),
      "Wrap (deg)": of("WRAP"),
      "Teeth in mesh": of("MESH"),
      "Span (mm)": of("SPAN"),
      "Rating (kW)": of("RATING", 800, width),
      "Tension (N)": of("TENSION", 800, 2, 30),
      "Shaft load (N)": of("SHAFTLOAD", 800, 2, 30),
    });
  });
});

/** Pulleys round a ring; some are pushed in, on the back. Not every one is a possible layout. */
const rings = fc
  .array(
    fc.record({
      teeth: fc.integer({ min: 12, max: 40 }),
      back: fc.boolean(),
      reach: fc.integer({ min: 380, max: 500 }),
    }),
    { minLength: 3, maxLength: 10 },
  )
  .map((parts) =>
    parts.map(({ teeth, back, reach }, index) => {
      const [angle, pushed] = [(index * 2 * Math.PI) / parts.length, back && index % 2 === 1];
      return toothed(
        `P${index}`,
        (reach / (pushed ? 4 : 1)) * Math.cos(angle),
        (reach / (pushed ? 4 : 1)) * Math.sin(angle),
        teeth,
        { side: pushed ? "back" : "inside" },
      );
    }),
  );
const soundRings = rings.filter((pulleys) => !layout("T5", pulleys).code);

test("length is unchanged by moving, rotating, mirroring or reversing, and signed wraps make one turn", () => {
  const property = fc.property(
    soundRings,
    fc.integer({ min: 0, max: 359 }),
    fc.integer({ min: -900, max: 900 }),
    (pulleys, degrees, shift) => {
      const [cos, sin] = [Math.cos, Math.sin].map((part) => part((degrees * Math.PI) / 180));
      const mapped = (place) => pulleys.map((pulley) => ({ ...pulley, ...place(pulley) }));
      const same = [
        mapped(({ x, y }) => ({ x: x + shift, y: y - shift })),
        mapped(({ x, y }) => ({ x: x * cos - y * sin, y: x * sin + y * cos })),
        mapped(({ x }) => ({ x: -x })),
        [...pulleys].reverse(),
      ];
      const table = layout("T5", pulleys);
      for (const other of same) expect(lengthOf(layout("T5", other))).toEqual(near(lengthOf(table), 1e-7));
      expect(
        records(table).reduce(
          (sum, row, index) => sum + row["Wrap (deg)"] * (pulleys[index].side === "back" ? -1 : 1),
          0,
        ),
      ).toEqual(near(360, 1e-7));
    },
  );
  fc.assert(property, { seed: 6, numRuns: 150 });
});

describe("export", () => {
  function readBack(scene) {
    const { entities, header } = new DxfParser().parseSync(dxfOf(scene));
    const on = (layer) => entities.filter((entity) => entity.layer === layer);
    const lengths = on("BELT").map(({ type, vertices, radius, startAngle, endAngle }) =>
      type === "LINE"
        ? Math.hypot(vertices[1].x - vertices[0].x, vertices[1].y - vertices[0].y)
        : radius * ((endAngle - startAngle + 2 * Math.PI) % (2 * Math.PI)),
    );
    const radii = (layer) => on(layer).map(({ radius }) => radius);
    return {
      units: header.$INSUNITS,
      length: lengths.reduce((a, b) => a + b),
      pitch: radii("PITCH"),
      outside: radii("OUTSIDE"),
    };
  }

  test("a DXF, read by another parser, adds up to the belt's length in mm", () => {
    for (const pulleys of [KNOWN, [...KNOWN].reverse()])
      expect(readBack(layoutScene(layOutBelt("2GT", gridOf(pulleys)))).length).toEqual(near(232.614, 0.0005));
    const { drive } = evaluateDrive({
      profile: "H",
      z1: 28,
      z2: 36,
      belt: "1000 H 100",
      rpm: 800,
      power: 2,
      service: 1.4,
    });
    const radii = (...diameters) => diameters.map((diameter) => near(diameter / 2, 0.003));
    expect(readBack(driveScene(drive))).toEqual({
      units: 4,
      length: near(2540, 1e-6),
      pitch: radii(113.19, 145.53),
      outside: radii(111.82, 144.16),
    });
  });

  test("an SVG is to scale, and a name stays text", async () => {
    const name = '<script>"&';
    const { svg } = await parseStringPromise(
      svgOf(layoutScene(layOutBelt("T10", gridOf([{ ...SQUARE[0], name }, ...SQUARE.slice(1)]))), name),
    );
    expect(svg.$.width).toBe(`${svg.$.viewBox.split(" ")[2]}mm`);
    expect([svg.title[0], svg.g[2].text[0]._]).toEqual([name, `${name}, 20 teeth`]);
    expect(svg.path[0].$.d.match(/A31.831 /g)).toHaveLength(4);
  });
});
