// The try-it page's spreadsheet and toolbar, as the browser tests use them.
import { readFileSync } from "node:fs";
import { arrived, press, waitUntil } from "./browser";

export const values = (page, address) =>
  page.evaluate((address) => univerAPI.getActiveWorkbook().getActiveSheet().getRange(address).getRawValues(), address);
export const shown = (page, address) =>
  page.evaluate(
    (address) => univerAPI.getActiveWorkbook().getActiveSheet().getRange(address).getDisplayValues(),
    address,
  );

export const goTo = (page, address, sheet = undefined) =>
  page.evaluate(
    ([address, name]) => {
      const book = univerAPI.getActiveWorkbook();
      (name ? book.getSheetByName(name).activate() : book.getActiveSheet()).getRange(address).activate();
    },
    [address, sheet],
  );

/** Types into a cell with the keyboard. */
export async function type(page, address, text) {
  await waitUntil(async () => {
    await page.mouse.click(700, 400);
    expect(await page.evaluate(() => document.activeElement.isContentEditable)).toBe(true);
  });
  await goTo(page, address);
  // Keys that come while the editor is opening are lost.
  await page.keyboard.type(text[0]);
  await page.waitForFunction(() => univerAPI.getActiveWorkbook().isCellEditing());
  if (text.length > 1) await page.keyboard.insertText(text.slice(1));
  await page.keyboard.press("Enter");
}

export const saved = async (page, button) =>
  readFileSync(await (await Promise.all([page.waitForEvent("download"), press(page, button)]))[0].path());
export const sheetNames = (page) => page.evaluate(() => workbook.sheetNames());
export const kept = (page) => page.getByText("Your sheets stay in this browser.").waitFor();
export const reloaded = (page) => page.reload().then(() => arrived(page));

/** An edit, without the keyboard. */
export const enter = (page, address, value) =>
  page.evaluate(
    ([address, value]) => void univerAPI.getActiveWorkbook().getActiveSheet().getRange(address).setValue(value),
    [address, value],
  );

export const openFile = (page, name, bytes) =>
  page
    .locator("#toolbar input[type=file]")
    .setInputFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(bytes) });

/** The toolbar's message, once it says this. */
export const told = (page, text) => page.locator("#toolbar .notice").filter({ hasText: text }).innerText();

/** What the browser keeps of the sheets. A value takes its place. */
export const stored = (page, value = undefined) =>
  page.evaluate(async (value) => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const opening = indexedDB.open("beltwright");
    opening.onupgradeneeded = () => opening.result.createObjectStore("workbook");
    const database = await done(opening);
    const store = database.transaction("workbook", "readwrite").objectStore("workbook");
    return done(value ? store.put(value, "sheets") : store.get("sheets")).finally(() => database.close());
  }, value);
