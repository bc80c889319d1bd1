/** Reports as elements. A picture is only ever an image. */

import { copyButton, element, prose } from "./elements";
import type { Headline, Mathematics, Note, Report, Row, Section } from "./report";
import { proofTree, typeset } from "./typeset";

/** The most characters that a note shows on each side of its place. */
const CONTEXT = 30;

const TITLES: Record<Note["kind"], string> = { error: "Error: ", caution: "Caution: ", note: "Note: " };

function note({ kind, message, start, end }: Note, line: string): HTMLElement {
  const box = element("div", `note ${kind}`, element("p", "", element("strong", "", TITLES[kind]), ...prose(message)));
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

function headline({ label, verdict, math, own, name, rust }: Headline, comments: Section[]): HTMLElement {
  const badge = verdict === null ? [] : [element("span", `verdict ${verdict}`, verdict)];
  const value = typeset(math);
  const box = element("section", "headline", element("h2", "", ...badge, label), element("div", "value scrolls", value));
  box.dataset.text = value.dataset.text;
  if (own) {
    box.append(element("div", "value own scrolls", "= ", typeset(own)));
  }
  if (name) {
    box.append(element("p", "name", name));
  }
  const copies = [copyButton("Copy as Rust", rust), copyButton("Copy as LaTeX", math.latex), copyButton("Copy as text", whole(math))];
  box.append(...comments.map(body), element("div", "copies", ...copies));
  return box;
}

function row({ labels, content, reason }: Row): HTMLElement {
  const names = labels.flatMap((label, place) => [place > 0 ? ", " : "", element("span", "", label)]);
  const pieces = content.flatMap((piece) => (typeof piece === "string" ? prose(piece) : [typeset(piece)]));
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

function body(section: Section): HTMLElement {
  switch (section.kind) {
    case "lines":
    case "table":
      return element("dl", section.kind, ...section.content.map(row));
    case "reference": {
      const entry = ([usage, meaning]: [string, string]): HTMLElement => element("div", "", element("dt", "", element("code", "", usage)), element("dd", "", meaning));
      return element("dl", "reference", ...section.content.map(entry));
    }
    case "text":
      return element("div", "block", element("pre", "scrolls", section.content), copyButton("Copy", section.content, "copy"));
    case "tree":
      return proofTree(section.content);
    case "picture": {
      const image = element("img", "");
      image.src = `data:image/svg+xml,${encodeURIComponent(section.content.svg)}`;
      image.alt = section.content.description;
      return element("div", "picture", image);
    }
  }
}

function section(each: Section): HTMLElement {
  const title = each.title ? [element("h2", "", each.title)] : [];
  return element("section", "", ...title, body(each), ...(each.remark ? [element("p", "remark", each.remark)] : []));
}

/** The sections that belong to the answer itself: all of a command's, and what is said under a verdict. */
function comments({ headline, sections }: Report): Section[] {
  return headline ? sections.filter(({ isComment }) => isComment) : sections;
}

/** The answers and the notes, which a screen reader announces. */
export function summaryOf(reports: Report[], line: string): HTMLElement[] {
  return reports.flatMap((report) => {
    const notes = (isError: boolean): HTMLElement[] => report.notes.filter(({ kind }) => (kind === "error") === isError).map((each) => note(each, line));
    const answer = report.headline ? [headline(report.headline, comments(report))] : comments(report).map(section);
    return [...notes(true), ...answer, ...notes(false)];
  });
}

export function detailsOf(reports: Report[]): HTMLElement[] {
  return reports.flatMap((report) => report.sections.filter((each) => !comments(report).includes(each)).map(section));
}

export function hasDetails(reports: Report[]): boolean {
  return reports.some((report) => report.sections.length > comments(report).length);
}
