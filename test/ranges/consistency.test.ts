// The makers' tables must agree with themselves and with one another, which is how a new misprint would show.
import { RatingGrid } from "../../src/engineering/rating/grid";
import { outliers } from "../../src/engineering/rating/outliers";
import { sectionsIn } from "../../src/engineering/rating/sections";
import { BUILT_IN } from "../../src/parts/catalogue";
import { listedLengths } from "../../src/parts/stock";

const idsLike = (pattern) => BUILT_IN.tableIds.filter((id) => pattern.test(id));

function gridOf(id) {
  const table = BUILT_IN.table(id);
  const grid = new RatingGrid(table, BUILT_IN.profile(table.printed.profile).pitch, table.printed.slowest);
  const figures = grid.figures.map((row) => row.map((figure) => figure || null));
  const from = grid.speeds.indexOf(grid.slowest);
  return { speeds: grid.speeds.slice(from), columns: grid.teeth, figures: figures.slice(from), unit: grid.unit };
}

/** The cells that two tables share. */
function pairs(one, other) {
  const [a, b] = [BUILT_IN.table(one), BUILT_IN.table(other)];
  return a.rows.flatMap((row) => {
    const [twin] = b.where("Speed (rpm)", row.cells[0]);
    return a.columns.slice(1).flatMap((teeth) => {
      const [first, second] = [row.optional(teeth), twin?.optional(teeth)];
      return first && second ? { rpm: row.cells[0], teeth: Number(teeth), first, second } : [];
    });
  });
}

/** Half the last digit: Gates prints two decimals of a small figure, and one of a large figure or of 20M. */
const rounding = (figure, stem) => (figure >= 5 || stem.includes("20M") ? 0.05 : 0.005);

const GRIDS = idsLike(/^(gt2|gt3|powergrip|polychain|omega[-a-z]*)\.ratings\./);

test.each(GRIDS)("%s: no figure, row or column is out of line", (id) => {
  const grid = gridOf(id);
  expect(outliers(grid, grid.unit)).toEqual([]);
});

test("that check would have shown OMEGA 14M HL's speeds, and shows a slip of a tenth", () => {
  const printed = BUILT_IN.table("omega-hl.ratings.14M.40").printed.rows.map(([rpm]) => rpm);
  const mislabelled = outliers({ ...gridOf("omega-hl.ratings.14M.40"), speeds: printed }, "kW");
  expect(mislabelled.map(({ row }) => printed[row])).toContain(1000);
  for (const id of GRIDS) {
    const grid = gridOf(id);
    grid.figures[12][4] *= 1.1;
    expect([id, outliers(grid, grid.unit)[0]]).toMatchObject([id, { row: 12, column: 4 }]);
  }
});

test.each([
  ["gt3.ratings.5GT", { 9: 1, 15: 1.852, 25: 3.37 }],
  ["gt3.ratings.8MGT", { 12: 1, 20: 1.856, 30: 2.913, 50: 5.066, 85: 8.814 }],
  ["gt3.ratings.14MGT", { 40: 1, 55: 1.5, 85: 2.5, 115: 3.5, 170: 5.32 }],
  ["powergrip.ratings.20M", { 115: 1, 170: 1.554, 230: 2.159, 290: 2.764, 340: 3.267 }],
  ["polychain.ratings.8MGT", { 12: 12, 21: 21, 36: 36, 62: 62 }],
  ["polychain.ratings.14MGT", { 20: 20, 37: 37, 68: 68, 90: 90, 125: 125 }],
  ["polychain.additions.8MGT", { 12: 12, 21: 21, 36: 36, 62: 62 }],
  ["polychain.additions.14MGT", { 20: 20, 37: 37, 68: 68, 90: 90, 125: 125 }],
])("the widths of %s keep their ratios", (stem, shares) => {
  const [[narrowest, base], ...wider] = Object.entries(shares);
  for (const [width, share] of wider) {
    const ratio = share / base;
    const cells = pairs(`${stem}.${narrowest}`, `${stem}.${width}`);
    const wrong = cells.filter(({ rpm, teeth, first, second }) => {
      // 20M's centrifugal loss grows more slowly with width than its strength does, by up to 4 % at 32 m/s.
      const gain = stem.includes("20M") ? 0.045 * ((rpm * teeth) / 96_000) ** 2 : 0;
      const miss = second - first * ratio;
      const allowed = 0.004 * second + rounding(second, stem) + ratio * rounding(first, stem);
      return miss < -allowed || miss > allowed + gain * second;
    });
    expect(cells.length).toBeGreaterThan(150);
    expect(wrong).toEqual([]);
  }
});

test.each(["8M.20", "14M.40"])("OMEGA HL %s is 1.15 times HP", (table) => {
  const cells = pairs(`omega-hp.ratings.${table}`, `omega-hl.ratings.${table}`);
  expect(cells.length).toBeGreaterThan(350);
  expect(cells.filter(({ first, second }) => Math.abs(second - 1.15 * first) > 0.012 + 0.002 * second)).toEqual([]);
});

// The text copy of Optibelt's manual does not show where its short rows start. The handbook prints the same belts.
test.each(["3M.9", "5M.9", "8M.20", "14M.40"])("OMEGA %s is the handbook's HTD, short rows included", (table) => {
  const cells = pairs(`omega.ratings.${table}`, `htd.ratings.${table}`).filter(({ rpm }) => rpm >= 1000);
  expect(cells.length).toBeGreaterThan(150);
  // The handbook gives whole watts.
  const within = /^[35]M/.test(table) ? 1.5 : 0.05;
  expect(cells.filter(({ first, second }) => Math.abs(first - second) > within + 0.005 * first)).toEqual([]);
});

test.each(idsLike(/\.lengthFactors$|^(gt2|omega[-a-z]*)\.widthFactors$|\.tension$|^(mulco|gen3)\.masses$/))(
  "%s never falls for a longer or wider belt",
  (id) => {
    const { rows } = BUILT_IN.table(id);
    const falls = rows.slice(1).filter(({ cells }, index) => {
      const before = rows[index].cells;
      return cells[0] === before[0] && cells.some((cell, column) => typeof cell === "number" && cell < before[column]);
    });
    expect(falls.map(({ cells }) => cells)).toEqual([]);
  },
);

test.each(sectionsIn(BUILT_IN).map((section) => [section.range.name, section.profile.name, section]))(
  "%s:%s keeps the promises that the search relies on",
  (_range, _profile, section) => {
    const { rater } = section;
    const lengths = listedLengths(section).map(({ teeth }) => teeth);
    const pulls = (point, starting) => {
      const limits = rater.limits(point, true);
      if (typeof limits === "function") return [];
      const own = limits.filter(({ load }) => (load === "starting") === starting);
      return own[0].curve.map((_, index) => Math.min(...own.map(({ scale, curve }) => scale * curve[index])));
    };
    const atLeast = (greater, lesser) => lesser.every((pull, index) => greater[index] >= pull * (1 - 1e-12));
    const broken = [];
    for (let teeth = rater.minTeeth; teeth <= 100; teeth += 3) {
      for (const rpm of [1, 15, 70, 333, 1450, 2900, 5200, 11_000]) {
        for (const starting of [false, true]) {
          const point = { teeth, rpm, teethInMesh: 4, beltTeeth: lengths[0], reduction: 5 };
          const least = pulls(point, starting);
          const most = pulls({ ...point, teethInMesh: teeth, beltTeeth: lengths.at(-1) }, starting);
          const sound = atLeast(most, least) && atLeast(most.slice(1), most.slice(0, -1));
          const ceilings = starting ? most.map(() => rater.startCeiling) : rater.pullCeilings;
          if (!sound || !atLeast(ceilings, most)) broken.push({ teeth, rpm, starting });
        }
      }
      const tooFast = { teeth, rpm: rater.maxRpm * 1.001, teethInMesh: teeth >> 1, beltTeeth: lengths.at(-1) };
      if (pulls(tooFast, false).length > 0) broken.push(tooFast);
    }
    expect(broken).toEqual([]);
    expect(atLeast(rater.pullCeilings.slice(1), rater.pullCeilings.slice(0, -1))).toBe(true);
  },
);
