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

/** Each table's `rows` is the getter of one prototype, since hundreds of tables load before the first answer. */
const LAZY = {
  get rows() {
    return Object.defineProperty(this, "rows", { value: unpackRows(JSON.parse(this.packed)) }).rows;
  },
};

function withRows(text, packed) {
  const tables = JSON.parse(text);
  Object.keys(tables).forEach((id, index) => {
    tables[id] = Object.assign(Object.create(LAZY), tables[id], { packed: packed[index] });
  });
  return tables;
}

module.exports = { GUESSES, guessAt, unpackRows, withRows };
