/** What stands under the field: the answer to the typed line, and the signs of work. */

import { button, required } from "./elements";
import type { EngineState } from "./engine";
import type { Line, Status } from "./line";
import { looksAlike, outcomeOf, problem } from "./outcome";
import { detailsOf } from "./render";
import type { Progress, Runner } from "./runner";
import { fit } from "./typeset";

/** In pixels, around the field and its answer. */
const MARGIN = 12;

const TROUBLES: Partial<Record<EngineState, string>> = {
  overdue: "The calculator takes long to load. Your lines are kept, and are run once it is there.",
  unloadable: "The calculator could not be loaded. Your lines are kept, and are run once it is there.",
};

export class AnswerView {
  /** Whether the page scrolls to keep the answer in view. It stops when the user scrolls. */
  isFollowed = true;
  private readonly field = required("line", HTMLTextAreaElement);
  private readonly answer = required("answer", HTMLElement);
  private readonly summary = required("summary", HTMLElement);
  private readonly details = required("details", HTMLElement);
  private readonly work = required("work", HTMLElement);
  private frame = 0;
  private shown: { line: Line; status: Status } | EngineState | null = null;

  constructor(private readonly runner: Runner) {
    required("stop", HTMLButtonElement).onclick = (): void => {
      this.field.focus({ preventScroll: true });
      runner.stop();
    };
    for (const type of ["wheel", "touchmove", "pointerdown"]) {
      addEventListener(type, () => (this.isFollowed = false), { passive: true });
    }
  }

  show(typed: Line, kept: readonly Line[], { statuses, current, engine }: Progress): void {
    const status = statuses.get(typed) ?? { kind: "waiting" };
    const trouble = current ? TROUBLES[engine] : undefined;
    const isPending = status.kind === "working" || status.kind === "waiting";
    this.answer.ariaBusy = String(isPending && !trouble);
    this.work.hidden = current === null || trouble !== undefined;
    const number = current ? kept.indexOf(current) + 1 : 0;
    const working = number > 0 ? `Working on line ${number}…` : "Working…";
    required("doing", HTMLElement).textContent = engine === "ready" ? working : "Loading…";
    if (trouble) {
      this.showTrouble(engine, trouble);
    } else if (!isPending) {
      this.showOutcome(typed, status);
    } else if (typed.text === "" || typeof this.shown === "string") {
      this.replace(null, [], []);
    }
    // While kept lines are being answered, one layout for each frame is enough.
    cancelAnimationFrame(this.frame);
    if (status.kind === "waiting") {
      this.frame = requestAnimationFrame(() => this.follow());
    } else {
      this.follow();
    }
  }

  /** Scrolls so that as much of the answer is seen as leaves the field in view. */
  follow(): void {
    if (!this.isFollowed || document.activeElement !== this.field) {
      return;
    }
    // A phone's keyboard covers a part of the window.
    const top = visualViewport?.offsetTop ?? 0;
    const bottom = top + (visualViewport?.height ?? innerHeight);
    const field = this.field.getBoundingClientRect();
    const end = this.summary.childElementCount > 0 ? this.summary.getBoundingClientRect().bottom : field.bottom + 4 * MARGIN;
    const covered = required("notices", HTMLElement).offsetHeight;
    scrollBy(0, Math.min(Math.max(0, end + MARGIN + covered - bottom), field.top - MARGIN - top));
  }

  private showTrouble(engine: EngineState, message: string): void {
    if (this.shown !== engine) {
      this.replace(engine, [problem(message, button("Try again", () => this.runner.reload()))], []);
    }
  }

  private showOutcome(line: Line, status: Status): void {
    if (typeof this.shown === "object" && this.shown?.line === line && looksAlike(this.shown.status, status)) {
      return;
    }
    const result = status.kind === "answered" ? status.result : undefined;
    const last = result?.answer.reports.find(({ place }) => place === 0 && result.detailed === 0);
    this.replace({ line, status }, outcomeOf(line, status, this.runner, last), last ? detailsOf(last, last, line.text) : []);
  }

  private replace(shown: typeof this.shown, summary: HTMLElement[], details: HTMLElement[]): void {
    const hadFocus = this.answer.contains(document.activeElement);
    this.shown = shown;
    this.summary.replaceChildren(...summary);
    this.details.replaceChildren(...details);
    this.field.ariaInvalid = String(this.summary.querySelector(".error") !== null);
    fit(this.answer);
    if (hadFocus) {
      this.field.focus({ preventScroll: true });
    }
  }
}
