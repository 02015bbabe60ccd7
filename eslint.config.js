const { dirname, relative, resolve, sep } = require("node:path");
const js = require("@eslint/js");
const reactHooks = require("eslint-plugin-react-hooks");
const globals = require("globals");
const ts = require("typescript-eslint");

/** What each folder may import besides itself. Imports point one way, and the core is entered by its front door. */
const ENGINEERING = ["catalog/types", "src/base", "src/parts", "src/engineering"];
const LAYERS = {
  catalog: [],
  "src/base": [],
  "src/parts": ["catalog", "src/base"],
  "src/engineering": ENGINEERING,
  "src/reading": ENGINEERING,
  "src/presenting": ENGINEERING,
  "src/api": [...ENGINEERING, "src/reading", "src/presenting"],
  src: ["src/api"],
  functions: ["src/api"],
  files: ["src/api"],
  cli: ["src/api", "files"],
  // The examples and the groups are data that the pane's reference shares with the docs.
  taskpane: ["src/api", "files", "functions/examples.json", "functions/groups.json"],
  sheet: ["src/api", "files", "taskpane"],
};

const isIn = (path, folder) => `${path}/`.startsWith(`${folder}/`);
const layerOf = (path) => Object.keys(LAYERS).find((layer) => isIn(path, layer));
const fromRoot = (path) => relative(__dirname, path).replaceAll(sep, "/");

const layers = {
  create(context) {
    const layer = layerOf(fromRoot(context.filename));
    const check = ({ source }) => {
      if (!source?.value?.startsWith(".")) return;
      const target = fromRoot(resolve(dirname(context.filename), source.value));
      if (layerOf(target) === layer || LAYERS[layer].some((folder) => isIn(target, folder))) return;
      context.report({ node: source, message: `${layer} may import only: ${[layer, ...LAYERS[layer]].join(", ")}.` });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};

const NO_NODE = { regex: "^node:", message: "Only the command line runs in Node." };
const NO_INTERFACE = { regex: "^(react|@fluentui|@univerjs)", message: "No interface code here." };
const NO_WORDS = { regex: "/base/(voice|units)$", message: "Engineering knows no English and no inches." };
const NO_MESSAGES = {
  regex: "/base/(problem|format)$",
  importNames: ["badInput", "unavailable", "show", "quote"],
  message: "Give a finding or throw a Fault.",
};
const barring = (folders, ...patterns) => ({
  files: folders.map((folder) => `${folder}/**`),
  rules: { "no-restricted-imports": ["error", { patterns }] },
});

const layerRules = [
  {
    files: Object.keys(LAYERS).map((layer) => `${layer}/**`),
    plugins: { beltwright: { rules: { layers } } },
    rules: { "beltwright/layers": "error" },
  },
  barring(["catalog", "src", "functions", "files"], NO_NODE, NO_INTERFACE),
  barring(["src/engineering"], NO_NODE, NO_INTERFACE, NO_WORDS, NO_MESSAGES),
  barring(["taskpane", "sheet"], NO_NODE),
  barring(["cli"], NO_INTERFACE),
  {
    files: ["src/engineering/**"],
    rules: {
      "no-restricted-syntax": [
        "error",
        { selector: "Literal[regex]", message: "Reading text belongs in src/reading." },
      ],
    },
  },
];

const OFFICE = ["Office", "Excel", "OfficeExtension"];
const HOSTS = ["window", "document", "navigator", "fetch", "process", "Buffer", ...OFFICE];

module.exports = ts.config(
  { ignores: ["dist", "lib"] },
  js.configs.recommended,
  { files: ["**/*.ts", "**/*.tsx"], extends: [ts.configs.strict] },
  { files: ["**/*.js", "**/*.mjs"], languageOptions: { globals: globals.node } },
  { files: ["test/**"], languageOptions: { globals: { ...globals.jest, ...globals.browser } } },
  {
    files: ["taskpane/**", "sheet/**"],
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
  { rules: { eqeqeq: "error" } },
  ...layerRules,
  { files: ["catalog/**", "src/**"], rules: { "no-restricted-globals": ["error", ...HOSTS, "CustomFunctions"] } },
  { files: ["functions/**"], rules: { "no-restricted-globals": ["error", ...HOSTS] } },
  {
    files: ["taskpane/**", "sheet/**"],
    ignores: ["taskpane/office/**", "taskpane/main.tsx"],
    rules: { "no-restricted-globals": ["error", ...OFFICE] },
  },
);
