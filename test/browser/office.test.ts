// The cell functions and the self-test under Microsoft's office.js.
import { BELT, METADATA, near } from "../support/belt";
import { cells, field, openPage, openPane, outcome, press, shownText, tab } from "../support/browser";

test("DESIGN gives the catalogue's drive through Microsoft's runtime, and errors keep their messages", async () => {
  const page = await openPane();
  const [design, overlap, unrated] = await page.evaluate(() => {
    const call = (name, ...args) =>
      host.call(
        name,
        args.map((value) => (value === null ? null : [[value]])),
      );
    return Promise.all([
      call("DESIGN", 2, 800, 620, 1065, 1.4, "profile=H; minDia2=144; maxDia2=146", null),
      call("CENTRE", "5M", 20, 30, "35T"),
      call("RATING", "S8M", 36, 56, 415, 1450, 25),
    ]);
  });
  expect(design.value[1].slice(1, 9)).toEqual([
    "1000 H 100",
    "synchrobelt",
    "H",
    28,
    36,
    2540,
    25.4,
    near(1066.68, 0.005),
  ]);
  expect(JSON.stringify(overlap)).toMatch(/#VALUE!.*would overlap/);
  expect(JSON.stringify(unrated)).toMatch(/#N\/A.*No source rates/);
});

test("errors and formatted numbers in a range are decoded by the runtime, and spoil no other cell", async () => {
  const page = await openPane();
  await page.evaluate(() =>
    host.fill("A1", [[{ value: 36, rich: true }, { formula: '=BELT.PITCHDIA("H",A1:A3)' }], ["#REF!"], [28]]),
  );
  // ContiTech Synchrobelt (2002), worked example.
  expect((await cells(page, "B1:B3")).flat()).toEqual([near(145.53, 0.005), "#VALUE!", near(113.19, 0.005)]);
});

test("a table that something stands in the way of is #SPILL!", async () => {
  const page = await openPane();
  await page.evaluate(() => host.fill("A1", [[{ formula: '=BELT.PITCHDIA("H",{28;36})' }], ["mine"]]));
  expect(await cells(page, "A1:A2")).toEqual([["#SPILL!"], ["mine"]]);
});

test("a column of errors is sent whole or refused, and never left at #BUSY!", async () => {
  const page = await openPane();
  const errors = (count) =>
    page.evaluate(async (count) => {
      const { value, message } = await host.call("PITCHDIA", [[["H"]], new Array(count).fill([""])]);
      return value?.length ?? JSON.stringify(message);
    }, count);
  expect(await errors(20_000)).toBe(20_000);
  // These are 5.5 MB as the runtime sends them.
  expect(await errors(30_000)).toMatch(/too large for Excel/);
});

test("where a blank arrives as 0, an optional argument is left out, and one that is needed is refused", async () => {
  const page = await openPane();
  await page.evaluate(() =>
    host.fill("A1", [
      [{ formula: '=BELT.WIDTH("H",28,36,1066.67,800,2,1.4,Z1:Z2)' }, { formula: '=BELT.PITCHDIA("H",Z1)' }],
      ["", { formula: '=BELT.SERVICE("H","spooler",Z1,Z1,Z1,Z1)' }],
    ]),
  );
  expect(await cells(page, "A1:B2")).toEqual([
    [25.4, "#VALUE!"],
    [25.4, BELT.SERVICE("H", "spooler")],
  ]);
});

test.each([
  ["options and stock", "BELT.DESIGN(2,800,620,1065,1.4,A1:B4,C1:C4)", [["profile", "H", "1000 H 100"], ["maxWidth"]]],
  ["optional arguments of a table", 'BELT.NEAREST("H",28,36,1065,A1,A1)', []],
  [
    "a layout",
    'BELT.LAYOUT("8M",A1:G6)',
    [
      ["name", "x", "y", "teeth", "diameter", "side", "rpm"],
      ["", 0, 0, 30],
      ["", 500, 0, 60],
      ["", 250, 20, "", 80, "back"],
    ],
  ],
  [
    "a list",
    "BELT.CHECK(A1:I5)",
    [[], ["Tag", "Belt", "z1", "z2", "rpm", "kW", "SF", "Start torque"], ["", "1000 H 100", 28, 36, 800, 2, 1.4]],
  ],
])("blanks in %s give the same answer as zeros and as nulls", async (_, call, rows) => {
  const page = await openPane();
  const answerWith = async (blankAsZero) => {
    await page.evaluate(
      ([blankAsZero, call, rows]) => {
        Object.assign(host, { blankAsZero }).fill("A1", rows);
        host.fill("A10", [[{ formula: `=${call}` }]]);
      },
      [blankAsZero, call, rows],
    );
    return cells(page, "A10:Z20");
  };
  const withNulls = await answerWith(false);
  expect(withNulls.flat().filter((cell) => typeof cell === "number").length).toBeGreaterThan(3);
  expect(await answerWith(true)).toEqual(withNulls);
});

test("the only outside requests are for office.js", async () => {
  const page = await openPane();
  for (const view of ["Lists", "Layout", "Catalogue", "Functions"]) await tab(page, view);
  expect(page.outside[0]).toBe("https://appsforoffice.microsoft.com/lib/1/hosted/office.js");
  expect(page.outside.filter((url) => !url.startsWith("https://appsforoffice.microsoft.com/lib/1/hosted/"))).toEqual(
    [],
  );
});

test("the self-test passes, on the oldest Excel that the manifest admits, in German", async () => {
  const errorTexts = { "#VALUE!": "#WERT!", "#N/A": "#NV", "#BUSY!": "#BELEGT!" };
  const page = await openPane({ excelApi: "1.12", errorTexts });
  await tab(page, "Functions");
  await press(page, "Run the self-test");
  const message = await outcome(page);
  expect((await shownText(page)).match(/.*expected .*, found.*/g)).toBeNull();
  expect(message).toMatch(/^All \d+ cases passed/);
  expect(await cells(page, "D2:D3")).toEqual([["OK"], ["OK"]]);
});

test("the self-test reports a function that goes wrong", async () => {
  const page = await openPane();
  await page.evaluate(() => {
    const { call } = host;
    host.call = (name, args) => (name === "WRAP" ? { code: "#NAME?" } : call(name, args));
  });
  await tab(page, "Functions");
  await press(page, "Run the self-test");
  expect(await outcome(page)).toMatch(/^1 of \d+ cases failed/);
  expect(await shownText(page)).toContain("BELT.WRAP: expected 178.26, found #NAME?");
});

test("the reference is searchable, and inserts a live example", async () => {
  const page = await openPane();
  await tab(page, "Functions");
  expect(await page.locator(".entry").count()).toBe(METADATA.functions.length);
  await field(page, "Search the functions").fill("wrap angle");
  await page.getByText("BELT.WRAP").first().click();
  await press(page, "Insert this example");
  expect(await outcome(page)).toBe("Written to Sheet1!A1.");
  expect(await cells(page, "A1")).toEqual([[near(178.26, 0.01)]]);
});

test("every help link lands on its entry", async () => {
  const page = await openPage("functions.html");
  for (const { id, helpUrl } of METADATA.functions) {
    const { pathname, hash } = new URL(helpUrl);
    expect([pathname, await page.locator(hash).innerText()]).toEqual(["/functions.html", id]);
  }
});
