/** Writes the manual's pages, with their pictures, beside the calculator. */

import { copyFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { Marked, type Token } from "marked";

const DOCS = "../../docs";

function adapt(token: Token): void {
  if (token.type === "link") {
    token.href = (token.href as string).replace(/^([\w-]+)\.md/, "$1.html");
  } else if (token.type === "code" && (token.lang as string | undefined)?.startsWith("rust")) {
    // These lines are only for the doctests.
    token.text = (token.text as string).replace(/^# .*\n?/gm, "");
  }
}

function page(markdown: string): string {
  const title = /^# (.*)/.exec(markdown)?.[1] ?? "Manual";
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8" />
<meta name="viewport" content="width=device-width, initial-scale=1" />
<meta name="color-scheme" content="light dark" />
<title>worms: ${title}</title>
<link rel="icon" href="data:," />
<link rel="stylesheet" href="style.css" />
<header><nav><a href="./">Calculator</a> <a href="tutorial.html">Tutorial</a> <a href="notation.html">Notation</a></nav></header>
<article>${new Marked({ walkTokens: adapt }).parse(markdown, { async: false })}</article>
</html>
`;
}

for (const file of readdirSync(DOCS)) {
  if (file.endsWith(".md")) {
    writeFileSync(`dist/${file.replace(/md$/, "html")}`, page(readFileSync(`${DOCS}/${file}`, "utf8")));
  } else {
    copyFileSync(`${DOCS}/${file}`, `dist/${file}`);
  }
}
