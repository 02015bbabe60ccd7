// Runs in the bundles: turns what pack-tables.js wrote back into rows, when a table is first read.

/**
 * Guesses of a cell from those above it and to its left. The build picks the one that is nearest for each column.
 * A rating table is close to a product of speed and teeth, so the last guess is seldom off by more than a digit.
 */
const GUESSES = [
  () => 0,
  (above) => above,
  (above, left, corner) => above + left - corner,
  (above, left, corner) => (corner ? (above * left) / corner : above),
];

/** The guess at a cell, in units of its column's last decimal. `columns` must be filled up to that cell. */
function guessAt(columns, column, row, guess, scale) {
  const cell = (x, y) => (typeof columns[x]?.[y] === "number" ? columns[x][y] : 0);
  return Math.round(GUESSES[guess](cell(column, row - 1), cell(column - 1, row), cell(column - 1, row - 1)) * scale);
}

/** A packed column is its decimals, its guess, then its cells: text and blanks as they are, numbers less the guess. */
function unpackRows(packed) {
  const columns = [];
  packed.forEach(([decimals, guess, ...cells], column) => {
    const scale = 10 ** decimals;
    columns.push([]);
    cells.forEach((cell, row) =>
      columns[column].push(
        typeof cell === "number" ? (cell + guessAt(columns, column, row, guess, scale)) / scale : cell,
      ),
    );
  });
  return columns[0].map((_, row) => columns.map((cells) => cells[row]));
}

function withRows(tables, packed) {
  Object.values(tables).forEach((table, index) => {
    let rows;
    Object.defineProperty(table, "rows", {
      enumerable: true,
      get: () => (rows ??= unpackRows(JSON.parse(packed[index]))),
    });
  });
  return tables;
}

module.exports = { GUESSES, guessAt, unpackRows, withRows };
