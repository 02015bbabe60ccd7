const { writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { generatedPages } = require("./reference");

for (const [path, text] of Object.entries(generatedPages(require("../dist/functions.json"))))
  writeFileSync(join(__dirname, "../docs", path), text);
