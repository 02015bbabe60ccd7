// Holds the product to the sources' printed figures. The only differences are listed errata.
import { CONTENTS } from "../../catalog/index";
import { solveCentre } from "../../src/engineering/geometry";
import centreFactors from "../print/centre-factors.json";
import inchPulleys from "../print/inch-pulleys.json";
import isoPulleys from "../print/iso-pulleys.json";
import ratingDiameters from "../print/rating-diameters.json";
import { BELT } from "../support/belt";

/** Each printed cell of a grid, with its row's and column's headings. */
const cellsOf = ({ columns, rows }) =>
  rows.flatMap(([row, ...cells]) =>
    cells.flatMap((value, index) => (value === null ? [] : { row, column: Number(columns[index + 1]), value })),
  );

const tablesLike = (pattern) => Object.entries(CONTENTS.tables).filter(([id]) => pattern.test(id));
const off = (actual, printed, within) => !(Math.abs(actual - printed) <= within);
const correctionsOf = (id) => CONTENTS.errata.flatMap(({ corrects }) => corrects?.[id] ?? []);

/** The rating of a 1:1 drive on a belt of some length. */
const ratingAt = (profile, teeth, length, rpm, width) =>
  BELT.RATING(profile, teeth, teeth, BELT.CENTRE(profile, teeth, teeth, length), rpm, width);

test("1,482 centre factors of Table 39", () => {
  const cells = Object.values(centreFactors).flatMap(cellsOf);
  expect(cells).toHaveLength(1482);
  // The table depends on differences in teeth only, and some of it fits no real pulleys, so the solver is asked itself.
  expect(
    cells.filter(({ row, column, value }) => off(solveCentre(1, 20, 20 + row, 20 + column), value, 0.001)),
  ).toEqual([{ row: 10, column: 12, value: 2.879 }]);
});

test.each([
  ["687 inch", inchPulleys, 687, 0.0075],
  ["129 ISO", isoPulleys, 129, 0.005],
])("%s pulleys", (_, tables, count, within) => {
  const pulleys = Object.entries(tables).flatMap(([profile, { rows }]) => rows.map((row) => [profile, ...row]));
  expect(pulleys).toHaveLength(count);
  expect(
    pulleys.filter(
      ([profile, teeth, pitch, outside]) =>
        off(BELT.PITCHDIA(profile, teeth), pitch, within) || off(BELT.OUTSIDEDIA(profile, teeth), outside, within),
    ),
  ).toEqual([]);
});

test("the pitch diameters in the headings of the rating tables", () => {
  const pulleys = Object.entries(ratingDiameters).flatMap(([profile, { rows }]) =>
    rows.map((row) => [profile, ...row]),
  );
  expect(pulleys.filter(([profile, teeth, diameter]) => off(BELT.PITCHDIA(profile, teeth), diameter, 0.015))).toEqual([
    ["XL", 30, 43.51],
    ["5M", 44, 70.06],
  ]);
});

test("2,252 Synchrobelt ratings, to within their last digit", () => {
  const cells = tablesLike(/^synchrobelt\.ratings/).flatMap(([, table]) =>
    cellsOf(table).map((cell) => ({ ...cell, table })),
  );
  expect(cells).toHaveLength(2252);
  const wrong = cells.filter(({ row, column, value, table: { profile, width } }) => {
    // Table 23: the 5 teeth in mesh of a pulley of 10 or 11 teeth carry 0.8.
    const kilowatts = ratingAt(profile, column, "400T", row, width) / (column < 12 ? 0.8 : 1);
    return profile === "MXL" || profile === "XL" ? off(kilowatts * 1000, value, 1) : off(kilowatts, value, 0.01);
  });
  expect(wrong.map(({ table, ...cell }) => ({ ...cell, profile: table.profile }))).toEqual([]);
});

test.each(tablesLike(/^htd\.ratings/))("%s, from 200 rpm", (id, table) => {
  const { profile, width, unit } = table;
  // HTD Table 2 gives its longest belts a factor of 1.2, and 1.1 for 14M.
  const lengthFactor = profile === "14M" ? 1.1 : 1.2;
  const used = (row, column, value) =>
    correctionsOf(id).find(([speed, teeth]) => speed === row && Number(teeth) === column)?.[3] ?? value;
  const cells = cellsOf(table).filter(({ row }) => row >= 200);
  expect(cells.length).toBeGreaterThan(200);
  const wrong = cells.filter(({ row, column, value }) => {
    const rating = ratingAt(profile, column, "600T", row, width) / lengthFactor / (column < 12 ? 0.8 : 1);
    return off(rating * (unit === "W" ? 1000 : 1), used(row, column, value), 1e-6);
  });
  expect(wrong).toEqual([]);
});

test.each(tablesLike(/^(synchroflex|pu22052)\.ratings/))("%s", (id, { profile, columns, rows }) => {
  const name = `${id.split(".")[0]}:${profile}`;
  const [teeth, width] = [Math.max(BELT.INFO(name, "minTeeth"), 12), BELT.INFO(name, "maxWidth")];
  const corrected = correctionsOf(id).map(([speed]) => speed);
  const wrong = rows.filter((row) => {
    const [rpm, printed] = [row[0], row[columns.indexOf("Power (W/cm)")]];
    if (rpm === 0 || rpm > BELT.INFO(name, "maxSpeed") || corrected.includes(rpm)) return false;
    // P = P_spez · z · z_e · b, with b in cm.
    const specific =
      (ratingAt(name, teeth, "200T", rpm, width) * 1000) / (teeth * Math.floor(teeth / 2) * (width / 10));
    return off(specific, printed, 0.001 + 0.01 * printed);
  });
  expect(wrong).toEqual([]);
});
