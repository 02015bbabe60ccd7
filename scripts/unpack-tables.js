// Runs in the bundles: turns what pack-tables.js wrote back into rows, when a table is first read.

/** `to`, scaled as `from` is by `by`. */
const scaled = (to, by, from, otherwise) => (from ? (to * by) / from : otherwise);

/**
 * Guesses of a cell from those above it and to its left: `at(1, 0)` is the one above. The build picks the nearest for
 * each column. A rating table is close to a product of speed and teeth, so its guesses are seldom off by much.
 */
const GUESSES = [
  () => 0,
  (at) => at(1, 0),
  (at) => at(0, 1),
  (at) => 2 * at(1, 0) - at(2, 0),
  (at) => 2 * at(0, 1) - at(0, 2),
  (at) => at(1, 0) + at(0, 1) - at(1, 1),
  (at) => scaled(at(1, 0), at(0, 1), at(1, 1), at(1, 0)),
  (at) => at(0, 1) + scaled(at(0, 1) - at(0, 2), at(1, 0) - at(1, 1), at(1, 1) - at(1, 2), 0),
  (at) => at(1, 0) + scaled(at(1, 0) - at(2, 0), at(0, 1) - at(1, 1), at(1, 1) - at(2, 1), 0),
  (at) => scaled(at(0, 1), at(1, 0) + at(2, 0) + at(3, 0), at(1, 1) + at(2, 1) + at(3, 1), at(1, 0)),
  (at) => scaled(at(1, 0), at(0, 1) + at(0, 2) + at(0, 3), at(1, 1) + at(1, 2) + at(1, 3), at(1, 0)),
];

/** In units of the last decimal. Whatever is no number counts as 0. */
function guessOf(guess, rows, row, column, scale) {
  const at = (up, left) => {
    const cell = row >= up && column >= left && rows[row - up][column - left];
    return typeof cell === "number" ? cell : 0;
  };
  return Math.round(GUESSES[guess](at) * scale);
}

/** The codes of a blank, of the text above, and of the next text. Later ones miss the guess by 0, −1, 1, −2 and so on. */
const [BLANK, SAME_TEXT, NEXT_TEXT, FIRST_MISS] = [0, 1, 2, 3];

/** A code is written in characters that need no escape: any number of leading digits, the lowest first, and a last one. */
const LAST_DIGITS = { first: 40, count: 52 };
const LEADING_DIGITS = { first: 97, count: 30 };

function codesIn(text) {
  const codes = [];
  for (let place = 0, code = 0, weight = 1; place < text.length; place++) {
    const digit = text.charCodeAt(place);
    if (digit >= LEADING_DIGITS.first) {
      code += weight * (digit - LEADING_DIGITS.first + LAST_DIGITS.count);
      weight *= LEADING_DIGITS.count;
    } else {
      codes.push(code + weight * (digit - LAST_DIGITS.first));
      [code, weight] = [0, 1];
    }
  }
  return codes;
}

/** `packed` has a word for each column: its decimals, its guess, and a code for each cell. */
function unpackRows(texts, packed) {
  const columns = packed.split(" ").map(codesIn);
  const rows = columns[0].slice(2).map(() => []);
  let taken = 0;
  columns.forEach(([decimals, guess, ...codes], column) => {
    const scale = 10 ** decimals;
    codes.forEach((code, row) => {
      if (code === NEXT_TEXT) taken++;
      if (code < FIRST_MISS) return rows[row].push(code === BLANK ? null : texts[taken - 1]);
      const order = code - FIRST_MISS;
      const miss = order % 2 ? -(order + 1) / 2 : order / 2;
      rows[row].push((miss + guessOf(guess, rows, row, column, scale)) / scale);
    });
  });
  return rows;
}

module.exports = { BLANK, FIRST_MISS, GUESSES, LAST_DIGITS, LEADING_DIGITS, NEXT_TEXT, SAME_TEXT, guessOf, unpackRows };
