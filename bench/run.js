// Measures the built bundle against yardsticks taken in the same run. It prints ratios, and never fails on one.
const assert = require("node:assert");
const { cpus } = require("node:os");
const { enumerate } = require("../test/support/enumerate");
const { centreArguments, driveList, duties, dutyList } = require("./workloads");

const BELT = {};
globalThis.CustomFunctions = {
  associate: (id, run) => (BELT[id] = run),
  Error: class {
    constructor(code, message) {
      Object.assign(this, { code, message });
    }
  },
  ErrorCode: { invalidValue: "#VALUE!", notAvailable: "#N/A" },
};
require("../dist/functions.js");

const [WARM_UPS, RUNS] = [3, 11];
const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];

/** Median times in ms. The works take turns, so that a busy moment hits them alike. */
function timesOf(...works) {
  const samples = works.map(() => []);
  for (let run = -WARM_UPS; run < RUNS; run++) {
    works.forEach((work, index) => {
      const start = performance.now();
      work();
      if (run >= 0) samples[index].push(performance.now() - start);
    });
  }
  return samples.map(median);
}

/** The heap in bytes that a result holds on to. */
function memoryOf(work) {
  const held = [];
  const heap = () => (globalThis.gc(), process.memoryUsage().heapUsed);
  const before = heap();
  for (let run = 0; run < 5; run++) held.push(work());
  return (heap() - before) / held.length;
}

function report(work, ratio, target, detail) {
  const met = target.startsWith("≤") ? ratio <= Number(target.slice(2)) : ratio >= Number(target.slice(2));
  console.log(
    `| ${work} | ${ratio.toFixed(2)} | ${target} | ${target === "none" ? "" : met ? "met" : "MISSED"} | ${detail} |`,
  );
}

const failing = (result) =>
  `${((100 * result.filter(([status]) => status === "FAIL").length) / (result.length - 1)).toFixed(1)} % of rows fail`;

const WORKS = [
  { id: "CENTRE", rows: 100_000, target: "≤ 0.5", argumentsFor: centreArguments },
  { id: "CHECK", rows: 10_000, target: "≤ 3", argumentsFor: (rows) => [driveList(rows, BELT.DESIGNLIST), null] },
  { id: "DESIGNLIST", rows: 2000, target: "≤ 30", argumentsFor: (rows) => [dutyList(rows), null, null] },
  {
    id: "DESIGNLIST",
    note: " with range=all",
    rows: 2000,
    target: "≤ 15",
    argumentsFor: (rows) => [dutyList(rows), [["range=all"]], null],
  },
];

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}\n`);
console.log("| Work | Ratio | Target | | Detail |\n|---|---|---|---|---|");
for (const { id, note = "", rows, target, argumentsFor } of WORKS) {
  const [many, few] = [argumentsFor(rows), argumentsFor(rows / 10)];
  const result = BELT[id](...many);
  const tenFew = () => Array.from({ length: 10 }, () => BELT[id](...few));
  const [time, wire, tenTimes] = timesOf(
    () => BELT[id](...many),
    () => JSON.parse(JSON.stringify([many, result])),
    tenFew,
  );
  const detail = `${time.toFixed(1)} ms against ${wire.toFixed(1)} ms${id === "CENTRE" ? "" : `; ${failing(result)}`}`;
  report(`${id}${note}, ${rows} rows, over wire time`, time / wire, target, detail);
  report(`${id}${note}, time per row at ten times the rows`, time / tenTimes, "≤ 1.5", `against ${rows / 10} rows`);
  report(
    `${id}${note}, memory per row at ten times the rows`,
    memoryOf(() => BELT[id](...many)) / memoryOf(tenFew),
    "≤ 1.5",
    "heap held by the result",
  );
}

// Explaining why nothing fits takes many searches, so it is shown on its own.
const atPower = (power) => (row) => row.with(1, power);
for (const [what, change, options] of [
  ["500 kW", atPower(500)],
  ["5000 kW", atPower(5000)],
  ["100,000 kW", atPower(100_000)],
  ["100,000 kW with range=all", atPower(100_000), "range=all"],
  ...[
    "startTorque=100000",
    "maxShaftLoad=14",
    "maxWidth=3",
    "shaft1=380",
    "shaft2=600",
    "maxDia1=20",
    "maxDia2=20",
    "minDia1=900",
    "minDia2=2000",
  ].map((limit) => [`7.5 kW with ${limit}`, atPower(7.5), limit]),
  ["100 times the speeds", (row) => row.with(2, row[2] * 100).with(3, row[3] * 100)],
  ["100 times the ratio", (row) => row.with(3, row[3] / 100)],
  ["100 times the centre", (row) => row.with(4, row[4] * 100)],
  ["a hundredth of the centre", (row) => row.with(4, row[4] / 100)],
]) {
  const hopeless = dutyList(500).map((row, index) => (index > 0 ? change(row) : row));
  const refusals = BELT.DESIGNLIST(hopeless, options && [[options]], null);
  const [explaining, wire] = timesOf(
    () => BELT.DESIGNLIST(hopeless, options && [[options]], null),
    () => JSON.parse(JSON.stringify([hopeless, refusals])),
  );
  report(`Nothing fits, at ${what}, over wire time`, explaining / wire, "≤ 50", failing(refusals));
}

const asked = duties(20);
const searched = () => asked.map((duty) => BELT.DESIGN(...Object.values(duty).map((value) => [[value]]), null, null));
const enumerated = () => asked.map((duty) => enumerate(duty, { everyBelt: true }));
assert.deepStrictEqual(
  searched().map((table) => table.slice(1).map((row) => row.slice(2, 8))),
  enumerated(),
);
const [search, plain] = timesOf(searched, enumerated);
report(
  "Plain enumeration over DESIGN",
  plain / search,
  "≥ 20",
  `${plain.toFixed(0)} ms against ${search.toFixed(1)} ms for 20 duties; the same drives`,
);

require("./axis").measureAxis(report, BELT, timesOf);
require("./start").measureStart(report);
require("./files").measureFiles(report);
