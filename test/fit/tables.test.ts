// The tables of pulleys, bushes, keys and motors must agree with geometry and with one another, as a scan fault would not.
import { fit } from "../../catalog/fit";
import { BUILT_IN } from "../../src/parts/catalogue";

const table = (id) => BUILT_IN.table(id);
const PULLEYS = Object.keys(fit.tables).filter((id) => id.includes(".pulleys."));
const rises = (values) => values.every((value, index) => index === 0 || value > values[index - 1]);
const neverFalls = (values) => values.every((value, index) => index === 0 || value >= values[index - 1]);

/** A table's rows in mm and kg. */
function pulleysIn(id) {
  const { pitch } = BUILT_IN.profile(table(id).printed.profile);
  return table(id).rows.map((row) => {
    const size = (name) => row.optional(`${name} (mm)`) ?? (row.optional(`${name} (in)`) * 25.4 || undefined);
    return {
      cells: row.cells,
      pitch,
      width: row.number("Width (mm)"),
      teeth: row.number("Teeth"),
      diameter: (row.number("Teeth") * pitch) / Math.PI,
      bush: row.text("Bush"),
      least: size("Least bore") ?? size("Pilot bore"),
      bore: size("Largest bore"),
      flange: size("Flange diameter"),
      hub: size("Hub diameter"),
      mass: row.optional("Mass (kg)") ?? (row.optional("Mass (lb)") * 0.4536 || undefined),
    };
  });
}

const FAULTS = {
  "a bore that leaves no metal": ({ bore, diameter }) => !(bore < 0.68 * diameter),
  "a least bore above the largest": ({ least, bore }) => least > bore,
  "a hub thinner than its bore": ({ hub, bore }) => hub < 1.15 * bore,
  "a hub larger than the pulley": ({ hub, flange = 0, diameter }) => hub > Math.max(diameter, flange) + 1,
  "a flange inside the pitch circle": ({ flange, diameter }) => flange < diameter,
  "a flange far outside it": ({ flange, diameter, pitch }) => flange > diameter + Math.max(9, 2.6 * pitch),
  // Solid steel as large as the flanges, and long enough for any hub.
  "more than solid steel weighs": ({ mass, flange = 0, diameter, width, pitch }) =>
    mass > 7.85e-6 * (Math.PI / 4) * Math.max(flange, diameter) ** 2 * (1.2 * width + 3 * pitch + 12),
};

test.each(PULLEYS)("%s holds only pulleys that could be made", (id) => {
  const faulty = Object.entries(FAULTS).flatMap(([fault, has]) =>
    pulleysIn(id)
      .filter(has)
      .map(({ cells }) => `${fault}: ${cells}`),
  );
  expect(faulty).toEqual([]);
  expect(neverFalls(pulleysIn(id).map(({ width, teeth }) => 1000 * width + teeth))).toBe(true);
});

test("a bushed pulley takes what its bush takes", () => {
  const bushed = (ids) => ids.flatMap(pulleysIn).filter(({ bush }) => Number(bush));
  const metric = bushed(PULLEYS.filter((id) => table(id).columns.includes("Largest bore (mm)")));
  const inch = bushed(PULLEYS.filter((id) => table(id).columns.includes("Largest bore (in)")));
  expect(Math.min(metric.length, inch.length)).toBeGreaterThan(300);
  const bush = (system, name) => table(`fit.bushes.${system}`).row("Bush", name);
  expect(metric.filter((it) => it.bore !== bush("metric", it.bush).number("Largest bore (mm)"))).toEqual([]);
  const bores = (name) =>
    bush("inch", name)
      .cells.slice(1)
      .map((bore) => bore * 25.4);
  expect(inch.filter((it) => !bores(it.bush).includes(it.bore))).toEqual([]);
});

test("keys grow with their shafts, and their keyways clear them", () => {
  const { rows } = table("fit.keys.metric");
  expect(rows.slice(1).map((row) => row.number("Over (mm)"))).toEqual(
    table("fit.keys.metric").numbers("Up to (mm)").slice(0, -1),
  );
  for (const row of rows) {
    const clearance =
      row.number("Depth in the shaft (mm)") + row.number("Depth in the hub (mm)") - row.number("Height (mm)");
    expect(Math.abs(clearance - 0.3)).toBeLessThan(0.11);
  }
  for (const row of table("fit.keys.inch").rows)
    expect(row.number("Depth in the hub (in)")).toBeCloseTo(row.number("Width (in)") / 2, 2);
  expect([
    rises(table("fit.keys.metric").numbers("Width (mm)")),
    rises(table("fit.keys.inch").numbers("Width (in)")),
  ]).toEqual([true, true]);
});

test.each([
  ["iec", "Power (kW)", "Shaft (mm)"],
  ["nema", "Power (hp)", "Shaft (in)"],
])("%s motors ascend in power, and no larger one has a thinner shaft", (standard, power, shaft) => {
  for (const poles of [2, 4, 6, 8]) {
    const rows = table(`fit.motors.${standard}`).where("Poles", poles);
    expect(rows.length).toBeGreaterThan(8);
    expect(rises(rows.map((row) => row.number(power)))).toBe(true);
    expect(neverFalls(rows.map((row) => row.number(shaft)))).toBe(true);
  }
});

test.each(Object.keys(fit.tables).filter((id) => /travel/i.test(id)))("%s never falls", (id) => {
  const [size, ...figures] = table(id).columns;
  expect(rises(table(id).numbers(size))).toBe(true);
  if (size === "Up to (mm)") for (const column of figures) expect(neverFalls(table(id).numbers(column))).toBe(true);
  else expect(table(id).rows.filter(({ cells: [, one, both] }) => !(both > one && both <= 2 * one))).toEqual([]);
});

test.each(Object.keys(fit.tables).filter((id) => id.includes("stiffness")))("%s is in proportion to width", (id) => {
  // Narrow T belts lose cords at their edges.
  const within = id.endsWith("polyurethane") ? 0.32 : 0.01;
  const perWidth = (row) => row.number("Y (lbf)") / row.number("Width (mm)");
  const widest = (row) => table(id).where("Profile", row.text("Profile")).at(-1);
  const off = table(id).rows.filter((row) => Math.abs(perWidth(row) / perWidth(widest(row)) - 1) > within);
  expect(off.map(({ cells }) => cells)).toEqual([]);
});
