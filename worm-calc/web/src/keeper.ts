/**
 * Keeps the notebook in the browser's storage and in the address, and finds it again. No navigation changes a
 * notebook: the history only tells which one is open, and a link opens another beside it.
 */

import { fromFragment, toFragment } from "./link";
import { type Contents, contentsOf, type Notebook, textsOf } from "./notebook";
import { counted, notify } from "./notices";
import * as shelf from "./shelf";

/** In milliseconds. Browsers limit how often the address may change. */
const ADDRESS_DELAY = 150;
/** In characters. Firefox takes an address of a million. */
const LONGEST_FRAGMENT = 900_000;

const EMPTY: Contents = { psi: "", lines: [] };

/** What marks an entry of the history as the page's own. */
interface Mark {
  notebook: string;
  /** If not, the address is ahead of the storage. */
  isStored: boolean;
}

export interface Page {
  typedText(): string;
  /** Shows the notebook, with this line being typed. */
  onOpen(text: string): void;
}

function fingerprint(contents: Contents | undefined): string {
  return JSON.stringify(contents ?? EMPTY);
}

function haveSameLines(one: Contents, other: Contents): boolean {
  return JSON.stringify([one.psi, textsOf(one)]) === JSON.stringify([other.psi, textsOf(other)]);
}

export class Keeper {
  /** That of the open notebook. */
  id = shelf.newId();
  /** What the storage had when this page last looked. */
  private seen = fingerprint(EMPTY);
  private isStored = true;
  private isLinked = true;
  private timer: number | undefined;

  constructor(
    private readonly notebook: Notebook,
    private readonly page: Page,
  ) {}

  /** Opens what the current entry of the history stands for. */
  openAddress(): void {
    const mark = history.state as Mark | null;
    const link = fromFragment(location.hash);
    // An entry that had nothing at all is no reason to leave the notebook.
    const isBlank = link.kept.length === 0 && link.line === "" && link.psi === "";
    const hasLink = location.hash.length > 1 && !(mark && isBlank);
    const linked = contentsOf(link.kept, link.psi);
    const stored = mark?.isStored ? shelf.read(mark.notebook) : null;
    if (mark?.notebook === this.id && !this.wasChangedElsewhere()) {
      this.show(link.line);
    } else if (stored) {
      this.open(stored.id, stored.contents, link.line);
    } else if (mark && hasLink && this.notebook.lines.length === 0) {
      this.open(shelf.read(mark.notebook) ? null : mark.notebook, linked, link.line);
    } else if (hasLink) {
      this.openBeside(linked, link.line, "the link");
    } else {
      const usual = this.usual();
      const tab = shelf.readTab();
      const id = usual?.id ?? tab?.id ?? null;
      this.open(id, usual?.contents ?? EMPTY, tab && tab.id === id ? tab.line : "");
    }
    if (link.isCut) {
      notify("This link is cut short, so its last line may be incomplete, and later lines missing. Ask for it again.", {
        isError: true,
      });
    }
  }

  /** Opens other lines as a notebook of their own, and offers the way back. */
  openBeside(contents: Contents, text: string, source: string): void {
    const isOpen = this.notebook.lines.length > 0;
    const earlier = isOpen ? { id: this.id, contents: this.notebook.contents } : this.usual();
    const isStored = this.isStored;
    const twin = shelf.all().find((other) => haveSameLines(other.contents, contents));
    this.open(twin?.id ?? null, twin?.contents ?? contents, text);
    if (earlier && earlier.contents.lines.length > 0 && !haveSameLines(earlier.contents, contents)) {
      const run = (): void => {
        const typed = this.notebook.lines.length === 0 ? this.page.typedText() : "";
        this.switchTo(earlier.id, shelf.read(earlier.id) && isStored ? null : earlier.contents, typed);
      };
      notify(`Your notebook of ${counted(earlier.contents.lines.length, "line")} is set aside for ${source}.`, {
        actions: [{ label: "Bring it back", run }],
      });
    }
  }

  /** Without contents, it is as it is stored. */
  switchTo(id: string, contents: Contents | null, text: string): void {
    this.branch();
    this.open(id, contents ?? shelf.read(id)?.contents ?? EMPTY, text);
    this.claimTab();
  }

  /** Leaves an entry in the history, to which Back returns. */
  branch(): void {
    this.writeAddress();
    this.changeHistory("pushState");
  }

  /** Makes the open notebook the one that this tab comes back to. */
  claimTab(): void {
    shelf.writeTab({ id: this.id, line: this.page.typedText() });
  }

  /** After a change to the notebook. Nothing is put off, since the page may be left at once. */
  save(): void {
    this.store();
    this.claimTab();
    this.writeAddress();
  }

  /** After a change to the typed line. */
  saveSoon(): void {
    if ((shelf.readTab()?.id ?? this.id) === this.id) {
      this.claimTab();
    }
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.writeAddress(), ADDRESS_DELAY);
  }

  /** If another tab has changed the notebook meanwhile, both versions stay. */
  store(): void {
    const contents = this.notebook.contents;
    if (fingerprint(contents) === this.seen) {
      this.isStored = true;
      return;
    }
    const isForked = this.wasChangedElsewhere();
    if (isForked) {
      this.id = shelf.newId();
      this.seen = fingerprint(EMPTY);
    }
    const wasStored = this.isStored;
    this.isStored = shelf.write(this.id, contents);
    if (this.isStored) {
      this.seen = fingerprint(contents);
    } else if (wasStored) {
      notify("This browser does not store the notebook, or has no room left. Save it as a file before you leave.", {
        isError: true,
      });
    }
    if (isForked) {
      this.claimTab();
      this.writeAddress();
    }
  }

  /** The notebook for an address without a link. */
  private usual(): shelf.Stored | null {
    const tab = shelf.readTab();
    return tab ? shelf.read(tab.id) : (shelf.all()[0] ?? null);
  }

  private wasChangedElsewhere(): boolean {
    return fingerprint(shelf.read(this.id)?.contents) !== this.seen;
  }

  private open(id: string | null, contents: Contents, text: string): void {
    this.id = id ?? shelf.newId();
    this.seen = fingerprint(shelf.read(this.id)?.contents);
    this.isStored = true;
    this.notebook.load(contents);
    this.page.onOpen(text);
    if (contents.lines.length > 0) {
      this.save();
    } else {
      this.writeAddress();
    }
  }

  private show(text: string): void {
    this.page.onOpen(text);
    this.writeAddress();
  }

  writeAddress(): void {
    clearTimeout(this.timer);
    this.changeHistory("replaceState");
  }

  private changeHistory(method: "pushState" | "replaceState"): void {
    const contents = this.notebook.contents;
    const fragment = toFragment({ kept: textsOf(contents), line: this.page.typedText(), psi: contents.psi });
    const wasLinked = this.isLinked;
    this.isLinked = fragment.length <= LONGEST_FRAGMENT;
    if (wasLinked && !this.isLinked) {
      notify("This is too long for a link. To pass it on, save it as a file.");
    }
    const mark: Mark = { notebook: this.id, isStored: this.isStored };
    try {
      history[method](mark, "", this.isLinked ? fragment : location.pathname);
    } catch {
      // Safari refuses changes that come too fast.
      this.timer = setTimeout(() => this.writeAddress(), 10 * ADDRESS_DELAY);
    }
  }
}
