// The built cell functions, and the ways in which the benchmark measures them.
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

/** `--quick` is for trials on a busy machine: it takes fewer runs, and counts the processor's time, not the clock's. */
const QUICK = process.argv.includes("--quick");
const [WARM_UPS, RUNS] = QUICK ? [2, 5] : [3, 11];
const now = QUICK ? () => process.cpuUsage().user / 1000 : () => performance.now();

const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];

/** Median times in ms. The works take turns, so that a busy moment hits them alike. */
function timesOf(...works) {
  const samples = works.map(() => []);
  for (let run = -WARM_UPS; run < RUNS; run++) {
    works.forEach((work, index) => {
      const start = now();
      work();
      if (run >= 0) samples[index].push(now() - start);
    });
  }
  return samples.map(median);
}

/** The heap in bytes that a result holds on to. */
function memoryOf(work) {
  const held = [];
  const heap = () => (globalThis.gc(), process.memoryUsage().heapUsed);
  const before = heap();
  for (let run = 0; run < RUNS >> 1; run++) held.push(work());
  return (heap() - before) / held.length;
}

/** Prints a line of the table. A budget is such as "≤ 4", or "none". */
function report(work, figure, budget, detail) {
  const met = budget.startsWith("≤") ? figure <= Number(budget.slice(2)) : figure >= Number(budget.slice(2));
  const outcome = budget === "none" ? "" : met ? "met" : "MISSED";
  console.log(`| ${work} | ${figure.toFixed(2)} | ${budget} | ${outcome} | ${detail} |`);
}

const shareFailing = ([, ...rows]) =>
  `${((100 * rows.filter(([status]) => status === "FAIL").length) / rows.length).toFixed(1)} % of rows fail`;

/** Reports one call over many rows against wire time, and its time and memory per row against a tenth of the rows. */
function measureRows({ name, run, rows, budget, argumentsFor }) {
  const [many, few] = [argumentsFor(rows), argumentsFor(rows / 10)];
  const result = run(...many);
  const once = () => run(...many);
  const tenTimes = () => Array.from({ length: 10 }, () => run(...few));
  const [time, wire, inTenths] = timesOf(once, () => JSON.parse(JSON.stringify([many, result])), tenTimes);
  const failing = result[0][0] === "Status" ? `; ${shareFailing(result)}` : "";
  const detail = `${time.toFixed(1)} ms against ${wire.toFixed(1)} ms${failing}`;
  report(`${name}, ${rows} rows, over wire time`, time / wire, budget, detail);
  report(`${name}, time per row at ten times the rows`, time / inTenths, "≤ 1.5", `against ${rows / 10} rows`);
  const memory = memoryOf(once) / memoryOf(tenTimes);
  report(`${name}, memory per row at ten times the rows`, memory, "≤ 1.5", "heap held by the result");
}

module.exports = { BELT, measureRows, memoryOf, report, timesOf };
