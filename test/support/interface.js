// The names that workbooks and programs depend on, as the built product has them.
const { execFileSync } = require("node:child_process");
const { readFileSync } = require("node:fs");
const examples = require("../../functions/examples.json");
const { functions } = require("../../dist/functions.json");
const { NEAREST_OPTIONS } = require("../../lib/src/api/datasheets");
const { BUILT_IN } = require("../../lib/src/parts/catalogue");
const { REPORT_OPTIONS } = require("../../lib/src/reading/drive");
const { layoutOptions } = require("../../lib/src/reading/layoutOptions");
const { checkOptions } = require("../../lib/src/reading/lists/check");
const { designListOptions } = require("../../lib/src/reading/lists/design");
const { designOptions } = require("../../lib/src/reading/request");

const { AXIS_REPORT_OPTIONS, axisSearchOptions } = require("../../lib/src/reading/axisOptions");

const OPTIONS = {
  AXIS_OPTIONS: axisSearchOptions(BUILT_IN),
  AXIS_REPORT_OPTIONS,
  NEAREST_OPTIONS,
  DESIGN_OPTIONS: designOptions(BUILT_IN),
  REPORT_OPTIONS,
  LAYOUT_OPTIONS: layoutOptions(BUILT_IN),
  CHECK_OPTIONS: checkOptions(BUILT_IN),
  DESIGNLIST_OPTIONS: designListOptions(BUILT_IN),
};

const mapValues = (object, each) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, each(value, key)]));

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
      ...mapValues(OPTIONS, Object.keys),
      "INFO fields": /: (.*)\./
        .exec(functions.find(({ id }) => id === "INFO").parameters[1].description)[1]
        .split(/, | or /)
        .filter((field) => BELT.INFO("H", field).code !== "#VALUE!"),
      "CATALOG tables": catalogues,
      ...Object.fromEntries(
        ["serve", "manifest", "check", "design", "spares", "pulley"].map((command) => [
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
