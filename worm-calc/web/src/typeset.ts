/** Mathematics as elements, within what a browser can lay out; and back to text, for copying. */

import katex from "katex";

import { abridged, element, prose } from "./elements";
import type { Mathematics } from "./report";

/** Chromium's tab dies of scripts that are nested some hundred deep, and nobody can read twenty. */
const DEEPEST = 20;
/** In characters. */
const LONGEST_LATEX = 6_000;
const LONGEST_TREE = 30_000;
const LONGEST_TEXT = 3_000;
/** For all that is laid out at once. */
const MOST_LATEX = 30_000;
/** The least scale at which a proof tree is still read. */
const SMALLEST_TREE = 0.6;

function depthOf(latex: string): number {
  let depth = 0;
  let deepest = 0;
  for (const [bracket] of latex.matchAll(/[{}]|\\left\b|\\right\b/g)) {
    depth += bracket === "{" || bracket === "\\left" ? 1 : -1;
    deepest = Math.max(deepest, depth);
  }
  return deepest;
}

/** Typesets within one budget, past which the rest is plain text. */
export class Typesetter {
  private room = MOST_LATEX;

  math({ text, latex }: Mathematics): HTMLElement {
    const box = element("span", "math");
    const shown = abridged(text, LONGEST_TEXT);
    box.dataset.text = shown;
    if (!this.render(latex, box, false)) {
      box.replaceChildren(element("code", latex === null ? "" : "plain", shown));
    }
    return box;
  }

  proofTree(latex: string): HTMLElement {
    const box = element("div", "tree math scrolls");
    box.dataset.text = latex;
    if (this.render(latex, box, true)) {
      return box;
    }
    return element("p", "absence", ...prose("It is too large to show here; `:latex` gives its source."));
  }

  private render(latex: string | null, box: HTMLElement, displayMode: boolean): boolean {
    const longest = Math.min(this.room, displayMode ? LONGEST_TREE : LONGEST_LATEX);
    if (latex === null || latex.length > longest || depthOf(latex) > DEEPEST) {
      return false;
    }
    this.room -= latex.length;
    try {
      katex.render(latex, box, { displayMode, strict: "error", trust: false });
      return true;
    } catch {
      return false;
    }
  }
}

/** Shrinks each proof tree to its box, or else scrolls to its conclusion. What is too wide scrolls by keyboard too. */
function fitNow(within: HTMLElement): void {
  for (const tree of within.querySelectorAll<HTMLElement>(".tree")) {
    tree.style.fontSize = "";
    tree.style.fontSize = `${Math.max(SMALLEST_TREE, Math.min(1, (0.97 * tree.clientWidth) / tree.scrollWidth))}em`;
    tree.scrollLeft = (tree.scrollWidth - tree.clientWidth) / 2;
  }
  const boxes = Array.from(within.querySelectorAll<HTMLElement>(".scrolls"));
  for (const box of boxes.filter((each) => each.scrollWidth > each.clientWidth)) {
    box.tabIndex = 0;
  }
}

const unfitted = new Set<HTMLElement>();

function fitAll(): void {
  const boxes = Array.from(unfitted);
  unfitted.clear();
  boxes.forEach(fitNow);
  // A formula changes its width when its fonts arrive. Safari may never fire `loadingdone`, so each font is asked.
  const loading = Array.from(document.fonts).filter(({ status }) => status === "loading");
  if (loading.length > 0) {
    void Promise.allSettled(loading.map(({ loaded }) => loaded)).then(() => boxes.forEach(fit));
  }
}

/** It waits for the next frame, so that many new answers cost one layout. */
export function fit(within: HTMLElement): void {
  if (unfitted.size === 0) {
    requestAnimationFrame(fitAll);
  }
  unfitted.add(within);
}

/** The selection with each formula as its text, where it has one. KaTeX's own markup copies as a jumble. */
export function selectedText(selection: Selection): string | null {
  if (selection.isCollapsed) {
    return null;
  }
  const range = selection.getRangeAt(0).cloneRange();
  const formulaAt = (node: Node): Element | null | undefined => (node instanceof Element ? node : node.parentElement)?.closest(".math:has(.katex)");
  const first = formulaAt(range.startContainer);
  const last = formulaAt(range.endContainer);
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
