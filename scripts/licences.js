const { existsSync, readdirSync, readFileSync } = require("node:fs");
const { join } = require("node:path");

/** The licences of the packages whose files went into the bundles. Packages that share a text are listed together. */
function licenceNotices(files) {
  const folders = new Set(
    [...files].flatMap((file) => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/@]+(?=[\\/])/.exec(file)?.[0] ?? []),
  );
  const namesByText = new Map();
  for (const folder of [...folders].sort()) {
    if (!existsSync(join(folder, "package.json"))) continue;
    const { name, license = "see the package" } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    const text = file ? readFileSync(join(folder, file), "utf8").trim() : `Licence: ${license}`;
    namesByText.set(text, [...(namesByText.get(text) ?? []), name]);
  }
  return [...namesByText].map(([text, names]) => `${names.join("\n")}\n\n${text}\n`).join(`\n${"-".repeat(80)}\n\n`);
}

module.exports = { licenceNotices };
