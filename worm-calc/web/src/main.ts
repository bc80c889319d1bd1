/** The page: the line, the choice of ψ and the address all hold one question. */

import { Engine } from "./engine";
import { fromFragment, toFragment } from "./link";
import { markOverflows, render } from "./render";
import type { Question } from "./report";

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

const engine = new Engine((question, report) => {
  const [first, rest] = render(report, question.line);
  summary.replaceChildren(...first);
  details.replaceChildren(...rest);
  markOverflows(answer);
  line.ariaInvalid = String(report.error !== null);
  answer.ariaBusy = "false";
});

function ask(): Question {
  const question = { line: line.value, psi: psi.value };
  line.rows = Math.min(4, 1 + Math.floor(line.value.length / Math.max(20, line.clientWidth / 13)) + (line.value.includes("\n") ? 1 : 0));
  examples.open = line.value === "";
  answer.ariaBusy = "true";
  engine.ask(question);
  return question;
}

let addressTimer: number | undefined;

function onEdit(): void {
  const question = ask();
  clearTimeout(addressTimer);
  addressTimer = setTimeout(() => history.replaceState(null, "", toFragment(question)), ADDRESS_DELAY);
}

function openAddress(): void {
  clearTimeout(addressTimer);
  const question = fromFragment(location.hash);
  line.value = question.line;
  psi.value = Array.from(psi.options).some((option) => option.value === question.psi) ? question.psi : "";
  ask();
}

line.oninput = psi.onchange = onEdit;
line.onkeydown = (event): void => {
  if (event.key === "Enter" && !event.isComposing) {
    event.preventDefault();
  }
};
window.onhashchange = openAddress;
for (const example of examples.querySelectorAll("button")) {
  example.onclick = (): void => {
    history.pushState(null, "", toFragment({ line: example.querySelector("code")?.textContent ?? "", psi: "" }));
    openAddress();
    line.focus();
  };
}
openAddress();
