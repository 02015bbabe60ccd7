// The time from loading functions.js to its first answer, against that of release 1.0, each in a new process.
const { execFileSync } = require("node:child_process");
const { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const { gzipSync } = require("node:zlib");

const ROOT = join(__dirname, "..");
const RELEASE = "0075abc";
const RUNS = 61;

const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];

/** Builds the release's functions.js from git, once, with today's tools. */
function releasedBundle() {
  const folder = join(ROOT, "node_modules/.cache", `beltwright-${RELEASE}`);
  const bundle = join(folder, "dist/functions.js");
  if (existsSync(bundle)) return bundle;
  const tree = mkdtempSync(join(tmpdir(), "beltwright-"));
  execFileSync("tar", ["-x"], {
    cwd: tree,
    input: execFileSync("git", ["archive", RELEASE], { cwd: ROOT, maxBuffer: 1e9 }),
  });
  symlinkSync(join(ROOT, "node_modules"), join(tree, "node_modules"), "junction");
  mkdirSync(folder, { recursive: true });
  const build = `require("./webpack.config")().then((config) => require("webpack")({ ...config, plugins: [],
    entry: { functions: config.entry.functions }, output: { path: ${JSON.stringify(join(folder, "dist"))} } }, () => {}))`;
  // Not with -e: the minifier's worker threads inherit that flag, and would each start the build again.
  writeFileSync(join(tree, "build.js"), build);
  execFileSync(process.execPath, ["build.js"], { cwd: tree });
  rmSync(tree, { recursive: true });
  return bundle;
}

const FIRST_CALLS = {
  CENTRE: ["H", 28, 36, "1000 H 100"],
  WIDTH: ["8M", 28, 36, 500, 1450, 2, 1.4],
  DESIGN: [2, 1450, 725, 400, 1.4],
};

function firstAnswer(bundle, id) {
  const script = `const cells = {};
    globalThis.CustomFunctions = { associate: (name, run) => (cells[name] = run), Error, ErrorCode: {} };
    const start = performance.now();
    require(${JSON.stringify(bundle)});
    cells.${id}(...${JSON.stringify(FIRST_CALLS[id].map((value) => [[value]]))});
    console.log(String(performance.now() - start));`;
  return Number(execFileSync(process.execPath, ["-e", script], { encoding: "utf8" }));
}

function measureStart(report) {
  const bundles = [join(ROOT, "dist/functions.js"), releasedBundle()];
  for (const id of Object.keys(FIRST_CALLS)) {
    const runs = Array.from({ length: RUNS }, () => bundles.map((bundle) => firstAnswer(bundle, id)));
    const [now, was] = bundles.map((_, index) => median(runs.map((run) => run[index])));
    report(
      `Loading to the first ${id}, over 1.0's`,
      // A machine's speed drifts by more than the two differ, so each run is held against its neighbour.
      median(runs.map(([ours, released]) => ours / released)),
      // A design reads the makers' pulleys and the motors as well, which 1.0's did not.
      id === "DESIGN" ? "none" : "≤ 1",
      `${now.toFixed(1)} ms against ${was.toFixed(1)} ms`,
    );
  }
  report("functions.js, kB gzipped", gzipSync(readFileSync(bundles[0])).length / 1000, "≤ 220", "");
}

module.exports = { measureStart };
