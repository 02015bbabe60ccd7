// Drives that an engineer would build. The rules are restated here from docs/reference/checks.md, with figures from data sheets.
import { generator } from "../../bench/workloads";
import { BELT, lines, near, readFixture, records, refused, unavailable } from "../support/belt";
import { enumerate } from "../support/enumerate";

const first = (args, options = "") =>
  records(BELT.DESIGN(...args.slice(0, 5), `${args[5] ?? ""}; count=1; columns=all; ${options}`))[0];
const report = (...args) => lines(BELT.REPORT(...args));
const FAN = [7.5, 1450, 960, 500, "radial blowers", "hours=16"];

/** What a design breaks, by plain arithmetic on its own columns and the pulleys' data sheets. */
function faultsOf(drive, shaft, leastPulley) {
  const [d1, d2, width] = [drive["Driver dia (mm)"], drive["Driven dia (mm)"], drive["Width (mm)"]];
  const sheet = (teeth) => lines(BELT.PULLEY(`${drive.Range}:${drive.Profile}`, teeth, width));
  const [driver, small] = [sheet(drive.z1), sheet(Math.min(drive.z1, drive.z2))];
  const figure = (line, otherwise) => (typeof line?.Value === "number" ? line.Value : otherwise);
  const flange = figure(small["Flange diameter"], Math.min(d1, d2));
  return Object.entries({
    wide: width > Math.min(d1, d2),
    bore: shaft > figure(driver["Largest bore"], 0.4 * d1),
    motor: d1 < leastPulley,
    collides: (flange + Math.max(d1, d2) - 3) / 2 > drive["Centre (mm)"],
  }).flatMap(([name, broken]) => (broken ? name : []));
}

describe("first picks", () => {
  test.each(readFixture("duties.json"))("$duty has no warning, in 1.0's ranges or in all", ({ args }) => {
    const list = [["Power", "Driver speed", "Output speed", "Centre", "Service factor"], args.slice(0, 5)];
    const statuses = ["", "range=all"].map((range) => BELT.DESIGNLIST(list, `${args[5] ?? ""}; ${range}`)[1][0]);
    // Nothing in 1.0's ranges gives the washer's 10:1 at its centre distance.
    expect(statuses).toEqual([args[1] / args[2] === 10 ? "FAIL" : "OK", "OK"]);
  });

  test("of seeded motor duties keep every rule whenever some drive does", () => {
    // 4 poles at 50 Hz: kW, the shaft of the IEC frame (Motive, Delphi series), and NEMA's least pulley in inches.
    const motors = [
      [0.75, 19, 2],
      [1.5, 24, 2.2],
      [3, 28, 2.7],
      [5.5, 38, 2.7],
      [7.5, 38, 3.4],
      [11, 42, 4],
      [22, 48, 4.7],
      [37, 60, 6.1],
    ];
    const { next, pick } = generator(11);
    let clean = 0;
    for (let run = 0; run < 300; run++) {
      const [power, shaft, inches] = pick(motors);
      const duty = {
        power,
        rpm1: 1450,
        rpm2: 1450 / (1 + 3 * next()),
        centre: (250 + 350 * next()) * power ** 0.2,
        service: pick([1.3, 1.6, 2]),
      };
      const drive = first(Object.values(duty));
      const { Verdict } = report(
        `${drive.Range}:${drive.Profile}`,
        drive.z1,
        drive.z2,
        drive.Belt,
        null,
        1450,
        power,
        duty.service,
        "motor=auto",
      );
      if (Verdict.Value !== "OK") {
        // Enumeration puts any drive without a warning first.
        expect([drive.Range, drive.Profile, drive.z1, drive.z2]).toEqual(enumerate(duty, { count: 1 })[0].slice(0, 4));
        continue;
      }
      clean++;
      expect([duty, faultsOf(drive, shaft, inches * 25.4)]).toEqual([duty, []]);
    }
    expect(clean).toBeGreaterThan(290);
  });

  test("a servo gets no belt wider than its pulley", () =>
    expect(faultsOf(first([0.4, 3000, 750, 120, 1.8, "startTorque=3.8"]), 0, 0)).toEqual([]));
});

describe("motors and shafts", () => {
  test("a design says which motor it assumes", () => {
    expect(first(FAN).Notes).toMatch(/Assumed: an IEC 132 motor \(7.5 kW, 4 poles\), a driver shaft of 38 mm/);
    expect(first(["50 hp", 1775, 1180, "30 in", 1.7]).Notes).toMatch(/a NEMA 326T motor \(50 hp, 4 poles\)/);
    expect(first(FAN, "motor=none").Notes).not.toMatch(/shaft/);
  });

  test("any other shaft is found from its torque", () => {
    // 5.5 kW at 90 rpm is 583.6 Nm, and (16 × 583,600 / (π × 20))^⅓ = 52.97 mm.
    const { "Driver shaft": shaft, Motor } = report("14M", 40, 80, 2100, 115, 90, 5.5, 1.4, "motor=auto");
    expect([shaft.Value, Motor]).toEqual([near(52.97, 0.01), undefined]);
  });

  test("a given shaft warns above the usual bore and fails above 0.56 of the diameter; an assumed one only warns", () => {
    // No source lists 31 teeth of 8M. Its outside diameter is 77.7 mm: 0.4 of that is 31.1, and 0.56 is 43.5.
    const bore = (options, power = 1) =>
      report("8M", 31, 62, 1200, 20, 1450, power, 1.4, options)["Driver bore"]?.Value;
    expect([31, 32, 43, 44].map((shaft) => bore(`shaft1=${shaft}`))).toEqual(["OK", "WARN", "WARN", "FAIL"]);
    expect([bore("motor=iec", 30), bore("")]).toEqual(["WARN", undefined]);
  });

  test("a driver below the motor's least pulley warns", () =>
    // NEMA asks 3.4 in, or 86.4 mm, of a 10 hp motor of 4 poles.
    expect(
      [32, 34].map(
        (teeth) => report("8M", teeth, 56, 1600, 50, 1450, 7.5, 1.4, "motor=auto")["Least pulley on the motor"].Value,
      ),
    ).toEqual(["WARN", "OK"]));

  test("the running shaft load is held to maxShaftLoad", () => {
    // 1:1 on a short T5 belt: 0.29 kW at 2.4167 m/s pulls 120 N. The tension is a third of that, so the slack span is slack.
    const at = (options) => report("T5", 20, 20, 300, 16, 1450, 0.29, 1.2, options);
    expect([at()["Static shaft load"].Value, at()["Running shaft load"].Value]).toEqual([
      near(80, 1e-6),
      near(120, 1e-6),
    ]);
    expect([119, 121].map((most) => at(`maxShaftLoad=${most}`)["Shaft load limit"].Value)).toEqual(["FAIL", "OK"]);
    expect(first(FAN, "maxShaftLoad=900")["Running shaft load (N)"]).toBeLessThanOrEqual(900);
  });
});

test("a shaft load above the maker's figure for the motor warns", () => {
  const whole = report("polychain:8MGT", 40, 60, 1440, 21, 1450, 7.5, 1.6, "motor=auto");
  expect(whole["Running shaft load"].Value).toBeGreaterThan(whole["Radial load that the motor allows"].Value);
  expect(whole.Verdict.Value).toBe("WARN");
});

describe("options", () => {
  test("per gives the best of each profile", () => {
    const rows = records(BELT.DESIGN(...FAN.slice(0, 5), "per=1; range=all")).map(
      ({ Range, Profile }) => `${Range}:${Profile}`,
    );
    expect([rows.length > 10, new Set(rows).size]).toEqual([true, rows.length]);
  });

  test("z1 fixes a pulley, and centreTol takes a length", () => {
    const drives = records(BELT.DESIGN(...FAN.slice(0, 5), "z1=37; centreTol=10 mm; speedTol=5"));
    expect(drives.map((drive) => [drive.z1, drive["Centre (mm)"]])).toEqual(drives.map(() => [37, near(500, 10)]));
  });

  test("a table is wider only when asked", () => {
    expect(["", "columns=all"].map((options) => BELT.DESIGN(...FAN.slice(0, 5), options)[0].length)).toEqual([18, 25]);
    expect(first([2, 800, 620, 1065, 1.4], "profile=H; z1=28; z2=36")).toMatchObject({
      "Driver dia (mm)": near(113.19, 0.005),
      "Governing check": "Power rating",
      "Utilisation (%)": near((100 * 1.4) / 1.47, 0.4),
      "Driver pulley": "P 28 H 100",
    });
  });

  test.each([
    ["shaft1=0", /shaft1 is "0", but must be more than 0/],
    ["maxShaftLoad=-5", /maxShaftLoad/],
    ["z1=8", /z1 is 8, but .* at least 10 teeth/],
    ["z2=15; profile=14M", /z2 is 15, but .* at least 28 teeth/],
    ["motor=diesel", /motor is "diesel"/],
    ["startTorque=10", /start torque, 10 Nm, is below the running torque, 49.39 Nm/],
  ])("%s is refused", (options, message) =>
    expect(BELT.DESIGN(...FAN.slice(0, 5), options)).toMatchObject(refused(message)),
  );

  test("a load may be a torque", () =>
    expect(BELT.DESIGN("2.4 Nm", 3000, 1000, 120, 1.5)[1][1]).toBe(
      BELT.DESIGN((2.4 * Math.PI) / 10, 3000, 1000, 120, 1.5)[1][1],
    ));
});

describe("an existing drive", () => {
  test.each([
    [
      "a belt wider than its pulley",
      ["AT5", 18, 36, 450, 100, 1420, 1.5, "gear pumps"],
      /^WARN: .*100 mm, is wider than .* 28.65 mm/,
    ],
    ["flanges that collide", ["14M", 40, 44, 966, 40, 1000, 10, 1.6], /^WARN: A flange hits the other pulley/],
    [
      "little reserve at the start",
      ["T10", 24, 48, 1160, 32, 60, 0.37, 1],
      /^WARN: The belt takes a start torque of .* only 1\.\d+ times/,
    ],
    ["a double-sided T5 on 10 teeth", ["T5", 10, 20, "10 DT5/300", 10, 1000, 0.02, 1.4], /^FAIL: .*at least 15/],
    ["a double-sided T10 on 18 teeth", ["T10", 18, 20, "16 DT10/600", 16, 1000, 0.02, 1.4], /^FAIL: .*at least 20/],
  ])("with %s", (_, args, verdict) => expect(BELT.VERDICT(...args)).toMatch(verdict));

  test("a start torque below the running torque is refused everywhere", () => {
    const weak = refused(/1 Nm, is below the running torque, 58.89 Nm/);
    expect(BELT.VERDICT("T10", 24, 48, 1160, 32, 60, 0.37, 1, 1)).toMatchObject(weak);
    expect(BELT.WIDTH("T10", 24, 48, 400, 60, 0.37, 1, 1)).toMatchObject(weak);
    expect(BELT.TENSION("T10", 24, 48, 400, 60, 0.37, 1)).toMatchObject(weak);
  });

  test("TENSION and SHAFTLOAD agree with REPORT once they have the machine", () => {
    // 7.5 kW at 4.35 m/s is 1724 N; 2.5 times that at the start, and half of it on a belt of 121 teeth.
    const tension = near((2.5 * 7500) / 4.35 / 2, 0.01);
    const whole = report("AT10", 18, 27, 1210, 100, 1450, 7.5, "radial blowers", "hours=16");
    const args = ["AT10", 18, 27, whole["Centre distance"].Value, 1450, 7.5, null, "radial blowers"];
    expect([whole["Static belt tension per span"].Value, BELT.TENSION(...args)]).toEqual([tension, tension]);
    expect(BELT.SHAFTLOAD(...args)).toEqual(near(whole["Static shaft load"].Value, 1e-6));
  });

  test("an idler on a polyurethane belt raises its tension, and asks for more teeth", () => {
    const whole = report("AT10", 15, 30, 1010, 25, 1420, 1.1, "gear pumps", "idlers=1");
    // The whole of the pull at the start: 2.5 × 1100 W / 3.55 m/s.
    expect(whole["Static belt tension per span"].Value).toEqual(near(774.65, 0.01));
    expect(whole.Verdict.Basis).toMatch(/idler on the back it needs 25/);
  });

  test("the governing check is named when the rating holds and the start does not", () => {
    // 2000 × 100 Nm / 113.19 mm = 1767 N, of Table 28's 620 N.
    const whole = report("H", 28, 36, "1000 H", 25.4, 800, 2, 1.4, "startTorque=100; columns=all");
    expect([whole["Governing check"].Value, whole.Utilisation.Value]).toEqual([
      "Working tension at start",
      near(285, 0.1),
    ]);
    expect(whole["Working tension at start"]).toMatchObject({
      Needed: near(1767, 0.5),
      Allowed: 620,
      "Check unit": "N",
    });
  });

  test("a name that fits several machines passes, warns or fails", () => {
    const { "Power rating for the belt width": rating } = report("H", 28, 36, "1000 H", 25.4, 800, 2, 1);
    // ContiTech's Table 24 has drill and rotary presses at 1.5, and punching presses at 1.6.
    const [harsh, doubtful, hopeless] = [2.5, 1.55, 1.1].map((factor) =>
      BELT.VERDICT("H", 28, 36, "1000 H", 25.4, 800, rating.Value / factor, "press"),
    );
    expect([harsh, hopeless.slice(0, 4)]).toEqual(["OK", "FAIL"]);
    expect(doubtful).toMatch(/^WARN: Overloaded.* if "press" means .* \(1.6\); it holds for .* \(1.5\)/);
    expect(first([2, 1450, 725, 400, "press"], "profile=H").Notes).toMatch(
      /"press" fits several machines, and the harshest is taken/,
    );
  });

  test("a profile with no ratings gets its geometry, and the reason", () => {
    const whole = report("S8M", 30, 30, 1200, 20, 1450, 2, 1.4);
    expect([whole["Centre distance"].Value, whole.Verdict.Value]).toMatchObject([
      near(480, 1e-9),
      unavailable(/No source rates/),
    ]);
  });

  test("its fix can be built, and says that it needs new pulleys", () => {
    const list = [
      ["Belt", "Driver teeth", "Driven teeth", "Speed", "Power", "Machine"],
      ["16 AT5-450", 18, 36, 1420, 1.5, "gear pumps"],
    ];
    const [{ Suggestion }] = records(BELT.CHECK(list));
    const [, belt, z1, z2] = /^(.+?)(?: \(\w+\))? on (\d+) and (\d+) teeth.* needs new pulleys/.exec(Suggestion);
    const profile = BELT.DECODE(belt, "profile");
    expect(report(profile, z1, z2, belt, null, 1420, 1.5, "gear pumps", "motor=auto").Verdict.Value).toBe("OK");
  });
});

describe("advice", () => {
  test("the least drastic change is first, and a far output speed is none", () => {
    const { message } = BELT.DESIGN(1.5, 1440, 180, 450, "light shock");
    expect(message).toMatch(/8:1 is too much for one stage.* One would fit with parts=any/);
    expect(message).not.toMatch(/speedTol=[1-9]\d|output speed/);
  });

  test("it says when another range would do", () =>
    expect(BELT.DESIGN(200, 1450, 960, 600, 1.6)).toMatchObject(unavailable(/range=all/)));

  test.each([
    [[1, 1450, 10, 500, 1.4], /ratio of 145:1. It needs a gearbox/],
    [[...FAN.slice(0, 5), "shaft1=380; shaft2=40"], /can take a driver shaft of 380 mm\.$/],
    [[...FAN.slice(0, 5), "shaft1=38; shaft2=4000; range=all"], /can take a driven shaft of 4000 mm\.$/],
    [[...FAN.slice(0, 5), "shaft1=2000; shaft2=2000"], /a driver shaft of 2000 mm or a driven shaft of 2000 mm/],
    // Synchroflex's tables end at 20,000 rpm, which the driven pulley of a 1:2 speed-up reaches at 10,000.
    [[0.1, 45000, 90000, 200, 1.4], /the driver is rated up to 10000 rpm/],
    [[7.5, 14500, 960, 500, 1.6], /even with every limit lifted, the strongest of those searched carries [\d.]+ kW/],
    [[100_000, 1450, 960, 500, 1.6, "startTorque=2000000"], /Both the power and the start torque are too high/],
    [[...FAN.slice(0, 5), "z1=30; z2=90"], /z[12] left free/],
    [[...FAN.slice(0, 5), "maxShaftLoad=100"], /maxShaftLoad=\d+ \(now 100\)/],
  ])("%j", (args, message) => expect(BELT.DESIGN(...args)).toMatchObject(unavailable(message)));
});

describe("a layout", () => {
  const pair = [
    ["x", "y", "teeth", "rpm", "power"],
    [0, 0, 20, 1450, ""],
    [200, 0, 40, "", 0.1],
  ];
  const driver = (profile, pulleys, options) => records(BELT.LAYOUT(profile, pulleys, options))[0];

  test("holds a given tension to the belt, and to the calculated one", () => {
    // The handbook allows a T5 belt of 10 mm 330 N.
    const at = (tension) => driver("T5", pair, `width=10; service=1.4; tension=${tension}`);
    expect([5000, 331, 330, 1].map((tension) => at(tension).Status)).toEqual(["FAIL", "FAIL", "OK", "WARN"]);
    expect(at(1).Notes).toMatch(/far below the calculated/);
  });

  test("warns of an idler smaller than the least pulley, where no source has a limit", () => {
    const idler = (diameter, y) => [
      ["x", "y", "teeth", "diameter", "side"],
      [0, 0, 24, "", ""],
      [250, y, "", diameter, "back"],
      [500, 0, 24, "", ""],
    ];
    expect([idler(10, 40), idler(100, 80)].map((pulleys) => records(BELT.LAYOUT("H", pulleys))[1].Status)).toEqual([
      "WARN",
      "",
    ]);
  });

  test("has the checks of width and clearance", () => {
    expect(driver("T5", pair, "width=50; service=1.4").Notes).toMatch(/50 mm, is wider than its diameter, 31.83 mm/);
    const close = [
      ["x", "y", "teeth"],
      [0, 0, 40],
      [188.8, 0, 44],
    ];
    expect(driver("14M", close, "width=40")).toMatchObject({
      Status: "WARN",
      Notes: expect.stringMatching(/flange hits/),
    });
  });
});
