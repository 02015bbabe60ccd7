// Answers as trees in which every value has a name, and the differences between two of them.

const isBranch = (value) => typeof value === "object" && value !== null;

/** A key for each name. One that repeats is marked, and one that is no text gives way to its place. */
function keysFor(names) {
  const seen = new Set();
  return names.map((name, place) => {
    let key = typeof name === "string" && name !== "" ? name : String(place);
    while (seen.has(key)) key += "+";
    seen.add(key);
    return key;
  });
}

const STEP_HEADINGS = ["Quantity", "Symbol", "Value", "Unit", "Basis"];

/** A report's line goes by its quantity and names the line before it, so that a new line leaves the others in place. */
function linesOf(lines, quantities) {
  const keys = keysFor(quantities);
  return Object.fromEntries(lines.map((line, index) => [keys[index], { ...line, after: keys[index - 1] ?? null }]));
}

/** A cell goes by its column's heading, and a heading by its place. */
function tableOf(table) {
  const isBare = table[0][0] === "DRIVE";
  const headings = keysFor(isBare ? STEP_HEADINGS : table[0]);
  const rows = table.map((row, index) =>
    Object.fromEntries(
      row.map((cell, column) => [((index > 0 || isBare) && headings[column]) || column, treeOf(cell)]),
    ),
  );
  const quantities = table.map(([first]) => first);
  return headings[0] === "Quantity" ? linesOf(rows, quantities) : { ...rows };
}

/** The key of an object's field starts with a dot. */
function treeOf(answer) {
  if (!isBranch(answer)) return answer;
  if (!Array.isArray(answer))
    return Object.fromEntries(Object.entries(answer).map(([key, value]) => [`.${key}`, treeOf(value)]));
  if (answer.length > 0 && answer.every(Array.isArray)) return tableOf(answer);
  const quantities = answer.map((item) => item?.quantity);
  return quantities[0] ? linesOf(answer.map(treeOf), quantities) : { ...answer.map(treeOf) };
}

/** Each value that differs, with the keys that lead to it. An object may gain fields, but a table or a list nothing. */
function changesIn(was, now, at = []) {
  if (isBranch(was) && isBranch(now)) {
    const added = Object.keys(now).filter((key) => !(key in was) && !key.startsWith("."));
    return [...Object.keys(was), ...added].flatMap((key) => changesIn(was[key], now[key], [...at, key]));
  }
  const near = typeof was === "number" && typeof now === "number" && Math.abs(was - now) <= 2e-9 * Math.abs(was);
  return was === now || near ? [] : [{ at, was, now }];
}

/** A tree with one change made. A change within a part that the tree lacks is passed over. */
function withChange(tree, { at: [key, ...deeper], now }) {
  if (key === undefined) return now;
  if (!isBranch(tree)) return tree;
  const changed = { ...tree, [key]: withChange(tree[key], { at: deeper, now }) };
  if (changed[key] === undefined) delete changed[key];
  return changed;
}

module.exports = { changesIn, treeOf, withChange };
