// Lists as plants keep them. expected.json gives the outcomes that are acceptable for each, and why.
import { readFileSync } from "node:fs";
import Papa from "papaparse";
import { fixture } from "../support/belt";
import { command } from "../support/cli";

const SAMPLES = JSON.parse(readFileSync(fixture("lists/expected.json"), "utf8"));

/** What the output must say besides, where a status alone could be right for the wrong reason. */
const SAYS = {
  "two-speed-power.csv": /11\/15|24 kW/,
  "two-speed-rpm.csv": /"1450\/1750"/,
  "unit-in-format-hp.xlsx": /5\.22 kW needed/,
  "formula-no-cached-value.xlsx": /formula with no saved value/,
  "order-number-in-date-cell.xlsx": /,4500012345,/,
  "times.xlsx": /14:30,06:30,40:00,/,
  "everyday-machines.csv": /V-belt/,
};

function drivesIn(csv) {
  const rows = Papa.parse(csv).data;
  const headings = rows.find((row) => row.includes("Status")) ?? [];
  return rows
    .map((row) => Object.fromEntries(headings.map((heading, index) => [heading, row[index]])))
    .filter(({ Status }) => Status && Status !== "Status");
}

test.each(SAMPLES)("$file: $why", async ({ file, command: name, want, between = {} }) => {
  const { status, stdout, stderr } = await command(name, fixture(`lists/${file}`));
  const drives = drivesIn(stdout);
  const statuses = drives.map(({ Status }) => Status.replace(/OK|WARN/, "PASS")).join(" ");
  expect(want).toContain(status === 2 && stderr.startsWith("beltwright: ") ? "REFUSED" : statuses);
  if (SAYS[file]) expect((stdout + stderr).replaceAll('""', '"')).toMatch(SAYS[file]);
  for (const [heading, [least, most]] of Object.entries(between)) {
    expect(Number(drives[0][heading])).toBeGreaterThanOrEqual(least);
    expect(Number(drives[0][heading])).toBeLessThanOrEqual(most);
  }
});
