/** Small parts of the page. Text only ever becomes a text node. */

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

/** A message, in which backticks stand around notation. */
export function prose(message: string): (Node | string)[] {
  return message.split("`").map((part, place) => (place % 2 === 1 ? element("code", "", part) : part));
}

export function copyButton(label: string, text: string | null, className = ""): HTMLButtonElement {
  const button = element("button", className, label);
  button.disabled = text === null;
  button.onclick = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text ?? "");
      button.textContent = "Copied";
      setTimeout(() => (button.textContent = label), 1_200);
    } catch {
      // Without a clipboard, as over plain HTTP, the text is offered for copying by hand.
      window.prompt(label, text ?? "");
    }
  };
  return button;
}
