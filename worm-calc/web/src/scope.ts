/** What the earlier lines have left for the next: names, `ans`, whose ψ is meant, and the work limit. */

import type { Change, Effect } from "./report";

/** Only the interpreter reads the values, except that of `PSI`, which is an author's name. */
export type Scope = ReadonlyMap<string, string>;

/** The keys of what is no name. `worm-calc/src/notebook.rs` has the same. */
const ANS = ":ans";
export const PSI = ":psi";
const LIMIT = ":limit";

export const AUTHORS: readonly string[] = ["paper", "buchholz", "madore"];

export function nameOf(key: string): string {
  return key === ANS ? "ans" : key;
}

export function changed(scope: Scope, changes: Change[]): Scope {
  if (changes.length === 0) {
    return scope;
  }
  const next = new Map(scope);
  for (const [key, value] of changes) {
    if (value === null) {
      next.delete(key);
    } else {
      next.set(key, value);
    }
  }
  return next;
}

const lessAns = new WeakMap<Scope, Scope>();

/** After a line without an answer. It is the same object each time, so that the next line is seen to be unchanged. */
export function withoutAns(scope: Scope): Scope {
  const next = lessAns.get(scope) ?? changed(scope, [[ANS, null]]);
  lessAns.set(scope, next);
  return next;
}

export function changesBetween(from: Scope, to: Scope): Change[] {
  const changes: Change[] = [];
  for (const key of from.keys()) {
    if (!to.has(key)) {
      changes.push([key, null]);
    }
  }
  for (const [key, value] of to) {
    if (from.get(key) !== value) {
      changes.push([key, value]);
    }
  }
  return changes;
}

export function mayDependOn({ spelling }: Effect, key: string): boolean {
  const isSetting = key === PSI || key === LIMIT;
  return isSetting || spelling === null || spelling.includes(nameOf(key).replaceAll("_", ""));
}

/** Whether a line that has not been run may change more than `ans`. */
export function mayDefine(text: string): boolean {
  return /let|:drop|:psi|:limit/.test(text);
}
