/** The worker, as the page sees it: only the latest question counts, and a stuck worker is replaced. */

import type { Question, Report, WorkerMessage } from "./report";

/** In milliseconds: how long an outdated question may hold up the next. */
const PATIENCE = 200;
/** How long a worker may take to acknowledge a question before it is taken for dead. */
const SILENCE = 1_500;
/** How long one question may take. */
const TIME_LIMIT = 20_000;

/** `wasGivenUp` tells that the line must not be run again for its names. */
export type Listener = (question: Question, reports: Report[], wasGivenUp: boolean) => void;

export class Engine {
  private worker: Worker;
  private state: "loading" | "ready" | "dead" = "loading";
  /** The question that the worker has, and the one that is to follow. */
  private running: Question | null = null;
  private waiting: Question | null = null;
  /** The question on which a worker has already died. */
  private retried: Question | null = null;
  private watchdog: number | undefined;
  private impatience: number | undefined;

  constructor(private readonly listener: Listener) {
    this.worker = this.start();
  }

  ask(question: Question): void {
    this.waiting = question;
    if (this.state === "dead") {
      this.restart();
    } else if (this.running) {
      this.impatience ??= setTimeout(() => this.restart(), PATIENCE);
    }
    this.dispatch();
  }

  private start(): Worker {
    const worker = new Worker("worker.js", { type: "module" });
    worker.onmessage = ({ data }: MessageEvent<WorkerMessage>): void => this.receive(data);
    worker.onerror = (event): void => {
      event.preventDefault();
      this.recover();
    };
    return worker;
  }

  private forgetRunning(): void {
    clearTimeout(this.watchdog);
    clearTimeout(this.impatience);
    [this.running, this.impatience] = [null, undefined];
  }

  private restart(): void {
    this.worker.onmessage = this.worker.onerror = null;
    this.worker.terminate();
    this.forgetRunning();
    [this.worker, this.state] = [this.start(), "loading"];
  }

  private dispatch(): void {
    if (this.state === "ready" && !this.running && this.waiting) {
      [this.running, this.waiting] = [this.waiting, null];
      this.watchdog = setTimeout(() => this.recover(), SILENCE);
      this.worker.postMessage(this.running);
    }
  }

  private receive(message: WorkerMessage): void {
    if (message === "started") {
      clearTimeout(this.watchdog);
      this.watchdog = setTimeout(() => this.giveUp("this line takes too long here; the command `worms` has no time limit"), TIME_LIMIT);
      return;
    }
    let answered: [Question, Report[]] | undefined;
    if (message === "ready") {
      this.state = "ready";
    } else if (this.running && !this.waiting) {
      answered = [this.running, message];
    }
    this.forgetRunning();
    this.dispatch();
    // The listener may ask the next question at once.
    if (answered) {
      this.listener(...answered, false);
    }
  }

  /** After a worker has died, a question gets one more try. */
  private recover(): void {
    const question = this.waiting ?? this.running;
    if (question && question !== this.retried) {
      this.retried = this.waiting = question;
      this.restart();
    } else {
      this.giveUp("the calculator stopped on this line, or could not be loaded; the next line starts it again");
    }
  }

  /** Leaves the worker dead, so that one that cannot load is not started over and over. */
  private giveUp(message: string): void {
    const question = this.waiting ?? this.running;
    this.worker.terminate();
    this.forgetRunning();
    [this.waiting, this.state] = [null, "dead"];
    if (question) {
      this.listener(question, [{ headline: null, notes: [{ kind: "error", message, start: null, end: null }], sections: [] }], true);
    }
  }
}
