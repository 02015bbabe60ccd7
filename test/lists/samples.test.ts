// Lists as maintenance systems and engineers keep them. `want` is a pattern for the statuses in order, in which DOUBT
// is anything but OK. The outcomes of plants/ and systems/ are model-labelled.
import { readFileSync } from "node:fs";
import Papa from "papaparse";
import { BELT, fixture, readFixture } from "../support/belt";

const asExcelReads = (cell) => (/^-?\d+(\.\d{1,2})?$/.test(cell) ? Number(cell) : cell || null);

describe.each(["columns", "plants", "systems"])("%s", (folder) => {
  test.each(readFixture(`lists/${folder}/expected.json`))("$file", ({ file, want, names = "" }) => {
    const text = readFileSync(fixture(`lists/${folder}/${file}`), "utf8").trim();
    const rows = Papa.parse(text, { delimiter: /^.*;/.test(text) ? ";" : "," }).data;
    const pattern = new RegExp(`^(${want.replaceAll("DOUBT", "(WARN|FAIL|ERROR)")})$`);
    for (const grid of [rows, rows.map((row) => row.map(asExcelReads))]) {
      const drives = BELT.CHECK(grid).filter(([status]) => status && status !== "Status");
      expect(drives.map(([status]) => status).join(" ")).toMatch(pattern);
      expect(drives.map(([, reason]) => reason).join(" ")).toContain(names);
    }
  });
});
