// What else runs on a belt's pulleys, held to the makers' statements, and belts by their brands.
import { BELT, near, records, refused } from "../support/belt";

const equivalents = (belt, ...more) => records(BELT.EQUIVALENTS(belt, 32, 64, 1450, ...more));
const others = (belt) => equivalents(belt).filter(({ Basis }) => !Basis.startsWith("Your belt"));

const omegas = (size) => [`${size} [omega]`, `${size} HP`, ...(/-(8|14)M/.test(size) ? [`${size} HL`] : [])];
const STD = ["250-S8M-1200", "250-S8M-1200 HPS", "250-S8M-1200 KPS"];
const [GATES_BLOG, OPTIBELT] = [/Gates engineers' blog \(2010\)/, /Optibelt compact catalogue \(2019\)/];

/** A belt, another, the source that has the other run on its pulleys, and whether one has the reverse too. */
const STATEMENTS = [
  ["1200-8M-30", "1200-8MGT-30", GATES_BLOG, false],
  ["1400-14M-55", "1400-14MGT-55", GATES_BLOG, false],
  ["600-5GT-15", "600-5GT-15 GT3", /PowerGrip GT3 manual \(2014\), p\. 153/, false],
  ["8MGT-1200-21", "8MGT-1200-21 Carbon", /Poly Chain GT Carbon manual/, true],
  ["14MGT-1400-37 Carbon", "14MGT-1400-37", /Gates industrial catalogue \(2007\), p\. 37/, true],
  ...["600-3M-9", "600-5M-15", "1200-8M-30", "1400-14M-55"].flatMap((htd) => [
    ...omegas(htd).map((omega) => [htd, omega, /Optibelt.*pp\. 38-41/, false]),
    ...omegas(htd).map((omega) => [htd.replace("-", "-R"), omega, /Optibelt.*pp\. 38-41/, false]),
  ]),
  ["8MGT-1200-21", "1200-8MDC-21", /Optibelt.*pp\. 52-53/, false],
  ["1400-C14M-37", "1400-14MDC-37", /Optibelt.*pp\. 52-53/, false],
  ["1200-R8M-30", "1200-R8M-30 SLV", /Megadyne.*p\. 21/, false],
  ["1200-R8M-30 SLV", "1200-R8M-30 GLD", /Megadyne.*p\. 21/, true],
  [STD[1], STD[0], OPTIBELT, true],
  [STD[1], STD[2], /Bando.*pp\. 12-13/, true],
];

test.each(STATEMENTS)("on the pulleys of %s runs %s", (belt, other, source, reverse) => {
  expect(others(belt).find(({ Belt }) => Belt === other)?.Basis).toMatch(source);
  expect(others(other).some(({ Belt }) => Belt === belt)).toBe(reverse);
});

test.each([
  // Gates: its 3 and 5 mm GT belts do not run on HTD pulleys, nor HTD belts on GT pulleys, nor Poly Chain on HTD.
  ["600-3M-9", omegas("600-3M-9")],
  ["600-5M-15", omegas("600-5M-15")],
  ["1200-8M-30", [...omegas("1200-8M-30"), "1200-8MGT-30"]],
  ["600-3GT-9", []],
  ["600-5GT-15 GT3", []],
  ["1200-8MGT-30", []],
  ["8MGT-1200-21", ["8MGT-1200-21 Carbon", "1200-8MDC-21"]],
  // ContiTech's word on Poly Chain pulleys is not at hand, and Megadyne does not name HTD pulleys.
  ["1200-C8M-21", ["1200-8MDC-21"]],
  ["1200-8MDC-21", []],
  ["1200-R8M-30", [...omegas("1200-8M-30"), "1200-R8M-30 SLV", "1200-R8M-30 GLD"]],
  [STD[0], STD],
  ["1200-D8M-30", []],
  ["25 T10-1200", []],
])("nothing else is listed for %s", (belt, listed) =>
  expect(
    others(belt)
      .map(({ Belt }) => Belt)
      .sort(),
  ).toEqual([...listed].sort()),
);

test("each has the rating that a check gives it, strongest first", () => {
  const rows = equivalents("1200-8M-30");
  const checked = records(
    BELT.CHECK([["Belt", "z1", "z2", "rpm", "kW"], ...rows.map(({ Belt }) => [Belt, 32, 64, 1450, 1])]),
  );
  const ratings = checked.map((row) => row["Rating (kW)"]);
  const yours = ratings[rows.findIndex(({ Belt }) => Belt === "1200-8M-30")];
  expect(rows.map((row) => [row["Rating (kW)"], row["Against yours (%)"]])).toEqual(
    ratings.map((rating) => [near(rating, 1e-9), near((100 * rating) / yours, 1e-9)]),
  );
  expect(ratings).toEqual([...ratings].sort((a, b) => b - a));
  expect(equivalents("1200-8M-30", "units=inch")[0]["Rating (hp)"]).toEqual(near(ratings[0] / 0.7457, 0.001));
});

test("a belt with no ratings has its class and no figure, and nothing is measured against it", () => {
  const rows = equivalents("Synchroforce CXP HTD 1200-8M-30");
  expect(rows.at(-1)).toMatchObject({
    Belt: "1200-8M-30 CXP",
    "Kind of belt": "ContiTech Synchroforce CXP",
    "Rating (kW)": "",
    Basis: expect.stringMatching(/Class: high performance.*a rating card would rate it/),
  });
  expect(rows.filter((row) => row["Against yours (%)"] !== "")).toEqual([]);
});

test("a price is that of the very brand", () => {
  const stock = [
    ["Part", "Price"],
    ["HTD 1200-8M-30", 41],
    ["1200-8M-30 HP", 60],
    ["1200-8MGT-30 GT4", 90],
  ];
  const priced = equivalents("1200-8M-30", null, stock).filter(({ Price }) => Price !== "");
  expect(priced.map(({ Belt, Price }) => [Belt, Price])).toEqual([
    ["1200-8M-30 HP", 60],
    ["1200-8M-30", 41],
  ]);
});

test("a size that a range does not list, or does not rate, is named", () => {
  expect(others("1208-8M-30")[0].Basis).toMatch(/does not list this length\.$/);
  expect(records(BELT.EQUIVALENTS("1200-8M-30", 18, 36, 1450))[0]["Rating (kW)"]).toMatchObject({ code: "#N/A" });
  expect(BELT.EQUIVALENTS("1200-8M", 32, 64, 1450)).toMatchObject(refused(/has no width/));
  expect(BELT.EQUIVALENTS("400-8M-30", 80, 80, 1450)).toMatchObject(refused(/too short/));
});

const check = (belt, power = 1) =>
  records(
    BELT.CHECK([
      ["Belt", "z1", "z2", "rpm", "kW", "Service"],
      [belt, 32, 40, 1450, power, 1.5],
    ]),
  )[0];

test.each([
  ["Gates PowerGrip GT4 1200-8MGT-30", "1200-8MGT-30 GT4"],
  ["Poly Chain GT Carbon 8MGT-1200-21", "8MGT-1200-21 Carbon"],
  ["Conti Synchrobelt HTD 1200-8M-30", "1200-8M-30"],
  ["Synchrobelt STD 1200-S8M-30", "300-S8M-1200"],
  ["1200-8M-30 CXP3", "1200-8M-30 CXP"],
  ["HTD 1200-8M-CXP-30", "1200-8M-30 CXP"],
  ["Synchroforce Extreme HTD 1200-8M-30", "1200-8M-30 Extreme"],
  ["Synchroforce CXA CTD 1200-C8M-21", "1200-C8M-21 CXA"],
  ["CTD 1200-C8M-21 Synchrochain", "1200-C8M-21"],
  ["Synchrochain Carbon C14M-1400-37", "1400-C14M-37 Carbon"],
  ["Hawk Pd 1200-8M-30", "1200-8M-30"],
  ["optibelt DELTA CHAIN Carbon 8M DC 1200 21", "1200-8MDC-21"],
  ["Isoran RPP Gold 1200-8M-30", "1200-R8M-30 GLD"],
  ["1200-SLV8-30", "1200-R8M-30 SLV"],
  ["600 RPP5 15", "600-R5M-15"],
  ["Bando Synchro-Link HT 1200-8M-30", "1200-8M-30"],
  ["250HPS8M1200", "250-S8M-1200 HPS"],
  ["KPS II 250-S8M-1200", "250-S8M-1200 KPS"],
  ["STS 100-S4.5M-450", "100-S4.5M-450"],
  ["315-EV3GT-12", "315-3GT-12 EV"],
  ["705-UP-3M-10-HC", "705-3M-10 UP"],
  ["Belt 1200-8M-30 SAP 4711-0815", "1200-8M-30"],
  ["Gold mill belt 1200-8M-30", "1200-8M-30"],
  ["Fan C, 8M-1200-30", "1200-8M-30"],
])("%s is %s, which reads back", (written, belt) =>
  expect([check(written).Belt, check(belt).Belt]).toEqual([belt, belt]),
);

test.each(["Falcon Pd 8GTR-1200-21", "SilentSync Y-1200", "Poly Chain GT Carbon 5MGT-535-9", "1200-8MDC-21"])(
  "%s is not rated as another belt",
  (belt) =>
    expect(check(belt)).toMatchObject({ Status: "ERROR", Reason: expect.stringMatching(/rating card would rate it/) }),
);

test("a premium grade is rated as the plain one, and only warns where OMEGA HP would hold", () => {
  const [plain, strong] = ["1200-8M-30", "1200-8M-30 HP"].map((belt) => check(belt)["Rating (kW)"] / 1.5);
  const statuses = (belt) => [0.9 * plain, 1.1 * plain, 1.1 * strong].map((power) => check(belt, power).Status);
  expect([statuses("1200-8M-30"), statuses("1200-8M-30 CXP")]).toEqual([
    ["OK", "FAIL", "FAIL"],
    ["OK", "WARN", "FAIL"],
  ]);
  expect(check("1200-8M-30 CXP", 1.1 * plain).Reason).toMatch(/CXP.*card/);
  for (const grade of ["1200-8M-30 CXP", "1200-8MGT-30 GT4"])
    expect(check(grade).Reason).toMatch(/(CXP|GT4).* rated as/);
});
