/** A notebook as a text file, which `worms --file` runs. */

import { element } from "./elements";
import { inOneRow } from "./line";
import { type Contents, textsOf } from "./notebook";

const LARGEST_FILE = 4_000_000;

/** The typed line comes last. */
export function download(contents: Contents, typed: string): void {
  const choice = contents.psi === "" ? [] : [`:psi ${contents.psi}`];
  const lines = [...choice, ...textsOf(contents), typed].filter((text) => text.trim() !== "");
  const link = element("a", "");
  link.href = URL.createObjectURL(new Blob(lines.map((text) => `${inOneRow(text)}\n`), { type: "text/plain" }));
  link.download = "notebook.txt";
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** As for the command, UTF-16 without a byte-order mark is known by the side on which its zero bytes are. */
function encodingOf(bytes: Uint8Array): string {
  const zeros = (side: number): number => bytes.filter((byte, place) => byte === 0 && place % 2 === side).length;
  if (bytes[0] === 0xff && bytes[1] === 0xfe) {
    return "utf-16le";
  } else if (bytes[0] === 0xfe && bytes[1] === 0xff) {
    return "utf-16be";
  } else if (zeros(0) === zeros(1)) {
    return "utf-8";
  }
  return zeros(0) > zeros(1) ? "utf-16be" : "utf-16le";
}

/** It fails with a message for the user. */
export async function textOf(file: File): Promise<string> {
  if (file.size > LARGEST_FILE) {
    throw new Error(`it is larger than ${LARGEST_FILE / 1e6} MB; \`worms --file\` takes any size`);
  }
  const bytes = new Uint8Array(await file.arrayBuffer());
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    throw new Error("it is no text in UTF-8 or UTF-16");
  }
}
