const { writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { referenceMarkdown } = require("./reference");

writeFileSync(join(__dirname, "../docs/functions.md"), referenceMarkdown(require("../dist/functions.json")));
