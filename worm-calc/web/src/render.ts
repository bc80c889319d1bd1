/** Reports as elements. A picture is only ever an image. */

import { copyButton } from "./clipboard";
import { element, prose } from "./elements";
import type { Headline, Mathematics, Note, Report, Row, Section } from "./report";
import { fit, Typesetter } from "./typeset";

/** The most characters that a note shows on each side of its place. */
const CONTEXT = 30;

/** The least scale at which a picture is still read. A wider one scrolls. */
const SMALLEST_PICTURE = 0.8;

const TITLES: Record<Note["kind"], string> = { error: "Error: ", caution: "Caution: ", note: "Note: " };

function note({ kind, message, isAboutPsi, start, end }: Note, line: string): HTMLElement {
  const box = element("div", `note ${kind}`, element("p", "", element("strong", "", TITLES[kind]), ...prose(message)));
  box.classList.toggle("psi", isAboutPsi);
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

function whole(math: Mathematics): string | null {
  return math.isWhole ? math.text : null;
}

/** What a copy must say beside the claim, unless that is plainly true. */
function caveatOf({ label, verdict }: Headline): string | null {
  if (verdict === null) {
    return null;
  } else if (label === "") {
    return verdict === "true" ? null : verdict;
  }
  // The label tells whether the logic proves what is shown, which the claim may have denied.
  if (!label.includes("not")) {
    return verdict === "true" ? null : `${label} this`;
  }
  return verdict === "true" ? `${label} this` : `${verdict}: ${label} this`;
}

function copies(headline: Headline): HTMLElement {
  const caveat = caveatOf(headline);
  let text = whole(headline.math);
  let latex = headline.math.latex;
  if (caveat !== null) {
    text &&= `${text} // ${caveat}`;
    latex &&= String.raw`${latex} \quad \text{(${caveat})}`;
  }
  const buttons = [copyButton("Copy as Rust", headline.rust), copyButton("Copy as LaTeX", latex), copyButton("Copy as text", text)];
  return element("div", "copies", ...buttons);
}

function headline(shown: Headline, comments: Section[], typesetter: Typesetter): HTMLElement {
  const { label, verdict, math, own, name } = shown;
  const badge = verdict === null ? [] : [element("span", `verdict ${verdict}`, verdict)];
  const value = typesetter.math(math);
  const box = element("section", "headline", element("h2", "", ...badge, label), element("div", "value scrolls", value));
  box.dataset.text = value.dataset.text;
  if (own) {
    box.append(element("div", "value own scrolls", "= ", typesetter.math(own)));
  }
  if (name) {
    box.append(element("p", "name", name));
  }
  box.append(...comments.map((each) => body(each, typesetter)), copies(shown));
  return box;
}

function row({ labels, content, reason }: Row, typesetter: Typesetter): HTMLElement {
  const names = labels.flatMap((label, place) => [place > 0 ? ", " : "", element("span", "", label)]);
  const pieces = content.flatMap((piece) => (typeof piece === "string" ? prose(piece) : [typesetter.math(piece)]));
  const texts = content.map((piece) => (typeof piece === "string" ? piece : whole(piece)));
  const isAbsent = labels.length > 0 && content.every((piece) => typeof piece === "string");
  const value = element("dd", "", element("div", isAbsent ? "absence" : "scrolls", ...pieces));
  if (reason) {
    value.append(element("span", "reason", reason));
  }
  if (!isAbsent) {
    value.append(copyButton("Copy", texts.includes(null) ? null : texts.join(""), "copy"));
  }
  return element("div", labels.length > 0 ? "" : "unlabelled", element("dt", "", ...names), value);
}

function picture(svg: string, description: string): HTMLElement {
  const image = element("img", "");
  const box = element("div", "picture scrolls", image);
  image.onload = (): void => {
    image.style.minWidth = `${SMALLEST_PICTURE * image.naturalWidth}px`;
    fit(box.parentElement ?? box);
  };
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  image.alt = description;
  return box;
}

function body(section: Section, typesetter: Typesetter): HTMLElement {
  switch (section.kind) {
    case "lines":
    case "table":
      return element("dl", section.kind, ...section.content.map((each) => row(each, typesetter)));
    case "reference": {
      const entry = ([usage, meaning]: [string, string]): HTMLElement => element("div", "", element("dt", "", element("code", "", usage)), element("dd", "", meaning));
      return element("dl", "reference", ...section.content.map(entry));
    }
    case "text":
      return element("div", "block", element("pre", "scrolls", section.content), copyButton("Copy", section.content, "copy"));
    case "tree":
      return typesetter.proofTree(section.content);
    case "picture":
      return picture(section.content.svg, section.content.description);
  }
}

function section(each: Section, typesetter: Typesetter): HTMLElement {
  const title = each.title ? [element("h2", "", each.title)] : [];
  return element("section", "", ...title, body(each, typesetter), ...(each.remark ? [element("p", "remark", each.remark)] : []));
}

/** The sections that belong to the answer itself: all of a command's, and what is said under a verdict. */
function comments({ headline, sections }: Report): Section[] {
  return headline ? sections.filter(({ isComment }) => isComment) : sections;
}

/** The answer and the notes, which a screen reader announces. */
export function summaryOf(report: Report, line: string, typesetter: Typesetter): HTMLElement[] {
  const errors = report.notes.filter(({ kind }) => kind === "error").map((each) => note(each, line));
  const others = report.notes.filter(({ kind }) => kind !== "error").map((each) => note(each, line));
  const answer = report.headline
    ? [headline(report.headline, comments(report), typesetter)]
    : comments(report).map((each) => section(each, typesetter));
  return [...errors, ...answer, ...others];
}

/** What the full report on a statement has beyond the summary of the one that is shown. */
export function detailsOf(full: Report, shown: Report, line: string): HTMLElement[] {
  const typesetter = new Typesetter();
  const sections = full.sections.filter((each) => !comments(full).includes(each));
  const notes = full.notes.filter(({ message }) => shown.notes.every((other) => other.message !== message));
  return [...sections.map((each) => section(each, typesetter)), ...notes.map((each) => note(each, line))];
}

export function hasDetails(report: Report): boolean {
  return (report.hasDetails && report.headline !== null) || report.sections.length > comments(report).length;
}
