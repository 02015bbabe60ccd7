// The Functions view, and the manual as web pages.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../support/belt";
import { cells, field, openPane, outcome, press, tab } from "../support/browser";

test("a few functions come first, a formula finds its function, and a table gets room to spill", async () => {
  const page = await openPane();
  await page.evaluate(() => host.fill("A2", [["mine"]]));
  await tab(page, "Functions");
  const shown = async () => (await page.locator(".entry:visible").allInnerTexts()).map((text) => text.split("\n")[0]);
  expect(await shown()).toEqual(
    ["RECOMMEND", "CENTRE", "WIDTH", "REPORT", "CHECK", "RETROFIT"].map((id) => `BELT.${id}`),
  );
  await field(page, "Search the functions").fill('=BELT.CENTRE("8M", 30');
  expect((await shown())[0]).toBe("BELT.CENTRE");
  await field(page, "Search the functions").fill("belt.nearest");
  await page.getByText("BELT.NEAREST").first().click();
  await press(page, "Insert this example on a new sheet");
  expect(await outcome(page)).toBe("Written to NEAREST example!A1.");
  expect(await cells(page, "A1", "NEAREST example")).toEqual([["Belt"]]);
});

test("every link and picture of the help leads somewhere", () => {
  const read = (name) => readFileSync(join(ROOT, "dist", name), "utf8");
  const files = readdirSync(join(ROOT, "dist"), { recursive: true }).map((path) => path.replaceAll("\\", "/"));
  const pages = files.filter((name) => name.endsWith(".html") && read(name).includes("<nav>"));
  const broken = pages.flatMap((name) =>
    [...read(name).matchAll(/(?:href|src)="(?!https:)([^"#]*)(?:#([^"]*))?"/g)]
      .filter(([, file, id]) => !files.includes(file || name) || (id && !read(file || name).includes(`id="${id}"`)))
      .map(([link]) => `${name}: ${link}`),
  );
  expect(pages).toContain("guide.html");
  expect(broken).toEqual([]);
});
