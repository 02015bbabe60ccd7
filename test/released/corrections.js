// The only ways in which an answer may differ from the record. Each says whether it explains one difference:
// `was` and `now` at `path`, within the whole answers `before` and `after` to the question `name(...args)`.
// docs/upgrading.md describes the same for users.

const text = (value) => JSON.stringify(value) ?? "";
const isText = (...values) => values.every((value) => typeof value === "string");
const leaf = ({ path }) => path.at(-1);
const asks = ({ args }, pattern) => pattern.test(text(args));
const isReport = ({ name }) => ["REPORT", "reportSteps"].includes(name);
const isDesign = ({ name, args }) => /^design/i.test(name) || (name === "beltwright" && args[0][0] === "design");

/** The row of a table in which a difference lies, before and after, with its cells by heading. */
function rowsOf({ before, after, path }) {
  const place = path.findIndex((key) => /^\d+$/.test(key));
  return [before, after].map((answer) => {
    const table = path.slice(0, place).reduce((part, key) => part?.[key], answer);
    const row = place < 0 ? undefined : table?.[path[place]];
    return Array.isArray(row) ? Object.fromEntries(row.map((cell, column) => [table[0][column], cell])) : row;
  });
}

/** The sentences of the checks that 1.0 lacked. */
const NEW_WARNINGS = [
  /The belt, [^,]+, is wider than .*?: it will track badly\./,
  /A flange hits the other pulley: .*? more than [\d.]+ \w+\./,
  /The belt takes a start torque of [^,]+, only .*? or name the machine\./,
  /The small pulley has \d+ teeth, but with an idler on the back it needs \d+\./,
  /Its diameter, [^,]+, is less than the least pulley's, [\d.]+ \w+\./,
  /The tension, [^,]+, is far below .*? teeth may jump\./,
  /The (driver|driven) pulley is (listed with a bore of|usually bored to) .*? shaft is [\d.]+ \w+\./,
  /The driver pulley is [^,]+, but this motor's bearings ask for at least [\d.]+ \w+\./,
];
const NEW_NOTES = [
  /The belt takes a start torque of [^,]+, [\d.]+ times the running torque\./,
  /The shaft load, [^,]+, is above .*? check yours\./,
  /Order the larger pulley, .*? no room for them\./,
  /The wider belt suggested needs new pulleys, unless these have the face for it\./,
  /Assumed: .*? a driven shaft of [\d.]+ \w+\./,
  /Pulley of \d+ teeth: (made to order|availability unknown)\./,
];
const hasNewWarning = (value) => NEW_WARNINGS.some((pattern) => pattern.test(text(value)));
const WHEN_NOTHING_IS_WRONG = /^OK$|^WARN: |Every check holds\.|Rated [\d.]+ \w+ for [\d.]+ \w+ needed\./;
const without = (patterns, words) =>
  patterns
    .reduce((rest, pattern) => rest.replace(new RegExp(pattern, "g"), ""), words)
    .replace(/ +/g, " ")
    .trim();

const withoutFigures = (words) => words.replace(/\d+(\.\d+)?( (mm|kW|Nm?|m\/s|in|hp|lbf(·in)?|ft\/min)\b)?/g, "#");
const inInches = (it) => asks(it, /units=inch|^\["inch"/);

/** The sentences at a difference: one text, or the whole of a list of them. */
function sentencesAt({ before, after, path, was, now }) {
  const list = path.findIndex((key) => /^(warnings|notes|supply|Recommendation|Note)\+*$/.test(key));
  // A blank cell of a file is read as null.
  if (list < 0) return [was === null ? "" : was, now];
  const kind = path[list].replaceAll("+", "");
  return [before, after].map((answer) =>
    /^[a-z]/.test(kind)
      ? path
          .slice(0, list + 1)
          .reduce((part, key) => part[key], answer)
          .join(" ")
      : answer
          .filter(([quantity]) => quantity === kind)
          .map((row) => row[4])
          .join(" "),
  );
}

const pickOf = (row) => text(row?.drive ? [row.drive, row.section] : [row?.Belt, row?.Range, row?.z1, row?.z2]);
const RELEASED_RANGES = ["", null, "synchrobelt", "synchroflex", "pu22052", "htd"];

const CORRECTIONS = {
  "Inch mode has inch messages": (it) =>
    inInches(it) && isText(it.was, it.now) && withoutFigures(it.was) === withoutFigures(it.now),

  "The checks of fit and of the start add their sentences": (it) => {
    const sentences = sentencesAt(it);
    if (!isText(...sentences)) return false;
    const added = [...NEW_WARNINGS, ...NEW_NOTES, ...(hasNewWarning(sentences[1]) ? [WHEN_NOTHING_IS_WRONG] : [])];
    const [was, now] = sentences.map((words) => without(added, words));
    return inInches(it) ? withoutFigures(was) === withoutFigures(now) : was === now;
  },

  "They turn OK into WARN": (it) =>
    ["OK", "", null].includes(it.was) && it.now === "WARN" && hasNewWarning(rowsOf(it)[1] ?? it.after),

  "A design offers first the drives that can be built, from the ranges of 1.0": (it) => {
    const [was, now] = rowsOf(it);
    const isHeading = it.path.includes("0") && it.name !== "designDrives";
    const range = now?.section?.range.name ?? now?.Range ?? "";
    return (
      isDesign(it) &&
      !isHeading &&
      was?.Status !== "ERROR" &&
      pickOf(was) !== pickOf(now) &&
      RELEASED_RANGES.includes(range)
    );
  },

  "The advice when nothing fits is the least drastic first": ({ was, now }) =>
    isText(was, now) && [was, now].every((words) => words.startsWith("No drive fits.")),

  "A suggested fix can be built": (it) =>
    leaf(it) === "Suggestion" && rowsOf(it).every(({ Status }) => Status === "FAIL"),

  "The command's tally follows its rows": (it) =>
    leaf(it) === "stderr" && it.was.replace(/\d+ (OK|WARN)/g, "") === it.now.replace(/\d+ (OK|WARN)/g, ""),

  "An idler raises the tension of a polyurethane belt": (it) => {
    const row = rowsOf(it)[1] ?? it.after;
    const tensions = /^(tension|shaftLoad|frequency|Tension|Shaft load|Frequency|Static|Natural frequency)/;
    return asks(it, /idlers=1/) && /synchroflex|pu22052/.test(text(row)) && it.path.some((key) => tensions.test(key));
  },

  "Installation figures allow for flanges and for the belt's stretch": (it) =>
    (isReport(it) && /^(Tension test|Least centre adjustment)/.test(it.path[0])) ||
    (it.args[0] === "errata" && rowsOf(it)[0]?.Printed === "75.40 N, 39.33 mm"),

  "A pulley is stock only at a width that a source lists": (it) =>
    (it.name === "PULLEY" && it.path[0] === "Availability") ||
    (isReport(it) && / pulley$/.test(it.path[0]) && leaf(it) === "Basis") ||
    (it.name === "CATALOG" && it.args[0] === "pulleys" && leaf(it) === "Source" && it.now.includes(it.was)),

  "Reports, data sheets and the catalogue's lists have more rows": (it) =>
    (isReport(it) || /^(PULLEY|CATALOG)/.test(it.name)) && it.path.length === 1 && it.was === undefined,

  "The basis of an outside diameter is in plain words": ({ was, now }) =>
    isText(was, now) && was.replace("; u from ", ", where u is the pitch line's offset. ") === now,

  "The library's results have more fields": (it) => leaf(it) === "reduction" && it.was === undefined,

  "New ranges are named among a profile's": (it) =>
    it.name === "CATALOG" &&
    it.args[0] === "profiles" &&
    (leaf(it) === "Ranges" ? it.now.startsWith(it.was) : it.was === "geometry only"),

  "A figure that no source gave is now known": (it) =>
    it.was?.error === "#N/A" ||
    (leaf(it) === "Basis" && it.was.startsWith("No source gives")) ||
    (leaf(it) === "message" && it.was.startsWith("No source") && it.now.startsWith("No source")),

  "A 0 where 0 is illegal is a blank from an older Excel": (it) => {
    if (it.before.error === "#VALUE!") return / is 0[,;]/.test(it.before.message) && it.path.length === 0;
    const [was] = rowsOf(it);
    return was?.Status === "ERROR" && / is "?0"?[,;]/.test(was.Reason);
  },

  "A refusal says more": ({ was, now }) =>
    isText(was, now) &&
    [
      [/^There is no profile/, /^There is no profile/],
      [/, but it takes a number with/, /, but it takes a number with|is not a pulley of a known profile/],
      [/is not a timing belt of a known/, /is a V-belt/],
      [/^The list needs a heading row/, /^The list needs a heading row.* Name one with the option map/],
      [/There is no option .* Use one of/, /There is no option/],
    ].some(([before, after]) => before.test(was) && after.test(now)),
};

module.exports = { CORRECTIONS };
