import { readFileSync } from "node:fs";
import { withoutCode } from "../../taskpane/widgets/names";
import { BELT, near, readFixture, records } from "../support/belt";
import {
  cells,
  field,
  openPane,
  openTryIt,
  outcome,
  press,
  screenshot,
  settingsRead,
  shownText,
  tab,
  waitUntil,
} from "../support/browser";
import {
  designExample,
  fillIn,
  firstShownWith,
  inDrivesMenu,
  openDrive,
  PAGE,
  readSheet,
  settingsOf,
} from "../support/design";

const savedText = (page) => page.evaluate(() => host.settings.beltwright);

/** Enters the Synchrobelt catalogue's example as an existing drive, on some belt. */
async function enterExample(page, belt) {
  await field(page, "Existing drive").check();
  await fillIn(page, { Power: "2", "Driver speed": "800", "Driver class": "low" });
  await tab(page, "2 Drive");
  await fillIn(page, { Belt: belt, "Driver teeth": "28", "Driven teeth": "36" });
}

test("the pane designs the catalogue's drive, and the cells hold it", async () => {
  const page = await openPane();
  await designExample(page);
  await press(page, "Insert these drives at the selection");
  expect(await outcome(page)).toBe("Written to Sheet1!A1:Y2.");
  expect(await cells(page, "B2:I2")).toEqual([
    ["1000 H 100", "synchrobelt", "H", 28, 36, 2540, 25.4, near(1066.68, 0.005)],
  ]);
  await tab(page, "1 Duty");
  await fillIn(page, { Power: "20" });
  // What was written is another drive now.
  expect(await shownText(page)).not.toMatch(/Written to/);
});

const HOSTS = [
  ["under office.js", () => openPane()],
  ["on the try-it page", openTryIt],
];
const region = (page, name) => page.getByRole("region", { name, exact: true });
const headline = (page) => page.locator(".view:visible .row:has(> .headline)").innerText();

describe.each(HOSTS)("%s", (_, open) => {
  test("the best of each family is offered for a fan, and three are compared to one scale", async () => {
    const page = await open();
    await fillIn(page, { Power: "7.5", "Output speed": "960", "Driven machine": "exhaust fan" });
    await page.keyboard.press("Escape");
    // IEC 60072: a four-pole motor of 7.5 kW has frame 132 and a 38 mm shaft.
    await page.getByText(/Assumed: an IEC 132.* a driver shaft of 38\smm/).waitFor();
    await tab(page, "2 Space");
    await fillIn(page, { "Centre distance": "500" });
    await press(page, "Next: choice");
    await fillIn(page, { "Rank by": "size" });
    const families = ["Poly Chain", "GT", "HTD and OMEGA", "T and AT polyurethane", "Inch trapezoidal"];
    for (const family of families) {
      expect(await region(page, family).getByRole("radio").count()).toBe(1);
      expect(await region(page, family).innerText()).toMatch(
        /Ø[\d.]+\smm and Ø[^]*\d\sN on the shafts\s+Service factor \d[^]*Utilisation \d+\s%/,
      );
    }
    expect(await page.locator(".choice").allInnerTexts()).not.toContainEqual(
      expect.stringMatching(/pu22052|\.\d\d\sN/),
    );

    const rubber = region(page, "HTD and OMEGA");
    await rubber.getByRole("button", { name: /Show \d+ more/ }).click();
    expect(await rubber.innerText()).toMatch(/Standard HTD/);
    await field(region(page, "GT"), "Compare").check();
    for (const index of [0, 3]) await field(rubber, "Compare").nth(index).check();
    expect(await field(rubber, "Compare").nth(1).isDisabled()).toBe(true);
    const table = page.getByRole("table", { name: "Drives compared" });
    const diameters = (await table.locator("tbody", { hasText: "Driver pitch Ø" }).locator("td").allInnerTexts()).map(
      parseFloat,
    );
    const drawn = await table
      .locator("circle:first-child")
      .evaluateAll((all) => all.map((it) => it.getBoundingClientRect().width));
    expect(new Set(diameters).size).toBeGreaterThan(1);
    expect(drawn.map((width, index) => width / diameters[index])).toEqual(
      Array(3).fill(near(drawn[0] / diameters[0], 0.002)),
    );

    const last = await table.locator("th[scope=col] div").nth(4).innerText();
    await table.getByRole("button", { name: "Choose" }).last().click();
    await press(page, "Next: result");
    expect(await headline(page)).toContain(last);
    expect(await shownText(page)).toMatch(/7.5\skW × service factor [\d.]+ = [\d.]+\skW needed/);
  });

  test("each fix for a failed drive is shown before and after, and applied with a click", async () => {
    const page = await open();
    await enterExample(page, "1000H075");
    await tab(page, "3 Result");
    // The catalogue's example takes the next width, 1 in.
    expect(await region(page, "A wider belt").innerText()).toMatch(
      /Before\s+1000 H 075\s+FAIL\s+After\s+1000 H 100\s+OK/,
    );
    for (const title of ["A wider belt", "Other pulleys", "Another kind of belt"]) {
      const promised = await region(page, title).locator("th[scope=col] div").nth(2).innerText();
      await press(page, `Apply: ${title}`);
      await waitUntil(async () => expect(await headline(page)).toBe(`${promised}\nOK`));
      await tab(page, "2 Drive");
      await tab(page, "3 Result");
      await press(page, "Change back");
      await waitUntil(async () => expect(await headline(page)).toBe("1000 H 075\nFAIL"));
    }
  });

  test("drives are named, copied, reopened and deleted", async () => {
    const page = await open();
    await designExample(page);
    await fillIn(page, { "Name of the drive": "Spooler" });
    await inDrivesMenu(page, "menuitem", "Add a drive");
    expect([await field(page, "Name of the drive").inputValue(), await field(page, "Power").inputValue()]).toEqual([
      "Drive 2",
      "3",
    ]);
    await openDrive(page, "Spooler");
    expect(await headline(page)).toMatch(/^1000 H 100/);
    await inDrivesMenu(page, "menuitem", "Copy this drive");
    await tab(page, "1 Duty");
    await fillIn(page, { Power: "1" });
    await inDrivesMenu(page, "menuitem", "Delete this drive");
    await page.getByText(/inputs of Spooler \(2\) are removed/).waitFor();
    await press(page, "Delete");
    await openDrive(page, "Spooler");
    await tab(page, "1 Duty");
    expect(await field(page, "Power").inputValue()).toBe("2");
    await page.getByRole("button", { name: "Drives (2)" }).waitFor();
  });
});

test("a newcomer is told what it does, is offered RECOMMEND's drives, and picks another from the plot", async () => {
  const page = await openPane();
  await page.getByText(/^Beltwright designs and checks timing belt drives/).waitFor();
  await fillIn(page, { Power: "7.5", "Output speed": "960", "Hours a day": "8", "Driven machine": "air compressor" });
  await page.keyboard.press("Escape");
  expect(await shownText(page)).toMatch(/(Taken as|harshest counts, such as) “[^”]*ompressor/);
  await press(page, "Next: space");
  await fillIn(page, { "Centre distance": "500" });
  await press(page, "Next: choice");
  const belts = records(BELT.RECOMMEND(7.5, 1450, 960, 500, "air compressor")).map(({ Belt }) => withoutCode(Belt));
  expect(await shownText(page)).not.toMatch(/\[\w+\]/);
  expect(await page.locator(".choice strong").allInnerTexts()).toEqual(belts);
  expect(await region(page, "Why the first is first").innerText()).toMatch(/the first is the cheapest/);

  const point = page.locator(".point").first();
  const belt = withoutCode(/^(?:\d: )?(.+?) on /.exec(await point.getAttribute("aria-label"))[1]);
  await point.click();
  await screenshot(page, "choice-from-plot");
  await tab(page, "1 Duty");
  await fillIn(page, { Power: "45" });
  await tab(page, "4 Result");
  expect(await shownText(page)).toContain(`Your choice, ${belt} on`);
  expect(await page.locator(".headline:visible").count()).toBe(0);
  await screenshot(page, "choice-lost", false);
  await press(page, "Undo in the pane");
  expect(await headline(page)).toBe(`${belt}\nOK`);
});

test("a ratio of 16 gets two stages, on one sheet and in one parts list", async () => {
  const duty = { power: "1.5", rpm2: "90", centre: "400", machine: "belt conveyor", hours: "" };
  const page = await openPane(settingsOf({ Conveyor: duty }));
  const belts = records(BELT.RECOMMEND(1.5, 1450, 90, 400, "belt conveyor"))
    .slice(0, 2)
    .map(({ Belt }) => Belt);
  await tab(page, "4 Result");
  expect(await headline(page)).toBe(`${belts[0]}\nOK`);
  await field(page, "Stage 2").check();
  expect(await headline(page)).toBe(`${belts[1]}\nOK`);
  await page.getByText("Parts to order").click();
  for (const button of ["Write to sheet", "Write a parts list for all drives"]) {
    await press(page, button);
    await page.getByText(button === "Write to sheet" ? /^Written to the new sheet/ : /^The sheet .* has/).waitFor();
    const text = (await cells(page, "A1:H90")).flat().join("\n");
    for (const belt of belts) expect(text).toContain(belt);
  }
});

test("a servo's fields stay folded until they are wanted, and then give its chart", async () => {
  const page = await openPane(settingsOf({ Table: { mode: "existing", power: "0.75", driver: "servo" } }));
  expect(await field(page, "Load's inertia").count()).toBe(0);
  await page.getByText("Servo motor and move").click();
  await fillIn(page, { "Load's inertia": "200", "Time to speed": "0.2", "Time at speed": "1", Cycle: "3" });
  await fillIn(page, { "Motor's rated torque": "1" });
  await tab(page, "3 Result");
  expect(await headline(page)).toBe("960-8M-30\nFAIL");
  await screenshot(page, "servo");
  const fold = page.locator("details", { hasText: "Motor and move" });
  expect(await fold.innerText()).toMatch(/RMS torque at the motor\s+[\d.]+\sNm/);
  expect(await fold.getByRole("img").count()).toBe(1);
});

test("a list's row opens at the top, with its own verdict and the reason", async () => {
  const page = await openPane();
  await tab(page, "4 Result");
  await page.getByText("Export the drawing").scrollIntoViewIfNeeded();
  await page.evaluate(() =>
    host.fill("A1", [
      ["Tag", "Belt", "z1", "z2", "Power (kW)", "Speed (rpm)", "Service factor", "Centre (mm)"],
      ["Pump", "1200-8M-30", 32, 48, 2, 1450, 1.5, 480],
    ]),
  );
  await tab(page, "Lists");
  await press(page, "Read the selection");
  await press(page, "Check every row");
  await press(page, "Open in Design: Pump");
  expect(await headline(page)).toBe("1200-8M-30\nWARN");
  expect(await shownText(page)).toMatch(/WARN in its list: [^\n]*480/);
  expect(await page.locator(".pane main").evaluate((main) => main.scrollTop)).toBe(0);
  await screenshot(page, "listed-row", false);
  await press(page, "Write to sheet");
  await waitUntil(async () => expect(await outcome(page)).toMatch(/^Written/));
  const sheet = readSheet(await cells(page, PAGE));
  expect([sheet.status, sheet.text]).toEqual(["WARN", expect.stringMatching(/In its list: [^\n]*480/)]);
  expect(sheet.text).not.toMatch(/Every check holds/);
});

test("a shaft that is given rules out the pulleys that cannot take it", async () => {
  const page = await openPane();
  await fillIn(page, { "Driver shaft": "60", "Motor standard": "none" });
  await tab(page, "3 Choice");
  await waitUntil(async () => {
    const diameters = (await page.locator(".choice").allInnerTexts()).map((text) => Number(/Ø([\d.]+)/.exec(text)[1]));
    expect(diameters.length).toBeGreaterThan(2);
    expect(Math.min(...diameters)).toBeGreaterThan(100);
  });
});

test("a shaft load above what one maker allows on the motor is pointed out, and can be made a limit", async () => {
  const page = await openPane(settingsOf({ Small: { range: "polychain", fixedZ1: "28", stages: "1" } }));
  await tab(page, "4 Result");
  expect(await headline(page)).toMatch(/WARN$/);
  const [, pull, allowed] = /load, (\d+)\sN, is above the (\d+)\sN/.exec(
    await page.getByText(/one maker allows/).innerText(),
  );
  expect(Number(pull)).toBeGreaterThan(Number(allowed));
  await tab(page, "2 Space");
  await fillIn(page, { "Driver teeth": "" });
  await tab(page, "3 Choice");
  await fillIn(page, { Range: "all" });
  await tab(page, "1 Duty");
  await fillIn(page, { "Greatest shaft load": allowed });
  await tab(page, "4 Result");
  await page.getByRole("listitem").filter({ hasText: "Shaft load limit" }).waitFor();
  expect(await headline(page)).toMatch(/OK$/);
});

test("an input never stands beside the verdict on the one before", async () => {
  const page = await openPane();
  await enterExample(page, "1000H100");
  // The catalogue's example needs the 1 in belt.
  expect(await firstShownWith(page, "Belt", "1000H075")).toMatch(/1000 H 075\s+.*\s+28 and 36 teeth, at .*\s+FAIL/);
  expect(await firstShownWith(page, "Belt", "1000H100")).toMatch(/1000 H 100\s+.*\s+28 and 36 teeth, at .*\s+OK/);
});

test("sentences call a range by its title", async () => {
  const page = await openPane(
    settingsOf({ Small: { mode: "existing", belt: "25 T10-600", beltRange: "pu22052", z1: "8" } }),
  );
  await tab(page, "3 Result");
  await page.getByText("Calculation, step by step").click();
  expect(await shownText(page)).toMatch(/8 teeth, but Polyurethane 22052 T10/);
  expect(await shownText(page)).not.toMatch(/pu22052|\bu from/);
});

test("a centre distance outside the catalogue's advice is explained", async () => {
  const page = await openPane();
  await designExample(page);
  await tab(page, "4 Result");
  expect(await shownText(page)).toMatch(/OK[^]*is outside the [\d.]+\smm to [\d.]+\smm .* not a limit/);
});

test("it takes units, explains a bad field beside it, and says what is in the way", async () => {
  const page = await openPane();
  const beside = (label) => page.locator(".fui-Field", { has: field(page, label) }).innerText();
  await field(page, "Driver speed").fill("1,450");
  await waitUntil(async () => expect(await beside("Driver speed")).toMatch(/could mean 1450 or 1.45/));
  await field(page, "Driver speed").fill("1450");
  await field(page, "Power").fill("<b>3</b>");
  await waitUntil(async () => expect(await beside("Power")).toContain('"<b>3</b>", which is not a number'));
  await field(page, "Power").fill("3 hp");
  await field(page, "Driven machine").click();
  await page.keyboard.type("pump");
  await waitUntil(async () => expect(await page.getByRole("option", { name: /pump/i }).count()).toBeGreaterThan(1));
  await screenshot(page, "machines");
  await page.getByRole("option", { name: /pump/i }).first().click();
  await tab(page, "2 Space");
  await field(page, "Greatest width").fill("3");
  await page.getByText(/No drive fits. One would with “Greatest width” at [\d.]+\smm/).waitFor();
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
  expect(await shownText(page)).toMatch(/Overloaded: rated 2.09 kW[^]*After\s+1000 H 150/);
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
  test("they are saved with a write, when the pane hides and on request, but not as the user types", async () => {
    const page = await openPane(settingsOf({ Fan: { power: "1" }, Pump: {} }));
    const savedPower = async () => JSON.parse(await savedText(page)).drives[0].forms.drive.rows[0].power;
    await fillIn(page, { Power: "2" });
    await page.waitForTimeout(900);
    expect(await savedPower()).toBe("1");
    await page.evaluate(() => host.hidePane());
    await waitUntil(async () => expect(await savedPower()).toBe("2"));
    await fillIn(page, { Power: "3" });
    await press(page, "Save");
    await waitUntil(async () => expect(await savedPower()).toBe("3"));
    await fillIn(page, { Power: "4" });
    await tab(page, "3 Choice");
    await page.locator(".choice").nth(1).getByRole("radio").check();
    const belt = await page.locator(".choice.chosen strong").innerText();
    await press(page, "Insert these drives at the selection");
    await waitUntil(async () => expect(await savedPower()).toBe("4"));

    const reopened = await openPane({ settings: { beltwright: await savedText(page) } });
    await openDrive(reopened, "Pump");
    await openDrive(reopened, "Fan");
    expect(await headline(reopened)).toContain(belt);
  });

  test("when they come late, what was typed meanwhile joins them", async () => {
    const page = await openPane({ ...settingsOf({ Fan: { power: "1" }, Pump: {} }), holdsSettings: true });
    await fillIn(page, { "Driver speed": "960" });
    await page.evaluate(() => host.releaseSettings());
    await settingsRead(page);
    await press(page, "Save");
    await waitUntil(async () =>
      expect(JSON.parse(await savedText(page)).drives).toMatchObject([
        { name: "Fan", forms: { drive: { rows: [{ power: "1", rpm1: "960" }] } } },
        { name: "Pump" },
      ]),
    );
  });

  test("when a workbook turns out to have none, the report of a write stays", async () => {
    const page = await openPane({ holdsSettings: true });
    await designExample(page);
    await press(page, "Insert these drives at the selection");
    await outcome(page);
    await page.evaluate(() => host.releaseSettings());
    await settingsRead(page);
    expect(await shownText(page)).toContain("Written to Sheet1!A1:Y2.");
  });

  test("format 1 opens whole, and is written back whole", async () => {
    const stored = { ...readFixture("settings-format-1.json"), later: { unknown: true } };
    const page = await openPane({ settings: { beltwright: JSON.stringify(stored) } });
    expect(await field(page, "Power").inputValue()).toBe("2 kW");
    expect(await shownText(page)).toMatch(/1000 H 100\s+.*\s+28 and 36 teeth, at 42\sin\s+OK/);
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
      await page.evaluate(() => host.hidePane());
      await page.waitForTimeout(900);
      expect(await savedText(page)).toBe(beltwright);
      expect(await shownText(page)).toMatch(/teeth, at .*\s+OK/);
    },
  );
});
