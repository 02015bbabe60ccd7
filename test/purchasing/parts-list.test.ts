// One list to order from. Bushes are those of Optibelt's pulleys, and keys those of DIN 6885.
import fc from "fast-check";
import { BELT, near, records } from "../support/belt";

const HEADINGS = ["Tag", "Belt", "z1", "z2", "rpm", "kW", "Service", "Quantity", "Driver shaft", "Driven shaft"];
const drive = (tag, more = {}) =>
  Object.values({
    tag,
    belt: "1200-8M-30",
    z1: 32,
    z2: 64,
    rpm: 1450,
    power: 1,
    service: 1.5,
    count: 1,
    shaft1: 28,
    shaft2: 35,
    ...more,
  });
const partsOf = (drives, stock = null, options = null) =>
  records(BELT.PARTSLIST([HEADINGS, ...drives], options, stock));
const byPart = (rows) => Object.fromEntries(rows.map((row) => [row.Part, row]));

test("each different part has a row, and another bore is another part", () => {
  const rows = partsOf([
    drive("A", { count: 2 }),
    drive("B", { shaft1: 24 }),
    drive("C", { belt: "25 T10-1200", z1: 24, z2: 24, shaft1: 19, shaft2: 20 }),
  ]);
  expect(rows.map(({ Part, Kind, Quantity, Tags }) => [Part, Kind, Quantity, Tags])).toEqual([
    ["25 T10-1200", "Belt", 1, "C"],
    ["1200-8M-30", "Belt", 3, "A, B"],
    ["P24-T10-25, bore 19 mm", "Pulley", 1, "C"],
    ["P24-T10-25, bore 20 mm", "Pulley", 1, "C"],
    ["P32-8M-30 for taper bush 1615", "Pulley", 3, "A, B"],
    ["P64-8M-30 for taper bush 2517", "Pulley", 3, "A, B"],
    ["Taper bush 1615, bore 24 mm", "Bush", 1, "B"],
    ["Taper bush 1615, bore 28 mm", "Bush", 2, "A"],
    ["Taper bush 2517, bore 35 mm", "Bush", 3, "A, B"],
    ["Key 6 × 6 mm", "Key", 2, "C"],
    ["Key 8 × 7 mm", "Key", 3, "A, B"],
    ["Key 10 × 8 mm", "Key", 3, "A, B"],
    ["Total", "", 26, ""],
  ]);
  expect(rows.flatMap((row) => [row["On hand"], row.Price, row.Total]).join("")).toBe("");
});

test("totals agree with an independent sum", () => {
  const [LENGTHS, TEETH, SHAFTS] = [[960, 1200, 1440], { 32: 1615, 64: 2517 }, [24, 28, 30]];
  const names = [
    ...LENGTHS.map((length) => `${length}-8M-30`),
    ...Object.entries(TEETH).flatMap(([teeth, bush]) => [
      `P${teeth}-8M-30`,
      ...SHAFTS.map((bore) => `Taper bush ${bush}-${bore}`),
    ]),
  ];
  const one = (...values) => fc.constantFrom(...values);
  const drives = fc.array(
    fc.record({
      length: one(...LENGTHS),
      z1: one(32, 64),
      z2: one(32, 64),
      count: one(1, 2, 5),
      shaft1: one(...SHAFTS),
      shaft2: one(...SHAFTS),
    }),
    { minLength: 1, maxLength: 12 },
  );
  const item = fc.record({ name: one(...names), cents: fc.integer({ min: 1, max: 30_000 }), onHand: fc.nat(4) });
  const agrees = (listed, twice) => {
    const items = [...names.map((name, index) => ({ name, cents: 1000 + 137 * index, onHand: index % 3 })), ...twice];
    const needed = listed.flatMap(({ length, z1, z2, count, shaft1, shaft2 }) =>
      Array(count)
        .fill([
          `${length}-8M-30`,
          `P${z1}-8M-30`,
          `P${z2}-8M-30`,
          `Taper bush ${TEETH[z1]}-${shaft1}`,
          `Taper bush ${TEETH[z2]}-${shaft2}`,
        ])
        .flat(),
    );
    let cents = 0;
    for (const name of new Set(needed)) {
      const rows = items.filter((row) => row.name === name);
      const short = needed.filter((part) => part === name).length - rows.reduce((sum, row) => sum + row.onHand, 0);
      cents += Math.max(0, short) * Math.min(...rows.map((row) => row.cents));
    }
    const stock = [["Part", "Price", "On hand"], ...items.map((row) => [row.name, row.cents / 100, row.onHand])];
    const rows = partsOf(
      listed.map(({ length, ...rest }, index) => drive(`D${index}`, { belt: `${length}-8M-30`, ...rest })),
      stock,
    );
    expect(rows.at(-1)).toMatchObject({ Part: "Total", Total: near(cents / 100, 1e-6) });
    expect(rows.slice(0, -1).reduce((sum, row) => sum + Number(row.Total), 0)).toEqual(near(cents / 100, 1e-6));
  };
  fc.assert(fc.property(drives, fc.array(item, { maxLength: 6 }), agrees), { seed: 23, numRuns: 60 });
});

test("a piece on the shelf that would suit two parts is taken once, and a bored one only for its shaft", () => {
  const t10 = { belt: "25 T10-1200", z1: 24, z2: 24 };
  const stock = [
    ["Part", "On hand"],
    ["25 T10-1200", 0],
    ["P24-T10-25 pilot bore", 1],
    ["P24-T10-25 bore 22", 7],
  ];
  const toBuy = (shafts) =>
    partsOf([drive("A", { ...t10, ...shafts })], stock)
      .filter(({ Kind }) => Kind === "Pulley")
      .map((row) => row["To buy"]);
  expect([
    toBuy({ shaft1: 19, shaft2: 20 }),
    toBuy({ shaft1: 19, shaft2: 22 }),
    toBuy({ shaft1: "", shaft2: "" }),
  ]).toEqual([[0, 1], [0, 0], [1]]);
});

test("a total that lacks prices says how many, and never takes an estimate", () => {
  const rows = partsOf(
    [drive("A", { count: 2 })],
    [
      ["Part", "Price (€)"],
      ["HTD belt 1200-8M-30", "41,50"],
      ["Bearing 6204", 3],
    ],
  );
  expect(rows[0]).toMatchObject({ Price: 41.5, Total: 83, Notes: 'Listed as "HTD belt 1200-8M-30".' });
  expect(rows.at(-1)).toMatchObject({
    Total: 83,
    Notes: expect.stringMatching(/lacks 6 parts with no price\. Prices are in €.*1 row of other goods/),
  });
});

test("drives that fail, warn or cannot be read are named", () => {
  const rows = byPart(
    partsOf([
      drive("Sound"),
      drive("Weak", { power: 40 }),
      drive("Vee", { belt: "SPZ 1200" }),
      drive("Doubt", { belt: "1200-8M-30 CXP", power: 6 }),
    ]),
  );
  expect([rows["Drives that fail"].Tags, rows["Not read"].Tags, rows["1200-8M-30"].Tags]).toEqual([
    "Weak",
    "Vee",
    "Sound",
  ]);
  expect(rows["1200-8M-30 CXP"].Notes).toBe("Passes with a warning: Doubt.");
  expect(rows["P32-8M-30 for taper bush 1615"].Quantity).toBe(2);
});

test("a bore that is not known, or is assumed, says so", () => {
  const notes = (options) =>
    partsOf([drive("A", { shaft1: "", shaft2: "", power: 3 })], null, options)
      .filter(({ Kind }) => Kind === "Bush")
      .map(({ Part, Notes }) => [Part, Notes]);
  const unknown = ["Taper bush 2517", "The bore is not known."];
  expect(notes(null)).toEqual([["Taper bush 1615", unknown[1]], unknown]);
  // An IEC motor of 3 kW and 4 poles has the frame 100, and a shaft of 28 mm.
  expect(notes("motor=auto")).toEqual([["Taper bush 1615, bore 28 mm", expect.stringMatching(/assumed/)], unknown]);
});

/** A list with a function's results beside it, as they stand on a sheet. */
const withResults = (list, results) =>
  list.map((row, index) => [...row, ...results[index].map((cell) => cell.code ?? cell)]);
const beltsOf = (table) =>
  records(table)
    .filter(({ Kind }) => Kind === "Belt")
    .flatMap(({ Part, Quantity }) => Array(Quantity).fill(Part))
    .sort();
const proposed = (results) =>
  records(results)
    .flatMap(({ Belt }) => Belt || [])
    .sort();

test("beside a list of duties it counts the designed drives, at the prices that chose them", () => {
  const duties = [
    ["Tag", "kW", "Driver rpm", "Driven rpm", "Centre", "Service"],
    ["A", 3, 1450, 725, 400, 1.5],
    ["B", 3, 1450, 725, 400, 1.5],
    ["C", 900, 1450, 725, 100, 1.5],
  ];
  const stock = [
    ["Part", "Price"],
    ["1200-8M-30", 40],
    ["P32-8M-30", 30],
    ["P64-8M-30", 70],
    ["Taper bush 1615", 8],
    ["Taper bush 2517", 15],
  ];
  const results = BELT.DESIGNLIST(duties, "rank=best", stock);
  const parts = BELT.PARTSLIST(withResults(duties, results), null, stock);
  expect(beltsOf(parts)).toEqual(["1200-8M-30", "1200-8M-30"]);
  expect(byPart(records(parts))).toMatchObject({
    "No new drive": { Tags: "C" },
    Total: { Total: 2 * (40 + 30 + 70 + 8 + 15) },
  });
});

test("beside a plant's V-belts it counts the drives that replace them", () => {
  const plant = [
    [
      "Tag",
      "Belt",
      "Driver diameter (mm)",
      "Driven diameter (mm)",
      "Speed (rpm)",
      "Power (kW)",
      "Description",
      "No. of belts",
    ],
    ["Fan 1", "SPZ 1600", 125, 250, 1450, 4, "Supply fan", 2],
    ["Pump 2", "SPB 2500", 180, 315, 1470, 15, "Centrifugal pump", 3],
  ];
  const results = BELT.RETROFIT(plant);
  expect(proposed(results)).toHaveLength(2);
  const parts = BELT.PARTSLIST(withResults(plant, results));
  expect(beltsOf(parts)).toEqual(proposed(results));
  expect([records(results).map(({ Status }) => Status), /warning/.test(parts.join())]).toEqual([["OK", "OK"], false]);
});
