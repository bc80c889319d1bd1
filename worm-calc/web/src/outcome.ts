/** What stands under a line: its answer, or why it has none. */

import { button, element, prose } from "./elements";
import type { Line, Result, Status } from "./line";
import { detailsOf, hasDetails, summaryOf } from "./render";
import type { Report } from "./report";
import type { Runner } from "./runner";
import { nameOf } from "./scope";
import { fit, Typesetter } from "./typeset";

export function problem(message: string, ...buttons: HTMLElement[]): HTMLElement {
  return element("div", "note error", element("p", "", ...prose(message)), ...buttons);
}

/** Whether the two look the same, so that what is shown, opened or selected can stay. */
export function looksAlike(one: Status | undefined, other: Status): boolean {
  if (one?.kind === "answered" && other.kind === "answered") {
    return one.result.answer === other.result.answer;
  } else if (one?.kind === "orphaned" && other.kind === "orphaned") {
    return one.missing.join() === other.missing.join();
  }
  return one?.kind === other.kind;
}

/** Details are computed and laid out only when they are opened. */
function foldedDetails(line: Line, result: Result, report: Report, runner: Runner): HTMLElement {
  const content = element("div", "");
  const details = element("details", "", element("summary", "", "Details"), content);
  let isFilled = false;
  details.ontoggle = async (): Promise<void> => {
    if (!details.open || isFilled) {
      return;
    }
    isFilled = true;
    let full: Report | null = report;
    if (report.hasDetails && report.place !== null && report.place !== result.detailed) {
      content.replaceChildren(element("p", "pending", "Working…"));
      full = await runner.detailsOf(line, result, report.place);
    }
    isFilled = full !== null;
    details.open &&= isFilled;
    content.replaceChildren(...(full ? detailsOf(full, report, line.text) : []));
    fit(content);
  };
  return details;
}

/** The details of `unfolded` are left to the caller. */
export function outcomeOf(line: Line, status: Status, runner: Runner, unfolded?: Report): HTMLElement[] {
  const again = (label: string): HTMLElement =>
    button(label, () => {
      line.halt = null;
      line.needs = [];
      runner.update();
    });
  switch (status.kind) {
    case "answered": {
      const typesetter = new Typesetter();
      return status.result.answer.reports.flatMap((report) => {
        const shown = summaryOf(report, line.text, typesetter);
        if (report !== unfolded && hasDetails(report)) {
          shown.push(foldedDetails(line, status.result, report, runner));
        }
        return shown;
      });
    }
    case "working":
      return [element("p", "pending", "Working…")];
    case "waiting":
      return [element("p", "pending", "Waiting for an earlier line…")];
    case "stopped":
      return [problem("This line was stopped.", again("Run it again"))];
    case "crashed":
      return [problem("The calculator failed on this line here; the command `worms` has more room.", again("Run it again"))];
    case "held":
      return [problem("An earlier line has no answer, and may give a name its value. Run that again, or remove it.")];
    case "orphaned": {
      const names = status.missing.map((key) => `\`${nameOf(key)}\``).join(", ");
      return [problem(`This line is not run, since no earlier one defines a name that it used: ${names}.`, again("Run it anyway"))];
    }
  }
}
