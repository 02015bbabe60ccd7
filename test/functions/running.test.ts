// What holds of a drive as it runs: rim speed, peaks, shaft load, tension as measured, and its surroundings.
import { evaluateDrive, evaluateExisting } from "../../src/api/drives";
import { BUILT_IN } from "../../src/api/values";
import { plainVoice, METRIC } from "../../src/base/voice";
import { reasonsOf } from "../../src/presenting/wording/findings";
import { BELT, lines, near, records, refused } from "../support/belt";

const OMEGA = ["omega-hp:5M", 30, 90, 635, 15, 3000, "2.4 Nm", 2];
const GT3 = ["gt3:8MGT", 36, 72, 1440, 30, 1450, 7.5, 1.6];
const POLY_CHAIN = ["polychain:8MGT", 36, 72, 1440, 21, 1450, 7.5, 1.6];
const HTD = ["8M", 32, 64, 1200, 30, 1450, 3, 1.5];
const POLYURETHANE = ["AT10", 24, 48, 1250, 25, 1450, 2, 2];

const report = (drive, options?) => lines(BELT.REPORT(...drive, options));
const notesOf = (drive, options?) =>
  records(BELT.REPORT(...drive, options)).flatMap(({ Quantity, Basis }) => (Quantity === "Note" ? Basis : []));
const verdict = (drive, options?) => report(drive, options).Verdict;
const TENSION = "Static belt tension per span";

describe("rim speed", () => {
  // 80 teeth of 8 mm run at 30 m/s at 2812.5 rpm. At Gates' 6500 ft/min 50 teeth turn at 4953 rpm.
  test.each([
    ["htd:8M", 80, 2000, 20, 2812, 3500],
    ["omega:8M", 80, 2000, 20, 2812, 2814],
    ["H", 48, "1000 H", 25.4, 2952, 2954],
    ["AT10", 60, 1800, 25, 3000, 3001],
    ["polychain:8MGT", 50, 2000, 21, 4952, 4954],
  ])("is the pulley's limit in %s", (profile, teeth, belt, width, within, past) => {
    expect(BELT.VERDICT(profile, teeth, teeth, belt, width, within, 0.5, 1.5)).toBe("OK");
    expect(BELT.VERDICT(profile, teeth, teeth, belt, width, past, 0.5, 1.5)).toMatch(/^WARN: .*cast iron pulleys/);
  });
});

describe("tension under a peak", () => {
  // Optibelt puts 1.1 times half the pull in each span. 2.4 and 8 Nm on 47.75 mm pull 100.5 and 335.1 N.
  test("follows the running load, and warns of a peak over three times that", () => {
    const steps = report(OMEGA, "startTorque=8");
    expect(steps[TENSION].Value).toEqual(near(55.3, 0.05));
    expect(steps.Verdict).toMatchObject({ Value: "WARN", Basis: expect.stringMatching(/3.33 times.* 184.31 N/) });
  });

  test("notes what a lesser peak would need, before the routine assumptions", () => {
    expect(verdict(OMEGA, "startTorque=7.2").Value).toBe("OK");
    expect(notesOf(OMEGA, "startTorque=6; motor=other")).toEqual([
      expect.stringMatching(/would need a tension of 138.23 N/),
      expect.stringMatching(/^Assumed: /),
    ]);
  });

  test.each(["reversing=yes", "driver=servo"])("follows the peak with %s", (option) => {
    const steps = report(OMEGA, `startTorque=8; ${option}`);
    expect([steps[TENSION].Value, steps.Verdict.Value]).toEqual([near(184.3, 0.05), "OK"]);
  });

  test("of a servo that does not reverse follows the running load", () => {
    expect(report(OMEGA, "startTorque=8; driver=servo; reversing=no")[TENSION].Value).toEqual(near(55.3, 0.05));
  });

  test("asks for the peak of a drive that reverses", () => {
    expect(notesOf(OMEGA, "reversing=yes")).toEqual([expect.stringMatching(/Give startTorque/)]);
  });

  test("is in a polyurethane belt's rule already", () => {
    const [plain, reversing] = ["", "; reversing=yes"].map((more) =>
      report([...POLYURETHANE.slice(0, 6), 0.5, 2], `startTorque=15${more}`),
    );
    expect([plain.Verdict.Value, plain[TENSION].Value]).toEqual(["OK", reversing[TENSION].Value]);
  });
});

describe("Gates' running shaft load, on equal pulleys", () => {
  test("is the belt pull of the GT3 manual's Formulas 8 and 9", () => {
    const pounds = ((144_067 + 18_008) * 10) / (((36 * 8) / Math.PI / 25.4) * 1450);
    const { Value } = report(["gt3:8MGT", 36, 36, 1440, 30, 1450, "10 hp", 1.6], "units=inch")["Running shaft load"];
    expect(Value / pounds).toEqual(near(1, 1e-4));
  });

  test("is SDP/SI's (2.5 + 0.5)·Q/d for GT2", () => {
    const { Value } = report(["5GT", 30, 30, 600, 15, 1450, "5 Nm", 1.5])["Running shaft load"];
    expect(Value).toEqual(near((3 * 5000) / (150 / Math.PI), 0.01));
  });

  test("Poly Chain's tension is explained", () => {
    expect(report(POLY_CHAIN)[TENSION].Basis).toMatch(
      /about 2000; a later edition, seen at second hand, asks for less/,
    );
  });
});

describe("the fitter's figures", () => {
  // The manuals' multiples of the base tension T_st.
  test.each([
    [GT3, [1, 1.1, 0.7, 0.8]],
    [POLY_CHAIN, [1.4, 1.5, 1.2, 1.3]],
  ])("%j has its maker's bands", (drive, multiples) => {
    const steps = report(drive);
    const [base, mass, span] = ["Base static tension", "Belt mass", "Free span"].map((name) => steps[name].Value);
    ["new belt, from", "new belt, to", "used belt, from", "used belt, to"].forEach((end, index) => {
      const tension = multiples[index] * base;
      expect(steps[`Tension of a ${end}`].Value).toEqual(near(tension, 1e-6));
      expect(steps[`Frequency of a ${end}`].Value).toEqual(near((500 * Math.sqrt(tension / mass)) / span, 1e-6));
    });
  });

  test("no band is made up for a maker who prints none", () => {
    expect(Object.keys(report(HTD)).filter((name) => /(new|used) belt/.test(name))).toEqual([]);
  });

  test.each(["metric", "inch"])("a sonic meter's settings are metric in %s units", (units) => {
    const steps = report(GT3, `units=${units}`);
    expect(["mass", "width", "span"].map((name) => steps[`Sonic meter: ${name}`].Value)).toEqual([
      near(5.5, 1e-9),
      30,
      report(GT3)["Free span"].Value,
    ]);
  });
});

describe("a measured tension", () => {
  function measuring([profile, z1, z2, belt, width, rpm, power, service], measure) {
    const plain = evaluateDrive(BUILT_IN, { profile, z1, z2, belt, width, rpm, power, service });
    return evaluateExisting(plain.drive, plain.load, measure(plain));
  }

  test.each([
    [HTD, 0.7, 1.1],
    [GT3, 0.7, 1.1],
    [POLY_CHAIN, 1.2 / 1.4, 1.5 / 1.4],
  ])("of %j is accepted from %d to %d of a new belt's", (drive, least, most) => {
    const shares = [least - 0.005, least + 0.005, most - 0.005, most + 0.005];
    for (const measure of [
      (share, { tension }) => ({ tension: share * tension }),
      (share, { frequency }) => ({ frequency: Math.sqrt(share) * frequency }),
    ]) {
      const verdicts = shares.map((share) => measuring(drive, (plain) => measure(share, plain)).verdict);
      expect(verdicts).toEqual(["WARN", "OK", "OK", "WARN"]);
    }
  });

  test("names both figures", () => {
    const { findings, frequency } = measuring(HTD, () => ({ frequency: 31 }));
    expect(reasonsOf(findings, METRIC).join()).toContain(`slack: it measures 31 Hz, where ${frequency.toFixed(2)} Hz`);
  });

  test("is not passed in silence where the belt's mass is unknown", () => {
    const { verdict, findings } = measuring(["T10", 24, 48, "25 T10/1210 DL", 25, 1450, 1, 2], () => ({
      frequency: 40,
    }));
    expect([verdict, ...reasonsOf(findings, METRIC)]).toEqual(["WARN", expect.stringMatching(/40 Hz is not judged/)]);
  });
});

describe("masses", () => {
  // Gates' GT3 manual, p. 181, and Mitsubishi's Table 5-8, in g/m for each mm of width.
  test.each([
    ["3GT", 30, "300-3GT-9", 2.5],
    ["5GT", 30, "600-5GT-15", 4],
    ["8MGT", 30, "1200-8MGT-20", 5.5],
    ["14MGT", 30, "2100-14MGT-40", 9.7],
    ["20M", 40, "3400-20M-115", 12.8],
    ["H", 24, "600 DH 100", 4.6],
    ["8M", 32, "1200-D8M-30", 6.93],
  ])("%s on %d teeth, %s, weighs as printed", (profile, teeth, belt, grams) => {
    const steps = report([profile, teeth, teeth, belt, null, 500, 0.05, 1.5]);
    expect((1000 * steps["Belt mass"].Value) / steps["Chosen belt width"].Value).toEqual(near(grams, 1e-9));
  });

  test("a meter's g/m is for each millimetre of width", () => {
    // 4 · 0.015 kg/m · (0.061 m · 360.4 Hz)²
    for (const mass of ["2.5 g/m/mm", "15 g/m", 0.015, null])
      expect(BELT.TENSIONAT("3GT", 6, 61, 360.4, mass)).toEqual(near(29, 0.01));
    for (const mass of ["2.5 g/m", 2.5, "46 g/m"]) {
      expect(BELT.TENSIONAT("3GT", 6, 61, 360.4, mass)).toEqual(refused(/15 g\/m.*each mm of width/));
      expect(BELT.FREQUENCY("3GT", 6, 61, 29, mass)).toEqual(refused(/g\/m\/mm/));
    }
  });

  test("a density that no metal has is refused", () => {
    const disc = (Math.PI / 32) * 2690 * 0.02 * 0.064 ** 4;
    for (const density of [2.69, "2690 kg/m³"]) expect(BELT.INERTIA(64, 0, 20, density)).toEqual(near(disc, 1e-12));
    expect(BELT.INERTIA(64, 0, 20, 2690)).toEqual(refused(/Write 2.69, or "2690 kg\/m3"/));
    for (const density of [0.284, "7.85 kg/m3"]) expect(BELT.INERTIA(64, 0, 20, density)).toEqual(refused(/no metal/));
  });
});

describe("surroundings", () => {
  test.each([
    [GT3, -34, 85, "FAIL"],
    [POLY_CHAIN, -54, 85, "FAIL"],
    [OMEGA, -30, 100, "FAIL"],
    [["H", 24, 48, "600 H", 25.4, 1450, 2, 1.5], -20, 100, "FAIL"],
    // These borrow Synchrobelt's least and Gates' most for rubber, and SynchroPower's limits.
    [HTD, -20, 85, "WARN"],
    [POLYURETHANE, -30, 70, "WARN"],
  ])("%j is for %d to %d °C", (drive, least, most, outside) => {
    const verdicts = [least - 1, least, most, most + 1].map(
      (degrees) => verdict(drive, `temperature=${degrees}`).Value,
    );
    expect(verdicts).toEqual([outside, "OK", "OK", outside]);
  });

  test("a temperature may be in Fahrenheit", () => {
    const typed = ["185 °F", "186°F", "186 deg F", "-29 F", "-30 ºF", "85 ℃"];
    const verdicts = typed.map((degrees) => verdict(GT3, `temperature=${degrees}`).Value);
    expect(verdicts).toEqual(["OK", "FAIL", "FAIL", "OK", "FAIL", "OK"]);
    expect(verdict(GT3, "temperature=90; units=inch").Basis).toMatch(/^194 °F is outside .* 185 °F/);
    expect(BELT.REPORT(...GT3, "temperature=hot")).toEqual(refused(/temperature is "hot"/));
  });

  test("oil warns of rubber alone", () => {
    const verdicts = [HTD, GT3, POLY_CHAIN, POLYURETHANE].map((drive) => verdict(drive, "oil=yes").Value);
    expect([...verdicts, verdict(HTD, "oil=no").Value]).toEqual(["WARN", "WARN", "OK", "OK", "OK"]);
  });

  test.each([
    ["gt3:8MGT", 20, "OK"],
    ["gt3:8MGT", 12, "WARN"],
    ["omega-hp:8M", 20, "OK"],
    ["omega:8M", 20, "WARN"],
    ["polychain:8MGT", 21, "WARN"],
  ])("antistatic: %s of %d mm is %s, and no approval", (profile, width, expected) => {
    const { Verdict, Antistatic } = report([profile, 36, 72, 1440, width, 1450, 1, 1.6], "antistatic=yes");
    expect([Verdict.Value, Antistatic.Basis]).toEqual([expected, expect.stringMatching(/no approval for explosive/)]);
  });

  test("a layout is held to them even when its strength is not checked", () => {
    const pulleys = [
      ["x", "y", "teeth"],
      [0, 0, 36],
      [500, 0, 36],
    ];
    expect(records(BELT.LAYOUT("8MGT", pulleys, "temperature=90"))[0].Status).toBe("FAIL");
  });

  test("a speed that Gates marks as noisy gets a note", () => {
    const at = (rpm) => notesOf(["14MGT", 40, 40, 2100, 55, rpm, 20, 1.5]);
    expect([at(1600), at(1750)]).toEqual([[], ["Gates marks this belt as noisy from 1750 rpm."]]);
  });
});

describe("a servo", () => {
  test("takes Gates' columns for high torque", () => {
    expect([BELT.SERVICE("8MGT", "indexing table"), BELT.SERVICE("8MGT", "indexing table", "servo")]).toEqual([
      1.3, 1.6,
    ]);
  });

  test.each(["rotary table", "Turntable 2", "robot axis", "ball screw"])("%s is a known machine", (machine) => {
    expect(BELT.SERVICE("8MGT", machine, "servo")).toBe(1.6);
  });

  // IKO's couplings up to 750 W at 3000 rpm, and then IEC frames 90 and 112.
  test.each([
    [0.1, 3000, 8],
    [0.4, 3000, 14],
    [0.2, 1000, 19],
    [0.75, 3000, 19],
    [1.5, 3000, 24],
    [4, 1500, 28],
  ])(
    "of %d kW at %d rpm is assumed to have a shaft of %d mm, and no induction motor's bearings",
    (power, rpm, shaft) => {
      const steps = report(["8M", 36, 72, 1440, 30, rpm, power, 1.5], "driver=servo");
      expect([steps["Driver shaft"].Value, steps.Motor]).toEqual([shaft, undefined]);
    },
  );

  test("has the shaft that is given, or with motor=none no assumed one", () => {
    expect(report(OMEGA, "driver=servo; shaft1=16")["Driver shaft"].Value).toBe(16);
    expect(report(OMEGA, "driver=servo; motor=none")["Driver shaft"]).toBeUndefined();
  });
});

describe("figures in sentences", () => {
  test.each(["", "columns=all", "columns=all; units=inch"])("have digits enough to differ with %j", (options) => {
    const rating = report(HTD)["Power rating for the belt width"].Value;
    const { Basis } = verdict([...HTD.slice(0, 6), rating * 1.0001, 1], options);
    const [rated, needed] = Basis.match(/[\d.]+(?= (kW|hp))/g).map(Number);
    expect(needed).toBeGreaterThan(rated);
  });

  test("and no more than that", () => {
    expect(plainVoice().telling(20.14, 20.06, "kW").kW(20.14)).toBe("20.14 kW");
    expect(plainVoice().telling(20.14, 19, "kW").kW(20.14)).toBe("20.1 kW");
  });

  test("give an estimated shaft as its line does", () => {
    const options = "motor=auto; units=inch; columns=all";
    for (const power of [1.1, 2.2, 3, 4, 4.7]) {
      const drive = [...HTD.slice(0, 6), power, 1];
      const inches = Number(report(drive, options)["Driven shaft"].Value.toFixed(3));
      expect(notesOf(drive, options).pop()).toContain(`a driven shaft of ${inches} in`);
    }
  });

  test("give one largest bore in the parts and in the check", () => {
    const compared = ["8M", "8MGT", "omega-hp:8M", "polychain:8MGT"].flatMap((profile) =>
      [28, 32, 36, 40, 44, 48, 56].flatMap((teeth) => {
        const width = profile.startsWith("poly") ? 21 : 30;
        const steps = report([profile, teeth, 64, 1200, width, 1450, 1, 1.5], "shaft1=12; columns=all");
        const listed = steps["Driver pulley: largest bore"]?.Value;
        return typeof listed === "number" ? [[listed, steps["Driver bore"].Allowed]] : [];
      }),
    );
    expect(compared.length).toBeGreaterThan(20);
    expect(compared.filter(([listed, allowed]) => listed !== allowed)).toEqual([]);
  });
});

describe("a layout", () => {
  const pair = (power, x = BELT.CENTRE("8M", 32, 64, 1200)) => [
    ["name", "x", "y", "teeth", "rpm", "power"],
    ["Motor", 0, 0, 32, 1450, ""],
    ["Fan", x, 0, 64, "", power],
  ];
  const firstNotes = (...args) => records(BELT.LAYOUT("8M", ...args))[0].Notes;

  test("that fails names the narrowest stock width that passes", () => {
    const width = BELT.WIDTH("8M", 32, 64, BELT.CENTRE("8M", 32, 64, 1200), 1450, 6, 1.5);
    expect(firstNotes(pair(6), "width=20; service=1.5")).toContain(`stock belt that passes is ${width} mm wide`);
    expect(firstNotes(pair(60), "width=20; service=1.5")).toContain("No stock width passes");
    expect(firstNotes(pair(1), "width=20; service=1.5")).not.toContain("passes");
  });

  test("whose tensioner reaches no stock belt names the nearest", () => {
    expect(BELT.LAYOUTBELTS("8M", pair(1, 420), "move=Fan; travel=1").message).toContain("are 1200-8M and 1280-8M");
    expect(records(BELT.LAYOUT("8M", pair(1, 420), "move=Fan; travel=1"))[1].Notes).toContain("1200-8M and 1280-8M");
  });

  // Without its idler this belt is 620.04 mm long, and a whole turn round the idler would add 37.7 mm.
  test.each([100, 150, 200])("never counts an idler at x = %d that has left the belt as a whole turn", (x) => {
    const pulleys = [
      ["name", "x", "y", "teeth", "diameter", "side"],
      ["A", 0, 0, "", "", ""],
      ["Motor", 300, 10, 20, "", "inside"],
      ["Idler", x, 10, "", 12, "back"],
      ["B", 0, 20, "", "", ""],
    ];
    expect(BELT.LAYOUT("2GT", pulleys, "move=Idler; belt=650").message).toMatch(/No position.* from 620.04 to 62\d/);
  });
});
