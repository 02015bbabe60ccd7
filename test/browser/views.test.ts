// Every view at 320 px, in both themes: nothing sticks out, and axe finds nothing serious.
import { readFileSync } from "node:fs";
import { DRIVES } from "../support/lists";
import { field, openPane, outcome, press, screenshot, select, tab } from "../support/browser";

const AXE = readFileSync(require.resolve("axe-core/axe.min.js"), "utf8");

const SCENES = {
  duty: async () => undefined,
  async unfolded(page) {
    for (const fold of ["Idlers, reversing", "Servo motor", "Your price list", "Parts to order"])
      await page.locator("summary", { hasText: fold }).click();
  },
  space: (page) => tab(page, "2 Space"),
  choice: (page) => tab(page, "3 Choice"),
  async compared(page) {
    await field(page, "Rank by").selectOption("size");
    await page
      .getByRole("button", { name: /Show \d+ more/ })
      .first()
      .click();
    for (const index of [0, 1, 2]) await field(page, "Compare").nth(index).check();
  },
  async result(page) {
    await tab(page, "4 Result");
    for (const fold of ["Installation", "Rating against speed"])
      await page.locator("summary", { hasText: fold }).click();
  },
  async twoStages(page) {
    await tab(page, "1 Duty");
    await field(page, "Output speed").fill("90");
    await tab(page, "3 Choice");
    await field(page, "Rank by").selectOption("best");
  },
  stage: (page) => tab(page, "4 Result"),
  drives: (page) => press(page, "Drives (1)"),
  async cards(page) {
    await page.keyboard.press("Escape");
    await tab(page, "1 Duty");
    await page.getByText("Your own ratings").click();
  },
  async existing(page) {
    await page.getByText("Your own ratings").click();
    await field(page, "Existing drive").check();
    await tab(page, "2 Drive");
    await field(page, "Belt").fill("960-8M-20");
    await field(page, "Driver teeth").fill("many");
  },
  async failing(page) {
    await field(page, "Driver teeth").fill("24");
    await tab(page, "3 Result");
  },
  axis: (page) => field(page, "Linear axis").check(),
  axisResult: (page) => tab(page, "Result"),
  retrofit: (page) => field(page, "Replace a V-belt or chain").check(),
  retrofitResult: (page) => tab(page, "Result"),
  async lists(page) {
    await page.evaluate((rows) => host.fill("A1", rows), DRIVES);
    await tab(page, "Lists");
    await press(page, "Read the selection");
    await press(page, "Check every row");
    await outcome(page);
  },
  layout: (page) => tab(page, "Layout"),
  catalogue: (page) => tab(page, "Catalogue"),
  compare: (page) => field(page, "Show").selectOption("compare"),
  async tolerances(page) {
    await field(page, "Search").fill("1200-8M-30");
    await field(page, "Show").selectOption("tolerances");
  },
  async functions(page) {
    await tab(page, "Functions");
    await field(page, "Search the functions").fill("tension");
    await page.getByText(/^BELT.TENSIONStatic/).click();
  },
  async question(page) {
    await select(page, "A1");
    await press(page, "Insert this example");
    await page.getByRole("alertdialog").waitFor();
  },
};

test.each([
  ["light", 0xffffff],
  ["dark", 0x262626],
])("every view fits and is accessible in Office's %s theme", async (theme, bodyBackgroundColor) => {
  const page = await openPane({ theme: { bodyBackgroundColor } }, { reducedMotion: "reduce" });
  await page.evaluate(AXE);
  const text = await page.locator(".pane").evaluate((pane) => getComputedStyle(pane).color);
  expect(text).toBe(theme === "dark" ? "rgb(255, 255, 255)" : "rgb(36, 36, 36)");

  const faults = [];
  for (const [name, reach] of Object.entries(SCENES)) {
    await reach(page);
    // Colours are measured once the transitions are over.
    await page.waitForTimeout(400);
    await screenshot(page, `${theme}-${name}`);
    const found = await page.evaluate(async () => {
      // Fluent's focus traps are hidden, focusable sentinels by design.
      const { violations } = await axe.run({ exclude: ["[data-tabster-dummy]"] });
      const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
      const wide = [document.documentElement, document.querySelector(".pane main")].filter(
        (box) => box.scrollWidth > box.clientWidth,
      );
      return [
        ...serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        ...wide.map(({ tagName }) => `${tagName} scrolls sideways`),
      ];
    });
    faults.push(...found.map((fault) => `${name}: ${fault}`));
  }
  expect(faults).toEqual([]);
});
