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

test("a range of options whose blanks arrive as 0 is one of no options", () => {
  const blanks = ["belt", "move", "direction", "travel", "pivotX", "pivotY", "arm", "swing", "open", "clamp", "report"];
  expect(
    layout(
      "T10",
      SQUARE,
      blanks.map((name) => [name, 0]),
    ),
  ).toEqual(layout("T10", SQUARE));
});

describe("a tensioner on an arm", () => {
  // Three equal pulleys: the belt is the triangle's perimeter and one circumference, 200 mm.
  const TRIANGLE = [toothed("A", 0, 0, 20), toothed("B", 400, 0, 20), toothed("T", 200, 150, 20)];
  const ARM = "move=T; pivotX=100; pivotY=150";
  const beltAt = (x, y) => 600 + Math.hypot(x, y) + Math.hypot(400 - x, y);
  const swung = (degrees, arm = 100) => [
    100 + arm * Math.cos((degrees * Math.PI) / 180),
    150 + arm * Math.sin((degrees * Math.PI) / 180),
  ];

  test("stays on its circle, at the place nearest to the given one", () => {
    const {
      "x (mm)": x,
      "y (mm)": y,
      Notes,
    } = records(layout("T10", TRIANGLE, `${ARM}; belt=${beltAt(...swung(20))}`))[2];
    expect([x, y]).toEqual(swung(20).map((value) => near(value, 1e-6)));
    expect(Notes).toMatch(/Its arm swung 20° anticlockwise, to 20°/);
  });

  test("its length puts the pulley on the line to the given position", () => {
    expect(records(layout("T10", TRIANGLE, `${ARM}; arm=80`))[2]).toMatchObject({
      "x (mm)": 180,
      "y (mm)": 150,
      "Belt length (mm)": near(beltAt(180, 150), 1e-9),
    });
  });

  test("its swing bounds the belts", () => {
    const [least, most] = [beltAt(...swung(-30)), beltAt(...swung(30))];
    const belts = records(BELT.LAYOUTBELTS(10, gridOf(TRIANGLE), `${ARM}; swing=30`));
    expect([belts[0].Teeth, belts.at(-1).Teeth]).toEqual([Math.ceil(least / 10), Math.floor(most / 10)]);
    for (const { "x (mm)": x, "y (mm)": y, "Length (mm)": length } of belts)
      expect([Math.hypot(x - 100, y - 150), beltAt(x, y)]).toEqual([near(100, 1e-6), near(length, 1e-6)]);
    expect(layout(10, TRIANGLE, `${ARM}; swing=30; belt=1200`)).toMatchObject(unavailable(/No position of T/));
  });

  test("it is drawn as an arc about its pivot, and a slot as a line", () => {
    const travel = (options) =>
      new DxfParser()
        .parseSync(dxfOf(layoutScene(layOutBelt("T10", gridOf(TRIANGLE), options))))
        .entities.filter(({ layer }) => layer === "TRAVEL");
    expect(travel(`${ARM}; swing=30`).find(({ type }) => type === "ARC")).toMatchObject({
      center: { x: 100, y: 150 },
      radius: 100,
      startAngle: near((11 * Math.PI) / 6, 1e-9),
      endAngle: near(Math.PI / 6, 1e-9),
    });
    expect(travel("move=T; direction=0; travel=25")[0].vertices).toMatchObject([
      { x: 175, y: 150 },
      { x: 225, y: 150 },
    ]);
  });

  test.each([
    ["move=T; pivotX=100", /pivotX and pivotY/],
    ["pivotX=100; pivotY=150", /and move/],
    [`${ARM}; direction=90`, /direction is that of a slot/],
    [`${ARM}; swing=10; travel=10`, /not both/],
    [`${ARM}; swing=200`, /at most 180/],
    ["move=T; pivotX=200; pivotY=150", /pivot is at the centre of T/],
  ])("%s is refused", (options, reason) => expect(layout("T10", TRIANGLE, options)).toMatchObject(refused(reason)));
});

describe("an open belt", () => {
  const clamp = (name, x, y) => ({ name, x, y });
  /** Of 20 teeth of 2 mm. */
  const R = 20 / Math.PI;
  /** With a bare pitch, the pitch line runs on the face of an idler. */
  const IDLER = 6;

  /** One belt of a CoreXY with its carriage at (x, y). Every span is parallel to an axis. */
  const coreXY = (x, y) => [
    clamp("Left clamp", x - 15, y),
    flat("Left joint", R + IDLER, y - IDLER, 2 * IDLER),
    toothed("Motor", 0, -40, 20),
    toothed("Back left", 0, 400, 20),
    toothed("Back right", 380, 400, 20),
    toothed("Right joint", 380, y + R, 20),
    clamp("Right clamp", x + 15, y),
  ];
  // The six straight runs, then a quarter turn on the smooth idler, a half on the motor and three quarters more.
  const RUNS = (x, y) => [x - 15 - R - IDLER, y - IDLER + 40, 440, 380, 400 - y - R, 380 - x - 15];
  const LENGTH = RUNS(190, 200).reduce((sum, run) => sum + run) + (Math.PI / 2) * IDLER + 2.5 * Math.PI * R;

  test("a CoreXY path has its spans, wraps and loads, and one length wherever the carriage is", () => {
    for (const [x, y] of [
      [190, 200],
      [60, 30],
      [340, 370],
    ]) {
      const rows = records(layout(2, coreXY(x, y), "tension=30"));
      const column = (name) => rows.map((row) => row[name]);
      const close = (values) => values.map((value) => (value === "" ? value : near(value, 1e-9)));
      const corner = 30 * Math.SQRT2;
      expect(column("Span (mm)")).toEqual(close([...RUNS(x, y), ""]));
      expect(column("Wrap (deg)")).toEqual(close(["", 90, 180, 90, 90, 90, ""]));
      expect(column("Shaft load (N)")).toEqual(close([30, corner, 60, corner, corner, corner, 30]));
      expect(column("Belt length (mm)")).toEqual(close(Array(7).fill(LENGTH)));
    }
    expect(lengthOf(layout(2, coreXY(190, 200).reverse()))).toEqual(near(LENGTH, 1e-9));
  });

  test("slanting spans agree with the tangents from two points to a circle", () => {
    const [a, b] = [Math.hypot(100, 80), Math.hypot(50, 80)];
    const between = Math.atan2(100, 80) + Math.atan2(50, 80);
    const wrap = 2 * Math.PI - between - Math.acos(R / a) - Math.acos(R / b);
    const rows = records(layout(2, [clamp("A", -100, 0), toothed("P", 0, 80, 20), clamp("B", 50, 0)]));
    expect(rows[1]["Wrap (deg)"]).toEqual(near((wrap * 180) / Math.PI, 1e-9));
    expect(rows[1]["Belt length (mm)"]).toEqual(
      near(Math.sqrt(a * a - R * R) + Math.sqrt(b * b - R * R) + R * wrap, 1e-9),
    );
  });

  test("it gives the length to cut in whole teeth, and says what the clamps need", () => {
    const teeth = Math.ceil(LENGTH / 2);
    const [bare, held] = [layout(2, coreXY(190, 200)), layout(2, coreXY(190, 200), "open=yes; clamp=20")];
    expect(records(bare)[0].Notes).toContain(`Cut ${teeth} teeth, ${2 * teeth} mm, plus what each clamp holds`);
    expect(records(held)[0].Notes).toContain(`Cut ${teeth + 20} teeth, ${2 * teeth + 40} mm, which includes 20 mm`);
    expect(lengthOf(held)).toEqual(near(LENGTH + 40, 1e-9));
    expect(held[0]).toEqual(layout(2, KNOWN)[0]);
    expect(layOutBelt(2, gridOf(coreXY(190, 200))).cut).toMatchObject({ teeth, length: 2 * teeth });
  });

  test("both ends may be clamped at one point, and nameless at the origin", () => {
    const rows = [
      ["x", "y", "teeth"],
      [0, 0, null],
      [-100, R, 20],
      [300, R, 20],
      [0, 0, null],
    ];
    expect(lengthOf(BELT.LAYOUT(2, rows, "open=yes"))).toEqual(near(840, 1e-9));
    expect(lengthOf(BELT.LAYOUT(2, rows.with(4, [30, 0, null]), null))).toEqual(near(810, 1e-9));
  });

  test("an open-length designation gives the width, and must be of the profile", () => {
    expect(layOutBelt("2GT", gridOf(coreXY(190, 200)), "belt=GT2 6mm open")).toMatchObject({ width: 6 });
    expect(layout("T5", coreXY(190, 200), "belt=GT2 6mm open")).toMatchObject(refused(/profile 2GT, not T5/));
    expect(layout("2GT", KNOWN, "belt=GT2 6mm open")).toMatchObject(refused(/A is an end of the open belt/));
  });

  test("a motor or a clamp moves to suit a length that has been cut", () => {
    const place = (options, row) =>
      records(layout(2, coreXY(190, 200), `belt=${LENGTH + 46}; clamp=20; ${options}`))[row];
    expect(place("move=Motor", 2)["y (mm)"]).toEqual(near(-43, 1e-6));
    expect(place("move=Left clamp; travel=10", 0)["x (mm)"]).toEqual(near(181, 1e-6));
    expect(place("move=Right clamp", 6)["x (mm)"]).toEqual(near(199, 1e-6));
  });

  test("it has speeds, but is never passed as strong enough", () => {
    const driven = coreXY(190, 200).with(2, toothed("Motor", 0, -40, 20, { rpm: 600, power: 0.02 }));
    const rows = records(layout("2GT", driven, "width=6; service=1.5"));
    expect(rows.map((row) => row["Speed (rpm)"]).slice(2)).toEqual([600, 600, 600, 600, ""]);
    expect(rows[2]).toMatchObject({ Status: "WARN", "Rating (kW)": "", Notes: expect.stringMatching(/AXIS/) });
  });

  test("its idlers are held to the usual range of its profile", () => {
    // Stock Drive Products asks for half an inch on the back of a 2 mm belt.
    expect(records(layout("2GT", coreXY(190, 200)))[1]).toMatchObject({
      Status: "WARN",
      Notes: expect.stringMatching(/an idler on the back needs 12.7 mm/),
    });
  });

  test("it is drawn from clamp to clamp, and no further", () => {
    const scene = layoutScene(layOutBelt(2, gridOf(coreXY(190, 200))));
    const belt = new DxfParser().parseSync(dxfOf(scene)).entities.filter(({ layer }) => layer === "BELT");
    const drawn = ({ vertices: [a, b] = [], radius, startAngle, endAngle }) =>
      a ? Math.hypot(a.x - b.x, a.y - b.y) : radius * ((endAngle - startAngle + 2 * Math.PI) % (2 * Math.PI));
    expect(belt.reduce((sum, entity) => sum + drawn(entity), 0)).toEqual(near(LENGTH, 1e-6));
    expect(svgOf(scene, "")).toMatch(/id="belt"[^>]* d="M175 -200L[^Z"]*L205 -200"/);
  });

  test.each([
    [coreXY(190, 200), "open=no", /Left clamp needs either teeth/],
    [coreXY(190, 200).slice(0, -1), null, /Left clamp needs either .* both its first row and its last/],
    [SQUARE, "open=yes", /A is an end of the open belt/],
    [SQUARE, "clamp=20", /clamp is for an open belt/],
    [[clamp("A", 0, 0), clamp("B", 9, 9)], "open=yes", /at least one pulley/],
    [coreXY(190, 200), "belt=1500", /must be at least/],
    [coreXY(190, 200).with(1, flat("Left joint", 12, 194, 12, "inside")), null, /Left joint/],
    [coreXY(190, 200).toSpliced(4, 0, flat("Far", 200, 450, 12)), null, /does not touch Far/],
  ])("bad input %# names its cause", (pulleys, options, reason) =>
    expect(layout(2, pulleys, options)).toMatchObject(refused(reason)),
  );

  test("it has no stock belts", () =>
    expect(BELT.LAYOUTBELTS(2, gridOf(coreXY(190, 200)), "move=Motor")).toMatchObject(refused(/cut to length/)));
});

describe("the report", () => {
  const loaded = (power) =>
    SQUARE.with(0, toothed("A", 0, 0, 20, { rpm: 1000 })).with(2, toothed("C", 300, 300, 20, { power }));
  const lineOf = (table, name) => records(table).find(({ Quantity }) => Quantity === name);

  test("has one verdict, which names the pulleys, and each check at its worst", () => {
    const options = "width=25; service=1.5; startTorque=200";
    const [table, report] = ["", "; report=yes"].map((more) => layout("T10", loaded(9), options + more));
    expect(lineOf(report, "Belt").Value).toBe("25 T10-1400");
    expect(lineOf(report, "Verdict")).toMatchObject({
      Value: "FAIL",
      Basis: expect.stringMatching(/^A, C: Overloaded/),
    });
    expect(lineOf(report, "Row 3: rating").Value).toBe(records(table)[2]["Rating (kW)"]);
    const names = records(report).flatMap(({ Quantity }) => (Quantity === "Note" ? [] : Quantity));
    expect(names).toEqual([...new Set(names)]);
  });

  test("does not pass a layout that has no belt, or whose strength is unknown", () => {
    const { Value, Basis } = lineOf(layout("T10", SQUARE.with(1, toothed("B", 303, 0, 20)), "report=yes"), "Verdict");
    expect([Value, Basis]).toEqual(["WARN", expect.stringMatching(/strength is not checked.*No belt fits/)]);
  });
});
