// The cell functions as Excel gets them: the built dist/functions.js, given no global but CustomFunctions.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";

export const ROOT = join(__dirname, "../..");
export const METADATA = JSON.parse(readFileSync(join(ROOT, "dist/functions.json"), "utf8"));

export class CellError {
  constructor(
    readonly code,
    readonly message,
  ) {}
}

export const registered = new Map();
runInNewContext(readFileSync(join(ROOT, "dist/functions.js"), "utf8"), {
  CustomFunctions: {
    associate: (id, run) => registered.set(id, run),
    Error: CellError,
    ErrorCode: { invalidValue: "#VALUE!", notAvailable: "#N/A" },
  },
});

const PARAMETERS = new Map(METADATA.functions.map(({ id, parameters }) => [id, parameters]));

/** Calls a function as Excel does: grids in, null for what is omitted, and an invocation last. Errors come back as values. */
export function call(id, ...args) {
  const grids = PARAMETERS.get(id).map((_, index) =>
    index >= args.length ? null : Array.isArray(args[index]) ? args[index] : [[args[index]]],
  );
  try {
    return Array.from(registered.get(id)(...grids, {}), (row) => [...row]);
  } catch (error) {
    if (error instanceof CellError) return error;
    throw error;
  }
}

/** `BELT.CENTRE(...)` gives a lone value bare, and a table as rows. */
export const BELT = Object.fromEntries(
  [...PARAMETERS.keys()].map((id) => [
    id,
    (...args) => {
      const result = call(id, ...args);
      return result.length === 1 && result[0].length === 1 ? result[0][0] : result;
    },
  ]),
);

/** A table's rows as objects keyed by heading. */
export function records(table) {
  if (table instanceof CellError) throw new Error(`${table.code} ${table.message}`);
  const [headings, ...rows] = table;
  return rows.map((row) => Object.fromEntries(headings.map((heading, index) => [heading, row[index]])));
}

/** A report's or data sheet's lines by quantity. */
export const lines = (table) => Object.fromEntries(records(table).map((line) => [line.Quantity, line]));

export const refused = (pattern) => ({ code: "#VALUE!", message: expect.stringMatching(pattern) });
export const unavailable = (pattern) => ({ code: "#N/A", message: expect.stringMatching(pattern) });

export const near = (expected, within) => ({
  asymmetricMatch: (actual) => typeof actual === "number" && Math.abs(actual - expected) <= within + 1e-12,
  $$typeof: Symbol.for("jest.asymmetricMatcher"),
  toAsymmetricMatcher: () => `${expected} ± ${within}`,
});

export const fixture = (name) => join(ROOT, "test/fixtures", name);
export const readFixture = (name) => JSON.parse(readFileSync(fixture(name), "utf8"));
