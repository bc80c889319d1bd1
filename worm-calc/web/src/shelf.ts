/** The notebooks that this browser stores, each as JSON under a key of its own. A browser may refuse any of this. */

import type { Contents } from "./notebook";

/** The number is that of the format. */
const PREFIX = "worms.notebook.1.";
const TAB = "worms.tab.1";

export interface Stored {
  id: string;
  /** Of the last change, in milliseconds since 1970. */
  time: number;
  contents: Contents;
}

/** What a tab had last: the notebook that it changed, and the line that was being typed there. */
export interface Tab {
  id: string;
  line: string;
}

function attempt<Value>(action: () => Value): Value | null {
  try {
    return action();
  } catch {
    return null;
  }
}

export function newId(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join("-");
}

export function read(id: string): Stored | null {
  return attempt(() => {
    const { time, psi, lines } = JSON.parse(localStorage.getItem(PREFIX + id) ?? "") as Contents & { time: number };
    return { id, time, contents: { psi, lines: lines.map(({ text, needs }) => ({ text, needs })) } };
  });
}

/** Tells whether it is stored. An empty notebook takes no room. */
export function write(id: string, contents: Contents): boolean {
  const outcome = attempt(() => {
    if (contents.lines.length === 0 && contents.psi === "") {
      localStorage.removeItem(PREFIX + id);
    } else {
      localStorage.setItem(PREFIX + id, JSON.stringify({ time: Date.now(), ...contents }));
    }
  });
  return outcome !== null;
}

/** Those that have lines, the latest first. */
export function all(): Stored[] {
  const keys = attempt(() => Object.keys(localStorage)) ?? [];
  const stored = keys.filter((key) => key.startsWith(PREFIX)).flatMap((key) => read(key.slice(PREFIX.length)) ?? []);
  return stored.filter(({ contents }) => contents.lines.length > 0).sort((a, b) => b.time - a.time);
}

export function readTab(): Tab | null {
  return attempt(() => JSON.parse(sessionStorage.getItem(TAB) ?? "") as Tab);
}

export function writeTab(tab: Tab): void {
  attempt(() => sessionStorage.setItem(TAB, JSON.stringify(tab)));
}
