// The three bundles: the cell functions, the pane and the try-it page.
const { join } = require("node:path");
const { build } = require("esbuild");
const { packedTables } = require("./pack-tables");

const ROOT = join(__dirname, "..");

const packedCatalogue = packedTables(join(ROOT, "catalog"));

/** Univer can load hyphenation patterns for dozens of languages, under many licences. No cell uses them. */
const noHyphenation = {
  name: "no hyphenation",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^\./ }, ({ kind, importer }) =>
      kind === "dynamic-import" && /@univerjs[\\/]engine-render/.test(importer)
        ? { path: "patterns", namespace: "empty" }
        : undefined,
    );
    // A module that has a `then` resolves to what that gives: here a pattern that breaks no word.
    onLoad({ filter: /./, namespace: "empty" }, () => ({
      contents: 'export const then = (give) => give(["0", "{}"]);',
    }));
  },
};

const BUNDLES = {
  functions: { entry: "functions/index.ts" },
  taskpane: { entry: "taskpane/main.tsx" },
  // The page shows the pane while the spreadsheet, which is several times its size, is still on its way.
  sheet: { entry: "sheet/main.tsx", format: "esm", splitting: true },
};

/** Writes a bundle to dist/, and gives the paths of the files that went into it. */
async function bundle(name, metadata) {
  const { entry, ...settings } = BUNDLES[name];
  const { metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: { [name]: entry },
    outdir: "dist",
    bundle: true,
    minify: true,
    target: "es2020",
    legalComments: "none",
    metafile: true,
    logLevel: "error",
    define: { FUNCTION_METADATA: JSON.stringify(metadata.functions) },
    plugins: [packedCatalogue, noHyphenation],
    ...settings,
  });
  return Object.keys(metafile.inputs).map((path) => join(ROOT, path));
}

module.exports = { bundle, BUNDLE_NAMES: Object.keys(BUNDLES) };
