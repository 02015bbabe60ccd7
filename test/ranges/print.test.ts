// Holds Gates', Optibelt's and Mulco's ranges to the print. The checksums were taken from the sources' figures, and not
// from the catalogue; the product's ratings are then held to those tables, cell by cell.
import { createHash } from "node:crypto";
import { CONTENTS } from "../../catalog/index";
import { centreOn, ratingFor } from "../../src/api/formulas";
import { BUILT_IN } from "../../src/parts/catalogue";
import checksums from "../print/maker-checksums.json";
import mulcoColumns from "../print/mulco-columns.json";

const cellsOf = ({ columns, rows }) =>
  rows.flatMap(([rpm, ...cells]) =>
    cells.flatMap((value, index) => (value === null ? [] : { rpm, column: columns[index + 1], value })),
  );

test("every table of ratings is the printed one", () => {
  const ids = Object.keys(CONTENTS.tables).filter((id) =>
    /^(gt2|gt3|powergrip|polychain|omega[-a-z]*|mulco|gen3)\.(ratings|additions)\./.test(id),
  );
  const found = ids.map((id) => {
    const cells = cellsOf(CONTENTS.tables[id]).map(({ rpm, column, value }) => `${rpm},${column},${value}`);
    return [id, [cells.length, createHash("sha256").update(cells.join(";")).digest("hex").slice(0, 16)]];
  });
  expect(Object.fromEntries(found)).toEqual(checksums);
});

const rating = (section, z1, z2, length, rpm, width) =>
  ratingFor(BUILT_IN, section, z1, z2, centreOn(BUILT_IN, section, z1, z2, length), rpm, width);

/** A long belt of each profile, and its printed length factor. */
const LONG_BELTS = {
  "gt2:2GT": [800, 1.35],
  "gt2:3GT": [1200, 1.4],
  "gt2:5GT": [2000, 1.3],
  "gt3:5GT": [2100, 1.29],
  "gt3:8MGT": [4400, 1.2],
  "gt3:14MGT": [6860, 1.1],
  "powergrip:20M": [6600, 1.1],
  "polychain:8MGT": [4480, 1.53],
  "polychain:14MGT": [4410, 1.25],
  "2M": [1224, 1.2],
  "3M": [1692, 1.2],
  "5M": [2525, 1.2],
  "8M": [3600, 1.2],
  "14M": [4578, 1.1],
};

const kilowatts = (value, unit, rpm) =>
  ({ kW: value, W: value / 1000, hp: value * 0.7457, "lbf·in": (value * 0.1129848290276 * rpm * Math.PI) / 30_000 })[
    unit
  ];

const idsLike = (pattern) => Object.keys(checksums).filter((id) => pattern.test(id));
const sectionOf = (id) => `${id.split(".")[0]}:${id.split(".")[2]}`;

/** A printed cell, as the errata leave it. */
function corrected(id, { rpm, column, value }) {
  const corrections = CONTENTS.errata.flatMap(({ corrects }) => corrects?.[id] ?? []);
  const used = (heading) => corrections.find(([row, name]) => row === rpm && name === heading)?.[3];
  return { rpm: used("Speed (rpm)") ?? rpm, teeth: Number(column), value: used(column) ?? value };
}

test.each(idsLike(/^(?!mulco|gen3).*\.ratings\./))("RATING gives %s", (id) => {
  const table = CONTENTS.tables[id];
  const { profile, width, unit, slowest } = table;
  const [length, lengthFactor] = LONG_BELTS[sectionOf(id)] ?? LONG_BELTS[profile];
  const cells = cellsOf(table).map((cell) => corrected(id, cell));
  const wrong = cells.filter(({ rpm, teeth, value }) => {
    // Ten teeth have five in mesh, which carry 0.8.
    const rated = rating(sectionOf(id), teeth, teeth, length, rpm, width) / lengthFactor / (teeth < 12 ? 0.8 : 1);
    // Below the coarse rows' end, the torque is that of the first row that is used.
    const held = cells.find((cell) => cell.rpm === Math.max(rpm, slowest) && cell.teeth === teeth);
    const expected =
      rpm < slowest ? (kilowatts(held.value, unit, slowest) * rpm) / slowest : kilowatts(value, unit, rpm);
    return !(Math.abs(rated / expected - 1) < 1e-9);
  });
  expect(wrong).toEqual([]);
  expect(slowest).toBeLessThanOrEqual(400);
});

test.each(idsLike(/additions/))("a speed-down drive gains %s, and a speed-up drive nothing", (id) => {
  const table = CONTENTS.tables[id];
  const { width, slowest } = CONTENTS.tables[id.replace("additions", "ratings")];
  const [length, lengthFactor] = LONG_BELTS[sectionOf(id)];
  const wrong = cellsOf(table).filter(({ rpm, column, value }) => {
    const large = Math.ceil(30 * Number(column) - 1e-9);
    const down = rating(sectionOf(id), 30, large, length, rpm, width);
    const up = rating(sectionOf(id), large, 30, length, (rpm * 30) / large, width);
    return rpm >= slowest && !(Math.abs((down - up) / lengthFactor / 0.7457 - value) < 1e-7);
  });
  expect(wrong).toEqual([]);
});

test("Mulco's torque and power columns follow from the force that is used, apart from the listed slips", () => {
  const slips = Object.entries(mulcoColumns).flatMap(([section, { rows }]) => {
    const { pitch } = BUILT_IN.profile(section.split(":")[1]);
    const forces = BUILT_IN.table(section.replace(":", ".ratings.")).numbers("Force (N/cm)");
    const off = (printed, exact) => Math.abs(printed - exact) > 0.007 * exact + (pitch > 2 ? 0.006 : 0.001);
    return rows.flatMap(([rpm, torque, power], row) =>
      off(torque, (forces[row] * pitch) / (20 * Math.PI)) || off(power, (forces[row] * pitch * rpm) / 60_000)
        ? `${section} ${rpm}`
        : [],
    );
  });
  expect(slips).toEqual(["gen3:AT5 1200", "gen3:AT5 4000", "gen3:AT10 1100", "gen3:ATP10 400"]);
});

test.each(idsLike(/^(mulco|gen3)/))("RATING gives %s", (id) => {
  const { profile, rows } = CONTENTS.tables[id];
  const { pitch } = BUILT_IN.profile(profile);
  const [width, cords] = CONTENTS.tables[id.replace("ratings", "tensionMember")].rows.at(-1);
  const fastest = { ATP15: 50, AT10: 60, ATP10: 60 }[profile] ?? 80;
  // P = F_spec · z_e · b · v, with 10 teeth in mesh and b in cm.
  const wrong = rows.filter(([rpm, force]) => {
    const speed = (20 * pitch * rpm) / 60_000;
    const expected = (Math.min(force * width, cords) * speed) / 1000;
    return (
      rpm > 0 &&
      speed <= fastest &&
      !(Math.abs(rating(sectionOf(id), 20, 20, "200T", rpm, width) / expected - 1) < 1e-9)
    );
  });
  expect(wrong).toEqual([]);
});
