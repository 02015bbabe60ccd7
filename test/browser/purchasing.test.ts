import { cells, openPane, outcome, press, screenshot, select, shownText, waitUntil } from "../support/browser";
import { settingsOf } from "../support/design";

const unfold = (page, title) => page.getByText(title, { exact: true }).filter({ visible: true }).click();
const shows = (page, pattern) => waitUntil(async () => expect(await shownText(page)).toMatch(pattern));

/** Changes cells as a user does, who then comes back to the pane. */
const edit = (page, address, rows) =>
  page.evaluate(
    ([address, rows]) => {
      host.fill(address, rows);
      window.dispatchEvent(new Event("focus"));
    },
    [address, rows],
  );

const DUTY = { power: "3", rpm1: "1450", rpm2: "725", centre: "405" };
const PRICES = [
  ["Part", "Price (EUR)", "On hand"],
  ["Timing belt 1200-8M-30", 40, 1],
  ["Pulley P32-8M-30", 30, 0],
  ["Pulley P64-8M-30", 70, 0],
  ["Bearing 6204", 3, 12],
  ["Timing belt 1201-8M-30", 9, 0],
];

test("a price list chooses the named drives' parts and prices their order, and follows its cells", async () => {
  const drives = { "=Fan": DUTY, Pump: DUTY, Unfinished: { ...DUTY, power: "" } };
  const page = await openPane(settingsOf(drives), { colorScheme: "dark" });
  await edit(page, "B3", PRICES);
  await select(page, "B4");
  await unfold(page, "Your price list");
  await press(page, "Use the selected price list");
  await shows(page, /In use, from Sheet1!B3:D8\. .*1 belt, 2 pulleys[^]*Row 8 of stock is left out/);

  await edit(page, "B9", [["Taper bush 1615", 8, 0]]);
  await shows(page, /In use, from Sheet1!B3:D9\. .*1 taper bush,/);
  await unfold(page, "Parts to order");
  await press(page, "Write a parts list for all drives");
  expect(await outcome(page)).toMatch(/for 2 drives; EUR 256\.00 to buy.*not read/);
  await screenshot(page, "purchasing-pane");
  const rows = await cells(page, "A1:H24", "Parts");
  const row = (start) => rows.find(([first]) => first === start);
  expect(row("1200-8M-30")).toEqual(["1200-8M-30", "Belt", 2, "=Fan, Pump", 1, 1, 40, 40]);
  expect(row("Total")[7]).toBe(40 + 2 * (30 + 70 + 8));
  expect(row("Not read")).toContain("Unfinished");

  await page.evaluate(() => host.range("A1", "Sheet1").Select());
  await edit(page, "C4", [[0]]);
  await shows(page, /Price \(EUR\) in row 4 of stock is 0/);
  await page.getByText("The price list at Sheet1!B3:D9 is not in use").waitFor();
});
