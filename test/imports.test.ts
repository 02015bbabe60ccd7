// A module in a cycle of imports may be read before it has run, and only in some bundles.
import { buildSync } from "esbuild";
import { ROOT } from "./support/belt";

test("no modules import each other's values in a cycle", () => {
  const { metafile } = buildSync({
    absWorkingDir: ROOT,
    entryPoints: ["functions/index.ts", "taskpane/main.tsx", "sheet/main.tsx", "cli/main.ts", "src/index.ts"],
    outdir: "dist",
    bundle: true,
    packages: "external",
    write: false,
    metafile: true,
  });
  const [done, cycles] = [new Set(), []];
  function visit(path, trail) {
    if (trail.includes(path)) cycles.push([...trail.slice(trail.indexOf(path)), path].join(" > "));
    if (trail.includes(path) || done.has(path)) return;
    const imports = metafile.inputs[path].imports.filter(
      ({ external, kind }) => !external && kind !== "dynamic-import",
    );
    for (const next of imports) visit(next.path, [...trail, path]);
    done.add(path);
  }
  for (const path of Object.keys(metafile.inputs)) visit(path, []);
  expect(done.size).toBeGreaterThan(100);
  expect(cycles).toEqual([]);
});
