// The Lists view under the simulated Excel.
import { cells, openPane, outcome, press, select, tab } from "./browser";
import { DRIVES } from "./lists";

export async function withList(rows = DRIVES, setup = {}) {
  const page = await openPane(setup);
  await page.evaluate((rows) => host.fill("A1", rows), rows);
  await select(page, "B2");
  await tab(page, "Lists");
  await press(page, "Read the selection");
  await page.getByText(/^Columns of/).waitFor();
  return page;
}

/** The message that ends a run, after the counts if it has any. */
export async function ended(page) {
  const said = await outcome(page);
  return said.startsWith("Written") ? `${await page.getByText(/^\d+ drives?: /).innerText()}. ${said}` : said;
}
export const check = (page) => press(page, "Check every row").then(() => ended(page));
export const worst = (page) =>
  page
    .locator(".worst li .row")
    .allInnerTexts()
    .then((texts) => texts.map((text) => text.replace(/\s+/g, " ")));
export const selected = (page) =>
  page.evaluate(() => [
    host.selection.box.row,
    host.selection.box.column,
    host.selection.box.rows,
    host.selection.box.columns,
  ]);
export const statuses = async (page, address = "H2:H9") => (await cells(page, address)).flat();
