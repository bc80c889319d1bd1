/** The buttons for a notebook as a whole, and the list of the others that this browser stores. */

import { abridged, button, element, required } from "./elements";
import { download, textOf } from "./file";
import type { Keeper } from "./keeper";
import { Line } from "./line";
import { contentsOf, MOST_LINES, type Notebook, textsOf } from "./notebook";
import { counted, notify } from "./notices";
import * as shelf from "./shelf";

export class Toolbar {
  private readonly others = required("others", HTMLDetailsElement);

  constructor(
    notebook: Notebook,
    private readonly keeper: Keeper,
    typedText: () => string,
  ) {
    const picker = required("picker", HTMLInputElement);
    required("save", HTMLElement).onclick = (): void => download(notebook.contents, typedText());
    required("open", HTMLElement).onclick = (): void => picker.click();
    required("new", HTMLElement).onclick = (): void => this.openBeside([], "a new one");
    picker.onchange = (): void => {
      const file = picker.files?.[0];
      if (file) {
        void this.openFile(file).then(() => (picker.value = ""));
      }
    };
    this.others.ontoggle = (): void => this.listOthers();
    addEventListener("storage", () => this.listOthers());
  }

  listOthers(): void {
    const stored = shelf.all().filter(({ id }) => id !== this.keeper.id);
    this.others.hidden = stored.length === 0;
    this.others.querySelector("ul")?.replaceChildren(...(this.others.open ? stored.map((each) => this.item(each)) : []));
  }

  private item({ id, time, contents }: shelf.Stored): HTMLElement {
    const rewrite = (next: typeof contents): void => {
      shelf.write(id, next);
      this.listOthers();
    };
    const remove = (): void => {
      rewrite(contentsOf([], ""));
      required("line", HTMLElement).focus({ preventScroll: true });
      notify("The notebook is deleted.", { actions: [{ label: "Undo", run: () => rewrite(contents) }] });
    };
    return element(
      "li",
      "asked",
      element("code", "", abridged(textsOf(contents).join("; "), 80)),
      element("span", "remark", `${counted(contents.lines.length, "line")}, ${new Date(time).toLocaleDateString()}`),
      button("Open", () => this.keeper.switchTo(id, null, "")),
      button("Delete", remove),
    );
  }

  private openBeside(texts: string[], source: string): void {
    this.keeper.branch();
    this.keeper.openBeside(contentsOf(texts, ""), "", source);
    this.keeper.claimTab();
  }

  private async openFile(file: File): Promise<void> {
    try {
      const lines = Line.allIn(await textOf(file));
      if (lines.length > MOST_LINES) {
        throw new Error(`it has more than ${counted(MOST_LINES, "line")}; \`worms --file\` takes any number`);
      }
      this.openBeside(lines.map(({ text }) => text), "the file");
    } catch (error) {
      notify(`The file is not opened: ${(error as Error).message}.`, { isError: true });
    }
  }
}
