// The function reference, from the metadata and the examples: Markdown for docs/, and a page for Excel's help links.
const examples = require("../functions/examples.json");

const signature = ({ name, parameters }) =>
  `BELT.${name}(${parameters.map(({ name, optional }) => (optional ? `[${name}]` : name)).join(", ")})`;

function entry(described) {
  const { id, description, parameters } = described;
  const shown = (examples[id] ?? []).map(({ formula, expect, cell, source }) => {
    const place = cell ? ` in row ${cell[0] + 1}, column ${cell[1] + 1}` : "";
    return `\`\`\`\n${formula}\n\`\`\`\n\nGives \`${expect}\`${place}. Source: ${source}.`;
  });
  return [
    `## ${id}`,
    `\`${signature(described)}\``,
    description,
    [
      "| Argument | Meaning |",
      "|---|---|",
      ...parameters.map(({ name, description }) => `| \`${name}\` | ${description} |`),
    ].join("\n"),
    ...shown,
  ].join("\n\n");
}

const INTRODUCTION = `# Function reference

<!-- Written by "npm run docs" from functions/*.ts and functions/examples.json. -->

- Bare numbers are mm, kW, rpm, N, Nm, degrees, Hz, m/s and kg/m. Text may carry a unit: \`"3 hp"\`, \`"1 1/2 in"\`, \`"2,2 kW"\`. \`hp\` is 745.7 W and \`PS\` is 735.5 W. Text with two readings, such as \`"1,450"\`, is refused.
- \`z1\` is the driver and \`rpm\` its speed. Either pulley may be the smaller.
- A single-value function takes ranges for any argument, so a whole column is one call. A bad row spoils only its own cell.
- A blank optional argument is an omitted one. Older versions of Excel pass a blank as 0, so a 0 where 0 is illegal is omitted too.
- \`#VALUE!\` is bad input, and \`#N/A\` a question that the catalogue cannot answer. Both carry a message.
- \`options\` is text, as in \`"profile=H; maxDia2=150"\`, or two columns of names and values. \`units=inch\` gives in, hp and lbf, and never changes how bare numbers are read.
- Results are not rounded; the examples show them rounded.`;

function referenceMarkdown({ functions }) {
  const index = functions.map(({ id }) => `[${id}](#${id.toLowerCase()})`).join(" · ");
  return `${[INTRODUCTION, index, ...functions.map(entry)].join("\n\n")}\n`;
}

async function referencePage(metadata) {
  const { marked } = await import("marked");
  const body = marked
    .parse(referenceMarkdown(metadata))
    .replace(/<h2>(\w+)</g, (_, id) => `<h2 id="${id.toLowerCase()}">${id}<`);
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Beltwright function reference</title>
<link rel="icon" href="assets/icon-32.png">
<style>
body { font: 15px/1.5 "Segoe UI", system-ui, sans-serif; max-width: 52rem; margin: 2rem auto; padding: 0 1rem; color: #242424 }
h2 { margin-top: 2.5rem; border-top: 1px solid #ddd; padding-top: 1rem }
a { color: #0f6cbd }
pre { background: #f5f5f5; padding: 0.6rem; white-space: pre-wrap }
th, td { text-align: left; vertical-align: top; padding: 0.2rem 1rem 0.2rem 0 }
</style>
<main>${body}</main>
</html>
`;
}

module.exports = { referenceMarkdown, referencePage };
