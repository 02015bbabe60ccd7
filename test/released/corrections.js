// The record, and the corrections that are applied to it in the order of their files.
// A correction has a line with its reason. Then each call that it changes has a line, followed by one for each change.
const { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { answersOf } = require("./ask");
const { changesIn, treeOf, withChange } = require("./differences");

const RECORD = join(__dirname, "1.1.0.jsonl");
const FOLDER = join(__dirname, "corrections");
const MOST_ARGUMENT_TEXT = 240;

const readLines = (path) => readFileSync(path, "utf8").trim().split("\n").map(parse);
const parse = (line) => JSON.parse(line);
const writeLines = (path, lines) => writeFileSync(path, lines.map((line) => `${JSON.stringify(line)}\n`).join(""));

/** The recorded calls, or those of some functions. A call is named by its function and its line: "VERDICT:1712". */
function recordedCalls(only = []) {
  const calls = readLines(RECORD).map(([name, args, answer], index) => ({
    id: `${name}:${index + 1}`,
    name,
    args,
    answer,
  }));
  const matches = (word) => (call) => [call.id, call.name, call.name.split(" ")[0]].includes(word);
  const unknown = only.find((word) => !calls.some(matches(word)));
  if (unknown) throw new Error(`The record has no call of ${unknown}.`);
  return only.length === 0 ? calls : calls.filter((call) => only.some((word) => matches(word)(call)));
}

function corrections() {
  const files = existsSync(FOLDER) ? readdirSync(FOLDER).sort() : [];
  return files.map((file) => {
    const [{ reason }, ...lines] = readLines(join(FOLDER, file));
    const calls = [];
    for (const line of lines) {
      if (line.call) calls.push({ id: line.call, changes: [] });
      else calls.at(-1).changes.push(line);
    }
    return { file, name: file.replace(/^\d+-|\.jsonl$/g, ""), reason, calls };
  });
}

/** This checkout's answers to some recorded calls. */
const answersTo = (calls) =>
  answersOf(
    join(__dirname, "../.."),
    calls.map(({ name, args }) => [name, args]),
  );

/** The calls whose answers are not those of the record with these corrections, each with its changes. */
function differingCalls(calls, answers, applied) {
  const corrected = new Map();
  for (const { id, changes } of applied.flatMap((correction) => correction.calls))
    corrected.set(id, [...(corrected.get(id) ?? []), ...changes]);
  return calls.flatMap(({ id, name, args, answer }, index) => {
    const expected = (corrected.get(id) ?? []).reduce(withChange, treeOf(answer));
    const changes = changesIn(expected, treeOf(answers[index]));
    return changes.length > 0 ? [{ id, name, args: JSON.stringify(args).slice(1, -1), changes }] : [];
  });
}

/** Writes a correction as the last, in place of any other of its name. One without calls is only removed. */
function writeCorrection(name, reason, calls) {
  const earlier = corrections();
  for (const { file } of earlier.filter((one) => one.name === name)) rmSync(join(FOLDER, file));
  if (calls.length === 0) return undefined;
  const last = earlier.findLast((one) => one.name !== name);
  const path = join(FOLDER, `${String(parseInt(last?.file ?? "0") + 1).padStart(3, "0")}-${name}.jsonl`);
  const lines = calls.flatMap(({ id, args, changes }) => [
    { call: id, args: args.slice(0, MOST_ARGUMENT_TEXT).replaceAll('"', "'") },
    ...changes,
  ]);
  mkdirSync(FOLDER, { recursive: true });
  writeLines(path, [{ reason }, ...lines]);
  return path;
}

module.exports = { RECORD, answersTo, corrections, differingCalls, recordedCalls, writeCorrection, writeLines };
