// The names that workbooks and programs depend on, as the built product has them.
const { execFileSync } = require("node:child_process");
const { readFileSync } = require("node:fs");
const examples = require("../../functions/examples.json");
const { functions } = require("../../dist/functions.json");
const { functionOptions } = require("../../scripts/options");

/** The arguments of a formula of constants. No example has a brace or a semicolon inside an array's text. */
const argumentsOf = (formula) =>
  JSON.parse(
    `[${formula.slice(formula.indexOf("(") + 1, -1).replace(/\{(.*?)\}/g, (_, cells) => `[[${cells.replaceAll(";", "],[")}]]`)}]`,
  );

function flagsOf(command) {
  const help = execFileSync(process.execPath, [require.resolve("../../lib/cli/main.js"), command, "--help"], {
    encoding: "utf8",
  });
  return help.match(/^ {2}--\w+( <)?/gm).map((flag) => flag.trim().replace("<", "VALUE"));
}

/** `ordered` lists may only grow at their end. `unordered` ones may only grow. */
function currentInterface(BELT) {
  // A card has labels down its side, and no headings.
  const tables = Object.entries(examples).filter(([id, [{ cell }]]) => cell && id !== "CARD");
  const catalogues = BELT.CATALOG()
    .slice(1)
    .map(([name]) => name);
  const declarations = readFileSync(require.resolve("../../lib/src/index.d.ts"), "utf8");
  return {
    ordered: {
      ...Object.fromEntries(
        functions.map(({ id, parameters }) => [
          `${id} arguments`,
          parameters.map(({ name, optional }) => (optional ? `[${name}]` : name)),
        ]),
      ),
      ...Object.fromEntries(
        tables.map(([id, [{ formula }]]) => [`${id} columns`, BELT[id](...argumentsOf(formula))[0]]),
      ),
      ...Object.fromEntries(
        catalogues
          .filter((name) => !name.includes("."))
          .map((name) => [`CATALOG ${name} columns`, BELT.CATALOG(name)[0]]),
      ),
    },
    unordered: {
      ...Object.fromEntries(Object.entries(functionOptions()).map(([id, it]) => [`${id} options`, Object.keys(it)])),
      "INFO fields": /: (.*)\./
        .exec(functions.find(({ id }) => id === "INFO").parameters[1].description)[1]
        .split(/, | or /)
        .filter((field) => BELT.INFO("H", field).code !== "#VALUE!"),
      "CATALOG tables": catalogues,
      ...Object.fromEntries(
        ["serve", "manifest", "check", "design", "spares", "parts", "retrofit", "pulley"].map((command) => [
          `beltwright ${command}`,
          flagsOf(command),
        ]),
      ),
      "library values": Object.keys(require("../../lib/src")),
      "library declarations": [...declarations.matchAll(/\{(.*?)\}/gs)].flatMap(([, names]) =>
        names.replaceAll("type ", "").match(/\w+/g),
      ),
    },
  };
}

module.exports = { argumentsOf, currentInterface };
