import { cardTable, checkList, designDrives, evaluateDrive, governing, listSpares, utilisationOf } from "../lib/src";
import { BELT, lines, near, refused } from "./support/belt";

const SPOOLER = { profile: "H", z1: 28, z2: 36, belt: "1000 H 100", rpm: 800, power: 2, service: 1.4 };

test("a check gives what is needed and what is allowed, with its unit and source", () => {
  // P/v = 2000 / (12.7 × 28 × 800 / 60000) = 421.8 N. ContiTech's Table 28 allows a 1 in H belt 620 N.
  const [, tension] = evaluateDrive(SPOOLER).findings;
  expect(tension).toMatchObject({ severity: "ok", needed: near(421.8, 0.05), allowed: 620, unit: "N" });
  expect(tension.source).toMatch(/Table 28/);
});

test("the check that fails by most governs", () => {
  // 2000 × 100 Nm / 113.19 mm = 1767 N at the start.
  const worst = governing(evaluateDrive(SPOOLER, "startTorque=100").findings);
  expect([worst.limit.load, utilisationOf(worst)]).toEqual(["starting", near(1767 / 620, 0.001)]);
});

test("a program can write an evaluation as JSON", () =>
  expect(JSON.parse(JSON.stringify(evaluateDrive(SPOOLER))).drive.width).toBe(25.4));

test("inch mode words checks and errors in inch units", () => {
  const report = lines(BELT.REPORT("H", 28, 36, "1000 H", 25.4, 800, 2, 1.4, "units=inch"));
  expect(report["Working tension"].Basis).toMatch(/^94.83 lbf .* of 139.38 lbf allowed/);
  expect(BELT.NEAREST("H", 28, 36, "2 in", 2, "units=inch")).toMatchObject(refused(/2 in, is too small.* 5.09 in/));
});

test("a program passes rating cards as a cell does", () => {
  const card = cardTable("htd:8M").map((row) => (row[0] === "Range" ? ["Range", "acme"] : row));
  const drive = { z1: 32, z2: 64, belt: "1200-8M-30", rpm: 1400, power: 2, service: 1.4 };
  const { rating } = evaluateDrive(drive).strength;
  expect(evaluateDrive({ ...drive, profile: "acme:8M" }, null, card).strength.rating).toEqual(near(rating, 1e-9));
  const [best] = designDrives({ power: 2, rpm1: 1400, rpm2: 700, centre: 400, service: 1.4 }, "range=acme", null, card);
  const list = [
    ["Belt", "z1", "z2", "rpm", "kW", "Service"],
    ["1200-8M-30", 32, 64, 1400, 2, 1.4],
  ];
  expect([best.drive.section.range.name, checkList(list, "range=acme", card)[1][3]]).toEqual(["acme", "acme"]);
  expect(listSpares(list, "range=acme", card)[1].slice(0, 2)).toEqual(["1200-8M-30 [acme]", 1]);
});
