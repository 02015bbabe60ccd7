// Installs what is missing, and builds dist/ and lib/ when their sources have changed. It uses Node's own modules
// only, since it runs before anything is installed.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

process.chdir(join(dirname(fileURLToPath(import.meta.url)), ".."));

const SOURCES = ["assets", "catalog", "src", "functions", "taskpane", "sheet", "cli", "files", "scripts", "docs"];
const SETTINGS = ["package.json", "tsconfig.json", "tsconfig.lib.json"];
const STAMP = "node_modules/.beltwright-build";

/** Progress goes to standard error: npm reads standard output when it packs. */
function run(message, command, args, shell = false) {
  console.error(message);
  const { status } = spawnSync(command, args, { stdio: ["inherit", 2, 2], shell });
  if (status !== 0) process.exit(status ?? 1);
}

const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));

function isInstalled() {
  const { dependencies, devDependencies } = readJson("package.json");
  const locked = existsSync("package-lock.json") ? readJson("package-lock.json").packages : {};
  return Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
    const folder = `node_modules/${name}`;
    if (!existsSync(`${folder}/package.json`)) return false;
    return !locked[folder] || locked[folder].version === readJson(`${folder}/package.json`).version;
  });
}

function fingerprint() {
  const hash = createHash("sha256");
  const files = SOURCES.flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)));
  for (const file of [...SETTINGS, ...files.sort()])
    if (statSync(file).isFile()) hash.update(file).update(readFileSync(file));
  return hash.digest("hex");
}

if (!isInstalled()) {
  const flags = [
    "--include=dev",
    "--ignore-scripts",
    "--no-audit",
    "--no-fund",
    "--loglevel=error",
    "--no-dry-run",
    "--no-global",
  ];
  run("Installing dependencies…", "npm", ["ci", ...flags], process.platform === "win32");
}

const wanted = fingerprint();
const built =
  ["dist/functions.js", "lib/cli/main.js", STAMP].every(existsSync) && readFileSync(STAMP, "utf8") === wanted;
if (!built || process.argv.includes("--force")) {
  for (const stale of [STAMP, "lib", "dist"]) rmSync(stale, { recursive: true, force: true });
  run("Building the library and the command line…", process.execPath, [
    "node_modules/typescript/bin/tsc",
    "-p",
    "tsconfig.lib.json",
  ]);
  // npx does this only when it first links the command, not after a new build.
  chmodSync("lib/cli/main.js", 0o755);
  run("Building the add-in and the try-it page…", process.execPath, ["scripts/build.js"]);
  writeFileSync(STAMP, wanted);
}
