import { near } from "../support/belt";
import { cells, field, openPane, outcome, press, select, shownText, tab } from "../support/browser";

const lengthLine = (page) => page.locator(".view:visible p[role=status]").innerText();

async function openView(name) {
  const page = await openPane();
  await tab(page, name);
  return page;
}

describe("Layout", () => {
  test("a dragged pulley snaps to a stock belt", async () => {
    const page = await openView("Layout");
    expect(await lengthLine(page)).toMatch(/no stock length/);
    const { x, y, width, height } = await page.getByRole("button", { name: /^Pump, at/ }).boundingBox();
    await page.mouse.move(x + width / 2, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + width / 2 - 30, y + height / 2 + 10, { steps: 4 });
    expect(Number(await field(page, "x of pulley 2").inputValue())).toBeLessThan(400);
    await page.mouse.up();
    await page.getByText(/\d+ teeth: \d+-8M \(stock\)/).waitFor();
  });

  test("a pulley moves and snaps by keyboard", async () => {
    const page = await openView("Layout");
    await page.getByRole("button", { name: /^Idler, at/ }).focus();
    for (const key of ["ArrowRight", "Shift+ArrowDown"]) await page.keyboard.press(key);
    expect([await field(page, "x of pulley 4").inputValue(), await field(page, "y of pulley 4").inputValue()]).toEqual([
      "151",
      "140",
    ]);
    await page.keyboard.press("Enter");
    expect(await lengthLine(page)).toMatch(/-8M \(stock\)/);
  });

  test("an impossible layout is explained, and can still be mended", async () => {
    const page = await openView("Layout");
    await field(page, "y of pulley 4").fill("400");
    expect(await shownText(page)).toMatch(/The belt does not touch Idler/);
    await press(page, "Remove");
    expect(await lengthLine(page)).toMatch(/teeth/);
    await press(page, "Add after");
    expect(await lengthLine(page)).toMatch(/teeth/);
  });

  test("it is read from a sheet, and written with a live formula", async () => {
    const page = await openView("Layout");
    // The pybeltsolver library's example.
    await page.evaluate(() =>
      host.fill("B2", [
        ["profile", "2GT", "", "", ""],
        ["width", "", "", "", ""],
        ["name", "x", "y", "teeth", "side"],
        ["=A", 0, 0, 52, "inside"],
        ["012", 10, 50, 23, "back"],
        ["<i>", 0, 78.87, 20, "inside"],
      ]),
    );
    await select(page, "C5");
    await press(page, "Read the selection");
    expect(await outcome(page)).toMatch(/^Read 3 pulleys/);
    expect(await lengthLine(page)).toMatch(/^232.61\smm/);
    await press(page, "Write to sheet");
    await page.getByText(/new sheet Belt layout/).waitFor();
    expect((await cells(page, "A8:A10")).flat()).toEqual(["=A", "012", "<i>"]);
    expect(await cells(page, "R8")).toEqual([[near(232.614, 0.001)]]);
  });
});
