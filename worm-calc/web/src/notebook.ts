/** The kept lines and the choice of ψ, with what can be done to them and undone. */

import { Line } from "./line";
import { PSI, type Scope } from "./scope";

/** No more can be added. */
export const MOST_LINES = 2_000;

/** What is stored of a notebook. */
export interface Contents {
  /** An author's name, or empty if none was chosen. It holds until a line chooses. */
  psi: string;
  lines: { text: string; needs: string[] }[];
}

export function contentsOf(texts: string[], psi: string): Contents {
  return { psi, lines: texts.map((text) => ({ text, needs: [] })) };
}

export function textsOf({ lines }: Contents): string[] {
  return lines.map(({ text }) => text);
}

/** One step that can be undone. It stays so when lines are kept after it. */
interface Step {
  place: number;
  removed: Line[];
  added: Line[];
}

export class Notebook {
  lines: readonly Line[] = [];
  /** That of the first line. */
  scope: Scope = new Map();
  private steps: Step[] = [];

  constructor(private readonly onChange: () => void) {}

  get contents(): Contents {
    const lines = this.lines.map(({ text, needs }) => ({ text, needs }));
    return { psi: this.scope.get(PSI) ?? "", lines };
  }

  get canUndo(): boolean {
    return this.steps.length > 0;
  }

  /** Whether one of the lines may choose an author. */
  get mayChoose(): boolean {
    return this.lines.some(({ text }) => text.includes(":psi"));
  }

  load({ psi, lines }: Contents): void {
    this.lines = lines.map(({ text, needs }) => new Line(text, needs));
    this.steps = [];
    this.startWith(psi);
  }

  hasRoomFor(count: number): boolean {
    return this.lines.length + count <= MOST_LINES;
  }

  /** Where a line may have chosen, only a later line can choose again. */
  choose(author: string): void {
    if (author !== "" && this.mayChoose) {
      this.keep(new Line(`:psi ${author}`));
    } else {
      this.startWith(author);
      this.onChange();
    }
  }

  keep(line: Line): void {
    this.lines = [...this.lines, line];
    this.onChange();
  }

  /** Keeps several lines in one step. */
  keepAll(lines: Line[]): void {
    this.take({ place: this.lines.length, removed: [], added: lines });
  }

  replace(line: Line, added: Line[]): void {
    const place = this.lines.indexOf(line);
    if (place >= 0) {
      this.take({ place, removed: [line], added });
    }
  }

  /** Gives the lines that have come back. */
  undo(): Line[] {
    const step = this.steps.pop();
    if (!step) {
      return [];
    }
    this.splice({ place: step.place, removed: step.added, added: step.removed });
    return step.removed;
  }

  private startWith(author: string): void {
    this.scope = new Map(author === "" ? [] : [[PSI, author]]);
  }

  private take(step: Step): void {
    this.steps.push(step);
    this.splice(step);
  }

  private splice({ place, removed, added }: Step): void {
    this.lines = [...this.lines.slice(0, place), ...added, ...this.lines.slice(place + removed.length)];
    this.onChange();
  }
}
