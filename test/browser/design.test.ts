import { readFileSync } from "node:fs";
import { near, readFixture } from "../support/belt";
import {
  byLabel,
  cells,
  designExample,
  field,
  openPane,
  outcome,
  press,
  screenshot,
  shownText,
  tab,
  waitUntil,
} from "../support/browser";

const sheetValues = async (page) => byLabel(await cells(page, "A1:B60"));
const savedText = (page) => page.evaluate(() => host.settings.beltwright);

test("the pane designs the catalogue's drive, and the cells hold it", async () => {
  const page = await openPane();
  await designExample(page);
  await press(page, "Insert these drives at the selection");
  expect(await outcome(page)).toBe("Written to Sheet1!A1:R2.");
  expect(await cells(page, "B2:I2")).toEqual([
    ["1000 H 100", "synchrobelt", "H", 28, 36, 2540, 25.4, near(1066.68, 0.005)],
  ]);

  await press(page, "Next: result");
  await press(page, "Write to sheet");
  await page.getByText("Written to the new sheet Belt drive.").waitFor();
  // ContiTech Synchrobelt (2002), worked example.
  expect(await sheetValues(page)).toMatchObject({
    Power: 2,
    "Service factor": 1.4,
    "Centre distance": near(1066.67, 0.01),
    Rating: near(2.95, 0.005),
    "Static tension per span": near(210.91, 0.005),
    Verdict: "OK",
    "Timing belt": "1000 H 100",
    "Driver pulley": "P 28 H 100",
    "ContiTech, CONTI SYNCHROBELT Synchronous Drive Belts, 2002": "",
  });
  const { pictures, PageLayout } = await page.evaluate(() =>
    (({ pictures, PageLayout }) => ({ pictures, PageLayout }))(host.selection.sheet),
  );
  expect(Buffer.from(pictures[0].png, "base64").toString("latin1", 1, 4)).toBe("PNG");
  expect(PageLayout.Zoom).toMatchObject({ horizontalFitToPages: 1 });

  await page.evaluate(() => host.fill("B11", [[3]]));
  expect((await sheetValues(page)).Verdict).toMatch(/^FAIL: Overloaded: rated 2.95 kW, but 4.2 kW/);
});

test("a values-only sheet has no formula, and the same figures as the live one", async () => {
  const page = await openPane();
  await tab(page, "2 Space");
  // Its range assumes a start torque, which the live sheet must do too.
  await field(page, "Profile").selectOption("AT10");
  await tab(page, "4 Result");
  await press(page, "Write to sheet");
  await outcome(page);
  const live = (await cells(page, "B3:B60")).flat();
  await field(page, "Values only").check();
  await press(page, "Write to sheet");
  await page.getByText("Written to the new sheet Belt drive 2.").waitFor();
  const fixed = await page.evaluate(() => host.range("B3:B60").Formulas.flat());
  expect(fixed).toEqual(live.map((value) => (typeof value === "number" ? near(value, 1e-6) : value)));
  expect(fixed).toContain("synchroflex");
});

test("it takes units, explains a bad field beside it, and says what is in the way", async () => {
  const page = await openPane();
  const beside = (label) => page.locator(".fui-Field", { has: field(page, label) }).innerText();
  await field(page, "Driver speed").fill("1,450");
  expect(await beside("Driver speed")).toMatch(/could mean 1450 or 1.45/);
  await field(page, "Driver speed").fill("1450");
  await field(page, "Power").fill("<b>3</b>");
  expect(await beside("Power")).toContain('"<b>3</b>", which is not a number');
  await field(page, "Power").fill("3 hp");
  await field(page, "Driven machine").click();
  await page.keyboard.type("pump");
  await waitUntil(async () => expect(await page.getByRole("option", { name: /pump/i }).count()).toBeGreaterThan(1));
  await screenshot(page, "machines");
  await page.getByRole("option", { name: /pump/i }).first().click();
  await tab(page, "2 Space");
  await field(page, "Greatest width").fill("3");
  expect(await shownText(page)).toMatch(/No drive fits. One would with “Greatest width” at [\d.]+\smm/);
});

test("the inch switch keeps the quantities", async () => {
  const page = await openPane();
  await designExample(page);
  await field(page, "Inch units").check();
  expect(await shownText(page)).toMatch(/1000 H 100[^]*42\sin centres/);
  await tab(page, "1 Duty");
  expect(await field(page, "Power").inputValue()).toBe("2.68");
  await field(page, "Inch units").uncheck();
  expect(await field(page, "Power").inputValue()).toBe("2");
});

test("an existing drive is checked by keyboard alone", async () => {
  const page = await openPane();
  const tabTo = async (target) => {
    for (let presses = 0; !(await target.evaluate((element) => element === document.activeElement)); presses++) {
      if (presses > 40) throw new Error(`Tab never reaches ${target}`);
      await page.keyboard.press("Tab");
    }
  };
  const enter = async (label, text) => {
    await tabTo(field(page, label));
    await page.keyboard.press("ControlOrMeta+A");
    await page.keyboard.type(text);
  };
  const push = (name) => tabTo(page.getByRole("button", { name })).then(() => page.keyboard.press("Enter"));
  await tabTo(field(page, "New drive"));
  await page.keyboard.press("ArrowRight");
  await enter("Power", "2");
  await enter("Driver speed", "800");
  await push("Next: drive");
  await enter("Belt", "1000H075");
  await enter("Driver teeth", "28");
  await enter("Driven teeth", "36");
  await push("Next: result");
  expect(await shownText(page)).toMatch(/Overloaded: rated 2.09 kW.*Suggestion: 1000 H 150/);
  await push("Write to sheet");
  expect(await outcome(page)).toMatch(/new sheet/);
});

test("a drawing is offered as a download and as text", async () => {
  const page = await openPane();
  await tab(page, "4 Result");
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Download")]);
  await press(page, "Show as text");
  expect(await field(page, "DXF text").inputValue()).toBe(readFileSync(await download.path(), "utf8"));
  await field(page, "SVG").check();
  expect(await field(page, "SVG text").inputValue()).toMatch(/^<svg /);
});

describe("settings", () => {
  test("format 1 opens whole, and is written back whole", async () => {
    const stored = { ...readFixture("settings-format-1.json"), later: { unknown: true } };
    const page = await openPane({ settings: { beltwright: JSON.stringify(stored) } });
    await waitUntil(async () => expect(await field(page, "Power").inputValue()).toBe("2 kW"));
    expect(await shownText(page)).toMatch(/1000 H 100\s+28 and 36 teeth, at 42\sin\s+OK/);
    await field(page, "Driver speed").fill("900");
    await page.evaluate(() => host.hidePane());
    await waitUntil(async () =>
      expect(JSON.parse(await savedText(page))).toMatchObject({ format: 2, later: stored.later }),
    );
    expect(JSON.parse(await savedText(page)).drives[0].forms.drive.rows).toMatchObject([
      { ...stored.drive, rpm1: "900" },
    ]);
  });

  test.each(['{"format":3,"drive":{"power":"9"}}', "{cut sh", '{"format":1,"drive":{"power":[]}}', 7])(
    "%s is left intact",
    async (beltwright) => {
      const page = await openPane({ settings: { beltwright } });
      await page.getByText(/left as they are/).waitFor();
      await field(page, "Power").fill("1");
      await page.waitForTimeout(900);
      expect(await savedText(page)).toBe(beltwright);
      expect(await shownText(page)).toMatch(/teeth, at .*\s+OK/);
    },
  );
});
