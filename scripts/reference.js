// The two pages of the reference that are generated: functions from their metadata, options from their declarations.
const examples = require("../functions/examples.json");
const groups = require("../functions/groups.json");
const { functionOptions } = require("./options");

const code = (text) => `\`${text}\``;
const list = (lines) => lines.map((line) => `- ${line}`).join("\n");
const page = (...parts) => `${parts.filter(Boolean).join("\n\n")}\n`;

const FUNCTIONS = `# Functions

<!-- Written by "npm run docs" from functions/. -->

Every cell function, with an example that you can paste. The [guide](../guide.md) shows the main ones at work.

- Bare numbers are mm, kW, rpm, N, Nm, degrees, Hz, m/s and kg/m. Text may [carry a unit](designations.md), as in \`"3 hp"\`.
- \`z1\` is the driver, and either pulley may be the smaller. Results are not rounded.
- A function that gives one value takes ranges too, so a whole column is one call. A bad row spoils only its own cell.
- An argument in brackets may be left out or blank. \`options\` has [a page of its own](options.md).
- \`#VALUE!\` is bad input, and \`#N/A\` a question that no source answers. Both carry a message.`;

/** An argument that means the same in so many functions is explained once. */
const COMMON_FROM = 2;

function commonArguments(functions) {
  const counts = new Map();
  for (const line of functions.flatMap(argumentLines)) counts.set(line, (counts.get(line) ?? 0) + 1);
  const byName = new Map();
  for (const [line, count] of [...counts].sort(([, a], [, b]) => a - b))
    if (count >= COMMON_FROM) byName.set(line.split(":")[0], line);
  return [...byName.values()].sort();
}

const argumentLines = ({ parameters }) =>
  parameters.filter(({ name }) => name !== "options").map(({ name, description }) => `${code(name)}: ${description}`);

function entry(described, common) {
  const { id, description, parameters } = described;
  const names = parameters.map(({ name, optional }) => (optional ? `[${name}]` : name));
  const shown = examples[id].map(({ formula, expect, cell, source }) => {
    const place = cell ? ` in row ${cell[0] + 1}, column ${cell[1] + 1}` : "";
    return `${code(formula)} gives ${code(expect)}${place}. _${source}._`;
  });
  const own = list(argumentLines(described).filter((line) => !common.includes(line)));
  return page(`### ${id}`, `${code(`BELT.${id}(${names.join(", ")})`)}: ${description}`, own, ...shown).trim();
}

function functionsPage({ functions }) {
  const common = commonArguments(functions);
  const sections = Object.entries(groups).flatMap(([title, ids]) => [
    `## ${title}`,
    ...ids.flatMap((id) => functions.filter((it) => it.id === id)).map((it) => entry(it, common)),
  ]);
  const where = "The [common arguments](#common-arguments) are explained once, at the end.";
  return page(FUNCTIONS, where, ...sections, "## Common arguments", list(common));
}

const OPTIONS = `# Options

<!-- Written by "npm run docs" from the options' declarations in src/. -->

Options refine a question. Give them as text, or as two columns of names and values:

\`\`\`
=BELT.DESIGN(7.5, 1450, 960, 500, "exhaust fan", "range=all; hours=16; maxDia2=200")
\`\`\`

A number may carry its own unit, and a blank is an option left out. After each name stand its unit or its words, and what holds without it.`;

function optionLine(name, { meaning, unit, choices, otherwise }) {
  const takes = choices?.map(([word]) => code(word)).join(", ") ?? unit;
  const facts = [takes, otherwise && `default ${otherwise}`].filter(Boolean).join("; ");
  return `${code(name)}${facts && ` (${facts})`}: ${meaning}.`;
}

/** Options that the same functions take stand together, and those of the most functions first. */
function optionsPage() {
  const takers = new Map();
  for (const [id, options] of Object.entries(functionOptions()))
    for (const [name, option] of Object.entries(options)) {
      const line = optionLine(name, option);
      takers.set(line, [...(takers.get(line) ?? []), id]);
    }
  const sections = new Map();
  for (const [line, ids] of [...takers].sort(([, a], [, b]) => b.length - a.length))
    sections.set(ids.join(", "), [...(sections.get(ids.join(", ")) ?? []), line]);
  return page(OPTIONS, ...[...sections].flatMap(([ids, lines]) => [`## ${ids}`, list(lines)]));
}

/** The text of each generated page, by its path in docs/. */
const generatedPages = (metadata) => ({
  "reference/functions.md": functionsPage(metadata),
  "reference/options.md": optionsPage(),
});

module.exports = { generatedPages };
