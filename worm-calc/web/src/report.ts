/** What the interpreter says of a line. `notebook.rs` and `render/page.rs` in `worm-calc/src` write these shapes. */

/** Its place counts characters, not UTF-16 units. */
export interface Note {
  kind: "error" | "caution" | "note";
  message: string;
  isAboutPsi: boolean;
  start: number | null;
  end: number | null;
}

export interface Mathematics {
  text: string;
  latex: string | null;
  /** If not, the text is only the beginning. */
  isWhole: boolean;
}

export interface Headline {
  label: string;
  verdict: "true" | "false" | "unknown" | null;
  math: Mathematics;
  /** The same by the asker's own ψ. */
  own: Mathematics | null;
  name: string | null;
  rust: string | null;
}

export interface Row {
  labels: string[];
  content: (string | Mathematics)[];
  reason: string | null;
}

export type Section = { title: string; remark: string | null; isComment: boolean } & (
  | { kind: "lines" | "table"; content: Row[] }
  | { kind: "reference"; content: [usage: string, meaning: string][] }
  | { kind: "text" | "tree"; content: string }
  | { kind: "picture"; content: { svg: string; description: string } }
);

/** For one statement, or for those that are not shown. */
export interface Report {
  headline: Headline | null;
  notes: Note[];
  sections: Section[];
  /** Counted from the end of the line. */
  place: number | null;
  /** Whether it gets more sections if it is the one that is `detailed`. */
  hasDetails: boolean;
}

/** A key of the scope, and its new value or none. */
export type Change = [key: string, value: string | null];

/** How a line bears on other lines. */
export interface Effect {
  changes: Change[];
  /** The keys whose values it has used. */
  uses: string[];
  /** Contains each name on which the answer can depend, both without `_`. Without one, it can depend on any. */
  spelling: string | null;
}

export interface Answer {
  reports: Report[];
  effect: Effect;
}

/** What a worker is asked. */
export interface Request {
  /** From the scope of the last request to that of this one. */
  changes: Change[];
  text: string;
  /** The place of the statement that is to have its details. */
  detailed: number | null;
}

/** A worker says whether it has loaded; and for a request, that it has started, and then the answer. */
export type WorkerMessage = "ready" | "unloadable" | "started" | Answer;
