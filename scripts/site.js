// What dist/ holds beside the bundles: the pages that load them, the help, the icons and the functions' metadata.
const { createHash } = require("node:crypto");
const { cpSync, readFileSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { helpPages } = require("./help");

const ROOT = join(__dirname, "..");
const inDist = (name) => join(ROOT, "dist", name);

/** A page's own scripts and styles get a mark of their contents, so that no browser keeps an old one. */
function marked(template) {
  const mark = (name) =>
    createHash("sha256")
      .update(readFileSync(inDist(name)))
      .digest("hex")
      .slice(0, 8);
  return readFileSync(join(ROOT, template), "utf8").replace(
    /(?<=(?:src|href)=")\w+\.(?:js|css)(?=")/g,
    (name) => `${name}?${mark(name)}`,
  );
}

async function writeSite(metadata) {
  cpSync(join(ROOT, "assets"), inDist("assets"), { recursive: true });
  cpSync(join(ROOT, "docs/pictures"), inDist("pictures"), { recursive: true });
  const files = {
    "taskpane.html": marked("taskpane/index.html"),
    "index.html": marked("sheet/index.html"),
    "functions.json": JSON.stringify(metadata, null, 2),
    ...(await helpPages(metadata)),
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(inDist(name), content);
}

module.exports = { writeSite };
