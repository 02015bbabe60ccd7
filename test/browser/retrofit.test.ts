// One old drive in the pane: its answer, its drawings and its sheet.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { FAN, retrofit } from "../retrofit/support";
import { near, ROOT } from "../support/belt";
import { cells, field, openPane, outcome, press, screenshot, shownText, tab, waitUntil } from "../support/browser";
import { fillIn, PAGE, readSheet } from "../support/design";

async function openRetrofit(context = {}) {
  const page = await openPane({}, context);
  await page.getByRole("radio", { name: /^Replace/ }).check();
  return page;
}

const shown = (row) => `${row.Belt}, on ${row.z1} and ${row.z2} teeth`;

test("an old drive gets the list's answer, in either units, and is drawn beside the new one", async () => {
  const page = await openRetrofit();
  const listed = retrofit(FAN);
  expect(await shownText(page)).toContain(shown(listed));
  await screenshot(page, "retrofit-old");
  await fillIn(page, { "Belt or chain": "12B-96" });
  expect(await shownText(page)).toMatch(/could be the chain 12B-1 x 96 or the V-belts/);
  await fillIn(page, { "Belt or chain": FAN.Belt, "Driver sheave": "SPA 140-2" });
  await tab(page, "2 Use");
  await fillIn(page, { "Price of a kWh": "0.2" });
  await screenshot(page, "retrofit-use");
  await tab(page, "3 Result");
  // 7.5 kW at 75 % for 4160 hours on a motor of 90.4 %, times 3/98, 2/98 and 5/98.
  expect(await shownText(page)).toMatch(/792 kWh \(528\sto\s1,320\)[^]*158 \(106\sto\s264\)/);
  await screenshot(page, "retrofit-result");

  const pixels = (name) =>
    page
      .getByRole("img", { name })
      .locator(".disc circle")
      .last()
      .evaluate((circle) => circle.getBoundingClientRect().width);
  // The sheave's rim, against the tips of an 8 mm pulley, which lie 0.686 mm under its pitch line.
  const scales = [
    (await pixels(/old drive/)) / 229.6,
    (await pixels(/new drive/)) / ((8 * listed.z2) / Math.PI - 1.372),
  ];
  expect(scales[0]).toEqual(near(scales[1], 0.01 * scales[1]));

  await press(page, "Write to sheet");
  await outcome(page);
  const sheet = readSheet(await cells(page, PAGE));
  expect(sheet).toMatchObject({ status: "OK", reasons: "Every check holds." });
  await page.evaluate((place) => host.fill(place, [[64]]), sheet.places["Driven teeth"]);
  await waitUntil(async () =>
    expect(readSheet(await cells(page, PAGE))).toMatchObject({
      status: "WARN",
      reasons: expect.stringMatching(/^With these pulleys the machine runs faster/),
    }),
  );

  await field(page, "Inch units").check();
  expect(await shownText(page)).toContain(`New: ${listed.Belt} on ${listed.z1} and ${listed.z2} teeth`);
});

test("a live sheet keeps the replacement's warning, and its page holds both drives", async () => {
  const page = await openRetrofit({ colorScheme: "dark" });
  await fillIn(page, { "Belt or chain": "SPZ 1600", "Driver sheave": "71", "Driven sheave": "112" });
  await tab(page, "3 Result");
  await screenshot(page, "retrofit-dark");
  await press(page, "Write to sheet");
  await outcome(page);
  const sheet = readSheet(await cells(page, PAGE));
  expect(sheet).toMatchObject({ status: "WARN", reasons: expect.stringMatching(/^Check the guard/) });
  expect(sheet.text).toMatch(/SPZ 1600 on 71 and 112 mm[^]*792 kWh[^]*frame must be stiff/);

  await page.evaluate((place) => host.fill(place, [[75]]), sheet.places.Power);
  await waitUntil(async () => expect(readSheet(await cells(page, PAGE)).status).toBe("FAIL"));
  expect(readSheet(await cells(page, PAGE)).text).not.toContain("792 kWh");

  const [saved] = await Promise.all([page.waitForEvent("download"), press(page, "Save as a page")]);
  const html = readFileSync(await saved.path(), "utf8");
  expect(html).toMatch(
    /Timing belt in place of a V-belt[^]*Check the guard[^]*Old: SPZ 1600.*New: .* to the same scale/,
  );
  const printed = await page.context().newPage();
  await printed.setContent(html);
  const pdf = await printed.pdf({
    format: "A4",
    path: process.env.SCREENSHOTS && join(ROOT, ".screenshots/retrofit.pdf"),
  });
  await printed.close();
  expect(pdf.toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(1);
});
