/** Writes the manual's pages, with their pictures and a page of contents, beside the calculator. */

import { copyFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { Marked, type Token } from "marked";

import { toFragment } from "../src/link";

const DOCS = "../../docs";

/** A comment `<!-- try: LINE -->` after an example becomes a link to that line in the calculator. */
const TRY = /^<!-- try: (.*) -->\s*$/;

function adapt(token: Token): void {
  if (token.type === "link") {
    token.href = (token.href as string).replace(/^(?:docs\/)?([\w-]+)\.md/, "$1.html");
  } else if (token.type === "code" && (token.lang as string | undefined)?.startsWith("rust")) {
    // These lines are only for the doctests.
    token.text = (token.text as string).replace(/^# .*\n?/gm, "");
  } else if (token.type === "html") {
    token.text = (token.text as string).replace(TRY, (_, line: string) => {
      return `<p class="try"><a href="./${toFragment({ kept: [], line, psi: "" })}">Try it in the calculator</a></p>`;
    });
  }
}

/** The name by which GitHub links to a heading. */
function anchorOf(heading: string): string {
  return heading.toLowerCase().replace(/[^\p{L}\p{N} _-]/gu, "").replaceAll(" ", "-");
}

const markdown = new Marked({
  walkTokens: adapt,
  renderer: {
    heading({ depth, text, tokens }): string {
      return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
    },
  },
});

function page(text: string): string {
  const title = /^# (.*)/.exec(text)?.[1] ?? "Manual";
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8" />
<meta name="viewport" content="width=device-width, initial-scale=1" />
<meta name="color-scheme" content="light dark" />
<title>worms: ${title}</title>
<link rel="icon" href="data:," />
<link rel="stylesheet" href="style.css" />
<header><nav><a href="./">Calculator</a> <a href="tutorial.html">Tutorial</a> <a href="notation.html">Notation</a>
<a href="contents.html">Contents</a></nav></header>
<article>${markdown.parse(text, { async: false })}</article>
</html>
`;
}

/** The README's table of the pages. */
function contents(): string {
  const table = /^## Manual\n(.*?)^## /ms.exec(readFileSync("../../README.md", "utf8"))?.[1];
  if (table === undefined) {
    throw new Error("the README has no section `Manual`");
  }
  return `# Contents\n${table}`;
}

writeFileSync("dist/contents.html", page(contents()));
for (const file of readdirSync(DOCS)) {
  if (file.endsWith(".md")) {
    writeFileSync(`dist/${file.replace(/md$/, "html")}`, page(readFileSync(`${DOCS}/${file}`, "utf8")));
  } else {
    copyFileSync(`${DOCS}/${file}`, `dist/${file}`);
  }
}
