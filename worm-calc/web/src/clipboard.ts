/** Buttons that copy a text. */

import { element, required } from "./elements";

/** Without a clipboard, as over plain HTTP, a selection can still be copied, if need be by hand. */
function copyBySelection(text: string): boolean {
  const dialog = required("copying", HTMLDialogElement);
  const field = required("to-copy", HTMLTextAreaElement);
  field.value = text;
  dialog.showModal();
  field.select();
  const isCopied = document.execCommand("copy");
  if (isCopied) {
    dialog.close();
  }
  return isCopied;
}

async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyBySelection(text);
  }
}

export function copyButton(label: string, text: string | null, className = ""): HTMLButtonElement {
  const button = element("button", className, label);
  button.disabled = text === null;
  button.onclick = async (): Promise<void> => {
    if (await copy(text ?? "")) {
      button.textContent = "Copied";
      setTimeout(() => (button.textContent = label), 1_200);
    }
  };
  return button;
}
