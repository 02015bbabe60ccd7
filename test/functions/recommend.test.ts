import { PREMIUMS } from "../../lib/src/engineering/design/cost";
import { easierDrives, offerOn, recommendDrives, whyFirst } from "../../lib/src/api/recommend";
import { BUILT_IN } from "../../lib/src/parts/catalogue";
import { BELT, lines, near, readFixture, records, refused, unavailable } from "../support/belt";
import { enumerateDrives, optionsText, orderBy, WISHES } from "../support/enumerate";

const FAN = [7.5, 1450, 960, 500, "exhaust fan"];
const STEEP = [0.75, 1440, 90, 400, 1.6];
const recommended = (duty, options?) => records(BELT.RECOMMEND(...duty, options));
const inputOf = ([power, rpm1, rpm2, centre, service]) => ({ power, rpm1, rpm2, centre, service });

test.each(readFixture("duties-to-order.json"))("%s kW from %i to %i rpm gets a drive with no warning", (...duty) => {
  const rows = recommended(duty);
  const first = rows.filter(({ Rank }) => Rank === 1);
  for (const row of first) {
    expect(row).toMatchObject({ Status: "OK", Warnings: "", "Cost index": 1 });
    expect(row["Utilisation (%)"]).toBeLessThanOrEqual(90);
    expect(row.Notes).not.toMatch(/made to order|availability unknown|would bear/);
  }
  expect(Math.abs(first.at(-1)["Output speed (rpm)"] / duty[2] - 1)).toBeLessThanOrEqual(0.02 + 1e-9);
  expect(rows.at(-1).Rank).toBeLessThanOrEqual(5);
  expect(Math.max(...rows.map((row) => row["Cost index"]))).toBeLessThanOrEqual(3);
  if (first.length === 1) {
    const [best] = records(BELT.DESIGN(...duty, "rank=best"));
    expect(first).toMatchObject([{ Belt: best.Belt, z1: best.z1, z2: best.z2 }]);
  }
});

describe("the table", () => {
  test("has the best drive of each kind of belt, with the cost of each over the first's", () => {
    const duty = { ...inputOf(FAN), service: 1.6 };
    const all = enumerateDrives(duty, { rank: "best", count: Infinity });
    const ofEachKind = all.filter(({ row }, index) => all.findIndex((other) => other.row[0] === row[0]) === index);
    const rows = recommended(Object.values(duty));
    expect(rows.length).toBeGreaterThan(3);
    expect(new Set(rows.map((row) => row["Kind of belt"])).size).toBe(rows.length);
    for (const row of rows) {
      const range = BUILT_IN.ranges.find(({ title }) => title === row["Kind of belt"]).name;
      const best = ofEachKind.find((drive) => drive.row[0] === range);
      expect([row.z1, row.z2, row["Cost index"]]).toEqual([
        best.row[2],
        best.row[3],
        near(best.best / all[0].best, 1e-6),
      ]);
    }
  });

  test("names each drive so that CHECK gives the same verdict and utilisation", () => {
    const rows = recommended(FAN);
    const list = [
      ["Belt", "z1", "z2", "rpm", "kW", "Machine"],
      ...rows.map((r) => [r.Belt, r.z1, r.z2, 1450, 7.5, FAN[4]]),
    ];
    expect(records(BELT.CHECK(list, "motor=auto; columns=all"))).toMatchObject(
      rows.map((row) => ({ Status: "OK", "Utilisation (%)": near(row["Utilisation (%)"], 1e-9) })),
    );
  });

  test("states what is assumed once, and a warning in its own column", () => {
    expect(recommended(FAN).map(({ Notes }) => /Assumed: an IEC 132/.test(Notes))).toEqual([
      true,
      false,
      false,
      false,
      false,
    ]);
    const [oily] = recommended(FAN, "oil=yes; material=rubber");
    expect([oily.Status, oily.Warnings]).toEqual(["WARN", expect.stringMatching(/^Lasting oil[^]*$/)]);
    // A warning that no size mends lets no other in, and is no reason for two stages.
    expect(oily).toMatchObject({ Belt: recommended(FAN)[0].Belt, z1: recommended(FAN)[0].z1, Stage: 1 });
    expect(oily.Notes).not.toMatch(/oil/);
  });

  test("says when a drive falls short of the reserve", () => {
    const [row] = recommended(FAN, "reserve=99");
    expect(row["Utilisation (%)"]).toBeGreaterThan(1);
    expect(row.Notes).toContain("less than 99 % in reserve");
  });

  test("is as long as count and per ask, and in the units asked", () => {
    const kinds = (options) => recommended(FAN, options).map((row) => row["Kind of belt"]);
    expect(kinds("count=2")).toEqual(kinds(null).slice(0, 2));
    expect(kinds("range=gt3; count=3")).toEqual(Array(3).fill("Gates PowerGrip GT3"));
    expect(kinds("range=gt3,htd; per=2").sort()).toEqual(
      [2, 2].flatMap((n, i) => Array(n).fill(kinds("range=gt3,htd").sort()[i])),
    );
    expect(recommended(FAN, "units=inch")[0]["Centre (in)"]).toEqual(
      near(recommended(FAN)[0]["Centre (mm)"] / 25.4, 1e-9),
    );
  });
});

test("ranges without a maker or without pulleys are searched only by name", () => {
  const ranges = (options) =>
    new Set(records(BELT.DESIGN(1, 1450, 725, 400, 1.5, `rank=best; per=1; ${options}`)).map((row) => row.Range));
  for (const options of ["", "range=all", "profile=T10"])
    expect([...ranges(options)].filter((name) => /pu22052|synchrochain/.test(name))).toEqual([]);
  expect([...ranges("range=pu22052")]).toEqual(["pu22052"]);
  expect([...ranges("range=synchrochain")]).toEqual(["synchrochain"]);
});

test("every range of the catalogue has its own cost", () =>
  expect(Object.keys(PREMIUMS).sort()).toEqual(BUILT_IN.ranges.map(({ name }) => name).sort()));

test("a list takes the new options as columns", () => {
  const list = [
    ["Power (kW)", "Driver speed (rpm)", "Output speed (rpm)", "Centre (mm)", "Service factor"],
    [7.5, 1450, 960, 500, 1.6],
  ];
  const options = { rank: "best", reserve: 45, material: "polyurethane", minRpm2: 900, maxRpm2: 950 };
  const [{ Belt, z1, z2 }] = records(BELT.DESIGN(...list[1], optionsText(options)));
  const spelt = ["Rank by", "Reserve (%)", "Material", "Min output speed (rpm)", "Max output speed (rpm)"];
  for (const headings of [Object.keys(options), spelt]) {
    const withColumns = [headings, Object.values(options)].map((added, row) => [...list[row], ...added]);
    expect(records(BELT.DESIGNLIST(withColumns))).toMatchObject([{ Status: "OK", Belt, z1, z2 }]);
  }
});

test.each([
  ["rank=size", /no option "rank"/],
  ["reserve=100", /^reserve is "100"/],
  ["material=steel", /^material is "steel"/],
  ["material=polyurethane; profile=8M", /^material is polyurethane, but profile names no such belt/],
  ["minRpm2=1000; maxRpm2=900", /^minRpm2, 1000 rpm, is more than maxRpm2, 900 rpm/],
  ["stages=3", /^stages is "3"/],
  ["centre2=-5", /^centre2 is "-5"/],
  ["profile=9Z", /profile.*"9Z"/],
  ["range=acme", /range.*"acme"/],
])("the option %s is refused by name", (options, message) =>
  expect(BELT.RECOMMEND(...FAN, options)).toMatchObject(refused(message)),
);

describe("two stages", () => {
  /** Every first stage, each with the best second stage for its speed. */
  function enumeratePairs(duty, options) {
    const { rpm1, rpm2 } = duty;
    const [minRpm2, maxRpm2] = [Math.min(rpm1, rpm2), Math.max(rpm1, rpm2)];
    const firsts = enumerateDrives(duty, { ...options, rank: "best", minRpm2, maxRpm2, count: Infinity });
    const seconds = new Map();
    const gradeOf = (drive) => WISHES.reduce((grade, wish) => 2 * grade + drive[wish], 0);
    const pairs = firsts.flatMap((first) => {
      const rpm = (rpm1 * first.row[2]) / first.row[3];
      if (!seconds.has(rpm))
        seconds.set(
          rpm,
          enumerateDrives({ ...duty, rpm1: rpm }, { ...options, rank: "best", motor: "other", count: 1 }),
        );
      return seconds
        .get(rpm)
        .map((second) => ({ grade: Math.max(gradeOf(first), gradeOf(second)), cost: first.best + second.best }));
    });
    return pairs.sort(orderBy("grade", "cost"))[0];
  }

  test.each([
    [0.75, 1440, 90, 400, { range: "htd", profile: "8M" }],
    [0.25, 1400, 60, 300, { range: "omega-hp", profile: "5M" }],
    [4, 2900, 240, 500, { range: "omega-hl", profile: "8M" }],
    [1.5, 960, 160, 450, { range: "synchrobelt", profile: "H" }],
    [0.5, 120, 1500, 400, { range: "omega-hp", profile: "8M" }],
  ])("%f kW from %i to %i rpm cost within 5 % of enumeration's best", (power, rpm1, rpm2, centre, options) => {
    const duty = { power, rpm1, rpm2, centre, service: 1.6 };
    const best = enumeratePairs(duty, options);
    const [{ stages }] = recommendDrives(BUILT_IN, duty, optionsText({ ...options, stages: 2 })).offers;
    expect(Math.max(...stages.map(({ grade }) => grade)) > 0).toBe(best.grade > 0);
    expect((stages[0].cost + stages[1].cost) / best.cost).toBeLessThanOrEqual(1.05);
  });

  test("each is a row, and the second carries the whole power and the start torque from the layshaft", () => {
    const [first, second] = recommended(STEEP, "centre2=500; startTorque=12; shaft2=35");
    expect([first, second]).toMatchObject([
      { Rank: 1, Stage: 1, "Centre (mm)": near(400, 20), Notes: expect.stringContaining("layshaft") },
      { Rank: 1, Stage: 2, "Centre (mm)": near(500, 25), "Output speed (rpm)": near(90, 1.8) },
    ]);
    const layshaft = (1440 * first.z1) / first.z2;
    const list = [
      ["Belt", "z1", "z2", "rpm", "kW", "Service factor"],
      [second.Belt, second.z1, second.z2, layshaft, 0.75, 1.6],
    ];
    const options = `motor=other; shaft2=35; startTorque=${(12 * 1440) / layshaft}; columns=all`;
    expect(records(BELT.CHECK(list, options))).toMatchObject([
      {
        Status: "OK",
        "Utilisation (%)": near(second["Utilisation (%)"], 1e-6),
        "Running shaft load (N)": near(second["Shaft load (N)"], 1e-6),
      },
    ]);
  });

  test("the motor turns the load's inertia and the second stage's pulleys", () => {
    const { stages } = recommendDrives(BUILT_IN, inputOf(STEEP), "inertia=5000; accelTime=0.5; motorPeak=14").offers[0];
    const [first, { drive }] = stages;
    const bare = 5000 * (drive.geometry.z1 / drive.geometry.z2) ** 2;
    expect(first.load.inertia).toBeGreaterThan(bare);
    const { section, geometry, width } = drive;
    const report = lines(
      BELT.REPORT(
        `${section.range.name}:${section.profile.name}`,
        geometry.z1,
        geometry.z2,
        geometry.length,
        width,
        first.outputSpeed,
        0.75,
        1.6,
        "inertia=5000; accelTime=0.5",
      ),
    );
    expect(first.load.inertia).toEqual(near(report["Inertia at the motor"].Value, 1e-6));
    expect(stages[1].load.startTorque).toEqual(near((14 * 1440) / first.outputSpeed, 1e-9));
  });

  test("they are offered unasked only for a steep ratio, and stages insists", () => {
    const stages = (duty, options?) => Math.max(...recommended(duty, options).map(({ Stage }) => Stage));
    expect([stages(STEEP), stages(FAN), stages(FAN, "startTorque=200"), stages(FAN, [["stages", 2]])]).toEqual([
      2, 1, 1, 2,
    ]);
    expect(BELT.RECOMMEND(...STEEP, "stages=1")).toMatchObject(unavailable(/16:1 is too much for one stage/));
  });

  test("when none fit, the cause is named", () => {
    expect(BELT.RECOMMEND(...STEEP, "centre2=20")).toMatchObject(unavailable(/No second stage fits at 20 mm.*centre2/));
    expect(BELT.RECOMMEND(0.75, 1450, 5, 400, 1.6)).toMatchObject(unavailable(/ratio of 290:1\. It needs a gearbox/));
  });
});

describe("for the pane", () => {
  const recommendation = (duty, options?) => recommendDrives(BUILT_IN, inputOf(duty), options);
  const choiceOf = ({ stages }) =>
    stages.map(({ drive: { section, geometry } }) => ({ section, z1: geometry.z1, z2: geometry.z2 }));

  test("a sentence says why the first drive is first, and what it lacks", () => {
    expect(whyFirst(recommendation(FAN))).toMatch(
      /^By our estimate.*cheapest metric drive that has no warning.*10 % of its rating in reserve\.$/,
    );
    expect(whyFirst(recommendation(FAN, "reserve=99"))).toMatch(
      /should bear\. Within your limits, none .* leaves 99 %/,
    );
    expect(whyFirst(recommendation(STEEP))).toMatch(/^No single stage.*drive of two stages/);
  });

  test("the plot's other drives cost more and pull less, each than the one before", () => {
    const found = recommendation(FAN);
    const front = [found.offers[0], ...easierDrives(found)];
    expect(front.length).toBeGreaterThan(3);
    front.slice(1).forEach(({ stages: [drive], costIndex, misses }, before) => {
      expect([misses, costIndex >= front[before].costIndex, costIndex <= 3]).toEqual([[], true, true]);
      expect(drive.runningShaftLoad).toBeLessThan(front[before].stages[0].runningShaftLoad);
    });
  });

  test.each([[FAN], [STEEP]])("a choice is found again, until it fails", (duty) => {
    const found = recommendation(duty);
    const last = found.offers.at(-1);
    expect(offerOn(found, choiceOf(last)).costIndex).toEqual(near(last.costIndex, 1e-9));
    expect(
      offerOn(recommendation([duty[0] * 12, ...duty.slice(1)]), choiceOf(found.offers[0]))?.misses ?? ["sound"],
    ).toContain("sound");
    expect(
      offerOn(
        found,
        choiceOf(last).map((stage) => ({ ...stage, belt: "10-5M-9" })),
      ),
    ).toBeUndefined();
  });
});
