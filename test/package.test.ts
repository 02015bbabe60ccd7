// The package as npm packs it, unpacked away from the checkout with its runtime dependencies only.
import { execSync, spawnSync } from "node:child_process";
import { accessSync, constants, cpSync, mkdirSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { bin, dependencies } from "../package.json";
import { fixture, ROOT } from "./support/belt";
import { scratch } from "./support/cli";

test("the command runs, and the library imports with its types", () => {
  const [{ files }] = JSON.parse(
    execSync("npm pack --dry-run --json --ignore-scripts", { cwd: ROOT, encoding: "utf8" }),
  );
  const installed = scratch("node_modules/beltwright");
  for (const { path } of files) cpSync(join(ROOT, path), join(installed, path));
  for (const name of Object.keys(dependencies)) {
    mkdirSync(dirname(scratch(`node_modules/${name}`)), { recursive: true });
    symlinkSync(join(ROOT, "node_modules", name), scratch(`node_modules/${name}`), "junction");
  }
  const node = (...args) => spawnSync(process.execPath, args, { cwd: scratch(), encoding: "utf8" });

  expect(files.map(({ path }) => path)).toEqual(
    expect.arrayContaining(["dist/index.html", "dist/taskpane.html", "manifest.xml", "LICENSE"]),
  );
  expect(node(join(installed, "lib/cli/main.js"), "check", fixture("drives.csv")).stderr).toMatch(/^8 drives/m);

  scratch(
    "use.mts",
    `import { centreDistance, designDrives, type Design } from "beltwright";
     const drives: Design[] = designDrives({ power: 2, rpm1: 800, rpm2: 620, centre: 1065, service: 1.4 }, "profile=H; minDia2=144; maxDia2=146");
     // @ts-expect-error A centre distance is a number.
     const text: string = centreDistance("H", 28, 36, "1000 H");
     console.log(drives[0].drive.width, Number(text).toFixed(2));`,
  );
  expect(node(join(ROOT, "node_modules/typescript/bin/tsc"), "--strict", "--module", "node16", "use.mts").stdout).toBe(
    "",
  );
  expect(node("use.mjs").stdout).toBe("25.4 1066.68\n");
});

test("the build leaves the command executable, for npx in a checkout", () =>
  expect(() => accessSync(join(ROOT, bin.beltwright), constants.X_OK)).not.toThrow());
