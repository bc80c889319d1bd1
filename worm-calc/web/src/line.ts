/** One line, kept or still being typed, and the answer that it has had. */

import type { Answer } from "./report";
import { changed, changesBetween, mayDependOn, type Scope } from "./scope";

export interface Result {
  answer: Answer;
  /** The place of the statement that has its details. */
  detailed: number | null;
  before: Scope;
  after: Scope;
}

/** Why a line was given up. */
export type Halt = "stopped" | "crashed";

export type Status =
  | { kind: "answered"; result: Result }
  | { kind: "working" | "waiting" | Halt }
  /** It has used these keys, which have no value now. */
  | { kind: "orphaned"; missing: string[] }
  /** An earlier line was given up, on which it may depend. */
  | { kind: "held" };

export class Line {
  halt: Halt | null = null;
  private result: Result | null = null;

  /** `needs` are the keys that it has used. Without their values it would be read as another claim. */
  constructor(
    readonly text: string,
    public needs: string[] = [],
  ) {}

  /** The same text once more, which need not be run again where it means the same. */
  copy(): Line {
    const copy = new Line(this.text);
    copy.result = this.result;
    return copy;
  }

  need(keys: string[]): void {
    if (keys.some((key) => !this.needs.includes(key))) {
      this.needs = Array.from(new Set([...this.needs, ...keys]));
    }
  }

  accept(answer: Answer, before: Scope, detailed: number | null): void {
    this.result = { answer, detailed, before, after: changed(before, answer.effect.changes) };
  }

  /** The answer that it has had, if that holds in this scope too. */
  resultIn(scope: Scope): Result | null {
    if (this.result === null || this.result.before === scope) {
      return this.result;
    }
    const { answer, before, detailed } = this.result;
    if (changesBetween(before, scope).some(([key]) => mayDependOn(answer.effect, key))) {
      return null;
    }
    this.accept(answer, scope, detailed);
    return this.result;
  }

  /** A text is one line wherever it has a line break, as for the command. Blank lines are left out. */
  static allIn(text: string): Line[] {
    const texts = text.split(/\r\n?|\n/).filter((each) => each.trim() !== "");
    return texts.map((each) => new Line(each));
  }
}

/** A text of several rows as one, with its comments at the end. */
export function inOneRow(text: string): string {
  if (!/[\r\n]/.test(text)) {
    return text;
  }
  const comment = /\/\/[^\r\n]*/g;
  const code = text.replace(comment, "").replace(/\s*[\r\n]\s*/g, " ");
  return [code.trim(), ...(text.match(comment) ?? [])].join(" ");
}
