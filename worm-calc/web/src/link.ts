/** A question in the address: `#q=<percent-encoded line>`, and `&psi=<author>` if one was chosen. */

import type { Question } from "./report";

/** Not `URLSearchParams`, for which a `+` is a blank. */
export function fromFragment(fragment: string): Question {
  const match = /^#q=(.*?)(?:&psi=([a-z]+))?$/s.exec(fragment);
  const encoded = match?.[1] ?? "";
  let line = encoded;
  try {
    line = decodeURIComponent(encoded);
  } catch {
    // A broken link shows as it is, and gets an error at its `%`.
  }
  return { line, psi: match?.[2] ?? "" };
}

export function toFragment({ line, psi }: Question): string {
  // Half of a surrogate pair cannot be encoded.
  const whole = line.replace(/\p{Surrogate}/gu, "\ufffd");
  return `#q=${encodeURIComponent(whole)}${psi ? `&psi=${psi}` : ""}`;
}
