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

const numberIn = (cells, row) => (cells && row >= 0 && typeof cells[row] === "number" ? cells[row] : 0);

/** The guess at a cell, in units of its column's last decimal. `columns` must be filled up to that cell. */
function guessAt(columns, column, row, guess, scale) {
  if (guess === 0) return 0;
  const own = columns[column];
  const left = column > 0 ? columns[column - 1] : undefined;
  return Math.round(GUESSES[guess](numberIn(own, row - 1), numberIn(left, row), numberIn(left, row - 1)) * scale);
}

/** A packed column is its decimals, its guess, then its cells: text and blanks as they are, numbers less the guess. */
function unpackRows(packed) {
  const columns = [];
  packed.forEach((entry, column) => {
    const scale = 10 ** entry[0];
    const guess = entry[1];
    columns.push([]);
    entry
      .slice(2)
      .forEach((cell, row) =>
        columns[column].push(
          typeof cell === "number" ? (cell + guessAt(columns, column, row, guess, scale)) / scale : cell,
        ),
      );
  });
  return columns[0].map((_, row) => columns.map((cells) => cells[row]));
}

/** The tables by id, each as a function that gives it: hundreds of them load before the first answer. */
function packedTables(texts) {
  const tables = {};
  for (const id in texts) {
    tables[id] = () => {
      const table = JSON.parse(texts[id]);
      return { ...table, rows: unpackRows(table.rows) };
    };
  }
  return tables;
}

module.exports = { GUESSES, guessAt, packedTables };
