// Packs the catalogue. Its files stay as printed; the bundles get them by column, as differences from
// a guess, which compresses to well under half.
const { deepStrictEqual } = require("node:assert");
const { readdirSync, readFileSync } = require("node:fs");
const { join } = require("node:path");
const format = require("./unpack-tables");

const { BLANK, FIRST_MISS, GUESSES, LAST_DIGITS, LEADING_DIGITS, NEXT_TEXT, SAME_TEXT, guessOf, unpackRows } = format;

const FIGURES = "packed-figures";

const decimalsOf = (cell) => (typeof cell === "number" ? (String(cell).split(".")[1]?.length ?? 0) : 0);

function written(code) {
  if (code < LAST_DIGITS.count) return String.fromCharCode(LAST_DIGITS.first + code);
  const [rest, { first, count }] = [code - LAST_DIGITS.count, LEADING_DIGITS];
  return String.fromCharCode(first + (rest % count)) + written(Math.floor(rest / count));
}

/** Roughly in bits. Small codes compress best, and so do few different ones. */
function costOf(codes) {
  const seen = new Set();
  return codes.reduce((cost, code) => {
    const bits = 1.6 * Math.log2(1 + Math.max(0, code - FIRST_MISS) / 2);
    const known = seen.has(code) ? 1.3 * Math.log2(seen.size) : Infinity;
    seen.add(code);
    return cost + Math.min(bits, known);
  }, 0);
}

/** Adds the column's texts to `texts`. */
function packColumn(rows, column, texts) {
  const cells = rows.map((row) => row[column]);
  const decimals = Math.max(...cells.map(decimalsOf));
  const scale = 10 ** decimals;
  const others = cells.map((cell) => {
    if (typeof cell !== "string") return BLANK;
    return cell === texts.at(-1) ? SAME_TEXT : texts.push(cell) && NEXT_TEXT;
  });
  const tries = GUESSES.map((_, guess) => {
    const codes = cells.map((cell, row) => {
      if (typeof cell !== "number") return others[row];
      const miss = Math.round(cell * scale) - guessOf(guess, rows, row, column, scale);
      return FIRST_MISS + (miss < 0 ? -2 * miss - 1 : 2 * miss);
    });
    return { guess, codes, cost: costOf(codes) };
  });
  const { guess, codes } = tries.reduce((best, other) => (other.cost < best.cost ? other : best));
  return [decimals, guess, ...codes].map(written).join("");
}

/** Each table becomes a function that gives it, so that the engine only skims its text until it is asked for. */
function moduleOf(source, packed) {
  const tables = Object.entries(JSON.parse(source)).map(([id, { rows, ...facts }]) => {
    const texts = [];
    const index = packed.push(rows[0].map((_, column) => packColumn(rows, column, texts)).join(" ")) - 1;
    // The build stops if one figure would not come back exactly.
    deepStrictEqual(unpackRows(texts, packed[index]), rows);
    const unpacked = `rows: rowsAt(${index}, ${JSON.stringify(texts)})`;
    return `${JSON.stringify(id)}() { return { ${JSON.stringify(facts).slice(1, -1)}, ${unpacked} }; }`;
  });
  return `import { rowsAt } from "${FIGURES}"; export default { ${tables.join(", ")} };`;
}

/** The plugin for a folder of tables. All their codes stand in one module, since they compress better apart from words. */
function packedTables(folder) {
  const packed = [];
  const paths = readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(".json"))
    .sort()
    .map((name) => join(folder, name));
  const modules = new Map(paths.map((path) => [path, moduleOf(readFileSync(path, "utf8"), packed)]));
  const contents = `import { unpackRows } from "./unpack-tables";
const PACKED = ${JSON.stringify(packed)};
export const rowsAt = (index, texts) => unpackRows(texts, PACKED[index]);`;
  return {
    name: "packed tables",
    setup({ onResolve, onLoad }) {
      onResolve({ filter: new RegExp(`^${FIGURES}$`) }, ({ path }) => ({ path, namespace: FIGURES }));
      onLoad({ filter: /./, namespace: FIGURES }, () => ({ contents, resolveDir: __dirname }));
      onLoad({ filter: /\.json$/ }, ({ path }) => (modules.has(path) ? { contents: modules.get(path) } : undefined));
    },
  };
}

module.exports = { packedTables };
