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

/**
 * A packed column is its decimals, its guess, then its cells: text and blanks as they are, numbers less the guess, in
 * units of the last decimal. In a guess, whatever is no number counts as 0. The loops are plain, since they run before
 * the engine has optimised anything.
 */
function unpackRows(packed) {
  const rows = packed[0].slice(2).map(() => new Array(packed.length));
  const lefts = new Array(rows.length).fill(0);
  packed.forEach((entry, column) => {
    const [scale, guess] = [10 ** entry[0], GUESSES[entry[1]]];
    for (let row = 0, above = 0, corner = 0; row < rows.length; row++) {
      const cell = entry[row + 2];
      const left = lefts[row];
      if (typeof cell === "number") {
        rows[row][column] = above = (cell + Math.round(guess(above, left, corner) * scale)) / scale;
      } else {
        rows[row][column] = cell;
        above = 0;
      }
      lefts[row] = above;
      corner = left;
    }
  });
  return rows;
}

function unpackTable(text) {
  const table = JSON.parse(text);
  table.rows = unpackRows(table.rows);
  return table;
}

module.exports = { GUESSES, unpackTable };
