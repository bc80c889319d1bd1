/** The page: the kept lines, the current one and the choice of ψ, all of which the address holds too. */

import { Engine } from "./engine";
import { fromFragment, toFragment } from "./link";
import { Notebook } from "./notebook";
import { detailsOf, summaryOf } from "./render";
import { fit, selectedText } from "./typeset";

/** In milliseconds. Browsers limit how often the address may change. */
const ADDRESS_DELAY = 150;

function required<Type extends HTMLElement>(id: string, type: new () => Type): Type {
  const found = document.getElementById(id);
  if (!(found instanceof type)) {
    throw new TypeError(`the page has no #${id}`);
  }
  return found;
}

const line = required("line", HTMLTextAreaElement);
const psi = required("psi", HTMLSelectElement);
const answer = required("answer", HTMLElement);
const summary = required("summary", HTMLElement);
const details = required("details", HTMLElement);
const examples = required("examples", HTMLDetailsElement);

const notebook = new Notebook(required("kept", HTMLOListElement), restart);
/** Whether the engine has a kept line, which come before the current one. */
let isCatchingUp = false;
/** How many kept lines back Up has gone, and what had been typed before. */
let [recalled, draft] = [0, ""];
let addressTimer: number | undefined;

const engine = new Engine((question, reports, wasGivenUp) => {
  if (isCatchingUp) {
    isCatchingUp = false;
    notebook.answer(reports, wasGivenUp);
    ask();
    if (document.activeElement === line) {
      line.scrollIntoView({ block: "nearest" });
    }
    return;
  }
  summary.replaceChildren(...summaryOf(reports, question.line));
  details.replaceChildren(...detailsOf(reports));
  fit(answer);
  line.ariaInvalid = String(reports.some(({ notes }) => notes.some(({ kind }) => kind === "error")));
  answer.ariaBusy = "false";
});

function ask(): void {
  line.rows = Math.min(4, 1 + Math.floor(line.value.length / Math.max(20, line.clientWidth / 13)) + (line.value.includes("\n") ? 1 : 0));
  examples.open = line.value === "" && notebook.lines.length === 0;
  answer.ariaBusy = "true";
  if (!isCatchingUp) {
    isCatchingUp = notebook.next !== undefined;
    engine.ask({ kept: notebook.context, line: notebook.next ?? line.value, psi: psi.value });
  }
}

function address(): string {
  return toFragment({ kept: notebook.lines, line: line.value, psi: psi.value });
}

function onEdit(): void {
  ask();
  clearTimeout(addressTimer);
  addressTimer = setTimeout(() => history.replaceState(null, "", address()), ADDRESS_DELAY);
}

function load(kept: string[]): void {
  notebook.reset(kept);
  [isCatchingUp, recalled] = [false, 0];
}

/** Answers these lines anew, since their names may have changed. */
function restart(kept: string[]): void {
  load(kept);
  onEdit();
}

function openAddress(): void {
  clearTimeout(addressTimer);
  const question = fromFragment(location.hash);
  line.value = question.line;
  psi.value = Array.from(psi.options).some((option) => option.value === question.psi) ? question.psi : "";
  load(question.kept);
  ask();
}

function keep(): void {
  if (line.value.trim() !== "") {
    notebook.add(line.value);
    [line.value, recalled] = ["", 0];
    onEdit();
  }
}

function recall(steps: number): void {
  const [lines, next] = [notebook.lines, recalled + steps];
  if (next >= 0 && next <= lines.length) {
    draft = recalled === 0 ? line.value : draft;
    [line.value, recalled] = [lines[lines.length - next] ?? draft, next];
    onEdit();
  }
}

line.oninput = (): void => {
  recalled = 0;
  onEdit();
};
psi.onchange = (): void => restart(notebook.lines);
line.onkeydown = (event): void => {
  // In a text of several rows that is being edited, the arrows move the caret.
  const arrowsRecall = (line.rows === 1 || recalled > 0 || line.selectionEnd === 0) && !event.shiftKey;
  if (event.isComposing) {
    return;
  } else if (event.key === "Enter") {
    event.preventDefault();
    keep();
  } else if (arrowsRecall && (event.key === "ArrowUp" || event.key === "ArrowDown")) {
    event.preventDefault();
    recall(event.key === "ArrowUp" ? 1 : -1);
  }
};
document.oncopy = (event): void => {
  const selection = getSelection();
  const text = selection && selectedText(selection);
  if (text !== null) {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
  }
};
window.onhashchange = openAddress;
window.onresize = (): void => fit(document.body);
// A formula changes its width when its fonts arrive.
document.fonts.onloadingdone = (): void => fit(document.body);
for (const example of examples.querySelectorAll("button")) {
  example.onclick = (): void => {
    line.value = example.querySelector("code")?.textContent ?? "";
    history.pushState(null, "", address());
    ask();
    line.focus();
  };
}
openAddress();
