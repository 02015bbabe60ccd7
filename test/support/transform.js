// Tests are transpiled and not type-checked, so they need no annotations.
const { transformSync } = require("esbuild");

exports.process = (source, sourcefile) =>
  transformSync(source, {
    sourcefile,
    loader: sourcefile.endsWith("x") ? "tsx" : "ts",
    format: "cjs",
    target: "es2022",
    jsx: "automatic",
    sourcemap: "inline",
    // Jest's modules cannot be loaded by a native import().
    supported: { "dynamic-import": false },
  });
