import fc from "fast-check";
import { RANGES } from "../../catalog/ranges";
import { BELT, call, CellError, METADATA, near, records } from "../support/belt";
import { acmeCard, rectangle } from "../support/cards";
import { DRIVES } from "../support/lists";

const holds = (numRuns, ...parts) => fc.assert(fc.property(...parts), { seed: 3, numRuns });
const between = (min, max) => fc.integer({ min, max });

const drives = fc
  .record({
    profile: fc.constantFrom(
      ...RANGES.flatMap(({ name, profiles }) => profiles.map((profile) => `${name}:${profile}`)),
    ),
    z1: between(10, 120),
    z2: between(10, 200),
    room: between(1001, 6000),
    rpm: between(5, 4000),
  })
  .map(({ profile, z1, z2, room, rpm }) => ({
    profile,
    z1,
    z2,
    rpm,
    centre: (BELT.PITCHDIA(profile, z1 + z2) * room) / 2000,
  }));

const widthsOf = (profile) => [BELT.INFO(profile, "minWidth"), BELT.INFO(profile, "maxWidth")];
const ratingOf = ({ profile, z1, z2, centre, rpm }, width) => BELT.RATING(profile, z1, z2, centre, rpm, width);
const rated = drives.filter((drive) => typeof ratingOf(drive, widthsOf(drive.profile)[0]) === "number");

test("CENTRE inverts LENGTH", () =>
  holds(2000, drives, ({ profile, z1, z2, centre }) => {
    expect(BELT.CENTRE(profile, z1, z2, BELT.LENGTH(profile, z1, z2, centre))).toEqual(near(centre, 1e-9 * centre));
  }));

test("swapping driver and driven keeps the rating, but for Poly Chain's addition to a speed-down drive", () =>
  holds(1000, rated, (drive) => {
    fc.pre(!drive.profile.startsWith("polychain"));
    const [width] = widthsOf(drive.profile);
    const swapped = { ...drive, z1: drive.z2, z2: drive.z1, rpm: (drive.rpm * drive.z1) / drive.z2 };
    expect(ratingOf(swapped, width)).toEqual(near(ratingOf(drive, width), 1e-9));
  }));

test("a wider belt never rates lower", () =>
  holds(1000, rated, between(0, 100), between(0, 100), (drive, a, b) => {
    const [least, most] = widthsOf(drive.profile);
    const at = (share) => ratingOf(drive, least + ((most - least) * share) / 100);
    const wider = at(Math.max(a, b));
    fc.pre(!/Wider belts need|is rated up to \d+ mm/.test(wider.message));
    expect(wider).toBeGreaterThanOrEqual(at(Math.min(a, b)));
  }));

test("a belt of MINWIDTH carries its load, even where that is just above a listed width", () =>
  holds(1000, rated, between(0, 20), between(1, 70), (drive, which, thousandths) => {
    const widths = records(BELT.CATALOG("widths", drive.profile)).map((row) => row["Width (mm)"]);
    const power = ratingOf(drive, widths[which % widths.length] + thousandths / 1000 + 1e-6);
    fc.pre(typeof power === "number");
    const least = BELT.MINWIDTH(drive.profile, drive.z1, drive.z2, drive.centre, drive.rpm, power, 1);
    fc.pre(least.code !== "#N/A");
    expect(ratingOf(drive, least) * (1 + 1e-12)).toBeGreaterThanOrEqual(power);
  }));

test("WIDTH always suffices by RATING, and is no less than MINWIDTH", () =>
  holds(1000, rated, between(1, 400), between(10, 25), (drive, percent, tenths) => {
    const power = (ratingOf(drive, widthsOf(drive.profile)[0]) * percent) / 100;
    const args = [drive.profile, drive.z1, drive.z2, drive.centre, drive.rpm, power, tenths / 10];
    const width = BELT.WIDTH(...args);
    fc.pre(width.code !== "#N/A");
    expect(ratingOf(drive, width) * (1 + 1e-9)).toBeGreaterThanOrEqual((power * tenths) / 10);
    expect(width + 1e-9).toBeGreaterThanOrEqual(BELT.MINWIDTH(...args));
  }));

describe("no argument of any type gives a plain error, or a result that Excel cannot show", () => {
  const PULLEYS = [
    ["name", "x", "y", "teeth", "diameter", "side", "rpm", "power"],
    ["A", 0, 0, 30, null, null, 1000, null],
    ["I", 200, 60, null, 80, "back", null, null],
    ["B", 400, 0, 40, null, null, null, 1],
  ];
  const DUTIES = [
    ["kW", "n1", "n2", "Centre", "Machine", "Profile", "speedTol"],
    [2, 800, 620, 500, "spooler", "H", 3],
  ];
  const GOOD = {
    profile: "8M",
    z1: 36,
    z2: 56,
    teeth: 30,
    belt: 1200,
    centre: 415,
    width: 30,
    rpm: 1450,
    rpm1: 1450,
    rpm2: 900,
    service: 1.6,
    machine: "steady",
    driver: "low",
    designation: "1000 H 100",
    field: "pitch",
    table: "lengths",
    pulleys: PULLEYS,
    options: null,
    stock: null,
    ratings: rectangle(acmeCard()),
    outsideDia: 100,
  };
  const OWN = {
    DECODE: { field: "teeth" },
    CHECK: { list: DRIVES },
    DESIGNLIST: { list: DUTIES },
    LAYOUT: { options: "width=30; service=1.5" },
    LAYOUTBELTS: { options: "move=I" },
  };
  const awkward = fc.oneof(
    fc.constantFrom(
      null,
      undefined,
      "",
      true,
      0,
      -1,
      1,
      2,
      1e-300,
      1e-9,
      1e5,
      1e9,
      1e300,
      NaN,
      Infinity,
      "1/0",
      "0/0 in",
      "1e999",
      "0T",
      "0 H 000",
      "__proto__",
      "constructor",
      ",",
      ":",
      "#N/A",
      "XXH",
      "S8M",
      "MXL",
      "T2.5",
      "synchroflex:H",
      "AT20",
      "480-D8M-20",
    ),
    fc.constantFrom(
      "profile=,",
      "range=,",
      "count=1;parts=any",
      "units=inch",
      "move=A;belt=1200",
      "move=I;direction=1e9;travel=1e-9",
      "move=B;belt=1e9",
      "belt=true",
      "constructor=1",
      "speedTol=100;centreTol=100",
      "startTorque=1e9",
    ),
    fc.double(),
    fc.string({ unit: "binary" }),
    fc.anything({ maxDepth: 0, withDate: true, withBigInt: true }),
    fc.constant({ type: "Entity" }),
  );

  test.each(METADATA.functions.map(({ id, parameters }) => [id, parameters]))("%s", (id, parameters) =>
    holds(300, fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat(), awkward), { minLength: 1, maxLength: 3 }), (changes) => {
      const args = parameters
        .map(({ name }) => ({ ...GOOD, ...OWN[id] })[name])
        .map((good) => (Array.isArray(good) ? good.map((row) => [...row]) : [[good === undefined ? 2 : good]]));
      for (const [which, row, column, value] of changes) {
        const line = args[which % args.length].at(row % args[which % args.length].length);
        line[column % line.length] = value;
      }
      const result = call(id, ...args);
      const rows = result instanceof CellError ? [[result]] : result;
      const showable = (cell) =>
        Number.isFinite(cell) ||
        (typeof cell === "string"
          ? true
          : cell instanceof CellError && cell.message.length > 0 && cell.message.length < 255);
      expect(rows.flat().filter((cell) => !showable(cell))).toEqual([]);
      expect(new Set(rows.map((row) => row.length)).size).toBe(1);
    }),
  );
});
