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

export function required<Type extends HTMLElement>(id: string, type: new () => Type): Type {
  const found = document.getElementById(id);
  if (!(found instanceof type)) {
    throw new TypeError(`the page has no #${id}`);
  }
  return found;
}

/** It ignores the second click of a double click, which may fall on a button that has just moved under the pointer. */
export function button(label: string, action: () => void): HTMLButtonElement {
  const made = element("button", "", label);
  made.onmousedown = (event): void => {
    if (event.detail > 1) {
      event.preventDefault();
    }
  };
  made.onclick = (event): void => {
    if (event.detail <= 1) {
      action();
    }
  };
  return made;
}

/** The text, cut short with `…` past `most` characters. */
export function abridged(text: string, most: number): string {
  return text.length > most ? `${text.slice(0, most).replace(/\p{Surrogate}$/u, "")}…` : text;
}
