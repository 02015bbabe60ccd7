// Packs the catalogue. Its files stay as printed; the bundles get them by column, as differences from
// a guess, which compresses to about half.
const { deepStrictEqual } = require("node:assert");
const { GUESSES, unpackTable } = require("./unpack-tables");

const decimalsOf = (cell) => (typeof cell === "number" ? (String(cell).split(".")[1]?.length ?? 0) : 0);
const numberIn = (cells, row) => (typeof cells?.[row] === "number" ? cells[row] : 0);

function packRows(rows) {
  const columns = rows[0].map((_, column) => rows.map((cells) => cells[column]));
  return columns.map((cells, column) => {
    const decimals = Math.max(...cells.map(decimalsOf));
    const scale = 10 ** decimals;
    const left = columns[column - 1];
    const around = (row) => [numberIn(cells, row - 1), numberIn(left, row), numberIn(left, row - 1)];
    const tries = GUESSES.map((guess, index) => [
      decimals,
      index,
      ...cells.map((cell, row) =>
        typeof cell === "number" ? Math.round(cell * scale) - Math.round(guess(...around(row)) * scale) : cell,
      ),
    ]);
    // Few different values compress best.
    const cost = (packed) => new Set(packed).size + JSON.stringify(packed).length / 4;
    return tries.reduce((best, packed) => (cost(packed) < cost(best) ? packed : best));
  });
}

/** Each table becomes a function that gives it, so that the engine only skims its text until it is asked for. */
function packTables(source) {
  const tables = Object.entries(JSON.parse(source)).map(([id, table]) => {
    const text = JSON.stringify({ ...table, rows: packRows(table.rows) });
    // The build stops if one figure would not come back exactly.
    deepStrictEqual(unpackTable(text), table);
    return `${JSON.stringify(id)}() { return unpackTable(${JSON.stringify(text)}); }`;
  });
  return `import { unpackTable } from ${JSON.stringify(require.resolve("./unpack-tables"))};
export default { ${tables.join(", ")} };`;
}

module.exports = { packTables };
