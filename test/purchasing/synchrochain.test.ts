// Holds ContiTech's Synchrochain to the print. The checksums were taken from the source's figures, not from the catalogue.
import { createHash } from "node:crypto";
import { CONTENTS } from "../../catalog/index";
import print from "../print/synchrochain.json";
import { BELT, lines, near, records } from "../support/belt";
import { acmeCard, rectangle, renamed } from "../support/cards";

const pitchOf = (section) => (section.endsWith("C8M") ? 8 : 14);
/** Long enough for a length factor of 1. */
const BELT_TEETH = 280;
const rating = (section, teeth, rpm, width, ...more) =>
  BELT.RATING(section, teeth, teeth, ((BELT_TEETH - teeth) * pitchOf(section)) / 2, rpm, width, ...more);

describe.each(Object.entries(print.checksums))("%s", (section, checksum) => {
  const { columns, rows } = CONTENTS.tables[`${section.replace(":", ".ratings.")}.10`];
  const cells = rows.flatMap(([rpm, ...powers]) =>
    powers.flatMap((power, index) => (power === null ? [] : { rpm, teeth: Number(columns[index + 1]), power })),
  );

  test("has the printed table", () => {
    const text = cells.map(({ rpm, teeth, power }) => `${rpm},${teeth},${power.toFixed(2)}`).join(";");
    expect([cells.length, createHash("sha256").update(text).digest("hex").slice(0, 16)]).toEqual(checksum);
  });

  test("is rated at each figure, in proportion to width, and never above the print at the slowest speeds", () => {
    const width = pitchOf(section) === 8 ? 36 : 68;
    const off = cells.filter(({ rpm, teeth, power }) => {
      const share = rating(section, teeth, rpm, width) / ((power * width) / 10);
      return !(share < 1 + 1e-9 && share > (rpm < 100 ? 0.6 : 1 - 1e-9));
    });
    expect(off).toEqual([]);
  });
});

test.each(print.pulls)("%s of %s mm is held to its allowable pulls", (profile, width, ...pulls) => {
  const allowed = (range, rpm) => {
    const report = BELT.REPORT(`${range}:${profile}`, 40, 40, `${BELT_TEETH}T`, width, rpm, 0.1, 1.5, "columns=all");
    return lines(report)["Working tension"].Allowed;
  };
  const ranges = ["synchrochain", "synchrochain-carbon"];
  expect([1000, 50].flatMap((rpm) => ranges.map((range) => allowed(range, rpm)))).toEqual(pulls);
});

test("a pull above the allowable one fails, though the table's power would carry it", () => {
  // 72 teeth at 200 rpm run at 1.92 m/s, so 3 kW pull 1563 N. The print has 1150 N, and 1.2 × 3.44 kW.
  expect(BELT.VERDICT("C8M", 72, 72, "280T", 12, 200, 3, 1)).toMatch(/^FAIL: Working tension allows 1150 N/);
});

test("what is borrowed or inferred says so, and no length raises a rating", () => {
  const report = lines(BELT.REPORT("synchrochain-carbon:C8M", 32, 32, 4480, 21, 1450, 5, "centrifugal fan"));
  expect(report["Length factor"]).toMatchObject({ Value: 1, Basis: expect.stringMatching(/Borrowed: Poly Chain/) });
  for (const name of ["Static belt tension per span", "Basic service factor"])
    expect(report[name].Basis).toMatch(/Borrowed/);
  expect(report["Rated power of the 21 mm belt"].Basis).toMatch(/taken as Carbon/i);
});

test("it is searched only by name", () => {
  const rangesFor = (options) => [
    ...new Set(records(BELT.DESIGN(30, 1450, 725, 500, 1.5, options)).map((row) => row.Range)),
  ];
  expect(rangesFor("range=all; count=50").join()).not.toMatch(/synchrochain/);
  expect(
    records(BELT.RECOMMEND(30, 1450, 725, 500, 1.5))
      .map((row) => row["Kind of belt"])
      .join(),
  ).not.toMatch(/Synchrochain/);
  expect(rangesFor("range=synchrochain-carbon")).toEqual(["synchrochain-carbon"]);
  expect(rangesFor("profile=C14M")).toEqual(["synchrochain"]);
});

test("a card of its profile or of its name keeps its own answers", () => {
  // The card has 4.12 kW at 10 mm, and the print 4.45 kW.
  const [acme, namesake] = [acmeCard(), renamed(acmeCard(), "synchrochain")].map((card) => rectangle(card));
  expect(rating("C8M", 28, 1000, 21, acme)).toEqual(near(4.12 * 2.1, 1e-9));
  expect(rating("synchrochain:C8M", 28, 1000, 21, acme)).toEqual(near(4.45 * 2.1, 1e-9));
  expect(rating("synchrochain:C8M", 28, 1000, 21, namesake)).toEqual(near(4.12 * 2.1, 1e-9));
  const [{ Belt }] = records(BELT.DESIGN(5, 1000, 1000, 400, 1.5, "range=synchrochain", null, acme));
  const list = [
    ["Belt", "z1", "z2", "rpm", "kW", "Service"],
    [Belt, 40, 40, 1000, 5, 1.5],
  ];
  expect(records(BELT.CHECK(list, null, acme))[0].Range).toBe("synchrochain");
});
