// Where a build's answers differ from a release's record.
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { askerOf } = require("./ask");

const isTable = (value) => Array.isArray(value) && Array.isArray(value[0]);
const isSteps = (table) => ["Quantity", "DRIVE"].includes(table[0][0]);

/** A report's rows go by their quantity, and any other table's by number. A cell goes by its column's heading. */
function keyed(table) {
  const headings = isSteps(table) ? ["Quantity", "Symbol", "Value", "Unit", "Basis"] : table[0];
  const named = (row) => Object.fromEntries(row.map((cell, column) => [`${column} ${headings[column]}`, cell]));
  const rows = {};
  table.forEach((row, index) => {
    let key = isSteps(table) ? row[0] : index;
    while (key in rows) key += "+";
    rows[key] = named(row);
  });
  return rows;
}

/** Each value that differs, with the keys that lead to it. */
function changesIn(was, now, path = []) {
  if (isTable(was) && isTable(now)) {
    if (was.length * was[0].length * now.length * now[0].length === 1) return changesIn(was[0][0], now[0][0], path);
    return changesIn(keyed(was), keyed(now), path);
  }
  const isBranch = (value) => typeof value === "object" && value !== null;
  const alike =
    isBranch(was) && isBranch(now) && Array.isArray(was) === Array.isArray(now) && !was.error === !now.error;
  if (!alike) {
    const near = typeof was === "number" && typeof now === "number" && Math.abs(was - now) <= 2e-9 * Math.abs(was);
    return was === now || near ? [] : [{ path, was, now }];
  }
  return [...new Set([...Object.keys(was), ...Object.keys(now)])].flatMap((key) =>
    changesIn(was[key], now[key], [...path, key.replace(/^\d+ /, "")]),
  );
}

const recordOf = (version) =>
  readFileSync(join(__dirname, `${version}.jsonl`), "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

/** `before` and `after` are the whole answers; `was` and `now` the values at `path`. */
function differences(record) {
  const ask = askerOf(join(__dirname, "../.."));
  return record.flatMap(([name, args, before]) => {
    const after = ask(name, args);
    return changesIn(before, after).map((change) => ({ name, args, before, after, ...change }));
  });
}

module.exports = { differences, recordOf };
