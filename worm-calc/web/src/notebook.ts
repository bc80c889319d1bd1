/** The lines that were kept, each with its answer once that has come. */

import { element } from "./elements";
import { detailsOf, hasDetails, summaryOf } from "./render";
import type { Report } from "./report";
import { fit } from "./typeset";

interface Entry {
  line: string;
  state: "waiting" | "answered" | "given up";
  answer: HTMLElement;
}

export class Notebook {
  private entries: Entry[] = [];

  constructor(
    private readonly list: HTMLElement,
    private readonly onRemove: (remaining: string[]) => void,
  ) {}

  get lines(): string[] {
    return this.entries.map(({ line }) => line);
  }

  /** The first line without an answer. */
  get next(): string | undefined {
    return this.entries.find(({ state }) => state === "waiting")?.line;
  }

  /** The lines whose names hold for the next one. */
  get context(): string[] {
    return this.entries.filter(({ state }) => state === "answered").map(({ line }) => line);
  }

  add(line: string): void {
    const entry: Entry = { line, state: "waiting", answer: element("div", "") };
    const remove = element("button", "", "Remove");
    remove.onclick = (): void => this.onRemove(this.entries.filter((other) => other !== entry).map((other) => other.line));
    this.entries.push(entry);
    this.list.append(element("li", "", element("div", "asked", element("code", "", line), remove), entry.answer));
  }

  reset(lines: string[]): void {
    this.entries = [];
    this.list.replaceChildren();
    lines.forEach((line) => this.add(line));
  }

  /** Answers the next line. Its details are laid out only when they are opened. */
  answer(reports: Report[], wasGivenUp: boolean): void {
    const entry = this.entries.find(({ state }) => state === "waiting");
    if (!entry) {
      return;
    }
    entry.state = wasGivenUp ? "given up" : "answered";
    entry.answer.append(...summaryOf(reports, entry.line));
    if (hasDetails(reports)) {
      const details = element("details", "", element("summary", "", "Details"));
      details.addEventListener(
        "toggle",
        () => {
          details.append(...detailsOf(reports));
          fit(details);
        },
        { once: true },
      );
      entry.answer.append(details);
    }
    fit(entry.answer);
  }
}
