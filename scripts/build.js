// Builds dist/: the add-in, the try-it page and the help.
const { writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { bundle, BUNDLE_NAMES } = require("./bundles");
const { licenceNotices } = require("./licences");
const { functionMetadata } = require("./metadata");
const { writeSite } = require("./site");

async function main() {
  const metadata = await functionMetadata("https://localhost:3000");
  const inputs = await Promise.all(BUNDLE_NAMES.map((name) => bundle(name, metadata)));
  await writeSite(metadata);
  writeFileSync(join(__dirname, "../dist/licences.txt"), licenceNotices(inputs.flat()));
}

main().catch((error) => {
  console.error(error.message);
  process.exit(1);
});
