/**
 * A notebook in the address: `#keep=<line>&` for each kept line, then `q=<line>`, and `&psi=<author>` if one was
 * chosen. Each line is percent-encoded.
 */

import type { Question } from "./report";

function decoded(line: string): string {
  try {
    return decodeURIComponent(line);
  } catch {
    // A broken link shows as it is, and gets an error at its `%`.
    return line;
  }
}

function encoded(line: string): string {
  // Half of a surrogate pair cannot be encoded.
  return encodeURIComponent(line.replace(/\p{Surrogate}/gu, "\ufffd"));
}

/** Not `URLSearchParams`, for which a `+` is a blank. */
export function fromFragment(fragment: string): Question {
  const [, kept = "", line = "", psi = ""] = /^#((?:keep=[^&]*&)*)q=(.*?)(?:&psi=([a-z]+))?$/s.exec(fragment) ?? [];
  const lines = kept.split("&").slice(0, -1);
  return { kept: lines.map((part) => decoded(part.slice("keep=".length))), line: decoded(line), psi };
}

export function toFragment({ kept, line, psi }: Question): string {
  return `#${kept.map((each) => `keep=${encoded(each)}&`).join("")}q=${encoded(line)}${psi ? `&psi=${psi}` : ""}`;
}
