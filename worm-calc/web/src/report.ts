/** What the interpreter says of a line. `worm-calc/src/report.rs` writes these shapes. */

/** An error or a caution. Its place counts characters, not UTF-16 units. */
export interface Note {
  message: string;
  start: number | null;
  end: number | null;
}

export interface Result {
  label: string;
  truth: boolean | null;
  text: string;
  latex: string;
  rust: string | null;
}

export type Row = { label: string; text: string; latex: string } | { label: string; absence: string };

export type Section = { title: string } & (
  | { rows: Row[] }
  | { text: string }
  | { latex: string }
  | { svg: string; description: string }
);

export interface Report {
  result: Result | null;
  sections: Section[];
  error: Note | null;
  cautions: Note[];
}

export interface Question {
  line: string;
  /** An author's name, or empty if none was chosen. */
  psi: string;
}

/** A worker says when it is ready, that it has a question, and then the answer. */
export type WorkerMessage = "ready" | "started" | Report;
