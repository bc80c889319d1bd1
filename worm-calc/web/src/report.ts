/** What the interpreter says of a line. `worm-calc/src/render/page.rs` writes these shapes. */

/** Its place counts characters, not UTF-16 units. */
export interface Note {
  kind: "error" | "caution" | "note";
  message: string;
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

/** For one statement. */
export interface Report {
  headline: Headline | null;
  notes: Note[];
  sections: Section[];
}

export interface Question {
  /** The earlier lines, whose names hold. */
  kept: string[];
  line: string;
  /** An author's name, or empty if none was chosen. */
  psi: string;
}

/** A worker says when it is ready, that it has a question, and then the answer. */
export type WorkerMessage = "ready" | "started" | Report[];
