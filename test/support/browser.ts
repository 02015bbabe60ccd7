// Opens the production bundles in a real browser, served under a sub-path as a static host might serve them.
import { once } from "node:events";
import { mkdirSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { chromium } from "playwright-core";
import sirv from "sirv";
import { findBrowser } from "../../scripts/find-browser";
import { METADATA, ROOT } from "./belt";
import { hostScripts } from "./sheets";

const OFFICE_CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";
const SUB_PATH = "/tools/belts";
const QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"];
const BLANK = "blank.html";

jest.setTimeout(120_000);

/** Runs before each document's own scripts. The pane's host takes its setup from the page that came before. */
const HOST = `if (window === top && location.pathname.endsWith("/taskpane.html")) {
  window.hostSetup = { metadata: ${JSON.stringify(METADATA)}, ...JSON.parse(sessionStorage.hostSetup ?? "{}") };
  ${hostScripts("workbook", "range", "formulas", "wire")}
}`;

let browser, server, site;
/**
 * A page that has run the bundles before loads them in a third of the time. So the tests of a file share their pages:
 * each gets a new document and empty storage, in a page that an earlier one left.
 */
const idle = [];
let opened = [];

beforeAll(async () => {
  const files = sirv(join(ROOT, "dist"));
  server = createServer((request, response) => {
    if (!request.url.startsWith(`${SUB_PATH}/`)) return response.writeHead(404).end();
    request.url = request.url.slice(SUB_PATH.length);
    if (request.url !== `/${BLANK}`) return files(request, response);
    response.writeHead(200, { "Content-Type": "text/html" }).end('<link rel="icon" href="data:,">');
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  site = `http://127.0.0.1:${server.address().port}${SUB_PATH}/`;
  const executablePath = findBrowser();
  if (!executablePath) throw new Error('No Chrome, Edge or Chromium was found. Run "npm test", which obtains one.');
  browser = await chromium.launch({ executablePath, args: [...QUIET, "--disable-gpu"] });
});

async function release(page) {
  if (page.spoilt || page.isClosed()) return page.context().close();
  for (const other of page.context().pages()) if (other !== page) await other.close();
  await page.goto(site + BLANK);
  await page.evaluate(async () => {
    localStorage.clear();
    for (const { name } of await indexedDB.databases())
      await new Promise((onsuccess) => Object.assign(indexedDB.deleteDatabase(name), { onsuccess }));
  });
  idle.push(page);
}

// Every test also holds that no script failed, and that nothing but office.js was asked of another host.
afterEach(async () => {
  const [pages, faults] = [opened, []];
  opened = [];
  for (const page of pages) {
    faults.push(...page.faults, ...(page.isClosed() ? [] : await page.evaluate(() => window.host?.faults ?? [])));
    await release(page);
  }
  expect(faults).toEqual([]);
});

afterAll(async () => {
  await browser?.close();
  server.close();
});

async function newPage(contextOptions) {
  const context = await browser.newContext(contextOptions);
  const page = Object.assign(await context.newPage(), { faults: [], outside: [] });
  context.setDefaultTimeout(30_000);
  context.on("weberror", (failure) => page.faults.push(failure.error().stack));
  context.on("response", (answer) => answer.status() >= 400 && page.faults.push(`${answer.status()} ${answer.url()}`));
  await context.route(
    (url) => url.protocol.startsWith("http") && url.origin !== new URL(site).origin,
    (route) => {
      const url = route.request().url();
      page.outside.push(url);
      if (url.startsWith(OFFICE_CDN))
        return route.fulfill({
          path: join(ROOT, "node_modules/@microsoft/office-js/dist", url.slice(OFFICE_CDN.length)),
        });
      page.faults.push(`Outside request: ${url}`);
      return route.abort();
    },
  );
  await page.addInitScript(HOST);
  await page.goto(site + BLANK);
  // What a test does with these outlasts its document, so no other test gets the page.
  for (const method of ["addInitScript", "route", "exposeFunction"]) {
    const original = page[method].bind(page);
    page[method] = (...args) => ((page.spoilt = true), original(...args));
  }
  return Object.assign(page, { spoilt: Object.keys(contextOptions).length > 0 });
}

/** A shared page, unless `options` has more than a viewport, a colour scheme and motion. A click waits for what moves. */
export async function openPage(path, options = {}, prepare = undefined, waitUntil = "load") {
  const { viewport = { width: 1280, height: 720 }, colorScheme = "light", reducedMotion = "reduce", ...own } = options;
  const page = (Object.keys(own).length === 0 && idle.pop()) || (await newPage(own));
  opened.push(Object.assign(page, { faults: [], outside: [] }));
  await page.setViewportSize(viewport);
  await page.emulateMedia({ colorScheme, reducedMotion, media: null });
  await prepare?.(page);
  await page.goto(site + path, { waitUntil });
  return page;
}

/** Resolves once the pane shows what the workbook had stored. */
export const settingsRead = (page) => page.locator('.pane main[aria-busy="false"]').waitFor({ state: "attached" });

/** The pane at 320 px, under Microsoft's office.js and the simulated host. */
export async function openPane(setup = {}, contextOptions = {}) {
  const page = await openPage("taskpane.html", { viewport: { width: 320, height: 760 }, ...contextOptions }, (page) =>
    page.evaluate((text) => sessionStorage.setItem("hostSetup", text), JSON.stringify(setup)),
  );
  await page.getByRole("tab", { name: "Design" }).waitFor();
  await page.evaluate(() => host.attach());
  if (!setup.holdsSettings) await settingsRead(page);
  return page;
}

/** Resolves once the try-it page has its spreadsheet. */
export const arrived = (page) => page.waitForFunction(() => window.univerAPI, null, { timeout: 90_000 });

export async function openTryIt(contextOptions = {}, prepare = undefined) {
  const page = await openPage("", { viewport: { width: 1400, height: 860 }, ...contextOptions }, prepare);
  await arrived(page);
  return page;
}

export const tab = (page, name) => page.locator(".pane").getByRole("tab", { name }).click();
export const press = (page, name) => page.getByRole("button", { name, exact: true }).filter({ visible: true }).click();
export const field = (page, label) => page.getByLabel(label, { exact: true }).filter({ visible: true });
export const shownText = (page) => page.locator(".view:visible").innerText();

/** The message that ends a piece of work. */
export const outcome = (page) => page.locator(".outcome:visible .notice").first().innerText({ timeout: 100_000 });

/** Values of the simulated workbook, on the active sheet unless one is named. */
export const cells = (page, address, sheet = undefined) =>
  page.evaluate(([address, sheet]) => host.calculated.then(() => host.range(address, sheet).Values), [address, sheet]);

export const select = (page, address) => page.evaluate((address) => host.range(address).Select(), address);

export async function waitUntil(look) {
  for (const until = Date.now() + 30_000; ; await new Promise((resolve) => setTimeout(resolve, 100))) {
    try {
      return await look();
    } catch (error) {
      if (Date.now() > until) throw error;
    }
  }
}

/** Saves a picture when SCREENSHOTS is set. `whole` lengthens the window to show all of the pane. */
export async function screenshot(page, name, whole = true) {
  if (!process.env.SCREENSHOTS) return;
  mkdirSync(join(ROOT, ".screenshots"), { recursive: true });
  const size = page.viewportSize();
  const hidden = await page.locator(".pane main").evaluate((main) => main.scrollHeight - main.clientHeight);
  if (whole) await page.setViewportSize({ ...size, height: Math.min(size.height + hidden, 2200) });
  await page.waitForTimeout(600);
  await page.screenshot({ path: join(ROOT, `.screenshots/${name}.png`) });
  await page.setViewportSize(size);
}
