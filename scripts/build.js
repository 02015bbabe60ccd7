// Builds dist/: the add-in, the try-it page and the help.
const { readFileSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { minify } = require("terser");
const { bundle, BUNDLE_NAMES } = require("./bundles");
const { licenceNotices } = require("./licences");
const { functionMetadata } = require("./metadata");
const { writeSite } = require("./site");

/** Every workbook that uses a function loads this file, so it is worth a second, slower minifier. */
async function tighten(path) {
  writeFileSync(path, (await minify(readFileSync(path, "utf8"), { ecma: 2020 })).code);
}

async function main() {
  const metadata = await functionMetadata("https://localhost:3000");
  const inputs = await Promise.all(BUNDLE_NAMES.map((name) => bundle(name, metadata)));
  await tighten(join(__dirname, "../dist/functions.js"));
  await writeSite(metadata);
  writeFileSync(join(__dirname, "../dist/licences.txt"), licenceNotices(inputs.flat()));
}

main().catch((error) => {
  console.error(error.message);
  process.exit(1);
});
