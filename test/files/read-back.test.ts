// A write is no success until its formulas give what they should.
import { writeSheet } from "../../taskpane/workbook/write";

/** Writes a sheet whose verdict cell gives these answers in turn, and then stays at the last. */
async function writing(...answers) {
  const workbook = new Proxy(
    {
      sheetNames: async () => [],
      sheets: async () => [],
      asOneStep: (work) => work(workbook),
      read: async () => [[answers.length > 1 ? answers.shift() : answers[0]]],
    },
    { get: (own, name) => own[name] ?? (async () => undefined) },
  );
  const task = { workbook, progress() {}, signal: new AbortController().signal };
  const values = [["Verdict", { formula: "=BELT.VERDICT()" }]];
  return writeSheet(task, { name: "Drive", widths: [], values, expected: [[{ row: 0, column: 1 }, "OK"]] });
}

beforeEach(() => jest.spyOn(globalThis, "setTimeout").mockImplementation((resume) => resume()));
afterEach(() => jest.restoreAllMocks());

test("it waits for a cell that is still calculating, in any language", async () => {
  const waiting = new Array(30).fill("#BEZIG!");
  expect(await writing("", "ERROR", ...waiting, "OK: rated 3 kW")).toMatchObject({ sheet: "Drive" });
});

test.each([
  ["ERROR", /Drive!A1:B1 was written, but Drive!B1 says "ERROR" where it should say OK/],
  ["#SPILL!", /says "#SPILL!"/],
  ["#BUSY!", /Drive!B1 has not calculated: it says #BUSY!/],
])("%s is not called a success", (answer, message) => expect(writing(answer)).rejects.toThrow(message));
