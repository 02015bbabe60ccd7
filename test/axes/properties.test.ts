import fc from "fast-check";
import { rows as MAKERS } from "../print/open-belts.json";
import { BELT, CellError, lines, records } from "../support/belt";

const holds = (numRuns, ...parts) => fc.assert(fc.property(...parts), { seed: 15, numRuns });
const spread = (least, most) =>
  fc.integer({ min: 0, max: 1000 }).map((step) => Number((least * (most / least) ** (step / 1000)).toPrecision(3)));

const duties = fc.record({
  mass: spread(0.2, 2000),
  speed: spread(0.05, 10),
  acceleration: spread(0.2, 40),
  centre: spread(200, 12_000),
  service: spread(1, 2.5),
  kind: fc.constantFrom("slide", "lift", "omega", "conveyor"),
  friction: spread(0.01, 0.5),
  belts: fc.constantFrom(1, 1, 2),
});

const axis = ({ mass, speed, acceleration, centre, service, ...options }) =>
  BELT.AXIS(mass, speed, acceleration, centre, service, Object.entries(options));
const report = (profile, teeth, width, { mass, speed, acceleration, centre, service, ...options }) =>
  lines(BELT.AXISREPORT(profile, teeth, width, mass, speed, acceleration, centre, service, Object.entries(options)));

function offered(duty) {
  const table = axis({ count: 500, ...duty });
  if (!(table instanceof CellError)) return records(table);
  expect(table.message).toMatch(/^No belt fits/);
  return [];
}

function toothForce({ rpm: speeds, force, standstill }, rpm, speed) {
  if (!speeds) return standstill ? standstill * (speed >= 1 ? 0.86 : 1) : Infinity;
  const above = speeds.findIndex((printed) => printed >= rpm);
  const share = (rpm - speeds[above - 1]) / (speeds[above] - speeds[above - 1]);
  return force[above - 1] + share * (force[above] - force[above - 1]);
}

test("no offered belt exceeds any maker's figure", () => {
  const seen = new Set();
  holds(120, duties, (duty) => {
    const welded = duty.kind === "conveyor";
    const broken = offered(duty).flatMap((row) => {
      const { Profile, Teeth, "Width (mm)": width, "Speed (rpm)": rpm } = row;
      const pull = (row["Pull (N)"] * duty.service) / duty.belts;
      const inMesh = Math.min(Math.floor(Teeth / 2), welded ? 6 : 12);
      const perInch = { "2GT": 111, "3GT": 507, "5GT": 712 }[Profile];
      seen.add(Profile);
      if (perInch) {
        const [net, total] = [(perInch * width) / 25.4, pull + row["Tension (N)"]];
        const cords = Profile === "2GT" ? ({ 4: 107, 6: 173 }[width] ?? 289) : net;
        return pull <= net && (total <= cords || row.Notes.includes("No source says what the cords")) ? [] : row.Belt;
      }
      return MAKERS.filter(({ profile }) => profile === Profile).flatMap((maker) => {
        const [, load = Infinity, rate = Infinity] = maker.widths?.find(([listed]) => listed === width) ?? [];
        const shares = [
          pull / ((toothForce(maker, rpm, duty.speed) * inMesh * width) / 10),
          (welded ? 3 * pull : 2 * pull) / load,
          (row["Stiffness (N/mm)"] * row["Length (mm)"]) / (4 * duty.belts * rate),
          ((duty.kind === "omega" && maker.reversedTeeth) || (maker.leastTeeth ?? 0)) / Teeth,
        ];
        return shares.every((share) => share <= 1 + 1e-9) ? [] : `${row.Belt}: ${maker.maker} ${shares}`;
      });
    });
    expect(broken).toEqual([]);
  });
  expect(seen.size).toBe(15);
});

test("more mass never asks for less belt", () =>
  holds(80, duties, spread(1.01, 5), fc.constantFrom(26, 32, 48), (duty, times, teeth) => {
    for (const pulley of [{}, { teeth }]) {
      const [light, heavy] = [1, times].map((factor) => offered({ ...duty, ...pulley, mass: duty.mass * factor }));
      // So the narrowest belt of each profile can only grow.
      const enough = new Set(light.map(({ Belt }) => Belt));
      expect(heavy.filter(({ Belt }) => !enough.has(Belt))).toEqual([]);
    }
  }));

test("a short list is the top of the whole one, and the report agrees with it", () =>
  holds(80, duties, (duty) => {
    const all = offered(duty);
    fc.pre(all.length > 0);
    expect(records(axis(duty))).toEqual(all.slice(0, 10));
    const firsts = all.filter((row) => all.find(({ Profile }) => Profile === row.Profile) === row);
    expect(records(axis({ ...duty, per: 1 })).map(({ Belt }) => Belt)).toEqual(firsts.map(({ Belt }) => Belt));
    const [best] = all;
    const { Verdict, Utilisation } = report(best.Profile, best.Teeth, best["Width (mm)"], duty);
    expect([Verdict.Value === "FAIL", Utilisation.Value]).toEqual([false, best["Utilisation (%)"]]);
  }));

test("the search misses no belt that passes on a given pulley", () =>
  holds(25, duties, fc.constantFrom("T5", "AT5", "AT10"), fc.constantFrom(20, 25, 40), (duty, profile, teeth) => {
    const listed = MAKERS.flatMap((maker) => (maker.profile === profile && maker.widths) || []).map(([width]) => width);
    const passing = [...new Set(listed)].filter(
      (width) => report(profile, teeth, width, duty).Verdict.Value !== "FAIL",
    );
    const found = offered({ ...duty, profile }).map((row) => row["Width (mm)"]);
    expect(found).toEqual(expect.arrayContaining(passing));
  }));

const limits = fc.record(
  {
    profile: fc.constantFrom("T2.5", "T5", "AT10"),
    maxWidth: spread(5, 30),
    maxDia: spread(10, 80),
    minFrequency: spread(10, 300),
    maxDeflection: spread(0.01, 2),
    peakTorque: spread(0.5, 500),
    shaft1: spread(5, 60),
  },
  { requiredKeys: [] },
);

test("what is said to fit does", () => {
  const seen = new Set();
  holds(50, duties, limits, (duty, limit) => {
    const asked = { ...duty, ...limit };
    const { message } = axis(asked);
    if (!message) return;
    const changes = [...message.matchAll(/(\w+)(?:=([\d.e-]+)[^(…]*\(| left free)/g)].map(([, name, value]) => ({
      [name]: value && Number(value),
    }));
    expect([message, changes.length > 0]).toEqual([message, true]);
    const together = message.includes("together");
    for (const change of together ? [Object.assign({}, ...changes)] : changes) {
      expect([message, change, axis({ ...asked, ...change }).message]).toEqual([message, change, undefined]);
      seen.add(together || Object.keys(change)[0]);
    }
  });
  expect([...seen]).toEqual(
    expect.arrayContaining([true, "profile", "maxWidth", "minFrequency", "peakTorque", "mass"]),
  );
});

test("a belt warns above Mulco's endless load, where that is below the open ones", () => {
  // A lift needs twice its design pull: 2 × 1.3 × 10.01 m/s² × the mass. For 25 AT10 Mulco allows 3500 N, and the rest 4000.
  const lift = { speed: 0.05, acceleration: 0.2, centre: 2000, service: 1.3, kind: "lift" };
  expect([130, 140, 160].map((mass) => report("AT10", 30, 25, { ...lift, mass }).Verdict.Value)).toEqual([
    "OK",
    "WARN",
    "FAIL",
  ]);
});

const servos = fc.record({
  ratio: fc.constantFrom(1, 3, 10),
  motorPeak: spread(0.5, 50),
  motorInertia: spread(0.1, 20),
});

test("with a motor, each belt is on the pulley that trying them all would choose", () =>
  holds(15, duties, servos, (duty, servo) => {
    const asked = { ...duty, ...servo, profile: "AT5" };
    const whole = offered(asked);
    const byTeeth = [15, 16, 18, 20, 24, 25, 30, 36, 40, 48, 60].flatMap((teeth) => offered({ ...asked, teeth }));
    const isClean = (row) => report("AT5", row.Teeth, row["Width (mm)"], { ...duty, ...servo }).Verdict.Value === "OK";
    for (const row of byTeeth) {
      const chosen = whole.find(({ Belt }) => Belt === row.Belt);
      expect(chosen).toBeDefined();
      if (isClean(row)) expect(isClean(chosen)).toBe(true);
    }
  }));

test("rank=best orders by warnings, listed pulleys, reserve, teeth without backlash and size", () =>
  holds(40, duties, (duty) => {
    const keyOf = (row) => [
      Number(
        report(row.Profile, row.Teeth, row["Width (mm)"], duty).Verdict.Value !== "OK" || /takes only/.test(row.Notes),
      ),
      Number(
        !/^[23]GT/.test(row.Profile)
          ? /order|availability unknown/i.test(row.Notes.replace(/Order polyurethane/, ""))
          : row.Teeth < 16 || row["Width (mm)"] < 6,
      ),
      Number(row["Utilisation (%)"] > 70),
      Number(duty.kind !== "conveyor" && /^[TL]/.test(row.Profile)),
      row["Width (mm)"] * row["Pitch diameter (mm)"] ** 2,
    ];
    const all = offered({ ...duty, rank: "best" });
    const keys = all.map(keyOf);
    expect(keys).toEqual(
      [...keys].sort((a, b) => a.map((value, at) => value - b[at]).find((gap) => Math.abs(gap) > 1e-3) ?? 0),
    );
    expect(all.map(({ Belt }) => Belt).sort()).toEqual(
      offered(duty)
        .map(({ Belt }) => Belt)
        .sort(),
    );
    if (all.length > 0) expect(records(axis({ ...duty, rank: "best" }))).toEqual(all.slice(0, 10));
  }));
