/** Has the lines answered in order. A line is run again only if something that it may depend on has changed. */

import { Engine, type EngineState, type Question } from "./engine";
import type { Halt, Line, Result, Status } from "./line";
import type { Notebook } from "./notebook";
import type { Answer, Report } from "./report";
import { mayDefine, type Scope, withoutAns } from "./scope";

/** The details of one statement. They are `null` if that was stopped. */
interface DetailsWanted {
  line: Line;
  answer: Answer;
  place: number;
  deliver: (report: Report | null) => void;
}

interface Job extends Question {
  line: Line;
  details: DetailsWanted | null;
}

export interface Progress {
  statuses: ReadonlyMap<Line, Status>;
  /** That after the last kept line, once it is known. */
  scope: Scope | null;
  /** The line that is being run. */
  current: Line | null;
  engine: EngineState;
}

export class Runner {
  private readonly engine = new Engine<Job>({
    onAnswer: (job, answer): void => this.accept(job, answer),
    onState: (): void => this.update(),
  });
  private job: Job | null = null;
  private details: DetailsWanted[] = [];

  constructor(
    private readonly notebook: Notebook,
    private readonly typedLine: () => Line,
    private readonly onProgress: (progress: Progress) => void,
  ) {}

  update(): void {
    const typed = this.typedLine();
    const statuses = new Map<Line, Status>();
    let scope = this.notebook.scope;
    let lastScope: Scope | null = null;
    let job: Job | null = null;
    /** What all further lines are, once one has no outcome on which they could build. */
    let rest: Status | null = null;
    for (const line of [...this.notebook.lines, typed]) {
      if (line === typed && rest === null) {
        lastScope = scope;
      }
      const status: Status = rest ?? statusOf(line, scope);
      statuses.set(line, status);
      if (status.kind === "answered") {
        line.need(status.result.answer.effect.uses);
        scope = status.result.after;
      } else if (status.kind === "working") {
        job = { line, text: line.text, scope, detailed: line === typed ? 0 : null, details: null };
        rest = { kind: "waiting" };
      } else if (status.kind === line.halt && mayDefine(line.text)) {
        rest = { kind: "held" };
      } else if (rest === null) {
        scope = withoutAns(scope);
      }
    }
    this.run(job ?? this.jobForDetails(statuses));
    this.onProgress({ statuses, scope: lastScope, current: this.job?.line ?? null, engine: this.engine.state });
  }

  /** Gives up what is being run. */
  stop(): void {
    if (this.job) {
      this.accept(this.job, null, "stopped");
    }
  }

  reload(): void {
    this.engine.restart();
  }

  detailsOf(line: Line, { answer }: Result, place: number): Promise<Report | null> {
    return new Promise((deliver) => {
      this.details.push({ line, answer, place, deliver });
      this.update();
    });
  }

  private jobForDetails(statuses: ReadonlyMap<Line, Status>): Job | null {
    for (const details of this.details) {
      const { line, answer, place } = details;
      const status = statuses.get(line);
      if (status?.kind === "answered" && status.result.answer === answer) {
        return { line, text: line.text, scope: status.result.before, detailed: place, details };
      }
    }
    this.details = [];
    return null;
  }

  /** A line that is kept while it runs goes on running. */
  private run(job: Job | null): void {
    const isRunning =
      job?.line === this.job?.line && job?.scope === this.job?.scope && job?.details === this.job?.details;
    if (!isRunning) {
      this.job = job;
    }
    this.engine.ask(this.job);
  }

  private accept(job: Job, answer: Answer | null, halt: Halt = "crashed"): void {
    if (job.details) {
      this.details = this.details.filter((other) => other !== job.details);
      job.details.deliver(answer?.reports.find(({ place }) => place === job.detailed) ?? null);
    } else if (answer) {
      job.line.accept(answer, job.scope, job.detailed);
    } else {
      job.line.halt = halt;
    }
    if (this.job === job) {
      this.job = null;
    }
    this.update();
  }
}

function statusOf(line: Line, scope: Scope): Status {
  const missing = line.needs.filter((key) => !scope.has(key));
  if (missing.length > 0) {
    return { kind: "orphaned", missing };
  }
  const result = line.resultIn(scope);
  return result ? { kind: "answered", result } : { kind: line.halt ?? "working" };
}
