// A webpack loader for the catalogue. Its files stay as printed; the bundles get them by column, as differences from
// a guess, which compresses to about half.
const { deepStrictEqual } = require("node:assert");
const { GUESSES, guessAt, packedTables } = require("./unpack-tables");

const decimalsOf = (cell) => (typeof cell === "number" ? (String(cell).split(".")[1]?.length ?? 0) : 0);

function packRows(rows) {
  const columns = rows[0].map((_, column) => rows.map((cells) => cells[column]));
  return columns.map((cells, column) => {
    const decimals = Math.max(...cells.map(decimalsOf));
    const scale = 10 ** decimals;
    const tries = GUESSES.map((_, guess) => [
      decimals,
      guess,
      ...cells.map((cell, row) =>
        typeof cell === "number" ? Math.round(cell * scale) - guessAt(columns, column, row, guess, scale) : cell,
      ),
    ]);
    // Few different values compress best.
    const cost = (packed) => new Set(packed).size + JSON.stringify(packed).length / 4;
    return tries.reduce((best, packed) => (cost(packed) < cost(best) ? packed : best));
  });
}

module.exports = function packTables(source) {
  const texts = Object.entries(JSON.parse(source)).map(([id, table]) => {
    const text = JSON.stringify({ ...table, rows: packRows(table.rows) });
    // The build stops if one figure would not come back exactly.
    deepStrictEqual(packedTables({ text }).text(), table);
    return [id, text];
  });
  return `import { packedTables } from ${JSON.stringify(require.resolve("./unpack-tables"))};
export default packedTables(${JSON.stringify(Object.fromEntries(texts))});`;
};
