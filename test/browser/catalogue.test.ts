import { cells, field, openPane, outcome, press, shownText, tab } from "../support/browser";

async function openView(name) {
  const page = await openPane();
  await tab(page, name);
  return page;
}

describe("Catalogue", () => {
  test("it finds a belt by designation, and inserts its row with the source", async () => {
    const page = await openView("Catalogue");
    await field(page, "Search").fill("1000h100");
    await page.getByRole("radio", { name: /1000 H/ }).check();
    await press(page, "Insert the row");
    expect(await outcome(page)).toBe("Written to Sheet1!A1:F2.");
    expect(await cells(page, "A2:F2")).toEqual([
      ["H", "1000 H", 2540, 200, "stock", "ContiTech Synchrobelt (2002), Table 5"],
    ]);
  });

  test("it searches by size, shows a pulley's sheet, and compares ranges", async () => {
    const page = await openView("Catalogue");
    await field(page, "Search").fill("1200 mm");
    expect(await shownText(page)).toMatch(/T10-1200[^]*1200-8M/);
    await field(page, "Search").fill("P28-H14M-40");
    expect(await shownText(page)).toMatch(/Outside diameter\s+122.12\smm/);
    await field(page, "Search").fill("AT10");
    await field(page, "Show").selectOption("compare");
    expect(await shownText(page)).toMatch(/synchroflex \(kW\)\s+pu22052 \(kW\)/);
    await field(page, "Search").fill("SPZ 1250");
    expect(await shownText(page)).toMatch(/not a timing belt/);
  });
});
