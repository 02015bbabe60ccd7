// Records what a release answers to the seeded questions: node test/released/record.js <built checkout of the release>
const { resolve } = require("node:path");
const { answersOf } = require("./ask");
const { RECORD, writeLines } = require("./corrections");
const questions = require("./questions");

const answers = answersOf(resolve(process.argv[2]), questions);
writeLines(
  RECORD,
  questions.map((question, index) => [...question, answers[index]]),
);
console.log(`Wrote ${answers.length} answers to ${RECORD}.`);
