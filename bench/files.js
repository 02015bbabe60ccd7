// The command line on a long list: xlsx to xlsx against CSV to CSV, each run in a process of its own.
const { spawnSync } = require("node:child_process");
const { mkdtempSync, rmSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const { utils, write } = require("@e965/xlsx");
const { designList } = require("../lib/src");
const { driveList } = require("./workloads");

const [ROWS, RUNS] = [100_000, 3];
const MAIN = join(__dirname, "../lib/cli/main.js");
const REPORT_USAGE = 'process.on("exit", () => require("fs").writeSync(1, JSON.stringify(process.resourceUsage())));';

function writeInputs(folder) {
  const list = driveList(ROWS, designList);
  const book = utils.book_new(utils.aoa_to_sheet(list, { dense: true }), "Drives");
  writeFileSync(join(folder, "list.xlsx"), write(book, { type: "buffer", bookSST: true, compression: true }));
  writeFileSync(join(folder, "list.csv"), list.map((row) => row.join()).join("\n"));
  writeFileSync(join(folder, "usage.js"), REPORT_USAGE);
}

function check(folder, type) {
  const start = performance.now();
  const command = ["--require", "./usage.js", MAIN, "check", `list.${type}`, "--out", `out.${type}`];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { cwd: folder, encoding: "utf8" });
  if (status !== 0 || !stderr.includes(`${ROWS} drives`)) throw new Error(stderr);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(stdout);
  return { seconds: (performance.now() - start) / 1e3, cpu: (userCPUTime + systemCPUTime) / 1e6, peak: maxRSS / 1024 };
}

/** Calls `report(work, figure, target, detail)` for the time and for the memory. */
function measureFiles(report) {
  const folder = mkdtempSync(join(tmpdir(), "beltwright-bench-"));
  try {
    writeInputs(folder);
    const runs = Array.from({ length: RUNS }, () => ({ csv: check(folder, "csv"), xlsx: check(folder, "xlsx") }));
    const sorted = (type, figure) => runs.map((run) => run[type][figure]).sort((a, b) => a - b);
    const median = (type, figure) => sorted(type, figure)[RUNS >> 1];
    const both = (figure) => `${median("xlsx", figure).toFixed(1)} s against ${median("csv", figure).toFixed(1)} s`;
    const ratio = median("xlsx", "seconds") / median("csv", "seconds");
    report(`${ROWS} rows, xlsx to xlsx over CSV to CSV`, ratio, "none", `${both("seconds")}; CPU ${both("cpu")}`);
    const [xlsx, csv] = ["xlsx", "csv"].map((type) => sorted(type, "peak").pop());
    report(`${ROWS} rows, xlsx to xlsx, peak MB`, xlsx, "none", `${csv.toFixed(0)} MB for CSV`);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

module.exports = { measureFiles };
if (require.main === module) measureFiles((work, figure, ...rest) => console.log(work, figure.toFixed(2), ...rest));
