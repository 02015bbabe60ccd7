const { readdirSync, readFileSync } = require("node:fs");
const { join } = require("node:path");
const HtmlPlugin = require("html-webpack-plugin");
const CssPlugin = require("mini-css-extract-plugin");
const TerserPlugin = require("terser-webpack-plugin");
const { Compilation, DefinePlugin, sources } = require("webpack");
const { licenceNotices } = require("./scripts/licences");
const { functionMetadata } = require("./scripts/metadata");
const { referencePage } = require("./scripts/reference");

/** Adds files that are not bundles to dist/. `filesOf` gives their contents by name. */
const emitting = (filesOf) => (compiler) =>
  compiler.hooks.thisCompilation.tap("files", (compilation) =>
    compilation.hooks.processAssets.tap({ name: "files", stage: Compilation.PROCESS_ASSETS_STAGE_SUMMARIZE }, () => {
      for (const [name, content] of Object.entries(filesOf(compilation)))
        compilation.emitAsset(name, new sources.RawSource(content));
    }),
  );

const FUNCTIONS = "functions.js";
/**
 * An engine skims a plain function until it is called, but parses an arrow function in full. It also builds the set of
 * every letter for each literal with `\p{L}`, as it parses. So both are written the old way. Such a pattern is then
 * built each time it is reached: keep it inside a function, and in `once` where it is used on every row.
 */
const QUICK_TO_LOAD = { supported: { arrow: false, "regexp-unicode-property-escapes": false } };

/** An engine reads a file faster when every character is one byte. The minifier escapes strings, but not patterns. */
const escaping = (file) => (compiler) =>
  compiler.hooks.thisCompilation.tap("ascii", (compilation) =>
    compilation.hooks.processAssets.tap({ name: "ascii", stage: Compilation.PROCESS_ASSETS_STAGE_DEV_TOOLING }, () => {
      const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
      compilation.updateAsset(file, (old) => new sources.RawSource(String(old.source()).replace(/[^\t-~]/g, escaped)));
    }),
  );

module.exports = async () => {
  const metadata = await functionMetadata("https://localhost:3000");
  const assets = readdirSync(join(__dirname, "assets")).map((name) => [
    `assets/${name}`,
    readFileSync(join(__dirname, "assets", name)),
  ]);
  const reference = await referencePage(metadata);
  return {
    mode: "production",
    context: __dirname,
    target: ["web", "es2020"],
    entry: { functions: "./functions/index.ts", taskpane: "./taskpane/main.tsx", sheet: "./sheet/main.tsx" },
    output: {
      path: join(__dirname, "dist"),
      publicPath: "",
      chunkFilename: "[name].[contenthash:8].js",
      // An engine parses a bundle twice if it is wrapped in an arrow function.
      environment: { arrowFunction: false },
    },
    resolve: { extensions: [".ts", ".tsx", ".js"] },
    module: {
      rules: [
        // "npm run typecheck" checks the types.
        { test: /\.tsx?$/, loader: "ts-loader", exclude: /node_modules/, options: { transpileOnly: true } },
        // Univer can load hyphenation patterns for dozens of languages, under many licences. No cell uses them.
        { test: /@univerjs[\\/]engine-render/, parser: { dynamicImportMode: "weak" } },
        {
          test: /\.json$/,
          include: join(__dirname, "catalog"),
          type: "javascript/auto",
          loader: require.resolve("./scripts/pack-tables"),
        },
        { test: /\.css$/, use: [CssPlugin.loader, "css-loader"] },
      ],
    },
    optimization: {
      // Terser's compression leaves the embedded spreadsheet blank.
      minimizer: [
        new TerserPlugin({ minify: TerserPlugin.esbuildMinify, exclude: FUNCTIONS }),
        new TerserPlugin({ minify: TerserPlugin.esbuildMinify, include: FUNCTIONS, terserOptions: QUICK_TO_LOAD }),
      ],
    },
    performance: false,
    stats: "errors-warnings",
    plugins: [
      new DefinePlugin({ FUNCTION_METADATA: JSON.stringify(metadata.functions) }),
      new CssPlugin({ chunkFilename: "[name].[contenthash:8].css" }),
      new HtmlPlugin({
        filename: "taskpane.html",
        template: "taskpane/index.html",
        chunks: ["functions", "taskpane"],
        chunksSortMode: "manual",
        hash: true,
      }),
      new HtmlPlugin({ filename: "index.html", template: "sheet/index.html", chunks: ["sheet"], hash: true }),
      escaping(FUNCTIONS),
      emitting((compilation) => ({
        ...Object.fromEntries(assets),
        "functions.json": JSON.stringify(metadata, null, 2),
        "functions.html": reference,
        "licences.txt": licenceNotices(compilation.fileDependencies),
      })),
    ],
  };
};
