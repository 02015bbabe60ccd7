// Shows how the build's answers differ from the record, and writes the correction for a change that is meant.
const { Command } = require("commander");
const { answersTo, corrections, differingCalls, recordedCalls, writeCorrection } = require("./corrections");

const MOST_KINDS = 60;
const MOST_TEXT = 220;

/** Both values, from a little before the place where they part. */
function contrast({ was, now }) {
  const [before, after] = [was, now].map((value) => JSON.stringify(value) ?? "nothing");
  const start = Math.max(0, [...before].findIndex((_, place) => before[place] !== after[place]) - 40);
  const part = (text) => `${start ? "…" : ""}${text.slice(start, start + MOST_TEXT)}`;
  return `    was ${part(before)}\n    now ${part(after)}`;
}

/** One example of each kind of change, the commonest first. A kind is a function and a place, without row numbers. */
function digestOf(calls) {
  const kinds = new Map();
  for (const call of calls)
    for (const change of call.changes) {
      const kind = [call.name, ...change.at.filter((key) => !/^\d+$/.test(key))].join(" › ");
      kinds.set(kind, { call, change, ...kinds.get(kind), count: (kinds.get(kind)?.count ?? 0) + 1 });
    }
  const lines = [...kinds]
    .sort(([, a], [, b]) => b.count - a.count)
    .map(([kind, { call, change, count }]) => `${count} × ${kind}, as in ${call.id}\n${contrast(change)}`);
  const rest = lines.length - MOST_KINDS;
  return rest > 0 ? [...lines.slice(0, MOST_KINDS), `… and ${rest} more kinds. See --only and --all.`] : lines;
}

const everyChange = (calls) =>
  calls.flatMap(({ id, args, changes }) => [
    `${id} (${args.slice(0, 1000)})`,
    ...changes.map((change) => `  ${change.at.join(" › ")}\n${contrast(change)}`),
  ]);

function tallyOf(calls, asked) {
  const counts = new Map();
  for (const { name } of calls) counts.set(name, (counts.get(name) ?? 0) + 1);
  const names = [...counts].map(([name, count]) => `${name} ${count}`).join(", ");
  return calls.length > 0 ? `${calls.length} of ${asked} calls differ: ${names}.` : `All ${asked} calls hold.`;
}

function check(name, reason, { only, all }) {
  const known = corrections();
  const redone = known.find((one) => one.name === name);
  const why = reason ?? redone?.reason;
  if (name !== undefined && !(why && /^[a-z][a-z\d-]*$/.test(name)))
    program.error("A correction needs a name in small letters and hyphens, and a reason.");
  // A correction that is redone is asked all its calls again, so that --only loses none.
  const calls = recordedCalls(only && [...only, ...(redone?.calls.map(({ id }) => id) ?? [])]);
  const others = known.filter((one) => one !== redone);
  const differing = differingCalls(calls, answersTo(calls), others);
  console.log([...(all ? everyChange : digestOf)(differing), tallyOf(differing, calls.length)].join("\n"));
  if (name === undefined) process.exitCode = differing.length > 0 ? 1 : 0;
  else console.log(`Wrote ${writeCorrection(name, why, differing) ?? "no correction, since none is needed"}.`);
}

const program = new Command("node test/released/check.js")
  .description("Compares the build with the released answers. With a name, writes what differs as a correction.")
  .argument("[name]", "of the correction; one that exists is written afresh, as is needed after a merge")
  .argument("[reason]", "why the new answers are right")
  .option("--only <names>", "functions or calls, as in VERDICT,evaluateDrive,beltwright,REPORT:3012", (text) =>
    text.split(","),
  )
  .option("--all", "show every difference, in place of one of each kind")
  .action(check);
program.parse();
