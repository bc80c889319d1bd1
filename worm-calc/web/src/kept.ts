/** The kept lines on the page, each of which can be edited in its place, or removed. */

import { abridged, button, element } from "./elements";
import { belongsToInputMethod, resize } from "./field";
import type { Line, Status } from "./line";
import { looksAlike, outcomeOf } from "./outcome";
import type { Runner } from "./runner";
import { fit } from "./typeset";

/** In characters. Edit shows all of a longer line. */
const LONGEST_SHOWN = 1_000;

export interface KeptListener {
  /** Tells whether the change was made. */
  onEdit(line: Line, text: string): boolean;
  onRemove(line: Line): void;
}

class Entry {
  readonly item: HTMLElement;
  readonly edit = button("Edit", () => this.startEditing());
  private readonly asked: HTMLElement;
  private readonly outcome = element("div", "");
  private status: Status | undefined;

  constructor(
    private readonly line: Line,
    private readonly listener: KeptListener,
  ) {
    const text = element("code", "", abridged(line.text, LONGEST_SHOWN));
    text.onclick = (): void => {
      if (getSelection()?.isCollapsed) {
        this.startEditing();
      }
    };
    this.asked = element("div", "asked", text, this.edit, button("Remove", () => listener.onRemove(line)));
    this.item = element("li", "", this.asked, this.outcome);
  }

  show(status: Status, runner: Runner): void {
    // An answer that may still hold stays, faded, with whatever was opened in it.
    const isInDoubt = status.kind === "waiting" && this.status?.kind === "answered";
    this.outcome.classList.toggle("doubtful", isInDoubt);
    if (isInDoubt || looksAlike(this.status, status)) {
      return;
    }
    const hadFocus = this.outcome.contains(document.activeElement);
    this.status = status;
    this.outcome.replaceChildren(...outcomeOf(this.line, status, runner));
    if (status.kind === "answered") {
      fit(this.outcome);
    }
    if (hadFocus) {
      this.edit.focus({ preventScroll: true });
    }
  }

  private startEditing(): void {
    const field = element("textarea", "");
    const cancel = (): void => {
      editor.replaceWith(this.asked);
      this.edit.focus({ preventScroll: true });
    };
    const apply = (): void => {
      if (field.value === this.line.text || this.listener.onEdit(this.line, field.value)) {
        cancel();
      }
    };
    const editor = element("div", "asked", field, button("Apply", apply), button("Cancel", cancel));
    field.value = this.line.text;
    field.ariaLabel = "The kept line";
    field.spellcheck = false;
    field.autocapitalize = "off";
    field.setAttribute("autocorrect", "off");
    field.oninput = (): void => resize(field);
    field.onkeydown = (event): void => {
      if (belongsToInputMethod(event)) {
        return;
      } else if (event.key === "Enter") {
        event.preventDefault();
        apply();
      } else if (event.key === "Escape") {
        cancel();
      }
    };
    this.asked.replaceWith(editor);
    resize(field);
    field.focus();
  }
}

export class KeptLines {
  /** One that was removed may come back. */
  private readonly entries = new WeakMap<Line, Entry>();
  private lines: readonly Line[] = [];

  constructor(
    private readonly list: HTMLElement,
    private readonly listener: KeptListener,
  ) {}

  show(lines: readonly Line[], statuses: ReadonlyMap<Line, Status>, runner: Runner): void {
    if (lines !== this.lines) {
      this.arrange(lines);
    }
    for (const line of lines) {
      this.entryOf(line).show(statuses.get(line) ?? { kind: "waiting" }, runner);
    }
  }

  focus(line: Line): void {
    this.entryOf(line).edit.focus();
  }

  private entryOf(line: Line): Entry {
    const entry = this.entries.get(line) ?? new Entry(line, this.listener);
    this.entries.set(line, entry);
    return entry;
  }

  /** The lines that stay are not moved, so that they keep the focus and their scrolling. */
  private arrange(lines: readonly Line[]): void {
    const staying = new Set(lines);
    for (const line of this.lines.filter((each) => !staying.has(each))) {
      this.entryOf(line).item.remove();
    }
    let next = this.list.firstElementChild;
    for (const line of lines) {
      const { item } = this.entryOf(line);
      if (item === next) {
        next = item.nextElementSibling;
      } else {
        this.list.insertBefore(item, next);
      }
    }
    this.lines = lines;
  }
}
