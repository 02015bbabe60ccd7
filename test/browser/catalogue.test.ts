import { readFileSync } from "node:fs";
import DxfParser from "dxf-parser";
import { BELT } from "../support/belt";
import { cells, field, openPane, outcome, press, screenshot, shownText, tab } from "../support/browser";

async function openView(search = "", contextOptions = {}) {
  const page = await openPane({}, contextOptions);
  await tab(page, "Catalogue");
  await field(page, "Search").fill(search);
  return page;
}

async function downloaded(page, format) {
  await page.getByRole("radio", { name: format }).filter({ visible: true }).check();
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Download")]);
  return [download.suggestedFilename(), readFileSync(await download.path())];
}

describe("Catalogue", () => {
  test("it finds a belt by designation, and inserts its row with the source", async () => {
    const page = await openView();
    await field(page, "Search").fill("1000h100");
    await page.getByRole("radio", { name: /1000 H/ }).check();
    await press(page, "Insert the row");
    expect(await outcome(page)).toBe("Written to Sheet1!A1:F2.");
    expect(await cells(page, "A2:F2")).toEqual([
      ["H", "1000 H", 2540, 200, "stock", "ContiTech Synchrobelt (2002), Table 5"],
    ]);
  });

  test("it searches by size, shows a pulley's sheet, and compares ranges", async () => {
    const page = await openView();
    await field(page, "Search").fill("1200 mm");
    expect(await shownText(page)).toMatch(/T10-1200[^]*1200-8M/);
    await field(page, "Search").fill("P28-H14M-40");
    expect(await shownText(page)).toMatch(/Outside diameter\s+122.12\smm/);
    await field(page, "Search").fill("AT10");
    await field(page, "Show").selectOption("compare");
    expect(await shownText(page)).toMatch(/Synchroflex polyurethane \(kW\)\s+Polyurethane 22052 \(kW\)/);
    await field(page, "Search").fill("8M");
    await screenshot(page, "catalogue-compared");
    await field(page, "Search").fill("SPZ 1250");
    expect(await shownText(page)).toMatch(/not a timing belt/);
  });

  test("a belt that is searched for after a pulley is shown as a belt", async () => {
    const page = await openView("P30-8M");
    await field(page, "Search").fill("1200-8M-30");
    expect(await shownText(page)).toMatch(/1200-8M\s+1200\s+150/);
    expect(await shownText(page)).not.toMatch(/P22-8M/);
  });

  test("a profile's pulleys are listed, and one of them is opened", async () => {
    const page = await openView("8M pulleys");
    await page.getByRole("radio", { name: /P32-8M/ }).check();
    await press(page, "Show the pulley");
    await page.getByRole("img", { name: /^P32-8M/ }).waitFor();
  });

  test("it lists the belts that run on a belt's pulleys, and inserts them", async () => {
    const page = await openView("1200-8M-30 equivalents", { colorScheme: "dark" });
    await field(page, "Driven teeth").fill("64");
    expect(await shownText(page)).toMatch(/1200-8M-30 HL\s+Optibelt OMEGA HL[^]*Standard HTD\s+[\d.]+\skW\s+100\s%/);
    await screenshot(page, "catalogue-equivalents");
    await press(page, "Insert the table");
    await outcome(page);
    const [headings, strongest] = BELT.EQUIVALENTS("1200-8M-30", 32, 64, 1450);
    expect(await cells(page, "A1:D2")).toEqual([headings.slice(0, 4), strongest.slice(0, 4)]);
    await field(page, "Driven teeth").fill("");
    expect(await shownText(page)).toMatch(/Driven teeth is blank/);
  });

  test("the Show list is short, and the sources' tables are reached by source", async () => {
    const page = await openView("8M");
    expect(await field(page, "Show").locator("option").count()).toBeLessThan(15);
    await field(page, "Show").selectOption("printed");
    await field(page, "Source").selectOption({ label: "ISO 13050:1999" });
    await field(page, "Table").selectOption({ label: "H groove profile" });
    expect(await shownText(page)).toMatch(/H8M\s+22\s+27\s+2.675/);
    await screenshot(page, "catalogue-tables");
  });
});

describe("a pulley in the Catalogue", () => {
  test("keeps its width, and is found by its description", async () => {
    const page = await openView("P30-8M-30");
    // ISO 13050 Tables 7 and 9.
    expect(await shownText(page)).toMatch(
      /P30-8M-30[^]*Outside diameter\s+75.13\smm[^]*Belt width\s+30\smm[^]*Face 40 mm/,
    );
    expect(await shownText(page)).toMatch(/Largest stock bore\s+\d+\smm/);
    expect(await shownText(page)).not.toMatch(/Generating rack/);
    for (const [search, name] of [
      ["30 tooth 8M pulley", /^P30-8M,/],
      ["28H100", /^P 28 H 100,/],
    ]) {
      await field(page, "Search").fill(search);
      await page.getByRole("img", { name }).waitFor();
    }
    await field(page, "Search").fill("30T 8M");
    await field(page, "Belt width").fill("20");
    await field(page, "Bore").fill("Ø24 H7");
    expect(await shownText(page)).toMatch(/P30-8M-20[^]*Bore 24 mm/);
    await screenshot(page, "catalogue-width");
    await field(page, "Search").fill("30 tooth 8M pulley for a 30 mm belt");
    await page.getByRole("heading", { name: "P30-8M-30" }).waitFor();
  });

  test("is exported with its bore as DXF, SVG and STL", async () => {
    const page = await openView("P30-8M-30");
    await field(page, "Bore").fill("25");
    await field(page, "Flanges").check();
    await screenshot(page, "catalogue-pulley");
    const [name, dxf] = await downloaded(page, "DXF");
    const bore = new DxfParser().parseSync(String(dxf)).entities.filter(({ layer }) => layer === "BORE");
    expect([name, bore.map(({ type }) => type)]).toEqual(["P30-8M-30.dxf", ["ARC", "LINE", "LINE", "LINE"]]);
    expect(String((await downloaded(page, "SVG"))[1])).toMatch(/<title>P30-8M-30<[^]*id="flange"/);
    const [, stl] = await downloaded(page, "STL");
    expect([stl.toString("latin1", 0, 9), stl.length]).toEqual(["P30-8M-30", 84 + 50 * stl.readUInt32LE(80)]);
  });

  test("stays the same pulley when the units change", async () => {
    const page = await openView("P 28 H 100");
    await field(page, "Bore").fill("25");
    await page.getByRole("switch", { name: "Inch units" }).click();
    // ContiTech prints 111.82 mm.
    expect(await shownText(page)).toMatch(/Outside diameter\s+4.402\sin[^]*Bore 0.984 in/);
    await field(page, "Bore").fill("");
    await field(page, "Bore").fill("1");
    expect(await shownText(page)).toMatch(/Bore 1 in, keyway 0.25 in wide, 1.109 in over/);
    await screenshot(page, "catalogue-inch");
  });

  test("says why it cannot be made, and then offers no file", async () => {
    const page = await openView("P20-2GT");
    expect(await shownText(page)).toMatch(/Confidence: approximation/);
    await page.getByRole("radio", { name: "STL" }).check();
    await press(page, "Download");
    await page.getByText(/A solid needs a width/).waitFor();
    await field(page, "Bore").fill("12");
    expect(await shownText(page)).toMatch(/bore of 12 mm leaves no metal/);
    expect(await shownText(page)).not.toMatch(/Download/);
    await field(page, "Search").fill("P40-20M");
    expect(await shownText(page)).toMatch(/No source gives the groove of 20M[^]*Pitch diameter/);
  });

  test("of each family fits 320 px in the dark, with no label outside its picture", async () => {
    const page = await openView("", { colorScheme: "dark" });
    await field(page, "Search").fill("P30-8M-30");
    await field(page, "Bore").fill("4");
    await field(page, "Flanges").check();
    const pulleys = [
      "P12-5M-25",
      "P216-14M-40",
      "P22-R8M-85",
      "P22-S8M-0250",
      "P 10 XL 037",
      "P10-T2.5-6",
      "P15-AT10-25",
      "P20-2GT-6",
    ];
    for (const pulley of pulleys) {
      await field(page, "Search").fill(pulley);
      await page.getByRole("heading", { name: pulley }).waitFor();
      const strays = await page.locator("svg.pulley text").evaluateAll((labels) =>
        labels.flatMap((label) => {
          const [own, frame] = [label, label.ownerSVGElement].map((element) => element.getBoundingClientRect());
          const inside =
            own.left >= frame.left && own.right <= frame.right && own.top >= frame.top && own.bottom <= frame.bottom;
          return inside ? [] : label.textContent;
        }),
      );
      const overflow = await page.locator(".pane main").evaluate((main) => main.scrollWidth - main.clientWidth);
      expect({ pulley, strays, overflow }).toEqual({ pulley, strays: [], overflow: 0 });
      await screenshot(page, `catalogue-${pulley}`, false);
    }
  });
});
