// Answers and files as the plain JSON that the record holds.
const { createHash } = require("node:crypto");
const DxfParser = require("dxf-parser");
const Papa = require("papaparse");

const pick = (object, names) => Object.fromEntries(names.split(" ").map((name) => [name, object[name]]));
const digest = (content) => createHash("sha256").update(content).digest("hex").slice(0, 16);
const LONG_LIST = 40;

function byCheck(findings) {
  const named = {};
  for (const finding of findings) (named[finding.check] ??= []).push(finding);
  return named;
}

/** A result points into the catalogue, which has questions of its own. Such a part is named or left out. */
function briefly(key, value) {
  if (["catalogue", "row", "slide"].includes(key)) return undefined;
  if (value.rater && value.range) {
    const rater = pick(value.rater, "stockWidths minTeeth");
    return { ...pick(value, "profile massPerWidth"), range: pick(value.range, "name material"), rater };
  }
  if (key === "profile") return pick(value, "name written pitch style iso source");
  if (key === "range") return pick(value, "name");
  if (key === "machine") return pick(value, "label");
  if (key === "section") return pick(value, "profile");
  if (key === "stock") return pick(value, "section");
  if (value.check && value.severity) return pick(value, "check severity needed allowed unit source bearsLoad station");
  // By name, so that one more check is one more field.
  if (key === "findings") return byCheck(value);
  const isShape = Array.isArray(value) && value.length > LONG_LIST && /edges|points/i.test(key);
  return isShape ? `${value.length} items, ${digest(JSON.stringify(plain(value)))}` : value;
}

/** Ten digits leave out the noise of a reordered sum. */
function rounded(number) {
  if (!Number.isFinite(number)) return String(number);
  return Math.abs(number) < 1e-10 ? 0 : Number(number.toPrecision(10));
}

const plain = (answer) =>
  JSON.parse(
    JSON.stringify(answer ?? null, (key, value) => {
      if (typeof value === "number") return rounded(value);
      if (typeof value !== "object" || value === null) return value;
      return value.name === "Problem" ? `Problem (${value.kind}): ${value.message}` : briefly(key, value);
    }),
  );

/** Text that differs from day to day, or from release to release. */
const timeless = (text) =>
  text.replace(/Beltwright \d+\.\d+\.\d+/g, "Beltwright").replaceAll(new Date().toISOString().slice(0, 10), "today");

function sheetsOf(bytes) {
  const { read, utils } = require("@e965/xlsx");
  const rowsOf = (sheet) =>
    utils
      .sheet_to_json(sheet, { header: 1, blankrows: false })
      .map((row) => Array.from(row, (cell) => (typeof cell === "string" ? timeless(cell) : (cell ?? null))));
  return Object.fromEntries(Object.entries(read(bytes).Sheets).map(([name, sheet]) => [name, rowsOf(sheet)]));
}

function rowsOf(content) {
  const text = String(content);
  const { data, meta } = Papa.parse(text, { dynamicTyping: true, skipEmptyLines: true });
  return { marked: text.startsWith("\ufeff"), delimiter: meta.delimiter, rows: data };
}

/** A drawing is recorded by its words and a digest of all else. Its scene has a question of its own. */
const FILES = {
  csv: rowsOf,
  tsv: rowsOf,
  xlsx: sheetsOf,
  stl: (bytes) => ({ bytes: bytes.length, digest: digest(bytes) }),
  svg(content) {
    const text = timeless(String(content));
    return { words: text.match(/(?<=>)\s*[^<\s][^<]*/g), digest: digest(text) };
  },
  dxf(content) {
    const { entities } = new DxfParser().parseSync(timeless(String(content)));
    const shapes = plain(entities.map((entity) => ({ ...entity, handle: undefined, ownerHandle: undefined })));
    return { words: entities.flatMap(({ text }) => text ?? []), digest: digest(JSON.stringify(shapes)) };
  },
};

const fileData = (extension, content) => FILES[extension](content);

module.exports = { fileData, plain };
