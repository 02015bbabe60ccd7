// The makers' worked examples, and the rules of the newer ranges, through the cell functions.
import { BELT, lines, near, records, refused, unavailable } from "../support/belt";

const [HP, LBF, INCH] = [0.7457, 4.44822, 25.4];
const rating = (profile, z1, z2, length, rpm, width) =>
  BELT.RATING(profile, z1, z2, BELT.CENTRE(profile, z1, z2, length), rpm, width);
const valuesOf = (report) =>
  Object.fromEntries(Object.values(lines(report)).map((line) => [line.Quantity, line.Value]));
const text = (table) => table.flat().join(" ");

test.each([
  ["8MGT", 72, 144, 2400, 50, 30.02, 100.8],
  ["14MGT", 36, 72, 2310, 55, 30.42, 84.9],
])("PowerGrip GT3 manual, pp. 3-4: %s", (profile, z1, z2, length, width, centre, rated) => {
  const distance = BELT.CENTRE(profile, z1, z2, length);
  expect(distance / INCH).toEqual(near(centre, 0.01));
  expect(BELT.RATING(profile, z1, z2, distance, 1160, width) / HP).toEqual(near(rated, 1e-9));
  expect(BELT.WIDTH(profile, z1, z2, distance, 1160, "40 hp", 1.7)).toBe(width);
});

describe("Poly Chain GT2 manual", () => {
  test("pp. 22-24: rating, tension and deflection force", () => {
    const report = BELT.REPORT("polychain:14MGT", 40, 80, 2380, 20, 1160, "30 hp", 1.7, "units=inch");
    expect(rating("polychain:14MGT", 40, 80, 2380, 1160, 20) / HP).toEqual(near(58.83, 0.005));
    expect(valuesOf(report)).toMatchObject({
      "Rated power of the 20 mm belt": near(55.6, 1e-9),
      "Addition for the ratio, 20 mm belt": near(2.65, 1e-9),
      "Length factor": 1.01,
      // The manual rounds S to 2.13.
      "Base static tension": near(420.79, 0.3),
      "Static belt tension per span": near(1.4 * 420.79, 0.4),
      "Tension test force": near(39.5, 0.03),
      "Greatest tension test force": near(42.13, 0.03),
    });
    const centre = BELT.CENTRE("14MGT", 40, 80, 2380);
    expect(centre / INCH).toEqual(near(30.11, 0.01));
    expect(BELT.TENSION("polychain:14MGT", 40, 80, centre, 1160, "30 hp", null, 1.7, 20) / LBF).toEqual(
      near(1.4 * 420.79, 0.4),
    );
  });

  test("pp. 14-16: a conveyor at 35 rpm", () => {
    expect(rating("polychain:14MGT", 32, 56, 3136, 35, 20) / HP).toEqual(near(2.14, 0.005));
    const report = BELT.REPORT("polychain:14MGT", 32, 56, 3136, 20, 35, "2.07 hp", 1, "units=inch");
    expect(valuesOf(report)["Base static tension"]).toEqual(near(700.2, 0.3));
  });
});

describe("Optibelt's manual", () => {
  test("pp. 42-45: geometry and tension", () => {
    expect(BELT.LENGTH("omega-hp:8M", 36, 56, 425)).toEqual(near(1219.33, 0.2));
    expect(BELT.CENTRE("omega-hp:8M", 36, 56, 1200)).toEqual(near(415.22, 0.01));
    expect(valuesOf(BELT.REPORT("omega-hp:8M", 36, 56, 1200, 30, 2850, 18.5, 1.6))).toMatchObject({
      "Static belt tension per span": near(743.6, 0.3),
      "Tension test force": near(67.6, 0.05),
      "Natural frequency of the span": near(78.9, 0.05),
    });
    expect(BELT.WIDTH("omega-hp:8M", 36, 56, 415.22, 2850, 18.5, 1.6)).toBe(30);
    // Table 18 between 2800 and 3000 rpm, where the example misreads 19.68.
    expect(rating("omega-hp:8M", 36, 56, 1200, 2850, 20)).toEqual(near(22.9, 0.02));
  });

  test.each([
    ["omega-hl:8M", 600, 6.86, 0.005],
    ["omega-hp:8M", 600, 5.96, 0.005],
    ["omega:8M", 600, 2.82, 0.005],
    ["omega:8M", 2850, 10.8, 0.051],
  ])("pp. 9 and 15: %s on 38 teeth at %i rpm", (profile, rpm, quoted, within) =>
    expect(rating(profile, 38, 38, 1200, rpm, 20)).toEqual(near(quoted, within)),
  );
});

// The example of pp. 42-43 is for the standard AT10, and is among the published values. GEN III is a quarter stronger.
test("Mulco's example, with AT10 GEN III", () => {
  const drive = ["gen3:AT10", 25, 25, 625, 800, 10, 1];
  expect(BELT.MINWIDTH(...drive)).toEqual(near(47.9 / 1.25, 0.1));
  expect(BELT.MINWIDTH(...drive, 300)).toEqual(near(85.4 / 1.25, 0.15));
});

test("GEN III counts 16 teeth in mesh, and the standard belt 12", () => {
  const speed = (40 * 3 * 1000) / 60_000;
  expect(rating("gen3:AT3", 40, 40, 600, 1000, 10)).toEqual(near((30.11 * 16 * speed) / 1000, 1e-9));
  expect(rating("AT3", 40, 40, 600, 1000, 10)).toEqual(near((24.09 * 12 * speed) / 1000, 1e-9));
});

describe("Gates' tension", () => {
  const tension = (profile, teeth, rpm, power, service, width) =>
    BELT.TENSION(profile, teeth, teeth, 400, rpm, power, null, service, width) / LBF;

  test("PowerGrip GT3: 20 · hp / S + m · S², whatever the service factor", () => {
    const speed = ((72 * 8) / Math.PI / INCH) * (1160 / 3820);
    expect(tension("8MGT", 72, 1160, "40 hp", 1.7, 50)).toEqual(near((20 * 40) / speed + 1.35 * speed ** 2, 0.05));
  });

  test.each([
    [1.5, 0.812],
    [1.2, 1.05],
  ])("GT2 with a service factor of %d: %d · design torque / d + m · S²", (service, constant) => {
    const diameter = (40 * 5) / Math.PI / INCH;
    const expected = (constant * 100 * service) / diameter + 0.28 * ((diameter * 1000) / 3820) ** 2;
    expect(tension("5GT", 40, 1000, `${(100 * 1000) / 63_025} hp`, service, 15)).toEqual(near(expected, 0.01));
  });

  test("is never below the least of its width, and so needs one", () => {
    expect(tension("2GT", 20, 100, "0.1 W", 1.5, 6)).toEqual(near(2, 1e-5));
    expect(tension("polychain:8MGT", 40, 1000, 0.1, 1.5, 21)).toEqual(near(1.4 * 49, 1e-4));
    expect(BELT.TENSION("2GT", 20, 20, 100, 100, "0.1 W")).toMatchObject(refused(/Give the width/));
  });

  test("holds the belt's mass, which is marked as derived and yields to a given one", () => {
    expect(BELT.INFO("2GT", "mass", 6)).toEqual(near(0.172 * 0.039, 1e-12));
    expect(text(BELT.REPORT("2GT", 20, 20, 200, 6, 1000, "10 W", 1.5))).toMatch(/Derived: 0.172/);
    expect(BELT.FREQUENCY("2GT", 6, 500, 83, 0.0083)).toEqual(near(100, 1e-9));
  });
});

describe("the limits of the tables", () => {
  test("a length between two listed ones takes the factor of the shorter, and a shorter one has none", () => {
    const at = (length) => rating("polychain:8MGT", 30, 30, length, 1000, 21);
    expect(at(1112) / at(1120)).toEqual(near(0.96, 1e-12));
    expect(at(632)).toMatchObject(unavailable(/rated from 640 mm/));
  });

  test("a wide belt is not rated on a pulley that its table lacks", () => {
    expect(rating("8MGT", 30, 30, 1200, 1160, 85)).toMatchObject(unavailable(/up to 50 mm.*at least 34 teeth/));
    expect(BELT.VERDICT("8MGT", 30, 30, 1200, 85, 1160, 1, 1.5)).toMatch(/^FAIL.*up to 50 mm/);
    expect(BELT.WIDTH("8MGT", 30, 30, 480, 1160, 30, 1.5)).toMatchObject(unavailable(/not even 50 mm/));
  });

  test.each(["omega:14M", "omega-hp:14M", "omega-hl:14M"])("%s ends before its doubtful rows", (profile) =>
    expect(rating(profile, 30, 30, 2100, 3001, 40)).toMatchObject(unavailable(/up to 3000 rpm/)),
  );

  test("OMEGA 14M HL is read at the speeds that its rows belong to, and says so", () => {
    const [hl, hp] = ["omega-hl:14M", "omega-hp:14M"].map((profile) => rating(profile, 40, 40, 2100, 1450, 40));
    expect(hl / hp).toEqual(near(1.15, 0.001));
    expect(text(BELT.REPORT("omega-hl:14M", 40, 40, 2100, 40, 1450, 30, 1.6))).toMatch(/Corrected: OMEGA 14M HL/);
    expect(records(BELT.CATALOG("errata")).filter(({ Where }) => /OMEGA 14M HL/.test(Where))).toMatchObject([
      { Unsafe: "yes" },
    ]);
  });

  test.each([
    [["3GT", 20, 20, 300, 6, 100, "1 W", 1.5], /shaded/],
    [["polychain:8MGT", 22, 22, 1200, 12, 1000, 1, 1.5], /shaded/],
    [["20M", 34, 34, 3400, 115, 970, 50, 1.5], /shaded/],
    [["5GT", 18, 18, 500, 9, 1400, 0.1, 1.5], /fewer than the 20 recommended/],
    [["omega:8M", 24, 24, 1200, 20, 1000, 0.5, 1.6], /fewer than the 28 recommended/],
    [["omega-hp:8M", 80, 80, 2400, 20, 3000, 5, 1.6], /cast iron/],
    [["ATP10", 50, 50, 1400, 25, 5000, 5, 3], /above the catalogue's 40 m\/s/],
  ])("%j warns", (drive, reason) => expect(BELT.VERDICT(...drive)).toMatch(new RegExp(`^WARN.*${reason.source}`)));

  test.each([
    [["3GT", 20, 20, 300, 6, 200, "1 W", 1.5]],
    [["polychain:8MGT", 25, 25, 1200, 12, 1000, 1, 1.5]],
    [["20M", 34, 34, 3400, 115, 870, 50, 1.5]],
  ])("%j, just outside the shading, does not", (drive) => expect(BELT.VERDICT(...drive)).toBe("OK"));

  test("an unbranded belt of 2 or 3 mm may carry less", () => {
    expect(text(BELT.REPORT("2GT", 20, 20, 200, 6, 1000, "10 W", 1.5))).toMatch(/unbranded belt may carry less/);
    expect(text(BELT.REPORT("5GT", 30, 30, 500, 9, 1000, 0.1, 1.5))).not.toMatch(/unbranded/);
  });
});

describe("stock", () => {
  const lengths = (profile) => records(BELT.NEAREST(profile, 20, 20, 110, 2)).map((belt) => belt["Length (mm)"]);

  test("2GT is offered in every tooth count, and gt2:2GT from Gates' list", () => {
    expect(lengths("2GT")).toContain(260);
    expect(lengths("gt2:2GT")).toEqual([258, 278]);
  });

  test("a range has its own lengths, and the profile keeps ISO's", () => {
    const listed = (profile) => records(BELT.CATALOG("lengths", profile)).map((belt) => belt["Length (mm)"]);
    expect([listed("omega-hp:8M").includes(1256), listed("8M").includes(1256)]).toEqual([true, false]);
    expect([listed("polychain:8MGT").includes(896), listed("8MGT").includes(896)]).toEqual([true, false]);
  });

  test("Poly Chain has its own pitch line: 22 grooves are 2.143 in across, and PowerGrip's 2.152", () => {
    expect(BELT.OUTSIDEDIA("polychain:8MGT", 22) / INCH).toEqual(near(2.143, 0.001));
    expect(BELT.OUTSIDEDIA("8MGT", 22) / INCH).toEqual(near(2.152, 0.001));
  });

  test("CATALOG keeps a wide belt's ratings under their own teeth", () => {
    const row = records(BELT.CATALOG("ratings", "8MGT")).find(
      (one) => one["Width (mm)"] === 50 && one["Speed (rpm)"] === 1160,
    );
    expect(row).toMatchObject({ "22 teeth (hp)": "", "72 teeth (hp)": 84 });
  });
});

test.each(["S2M", "S3M", "S5M"])("%s has geometry only", (profile) => {
  expect(BELT.PITCHDIA(profile, 30)).toEqual(near((30 * Number(profile[1])) / Math.PI, 1e-9));
  expect(BELT.RATING(profile, 30, 30, 200, 1000, 10)).toMatchObject(unavailable(/only its geometry/));
});
