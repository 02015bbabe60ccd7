// The functions' metadata, from the JSDoc in functions/ and the declarations of their options.
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { generateCustomFunctionsMetadata } = require("custom-functions-metadata");
const { functionOptions } = require("./options");

/** The modules that functions/index.ts registers, in its order. */
const modules = () =>
  readFileSync(join(__dirname, "../functions/index.ts"), "utf8").match(/(?<=^ {2}\.{3})\w+(?=,$)/gm);
const oneLine = (text) => text.replace(/\s+/g, " ");

/** `site` is the address that dist/ will be served from. Help links must be absolute. */
async function functionMetadata(site) {
  const files = modules().map((name) => join(__dirname, `../functions/${name}.ts`));
  const { metadataJson, errors } = await generateCustomFunctionsMetadata(files);
  if (errors.length > 0) throw new Error(errors.join("\n"));
  const metadata = JSON.parse(metadataJson);
  const declared = functionOptions();
  for (const entry of metadata.functions) {
    entry.helpUrl = `${site.replace(/\/+$/, "")}/functions.html#${entry.id.toLowerCase()}`;
    for (const described of [entry, ...entry.parameters]) described.description = oneLine(described.description);
    const options = entry.parameters.find(({ name }) => name === "options");
    if (options && declared[entry.id])
      options.description += ` It takes ${Object.keys(declared[entry.id]).join(", ")}.`;
  }
  // The generator cannot emit this. Without it, one error cell in a list would stop the whole call.
  return { allowErrorForDataTypeAny: true, ...metadata };
}

module.exports = { functionMetadata };
