// The manual as web pages, which Help and Excel's own help links open. They stand side by side, in one folder.
const { readdirSync, readFileSync } = require("node:fs");
const { basename, join } = require("node:path");
const { generatedPages } = require("./reference");

const DOCS = join(__dirname, "../docs");

const MENU = { Guide: "guide", Functions: "functions", Options: "options", Glossary: "glossary" };

const STYLE = `
:root { color-scheme: light dark }
body { font: 15px/1.55 "Segoe UI", system-ui, sans-serif; max-width: 52rem; margin: 1rem auto; padding: 0 1rem }
nav { display: flex; flex-wrap: wrap; gap: 0.3rem 1rem }
h2 { margin-top: 2.5rem; border-top: 1px solid #8886; padding-top: 1rem }
pre { background: #8882; padding: 0.6rem; white-space: pre-wrap }
code { overflow-wrap: anywhere }
img { max-width: 100%; border: 1px solid #8886 }
table { display: block; overflow-x: auto; border-collapse: collapse }
th, td { text-align: left; vertical-align: top; padding: 0.25rem 1rem 0.25rem 0; border-bottom: 1px solid #8884 }
td code { overflow-wrap: normal }`;

/** As GitHub names a heading, so that one link serves in both places. */
const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");

const pageName = (path) => basename(path).replace(/\.md(?=#|$)/, ".html");

async function htmlOf(markdown) {
  const { Marked } = await import("marked");
  const marked = new Marked({
    walkTokens(token) {
      if (token.type === "link" && /^[\w./-]+\.md(#|$)/.test(token.href)) token.href = pageName(token.href);
      if (token.type === "image") token.href = token.href.replace("../", "");
    },
    renderer: {
      heading({ depth, text, tokens }) {
        return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
      },
    },
  });
  const menu = Object.entries(MENU).map(([title, name]) => `<a href="${name}.html">${title}</a>`);
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${/^# (.*)/.exec(markdown)[1]} – Beltwright</title>
<link rel="icon" href="assets/icon-32.png">
<style>${STYLE}
</style>
<nav><b>Beltwright</b>${menu.join("")}<a href="guide.html#privacy">Privacy</a></nav>
<main>${marked.parse(markdown)}</main>
</html>
`;
}

/** The HTML of each page, by its file's name. */
async function helpPages(metadata) {
  const written = readdirSync(DOCS, { recursive: true })
    .filter((path) => path.endsWith(".md"))
    .map((path) => [path, readFileSync(join(DOCS, path), "utf8")]);
  const pages = [...written, ...Object.entries(generatedPages(metadata))];
  return Object.fromEntries(await Promise.all(pages.map(async ([path, text]) => [pageName(path), await htmlOf(text)])));
}

module.exports = { helpPages };
