/** The page: it joins the notebook, the typed line and the runner to what shows and keeps them. */

import { AnswerView } from "./answer";
import { abridged, required } from "./elements";
import { Keeper } from "./keeper";
import { KeptLines } from "./kept";
import { inOneRow, Line } from "./line";
import { MOST_LINES, Notebook } from "./notebook";
import { type Action, clearAllNotices, clearNotices, counted, notify } from "./notices";
import { Prompt } from "./prompt";
import { type Progress, Runner } from "./runner";
import { PSI } from "./scope";
import { Toolbar } from "./toolbar";
import { fit, selectedText } from "./typeset";

const psi = required("psi", HTMLSelectElement);
const examples = required("examples", HTMLDetailsElement);
const undoButton = required("undo", HTMLButtonElement);

const notebook = new Notebook(onChange);
const prompt = new Prompt(required("line", HTMLTextAreaElement), notebook, { onEdit, onEnter, onRows });
const runner = new Runner(notebook, () => prompt.line, onProgress);
const keeper = new Keeper(notebook, { typedText, onOpen });
const toolbar = new Toolbar(notebook, keeper, typedText);
const kept = new KeptLines(required("kept", HTMLOListElement), { onEdit: edit, onRemove: remove });
const answer = new AnswerView(runner);

const UNDO: Action = { label: "Undo", run: undo };

function typedText(): string {
  return prompt.line.text;
}

function onProgress(progress: Progress): void {
  kept.show(notebook.lines, progress.statuses, runner);
  answer.show(prompt.line, notebook.lines, progress);
  undoButton.disabled = !notebook.canUndo;
  if (progress.scope) {
    psi.value = progress.scope.get(PSI) ?? "";
    // No line can take a choice back.
    required("unchosen", HTMLOptionElement).disabled = psi.value !== "" && notebook.mayChoose;
  }
  // The lines have learnt which names they need.
  if (progress.scope && notebook.lines.length > 0) {
    keeper.store();
  }
}

function onChange(): void {
  clearNotices();
  keeper.save();
  runner.update();
}

function onOpen(text: string): void {
  clearAllNotices();
  prompt.set(text);
  psi.value = notebook.contents.psi;
  examples.open = text === "" && notebook.lines.length === 0;
  toolbar.listOthers();
  answer.isFollowed = true;
  runner.update();
}

function onEdit(): void {
  examples.open = typedText() === "" && notebook.lines.length === 0;
  answer.isFollowed = true;
  keeper.saveSoon();
  runner.update();
}

function hasRoomFor(count: number): boolean {
  const hasRoom = count <= 0 || notebook.hasRoomFor(count);
  if (!hasRoom) {
    notify(`Nothing is added: a notebook has at most ${counted(MOST_LINES, "line")}. \`worms --file\` takes any number.`);
  }
  return hasRoom;
}

function onEnter(): void {
  const line = prompt.line;
  if (line.text.trim() !== "" && hasRoomFor(1)) {
    prompt.set("");
    answer.isFollowed = true;
    notebook.keep(line);
  }
}

/** As in a terminal, each row that has ended is kept, and the last can still be changed. */
function onRows(text: string): void {
  const end = text.lastIndexOf("\n") + 1;
  const lines = Line.allIn(text.slice(0, end));
  if (!hasRoomFor(lines.length)) {
    prompt.set(typedText());
    return;
  }
  prompt.set(text.slice(end));
  if (lines.length > 0) {
    notebook.keepAll(lines);
  }
  if (Line.allIn(text).length > 1) {
    const join = (): void => {
      prompt.set(inOneRow(text));
      notebook.undo();
    };
    notify(`This is read as ${counted(Line.allIn(text).length, "line")}.`, { actions: [{ label: "Join them", run: join }] });
  }
  onEdit();
}

function focus(line: Line | undefined): void {
  if (line) {
    kept.focus(line);
  } else {
    prompt.field.focus();
  }
}

function remove(line: Line): void {
  const place = notebook.lines.indexOf(line);
  notebook.replace(line, []);
  notify(`\`${abridged(line.text.replaceAll("`", "'"), 40)}\` is removed.`, { actions: [UNDO] });
  focus(notebook.lines[place] ?? notebook.lines.at(-1));
}

function edit(line: Line, text: string): boolean {
  const lines = Line.allIn(text);
  if (lines.length === 0) {
    remove(line);
  } else if (hasRoomFor(lines.length - 1)) {
    notebook.replace(line, lines);
    focus(lines[0]);
  }
  return !notebook.lines.includes(line);
}

function undo(): void {
  focus(notebook.undo()[0]);
}

psi.onchange = (): void => notebook.choose(psi.value);
undoButton.onclick = undo;
for (const example of examples.querySelectorAll("button")) {
  example.onclick = (): void => {
    keeper.branch();
    prompt.set(example.querySelector("code")?.textContent ?? "");
    prompt.field.focus();
    onEdit();
    keeper.writeAddress();
  };
}
document.oncopy = (event): void => {
  const selection = getSelection();
  const text = selection && selectedText(selection);
  if (text !== null) {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
  }
};
window.onresize = (): void => fit(document.body);
visualViewport?.addEventListener("resize", () => answer.follow());
window.onpopstate = (): void => {
  keeper.openAddress();
  // Back from an example leads to the examples.
  examples.open = typedText() === "";
};
window.onpageshow = ({ persisted }): void => {
  if (persisted) {
    keeper.openAddress();
  }
};
// The page scrolls to the field by itself.
history.scrollRestoration = "manual";
prompt.field.focus({ preventScroll: true });
keeper.openAddress();
