// The Design view and its calculation sheet, as the browser tests use them.
import { field, press, tab } from "./browser";

export { PAGE, readSheet } from "./sheets";

export async function fillIn(page, fields) {
  for (const [label, text] of Object.entries(fields)) {
    const input = field(page, label);
    await ((await input.evaluate(({ tagName }) => tagName === "SELECT")) ? input.selectOption(text) : input.fill(text));
  }
}

/** Enters a text, and gives the view's text as it first stands beside it, before the page has run another task. */
export const firstShownWith = (page, label, text) =>
  field(page, label).evaluate(async (input, text) => {
    Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value").set.call(input, text);
    input.dispatchEvent(new Event("input", { bubbles: true }));
    await Promise.resolve();
    return input.closest(".view").innerText;
  }, text);

/** Designs the Synchrobelt catalogue's example, and stops at the choice. */
export async function designExample(page) {
  await fillIn(page, { Power: "2", "Driver speed": "800", "Output speed": "620", "Driver class": "low" });
  await tab(page, "2 Space");
  await fillIn(page, {
    "Centre distance": "1065",
    Profile: "H",
    "Least driven Ø": "144",
    "Greatest driven Ø": "146",
  });
  await press(page, "Next: choice");
  await fillIn(page, { "Rank by": "size", Range: "synchrobelt" });
}

/** The setup of a workbook that holds some named drives, by their metric fields. */
export function settingsOf(drives, units = "metric") {
  const named = Object.entries(drives).map(([name, fields]) => ({
    name,
    forms: { drive: { units: "metric", rows: [fields] } },
  }));
  return { settings: { beltwright: JSON.stringify({ format: 2, units, forms: {}, open: 0, drives: named }) } };
}

export async function inDrivesMenu(page, role, name) {
  await page
    .getByRole("button", { name: /^Drives/ })
    .filter({ visible: true })
    .click();
  await page.getByRole(role, { name, exact: true }).click();
}

export const openDrive = (page, name) => inDrivesMenu(page, "menuitemradio", name);
