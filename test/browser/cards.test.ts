import { cells, openPane, outcome, press, screenshot, select, shownText, waitUntil } from "../support/browser";
import { acmeCard, rectangle } from "../support/cards";

const openPanel = (page) => page.getByText("Your own ratings, as cards", { exact: true }).click();
const fill = (page, address, rows) => page.evaluate(([address, rows]) => host.fill(address, rows), [address, rows]);
const shows = (page, pattern) => waitUntil(async () => expect(await shownText(page)).toMatch(pattern));

async function withCard(card) {
  const page = await openPane();
  await fill(page, "B3", rectangle(card));
  await select(page, "C4");
  await openPanel(page);
  await press(page, "Proofread and use the selection");
  return page;
}

test("the template has every label and no figure, and is a card once it is filled in", async () => {
  const page = await openPane();
  await openPanel(page);
  await press(page, "Insert a card template");
  expect(await outcome(page)).toMatch(/on the sheet Rating card/);
  const labels = acmeCard()
    .slice(0, 13)
    .map(([label]) => [label, ""]);
  expect(await cells(page, "A1:B13", "Rating card")).toEqual(labels);

  await press(page, "Proofread and use the selection");
  await shows(page, /B1 \(Range\) is blank/);
  await fill(page, "A1", rectangle(acmeCard()));
  await press(page, "Proofread and use the selection");
  await shows(
    page,
    /In use, from Rating card!A1:K25:\s*acme:C8M, 2 speeds by 3 pulleys, 10 to 36 mm wide\. Acme catalogue/,
  );

  await fill(page, "A16", [[2000, 5.6, 7.6, 10.4]]);
  await fill(page, "E7", [[62], [6.2]]);
  await page.evaluate(() => window.dispatchEvent(new Event("focus")));
  await shows(page, /3 speeds by 3 pulleys, 10 to 62 mm wide/);
});

test("a slip is named by its address and shown, and the card is used once it is mended", async () => {
  const card = acmeCard();
  card[14][2] = 41.2;
  const page = await withCard(card);
  await shows(page, /D17 \(1000 rpm, 28 teeth\) is 41.2, which is out of line/);
  await page.getByText("The rating cards at Sheet1!B3:F17 are not in use").waitFor();
  await screenshot(page, "cards-slip");
  await press(page, "Show the cell");
  await waitUntil(async () => expect(await page.evaluate(() => host.selection.Values)).toEqual([[41.2]]));

  await fill(page, "D17", [[4.52]]);
  await page.evaluate(() => window.dispatchEvent(new Event("focus")));
  await shows(page, /In use, from Sheet1!B3:F17[^]*D17 .* It is used as it stands/);
  await screenshot(page, "cards-in-use");
  await press(page, "Stop using the cards");
  await waitUntil(async () => expect(await shownText(page)).not.toMatch(/acme/));
});
