// Measures the built bundle against yardsticks taken in the same run. It prints ratios, and never fails on one.
// `npm run bench -- check best` runs only the parts that it names.
const { readFileSync } = require("node:fs");
const { cpus } = require("node:os");
const { gzipSync } = require("node:zlib");
const { BELT, measureRows, report, timesOf } = require("./measure");
const { centreArguments, driveList, dutyList, hopelessList } = require("./workloads");

const designs = (name, budget, listOf, options, rows = 2000) =>
  measureRows({
    name,
    run: BELT.DESIGNLIST,
    rows,
    budget,
    argumentsFor: (count) => [listOf(count), options && [[options]], null],
  });

const PARTS = {
  centre: () =>
    measureRows({ name: "CENTRE", run: BELT.CENTRE, rows: 100_000, budget: "≤ 0.5", argumentsFor: centreArguments }),
  check: () =>
    measureRows({
      name: "CHECK",
      run: BELT.CHECK,
      rows: 10_000,
      budget: "≤ 4",
      argumentsFor: (rows) => [driveList(rows, BELT.DESIGNLIST), null],
    }),
  design: () => designs("DESIGNLIST with range=all", "≤ 20", dutyList, "range=all"),
  best: () => designs("DESIGNLIST with rank=best", "≤ 30", dutyList, "rank=best"),
  stages: () => require("./stages").measureStages(),
  retrofit: () => require("./retrofit").measureRetrofit(),
  prices: () => require("./prices").measurePrices(),
  hopeless: () => designs("Duties that nothing fits", "≤ 150", hopelessList, null, 1000),
  axis: () => require("./axis").measureAxis(report, BELT, timesOf),
  bundle() {
    const size = gzipSync(readFileSync(require.resolve("../dist/functions.js"))).length;
    report("functions.js, kB gzipped", size / 1000, "≤ 260", "");
  },
  files: () => require("./files").measureFiles(report),
};

const named = process.argv.slice(2).filter((word) => word !== "--quick");
const unknown = named.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) {
  console.error(`The benchmark has no part "${unknown}". It has: ${Object.keys(PARTS).join(", ")}.`);
  process.exit(2);
}
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}\n`);
console.log("| Work | Ratio | Budget | | Detail |\n|---|---|---|---|---|");
for (const name of named.length > 0 ? named : Object.keys(PARTS)) PARTS[name]();
