// The manifest and the metadata against Microsoft's rules, which no offline tool checks.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { parseStringPromise } from "xml2js";
import examples from "../functions/examples.json";
import groups from "../functions/groups.json";
import { version } from "../package.json";
import { functionOptions } from "../scripts/options";
import { generatedPages } from "../scripts/reference";
import { METADATA, registered, ROOT } from "./support/belt";

const read = (path) => readFileSync(join(ROOT, path));
const inDist = (address) => join("dist", new URL(address).pathname);
const descendants = (element) => (element.$$ ?? []).flatMap((child) => [child, ...descendants(child)]);
const childNames = (element) => element.$$.map((child) => child["#name"]);

describe("manifest.xml", () => {
  let root, all, resources;
  const named = (name) => all.filter((element) => element["#name"] === name);
  beforeAll(async () => {
    root = (await parseStringPromise(read("manifest.xml"), { explicitChildren: true, preserveChildrenOrder: true }))
      .OfficeApp;
    all = descendants(root);
    resources = new Map(descendants(named("Resources")[0]).flatMap(({ $ }) => ($ ? [[$.id, $.DefaultValue]] : [])));
  });

  test("its elements are in the order of Microsoft's manifest element ordering", () => {
    expect(childNames(root).join(" ")).toBe(
      "Id Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl SupportUrl Hosts Requirements DefaultSettings Permissions VersionOverrides",
    );
    expect(childNames(named("Host")[1])).toEqual(["Runtimes", "AllFormFactors", "DesktopFormFactor"]);
    expect(childNames(named("DesktopFormFactor")[0])).toEqual(["GetStarted", "FunctionFile", "ExtensionPoint"]);
    expect(childNames(named("GetStarted")[0])).toEqual(["Title", "Description", "LearnMoreUrl"]);
    expect(childNames(named("ExtensionPoint")[0])).toEqual(["Script", "Page", "Metadata", "Namespace"]);
    expect(childNames(named("Resources")[0])).toEqual(["bt:Images", "bt:Urls", "bt:ShortStrings", "bt:LongStrings"]);
  });

  test("it has one shared runtime, the namespace BELT and the package's version", () => {
    const sharing = [named("Runtime")[0], named("FunctionFile")[0], named("Page")[0].$$[0], named("Action")[0].$$[0]];
    expect(new Set(sharing.map(({ $ }) => $.resid)).size).toBe(1);
    expect([named("Runtime")[0].$.lifetime, named("TaskpaneId"), named("Set")[0].$.Name]).toEqual([
      "long",
      [],
      "SharedRuntime",
    ]);
    expect([resources.get(named("Namespace")[0].$.resid), named("Version")[0]._]).toEqual(["BELT", `${version}.0`]);
  });

  test("every resource exists, and keeps to its length", () => {
    for (const { $ } of all.filter((element) => element.$?.resid))
      expect([$.resid, resources.has($.resid) && $.resid.length <= 32]).toEqual([$.resid, true]);
    const longest = (name) => Math.max(...named(name)[0].$$.map(({ $ }) => $.DefaultValue.length));
    expect([longest("bt:ShortStrings") <= 125, longest("bt:LongStrings") <= 250]).toEqual([true, true]);
    const addresses = all.map(({ $ }) => $?.DefaultValue).filter((value) => value?.startsWith("https:"));
    expect(addresses.filter((address) => !existsSync(join(ROOT, inDist(address))))).toEqual([]);
  });

  test("its icons have the sizes that they claim", () => {
    const ribbon = named("bt:Image")
      .filter(({ $ }) => $.size)
      .map(({ $ }) => [Number($.size), resources.get($.resid)]);
    for (const [size, address] of [
      [32, named("IconUrl")[0].$.DefaultValue],
      [64, named("HighResolutionIconUrl")[0].$.DefaultValue],
      ...ribbon,
    ]) {
      const png = read(inDist(address));
      expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([size, size]);
    }
  });
});

test("the metadata describes exactly the functions that are registered, each taking any cell", () => {
  expect(METADATA.allowErrorForDataTypeAny).toBe(true);
  expect(METADATA.functions.map(({ id }) => id).sort()).toEqual([...registered.keys()].sort());
  for (const { id, description, parameters, result } of METADATA.functions) {
    expect([id, description, result.dimensionality]).toEqual([
      expect.stringMatching(/^[A-Z]{3,128}$/),
      expect.stringMatching(/^[A-Z].{10,}\.$/),
      "matrix",
    ]);
    expect(registered.get(id)).toHaveLength(parameters.length);
    for (const parameter of parameters)
      expect(parameter).toMatchObject({
        type: "any",
        dimensionality: "matrix",
        description: expect.stringMatching(/^.{10,}\.$/),
      });
  }
});

test("functions.js is at most 260 kB gzipped", () =>
  expect(gzipSync(read("dist/functions.js")).length).toBeLessThanOrEqual(260_000));

test("the pane loads office.js from Microsoft in its head, then the functions, then itself", () => {
  const head = read("dist/taskpane.html").toString().split("</head>")[0];
  expect([...head.matchAll(/<script[^>]* src="([^"?]+)/g)].map(([, source]) => source)).toEqual([
    "https://appsforoffice.microsoft.com/lib/1/hosted/office.js",
    "functions.js",
    "taskpane.js",
  ]);
});

test("the try-it page starts without the spreadsheet and the file readers, at little more than the pane's size", () => {
  const scripts = [
    ...read("dist/index.html")
      .toString()
      .matchAll(/<script[^>]* src="([^"?]+)/g),
  ];
  expect(scripts.map(([, source]) => source)).toEqual(["sheet.js"]);
  const loaded = new Set(["sheet.js"]);
  for (const name of loaded)
    for (const [, chunk] of String(read(`dist/${name}`)).matchAll(/(?:from|import)"\.\/([^"]+)"/g)) loaded.add(chunk);
  const size = [...loaded].reduce((sum, name) => sum + read(`dist/${name}`).length, 0);
  expect(loaded.size).toBeGreaterThan(1);
  expect(size).toBeLessThan(read("dist/taskpane.js").length * 1.1);
});

test.each(Object.entries(generatedPages(METADATA)))('docs/%s is current; "npm run docs" rewrites it', (path, text) =>
  expect(read(`docs/${path}`).toString()).toBe(text),
);

test("every function is in one group, and has an example, by which the self-test calls it", () => {
  const ids = METADATA.functions.map(({ id }) => id).sort();
  expect(Object.values(groups).flat().sort()).toEqual(ids);
  expect(ids.filter((id) => !examples[id]?.[0].formula.startsWith(`=BELT.${id}(`))).toEqual([]);
});

test("every function that takes options names them, and each has its meaning", () => {
  const declared = functionOptions();
  const taking = METADATA.functions.filter(({ parameters }) => parameters.some(({ name }) => name === "options"));
  expect(Object.keys(declared).sort()).toEqual(taking.map(({ id }) => id).sort());
  const options = Object.values(declared).flatMap(Object.entries);
  expect(options.filter(([, { meaning }]) => !meaning).map(([name]) => name)).toEqual([]);
});
