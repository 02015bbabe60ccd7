// The rules of docs/reference/methods.md, each against figures read from the sources.
import { BELT, lines, near, refused, unavailable } from "../support/belt";

/** A 1:1 drive on a belt of so many teeth. */
const level = (profile, teeth, beltTeeth) => [
  profile,
  teeth,
  teeth,
  BELT.CENTRE(profile, teeth, teeth, `${beltTeeth}T`),
];

test("a belt of MINWIDTH passes, though it is only 0.004 mm wider than a listed one", () => {
  const least = BELT.MINWIDTH("T5", 15, 60, 294.067, 100, 0.029, 1.4);
  expect(least).toEqual(near(25.004, 0.001));
  expect(BELT.VERDICT("T5", 15, 60, BELT.LENGTH("T5", 15, 60, 294.067).toFixed(0), least, 100, 0.029, 1.4)).not.toMatch(
    /^FAIL/,
  );
});

describe("synchrobelt", () => {
  test("the start check takes the mesh factor: 0.4 of Table 28's 245 N on 3 teeth", () =>
    expect(BELT.VERDICT("L", 12, 120, "480 L", 25.4, 500, 0.05, 1.4, 4.4)).toMatch(/^FAIL.*at start allows 98 N/));

  test("the corrected width factors are used", () => {
    const at = (profile, width) => BELT.RATING(...level(profile, 24, 200), 1000, width);
    expect(at("H", 101.6) / at("H", 25.4)).toEqual(near(4.76, 1e-9));
    expect(at("L", 12.7) / at("L", 25.4)).toEqual(near(0.42, 1e-9));
  });

  test("five teeth in mesh take Table 23's 0.8, and fewer than three are not rated", () => {
    const perSpeed = (teeth) => BELT.RATING(...level("XL", teeth, 100), 2400 / teeth, 9.53);
    expect(perSpeed(10) / perSpeed(12)).toEqual(near(0.8, 1e-9));
    expect(BELT.RATING("XL", 10, 120, 106, 1000, 9.53)).toMatchObject(unavailable(/in mesh.*: 1, but.*from 3/));
  });

  test("torque is constant below 100 rpm", () => {
    expect(BELT.RATING(...level("H", 28, 200), 10, 25.4) * 10).toEqual(
      near(BELT.RATING(...level("H", 28, 200), 100, 25.4), 1e-9),
    );
  });

  test("a start torque is held to Table 28, without the service factor", () => {
    // 620 N at 25.4 mm, on a pitch radius of 56.595 mm, is 35.09 Nm.
    const width = (torque) => BELT.WIDTH("H", 28, 36, 1066.67, 800, 2, 1.4, torque);
    expect([width(35), width(35.2)]).toEqual([25.4, 38.1]);
  });

  test("what is off the table is #N/A", () => {
    expect(BELT.RATING("H", 28, 36, 1000, 9000, 25.4)).toMatchObject(unavailable(/9000 rpm.*rated up to/));
    expect(BELT.WIDTH("H", 28, 36, 1000, 800, 50, 1.4)).toMatchObject(unavailable(/No stock width.*76.2 mm/));
  });
});

describe("polyurethane", () => {
  test("teeth in mesh count up to 12", () => {
    const pull = (teeth) => BELT.RATING(...level("T10", teeth, 200), 1000, 32) / BELT.SPEED("T10", teeth, 1000);
    expect(pull(40)).toEqual(near(pull(24), 1e-12));
    expect(pull(22) / pull(24)).toEqual(near(11 / 12, 1e-12));
  });

  test.each([
    [74, 1 / 3],
    [75, 1 / 2],
    [150, 1 / 2],
    [151, 2 / 3],
  ])("tension on %i belt teeth", (teeth, share) => {
    // 20 teeth of 10 mm at 1500 rpm are 5 m/s, so 3 kW pull 600 N.
    expect(BELT.TENSION(...level("T10", 20, teeth), 1500, 3)).toEqual(near(600 * share, 1e-9));
  });

  test("least teeth are a limit, and the section's power is a warning", () => {
    expect(BELT.RATING("AT10", 14, 30, 300, 1000, 32)).toMatchObject(unavailable(/needs at least 15/));
    expect(BELT.VERDICT("T5", 60, 60, 1000, 50, 3000, 5.5, 1)).toMatch(/^WARN: 5.5 kW is above the 5 kW/);
  });

  test("a belt marked as urethane is not given rubber's rating", () => {
    const range = (profile, belt) => lines(BELT.REPORT(profile, 20, 20, belt, 9.53, 1000, 0.05, 1.2)).Range.Value;
    expect([range("XL", "140XL037U"), range("XL", "140XL037")]).toEqual(["synchroflex", "synchrobelt"]);
  });
});

describe("htd", () => {
  test("a centre rounded to 0.01 mm keeps the length factor", () => {
    const rating = (centre) => BELT.RATING("8M", 36, 56, centre, 2850, 30);
    expect([rating(415.21), rating(415.23)]).toEqual([near(15.28, 1e-9), near(15.28, 1e-9)]);
  });

  test("torque is constant below 200 rpm", () => {
    expect(BELT.RATING(...level("8M", 36, 150), 20, 20) * 10).toEqual(
      near(BELT.RATING(...level("8M", 36, 150), 200, 20), 1e-12),
    );
  });

  test("a pulley past the last column is rated as that column at the same belt speed", () => {
    expect(BELT.RATING(...level("8M", 160, 400), 500, 30)).toEqual(
      near(BELT.RATING(...level("8M", 80, 400), 1000, 30), 1e-9),
    );
  });

  test("MINWIDTH is never below the narrowest rated width", () => {
    expect(BELT.MINWIDTH("8M", 36, 56, 415, 1450, 0.01, 1.5)).toBe(20);
  });
});

describe("SERVICE", () => {
  test.each([
    [["H", "medium shock", "high", 24, 0.5, 1], 1.8 + 0.2 + 0.4 + 0.2],
    [["H", "steady", null, null, 0.8], 1.2 + 0.1],
    [["T10", "steady"], 1],
    [["T10", "heavy shock", "low", 8, 0.5], 1.3 * 1.2],
    [["pu22052:T10", "medium shock", "low", 8, 0.3], 1.7 * 1.3],
    [["8M", "light shock"], 1.6],
    [["8M", "light shock", "high", 24, 0.6, 2], 1.9 + 0.1 + 0.4],
  ])("%j", (args, factor) => expect(BELT.SERVICE(...args)).toEqual(near(factor, 1e-9)));

  test.each(["centrifuge", "mixer", "pump"])("%s fits several rows, and lists them", (machine) => {
    expect(BELT.SERVICE("H", machine)).toMatchObject(refused(/different factors: .+; .+/));
  });
});

test("no mass, no frequency", () => {
  expect(BELT.FREQUENCY("S8M", 25, 400, 300)).toMatchObject(unavailable(/No source gives the mass/));
  expect(BELT.FREQUENCY("S8M", 25, 500, 500, 0.2)).toEqual(near(50, 1e-9));
});
