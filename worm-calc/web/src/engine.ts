/** The worker, as the page sees it: only the latest question counts, and a stuck worker is replaced. */

import type { Answer, Request, WorkerMessage } from "./report";
import { changesBetween, type Scope } from "./scope";

/** In milliseconds: how long a question that is no longer wanted may go on. */
const PATIENCE = 200;
/** How long a worker may take to acknowledge a question before it is taken for dead. */
const SILENCE = 3_000;
/** How long it may load before that is reported. It is not given up, since the network may only be slow. */
const LOADING_TIME = 8_000;
/** The pause before a failed load is tried again. It doubles each time. */
const FIRST_PAUSE = 1_000;

export interface Question {
  text: string;
  scope: Scope;
  detailed: number | null;
}

export type EngineState = "loading" | "overdue" | "unloadable" | "ready";

export interface Listener<Asked> {
  /** Without an answer, two workers have died on the question. */
  onAnswer(question: Asked, answer: Answer | null): void;
  onState(): void;
}

export class Engine<Asked extends Question> {
  state: EngineState = "loading";
  private worker: Worker | null = null;
  /** That which the worker has. */
  private scope: Scope = new Map();
  private wanted: Asked | null = null;
  private running: Asked | null = null;
  /** The question on which a worker has already died. */
  private retried: Asked | null = null;
  private pause = FIRST_PAUSE;
  /** For what is due unless the worker says something first. */
  private watchdog: number | undefined;
  private impatience: number | undefined;

  constructor(private readonly listener: Listener<Asked>) {
    this.restart();
  }

  /** To ask for the question that is running does not run it again. */
  ask(question: Asked | null): void {
    const isNew = question !== this.wanted;
    this.wanted = question;
    if (this.state === "unloadable" && isNew) {
      this.restart();
    } else if (this.running && this.running !== question) {
      this.impatience ??= setTimeout(() => this.restart(), PATIENCE);
    }
    this.dispatch();
  }

  /** Loads a new worker. A message about the last load stays until this one has ended. */
  restart(): void {
    this.discardWorker();
    this.state = this.state === "ready" ? "loading" : this.state;
    this.watchdog = setTimeout(() => this.enter("overdue"), LOADING_TIME);
    this.worker = new Worker("worker.js", { type: "module" });
    this.worker.onmessage = ({ data }: MessageEvent<WorkerMessage>): void => this.receive(data);
    this.worker.onerror = (event): void => {
      event.preventDefault();
      if (this.state === "ready") {
        this.recover();
      } else {
        this.receive("unloadable");
      }
    };
  }

  private enter(state: EngineState): void {
    this.state = state;
    this.listener.onState();
  }

  private discardWorker(): void {
    if (this.worker) {
      this.worker.onmessage = null;
      this.worker.onerror = null;
      this.worker.terminate();
    }
    this.worker = null;
    this.scope = new Map();
    this.forgetRunning();
  }

  private forgetRunning(): void {
    clearTimeout(this.watchdog);
    clearTimeout(this.impatience);
    this.impatience = undefined;
    this.running = null;
  }

  private dispatch(): void {
    if (this.state !== "ready" || this.running || !this.wanted) {
      return;
    }
    const { text, scope, detailed } = this.wanted;
    const request: Request = { changes: changesBetween(this.scope, scope), text, detailed };
    this.running = this.wanted;
    this.scope = scope;
    this.worker?.postMessage(request);
    this.watchdog = setTimeout(() => this.recover(), SILENCE);
  }

  private receive(message: WorkerMessage): void {
    clearTimeout(this.watchdog);
    if (message === "ready") {
      this.pause = FIRST_PAUSE;
      this.enter("ready");
      this.dispatch();
    } else if (message === "unloadable") {
      this.discardWorker();
      this.watchdog = setTimeout(() => this.restart(), this.pause);
      this.pause *= 2;
      this.enter("unloadable");
    } else if (message !== "started" && this.running) {
      this.finish(this.running, message);
    }
  }

  private finish(question: Asked, answer: Answer | null): void {
    if (this.running === question) {
      this.forgetRunning();
    }
    if (this.wanted === question) {
      this.wanted = null;
    }
    this.listener.onAnswer(question, answer);
    this.dispatch();
  }

  /** After a worker has died, its question gets one more try. */
  private recover(): void {
    const question = this.running;
    this.restart();
    if (question && question === this.retried) {
      this.finish(question, null);
    }
    this.retried = question;
  }
}
