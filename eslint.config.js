const js = require("@eslint/js");
const reactHooks = require("eslint-plugin-react-hooks");
const globals = require("globals");
const ts = require("typescript-eslint");

/** Imports point one way: catalog ← src ← functions, taskpane, cli ← sheet. */
const LAYERS = {
  catalog: [],
  src: ["catalog"],
  functions: ["catalog", "src"],
  taskpane: ["catalog", "src"],
  files: ["src"],
  cli: ["src", "files"],
  sheet: ["src", "files", "functions", "taskpane"],
};

const layerRules = Object.entries(LAYERS).map(([layer, allowed]) => {
  const barred = Object.keys(LAYERS).filter((other) => other !== layer && !allowed.includes(other));
  const patterns = [
    // The examples are data that the pane's reference shares with the docs.
    {
      regex: `^(\\.\\./)+(${[...barred, "test", "scripts"].join("|")})/(?!examples\\.json)`,
      message: `${layer} may import only from: ${allowed.join(", ") || "itself"}.`,
    },
    ...(layer === "cli" ? [] : [{ regex: "^node:", message: "Only the command line runs in Node." }]),
    ...(["taskpane", "sheet"].includes(layer)
      ? []
      : [{ regex: "^(react|@fluentui|@univerjs)", message: "No interface code here." }]),
  ];
  return { files: [`${layer}/**`], rules: { "no-restricted-imports": ["error", { patterns }] } };
});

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
