/** A report as elements. Text only ever becomes a text node, and a picture only ever an image. */

import katex from "katex";

import type { Note, Report, Result, Row, Section } from "./report";

/** The most characters that a headline shows, and that a note shows on each side of its place. */
const LONGEST_HEADLINE = 3_000;
const CONTEXT = 30;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

/** What is too wide scrolls on its own, by keyboard too. */
export function markOverflows(within: HTMLElement): void {
  for (const box of within.querySelectorAll<HTMLElement>(".scrolls")) {
    if (box.scrollWidth > box.clientWidth) {
      box.tabIndex = 0;
    }
  }
}

function plain(text: string): HTMLElement {
  const cut = text.length > LONGEST_HEADLINE ? `${text.slice(0, LONGEST_HEADLINE)}…` : text;
  return element("div", "math scrolls", element("code", "plain", cut));
}

function typeset(latex: string, fallback: string, displayMode = false): HTMLElement {
  const box = element("div", "math scrolls");
  try {
    katex.render(latex, box, { displayMode, strict: "error", trust: false });
    return box;
  } catch {
    // It is nested too deep for KaTeX.
    return plain(fallback);
  }
}

/** A message, in which backticks stand around notation. */
function prose(message: string): (Node | string)[] {
  return message.split("`").map((part, place) => (place % 2 === 1 ? element("code", "", part) : part));
}

function note(kind: "error" | "caution", { message, start, end }: Note, line: string): HTMLElement {
  const title = element("strong", "", kind === "error" ? "Error: " : "Caution: ");
  const box = element("div", `note ${kind}`, element("p", "", title, ...prose(message)));
  if (start !== null && end !== null) {
    const characters = Array.from(line);
    const part = (from: number, to: number): string => characters.slice(Math.max(from, 0), to).join("");
    const marked = part(start, Math.min(end, start + 2 * CONTEXT));
    const before = (start > CONTEXT ? "…" : "") + part(start - CONTEXT, start);
    const after = end - start > 2 * CONTEXT ? "…" : part(end, end + CONTEXT);
    box.append(element("pre", "place", before, element("mark", "", marked || " "), after));
  }
  return box;
}

function copyButton(name: string, text: string | null): HTMLButtonElement {
  const label = `Copy as ${name}`;
  const button = element("button", "", label);
  button.disabled = text === null;
  button.onclick = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text ?? "");
      button.textContent = "Copied";
      setTimeout(() => (button.textContent = label), 1_200);
    } catch {
      // Without a clipboard, as over plain HTTP, the text is offered for copying by hand.
      window.prompt(label, text ?? "");
    }
  };
  return button;
}

function headline({ label, truth, text, latex, rust }: Result): HTMLElement {
  const verdict = truth === null ? [] : [element("span", `verdict ${String(truth)}`, String(truth))];
  const buttons = element("div", "copies", copyButton("Rust", rust), copyButton("LaTeX", latex), copyButton("text", text));
  const value = latex.length > LONGEST_HEADLINE ? plain(text) : typeset(latex, text);
  const box = element("section", "headline", element("h2", "", ...verdict, label), value, buttons);
  box.dataset.text = text.slice(0, LONGEST_HEADLINE);
  return box;
}

function row(entry: Row): HTMLElement {
  const value = "absence" in entry ? element("span", "absence", ...prose(entry.absence)) : typeset(entry.latex, entry.text);
  return element("div", "", element("dt", "", entry.label), element("dd", "", value));
}

function body(section: Section): HTMLElement {
  if ("rows" in section) {
    return element("dl", "", ...section.rows.map(row));
  }
  if ("svg" in section) {
    const image = element("img", "");
    image.src = `data:image/svg+xml,${encodeURIComponent(section.svg)}`;
    image.alt = section.description;
    return element("div", "picture", image);
  }
  return "latex" in section ? typeset(section.latex, section.latex, true) : element("pre", "scrolls", section.text);
}

/** The answer and the notes, which a screen reader announces, and then the details. */
export function render(report: Report, line: string): [HTMLElement[], HTMLElement[]] {
  const summary = [
    ...(report.error ? [note("error", report.error, line)] : []),
    ...(report.result ? [headline(report.result)] : []),
    ...report.cautions.map((caution) => note("caution", caution, line)),
  ];
  return [summary, report.sections.map((section) => element("section", "", element("h2", "", section.title), body(section)))];
}
