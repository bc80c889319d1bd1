/** Messages at the foot of the window, about what has just happened to the notebook. */

import { button, element, prose, required } from "./elements";

const notices = required("notices", HTMLElement);

export interface Action {
  label: string;
  run: () => void;
}

interface Options {
  actions?: Action[];
  /** It stays until it is closed, or another notebook is opened. */
  isError?: boolean;
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

export function notify(message: string, { actions = [], isError = false }: Options = {}): void {
  const notice = element("div", isError ? "notice problem" : "notice", element("p", "", ...prose(message)));
  for (const { label, run } of [...actions, { label: "Close", run: (): void => undefined }]) {
    notice.append(
      button(label, () => {
        notice.remove();
        required("line", HTMLElement).focus({ preventScroll: true });
        run();
      }),
    );
  }
  Array.from(notices.children).find((other) => other.textContent === notice.textContent)?.remove();
  notices.append(notice);
}

export function clearAllNotices(): void {
  notices.replaceChildren();
}

/** Removes those whose offers may no longer hold. */
export function clearNotices(): void {
  notices.querySelectorAll(".notice:not(.problem)").forEach((notice) => notice.remove());
}
