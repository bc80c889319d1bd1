/** The field in which a new line is typed. */

import { belongsToInputMethod, resize } from "./field";
import { Line } from "./line";
import type { Notebook } from "./notebook";

export interface PromptListener {
  onEdit(): void;
  onEnter(): void;
  /** For a text with line breaks, as after a paste. */
  onRows(text: string): void;
}

export class Prompt {
  line = new Line("");
  /** How many kept lines back Up has gone, and what had been typed before. */
  private recalled = 0;
  private draft = this.line;

  constructor(
    readonly field: HTMLTextAreaElement,
    private readonly notebook: Notebook,
    private readonly listener: PromptListener,
  ) {
    field.oninput = (): void => this.read();
    field.onkeydown = (event): void => this.press(event);
  }

  /** Puts a text into the field, without a word to the listener. */
  set(text: string): void {
    this.recalled = 0;
    const twin = [...this.notebook.lines, this.line].findLast((line) => line.text === text);
    this.show(twin?.copy() ?? new Line(text));
  }

  private show(line: Line): void {
    this.line = line;
    // To assign the same text would clear the field's own undo.
    if (this.field.value !== line.text) {
      this.field.value = line.text;
    }
    resize(this.field);
  }

  private read(): void {
    const text = this.field.value;
    // An old link may have put a line of several rows here, which stays one.
    if (text.split("\n").length > this.line.text.split("\n").length) {
      this.listener.onRows(text);
    } else {
      this.set(text);
      this.listener.onEdit();
    }
  }

  private press(event: KeyboardEvent): void {
    // In a text of several rows that is being edited, the arrows move the caret.
    const arrowsRecall = (this.field.rows === 1 || this.recalled > 0 || this.field.selectionEnd === 0) && !event.shiftKey;
    if (belongsToInputMethod(event)) {
      return;
    } else if (event.key === "Enter") {
      event.preventDefault();
      this.listener.onEnter();
    } else if (arrowsRecall && (event.key === "ArrowUp" || event.key === "ArrowDown")) {
      event.preventDefault();
      this.recall(this.recalled + (event.key === "ArrowUp" ? 1 : -1));
    }
  }

  private recall(steps: number): void {
    const lines = this.notebook.lines;
    if (steps < 0 || steps > lines.length) {
      return;
    }
    if (this.recalled === 0) {
      this.draft = this.line;
    }
    this.recalled = steps;
    this.show(lines[lines.length - steps]?.copy() ?? this.draft);
    this.listener.onEdit();
  }
}
