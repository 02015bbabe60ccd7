// The corrected tables must agree with themselves and with one another, which is how a new misprint would show.
import { BUILT_IN } from "../../src/parts/catalogue";
import { designationOf } from "../../src/parts/belt";
import { sectionsIn } from "../../src/engineering/rating/sections";

const like = (pattern) => BUILT_IN.tableIds.filter((id) => pattern.test(id));
const apart = (a, b, share, digit) => Math.abs(a - b) > share * b + digit;
const rises = (values) => values.every((value, index) => index === 0 || value > values[index - 1]);

test("every table is a rectangle that names its origin, and every erratum fits a table", () => {
  for (const id of BUILT_IN.tableIds) {
    const { printed, rows, columns } = BUILT_IN.table(id);
    const sources = printed.source === "several" ? rows.map((row) => row.text("Source")) : [printed.source];
    expect({
      id,
      ragged: rows.some(({ cells }) => cells.length !== columns.length),
      cited: !!printed.ref && sources.every((source) => source in BUILT_IN.sources),
    }).toEqual({ id, ragged: false, cited: true });
  }
  expect(BUILT_IN.tableIds).toEqual(
    expect.arrayContaining(BUILT_IN.errata.flatMap(({ corrects }) => Object.keys(corrects ?? {}))),
  );
});

test.each(like(/^(synchroflex|pu22052)\.ratings/))("%s: force, torque and power agree", (id) => {
  const source = BUILT_IN.table(id);
  const { pitch } = BUILT_IN.profile(source.printed.profile);
  const wrong = source.rows.filter((row) => {
    const torque = row.number("Torque (Ncm/cm)");
    const force = row.optional("Force (N/cm)") ?? (torque * 20 * Math.PI) / pitch;
    return (
      apart(torque, (force * pitch) / (20 * Math.PI), 0.007, torque > 5 ? 0.05 : 0.001) ||
      apart(row.number("Power (W/cm)"), (force * pitch * row.number("Speed (rpm)")) / 60_000, 0.007, 0.001)
    );
  });
  expect(wrong.map(({ cells }) => cells)).toEqual([]);
  expect(rises(source.numbers("Speed (rpm)"))).toBe(true);
  expect(source.numbers("Torque (Ncm/cm)")).toEqual(source.numbers("Torque (Ncm/cm)").sort((a, b) => b - a));
});

test.each([
  ["3M.6", "3M.9", 1.636],
  ["5M.9", "5M.15", 1.864],
  ["8M.20", "8M.30", 1.578],
  ["14M.40", "14M.55", 1.495],
])("HTD %s and %s keep their ratio", (narrow, wide, ratio) => {
  const [thin, thick] = [BUILT_IN.table(`htd.ratings.${narrow}`), BUILT_IN.table(`htd.ratings.${wide}`)];
  const digit = thin.printed.unit === "W" ? 1 : narrow.startsWith("14M") ? 0.1 : 0.01;
  const { pitch } = BUILT_IN.profile(thin.printed.profile);
  const cells = thin.rows.flatMap((row, index) =>
    thin.columns.slice(1).flatMap((teeth) => {
      const [a, b] = [row.optional(teeth), thick.rows[index].optional(teeth)];
      return a && b ? { rpm: row.cells[0], teeth, a, b, cube: (row.cells[0] * teeth * pitch) ** 3 } : [];
    }),
  );
  // Centrifugal loss grows more slowly with width than strength does, so fast cells gain a term in speed cubed.
  const gains = [...cells]
    .sort((x, y) => y.cube - x.cube)
    .slice(0, 9)
    .map(({ a, b, cube }) => (b - a * ratio) / cube);
  const gain = gains.sort((x, y) => x - y)[4];
  const wrong = cells.filter(({ a, b, cube }) => apart(b, a * ratio + gain * cube, 0.006, digit * (ratio + 1) * 0.55));
  expect(wrong).toEqual([]);
});

test.each(like(/\.lengths\./))("%s: length is teeth × pitch", (id) => {
  const source = BUILT_IN.table(id);
  const profile = BUILT_IN.profile(id.replace(/^[\w-]+\.lengths\./, ""));
  const wrong = source.rows.filter((row) => {
    const length = row.number("Length (mm)");
    const exact = (row.optional("Teeth") ?? Math.round(length / profile.pitch)) * profile.pitch;
    return (
      Math.abs(length - exact) > 0.011 ||
      (row.text("Code") && row.text("Code") !== designationOf({ profile, length: exact, sides: 1 }))
    );
  });
  expect(wrong.map(({ cells }) => cells)).toEqual([]);
  expect(rises(source.numbers("Length (mm)"))).toBe(true);
});

test.each(like(/widthFactors\.|tensionMember/))("%s rises with the width", (id) => {
  const rows = BUILT_IN.table(id).rows.filter(({ cells }) => cells.at(-1) !== null);
  expect([rises(rows.map((row) => row.number("Width (mm)"))), rises(rows.map(({ cells }) => cells.at(-1)))]).toEqual([
    true,
    true,
  ]);
});

test("the Synchrobelt width factors of L and H are the same series", () => {
  const [light, heavy] = [BUILT_IN.table("synchrobelt.widthFactors.L"), BUILT_IN.table("synchrobelt.widthFactors.H")];
  const shared = light.rows.flatMap((row) =>
    heavy.where("Code", row.text("Code")).map((other) => [row.number("Factor"), other.number("Factor")]),
  );
  expect(shared.length).toBeGreaterThan(8);
  expect(shared.filter(([a, b]) => Math.abs(a - b) > 0.011)).toEqual([]);
});

test("no rating is above the ceiling that the search relies on", () => {
  const above = sectionsIn(BUILT_IN).filter(({ rater }) =>
    [10, 12, 17, 22, 28, 33, 48, 80, 150].some((teeth) =>
      [1, 150, 200, 333, 950, 2850, 6000].some((rpm) => {
        const limits = rater.limits({ teeth, rpm, teethInMesh: 20, beltTeeth: 1000 }, false);
        const pull = (index) =>
          Math.min(...limits.filter(({ factored }) => factored).map(({ scale, curve }) => scale * curve[index]));
        return (
          Array.isArray(limits) && rater.pullCeilings.some((ceiling, index) => pull(index) > ceiling * (1 + 1e-12))
        );
      }),
    ),
  );
  expect(above.map(({ profile }) => profile.name)).toEqual([]);
});
