/** Mathematics as elements, within what a browser can lay out; and back to text, for copying. */

import katex from "katex";

import { element, prose } from "./elements";
import type { Mathematics } from "./report";

/** Chromium's tab dies of scripts that are nested some hundred deep, and nobody can read twenty. */
const DEEPEST = 20;
/** In characters. */
const LONGEST_LATEX = 6_000;
const LONGEST_TREE = 30_000;
const LONGEST_TEXT = 3_000;
/** The least scale at which a proof tree is still read. */
const SMALLEST_TREE = 0.6;

function depthOf(latex: string): number {
  let [depth, deepest] = [0, 0];
  for (const [bracket] of latex.matchAll(/[{}]|\\left\b|\\right\b/g)) {
    depth += bracket === "{" || bracket === "\\left" ? 1 : -1;
    deepest = Math.max(deepest, depth);
  }
  return deepest;
}

function render(latex: string | null, box: HTMLElement, displayMode: boolean): boolean {
  if (latex === null || latex.length > (displayMode ? LONGEST_TREE : LONGEST_LATEX) || depthOf(latex) > DEEPEST) {
    return false;
  }
  try {
    katex.render(latex, box, { displayMode, strict: "error", trust: false });
    return true;
  } catch {
    return false;
  }
}

export function typeset({ text, latex }: Mathematics): HTMLElement {
  const [box, shown] = [element("span", "math"), text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text];
  box.dataset.text = shown;
  if (!render(latex, box, false)) {
    box.replaceChildren(element("code", latex === null ? "" : "plain", shown));
  }
  return box;
}

export function proofTree(latex: string): HTMLElement {
  const box = element("div", "tree math scrolls");
  box.dataset.text = latex;
  return render(latex, box, true) ? box : element("p", "absence", ...prose("It is too large to show here; `:latex` gives its source."));
}

/** Shrinks each proof tree to its box, or else scrolls to its conclusion. What is too wide scrolls by keyboard too. */
export function fit(within: HTMLElement): void {
  for (const tree of within.querySelectorAll<HTMLElement>(".tree")) {
    tree.style.fontSize = "";
    tree.style.fontSize = `${Math.max(SMALLEST_TREE, Math.min(1, (0.97 * tree.clientWidth) / tree.scrollWidth))}em`;
    tree.scrollLeft = (tree.scrollWidth - tree.clientWidth) / 2;
  }
  for (const box of within.querySelectorAll<HTMLElement>(".scrolls")) {
    if (box.scrollWidth > box.clientWidth) {
      box.tabIndex = 0;
    }
  }
}

/** The selection with each formula as its text, where it has one. KaTeX's own markup copies as a jumble. */
export function selectedText(selection: Selection): string | null {
  if (selection.isCollapsed) {
    return null;
  }
  const range = selection.getRangeAt(0).cloneRange();
  const formulaAt = (node: Node): Element | null | undefined => (node instanceof Element ? node : node.parentElement)?.closest(".math:has(.katex)");
  const [first, last] = [formulaAt(range.startContainer), formulaAt(range.endContainer)];
  if (first) {
    range.setStartBefore(first);
  }
  if (last) {
    range.setEndAfter(last);
  }
  const copy = element("div", "", range.cloneContents());
  const formulas = copy.querySelectorAll<HTMLElement>(".math:has(.katex)");
  formulas.forEach((formula) => formula.replaceWith(formula.dataset.text ?? ""));
  copy.querySelectorAll("button").forEach((button) => button.remove());
  copy.querySelectorAll("dt, .verdict").forEach((label) => label.append(label.textContent ? " " : ""));
  copy.querySelectorAll(".reason").forEach((reason) => reason.replaceWith(`  [${reason.textContent}]`));
  copy.querySelectorAll("dd, h2, p, pre, .value").forEach((line) => line.append("\n"));
  return formulas.length > 0 ? copy.textContent.trim() : null;
}
