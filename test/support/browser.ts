// Opens the production bundles in a real browser, served under a sub-path as a static host might serve them.
import { once } from "node:events";
import { mkdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { chromium } from "playwright-core";
import sirv from "sirv";
import { findBrowser } from "../../scripts/find-browser";
import { METADATA, ROOT } from "./belt";

const OFFICE_CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";
const SUB_PATH = "/tools/belts";
const QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"];

jest.setTimeout(120_000);

let browser, server, site;
let opened = [];

beforeAll(async () => {
  const files = sirv(join(ROOT, "dist"));
  server = createServer((request, response) => {
    if (!request.url.startsWith(`${SUB_PATH}/`)) return response.writeHead(404).end();
    request.url = request.url.slice(SUB_PATH.length);
    files(request, response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  site = `http://127.0.0.1:${server.address().port}${SUB_PATH}/`;
  const executablePath = findBrowser();
  if (!executablePath) throw new Error('No Chrome, Edge or Chromium was found. Run "npm test", which obtains one.');
  browser = await chromium.launch({ executablePath, args: QUIET });
});

// Every test also holds that no script failed, and that nothing but office.js was asked of another host.
afterEach(async () => {
  const pages = opened;
  opened = [];
  for (const { page, faults } of pages) {
    faults.push(...(await page.evaluate(() => window.host?.faults ?? [])));
    await page.context().close();
  }
  expect(pages.flatMap(({ faults }) => faults)).toEqual([]);
});

afterAll(async () => {
  await browser?.close();
  server.close();
});

export async function openPage(path, contextOptions = {}, prepare = undefined, waitUntil = "load") {
  const page = await (await browser.newContext(contextOptions)).newPage();
  const [faults, outside] = [[], []];
  opened.push({ page, faults });
  page.setDefaultTimeout(30_000);
  page.on("pageerror", (error) => faults.push(error.stack));
  page.on("response", (response) => response.status() >= 400 && faults.push(`${response.status()} ${response.url()}`));
  await page.route(
    (url) => url.protocol.startsWith("http") && url.origin !== new URL(site).origin,
    (route) => {
      const url = route.request().url();
      outside.push(url);
      if (url.startsWith(OFFICE_CDN))
        return route.fulfill({
          path: join(ROOT, "node_modules/@microsoft/office-js/dist", url.slice(OFFICE_CDN.length)),
        });
      faults.push(`Outside request: ${url}`);
      return route.abort();
    },
  );
  await prepare?.(page);
  await page.goto(site + path, { waitUntil });
  return Object.assign(page, { outside });
}

/** Resolves once the pane shows what the workbook had stored. */
export const settingsRead = (page) => page.locator('.pane main[aria-busy="false"]').waitFor({ state: "attached" });

/** The pane at 320 px, under Microsoft's office.js and the simulated host. */
export async function openPane(setup = {}, contextOptions = {}) {
  const page = await openPage(
    "taskpane.html",
    { viewport: { width: 320, height: 760 }, ...contextOptions },
    async (page) => {
      const scripts = ["workbook", "range", "formulas", "wire"].map((name) =>
        readFileSync(join(__dirname, `host/${name}.js`), "utf8"),
      );
      await page.addInitScript(
        [`window.hostSetup = ${JSON.stringify({ metadata: METADATA, ...setup })};`, ...scripts].join("\n"),
      );
    },
  );
  await page.getByRole("tab", { name: "Design" }).waitFor();
  await page.evaluate(() => host.attach());
  if (!setup.holdsSettings) await settingsRead(page);
  return page;
}

/** Resolves once the try-it page has its spreadsheet. */
export const arrived = (page) => page.waitForFunction(() => window.univerAPI, null, { timeout: 90_000 });

export async function openTryIt(contextOptions = {}) {
  const page = await openPage("", { viewport: { width: 1400, height: 860 }, ...contextOptions });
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
