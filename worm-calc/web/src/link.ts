/**
 * A notebook in the address: `#keep=<line>&` for each kept line, then `q=<line>`, and `&psi=<author>` if one was
 * chosen. Each line is percent-encoded. Unless the link is short, `size=<number>&` stands first, and shows whether
 * all has arrived.
 */

import { AUTHORS } from "./scope";

/** In characters. Nothing cuts a link whose fragment is no longer. */
const SHORT = 32;

export interface Link {
  kept: string[];
  line: string;
  /** An author's name, or empty if none was chosen. */
  psi: string;
}

function decoded(line: string): string | null {
  try {
    return decodeURIComponent(line);
  } catch {
    return null;
  }
}

/** A chat or a mail program may leave punctuation at the end out of a link. */
function encoded(line: string): string {
  // Half of a surrogate pair cannot be encoded.
  const text = encodeURIComponent(line.replace(/\p{Surrogate}/gu, "\ufffd"));
  return text.replace(/[!'()*._~-]$/, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`);
}

/** It counts what was decoded, since a link may be encoded anew on its way. */
function sizeOf({ kept, line, psi }: Link): number {
  return [...kept, line].reduce((size, each) => size + each.length + 1, psi.length);
}

/** The text without the first bytes of a character, if it ends in those. */
function withoutCutCharacter(part: string): string {
  const rest = part.replace(/%[0-9a-f]?$/i, "");
  return decoded(rest) === null ? rest.replace(/%[c-f][0-9a-f](%[89ab][0-9a-f])*$/i, "") : rest;
}

/** Of a cut link, the line in which it ends is not kept. Not `URLSearchParams`, for which a `+` is a blank. */
export function fromFragment(fragment: string): Link & { isCut: boolean } {
  const form = /^#?(?:size=(\d+)&)?((?:keep=[^&]*&)*)(?:(q=|keep=)(.*?)(?:&psi=([a-z]*))?|.*)$/s;
  const [, size, keeps = "", key, last = "", psi] = form.exec(fragment) ?? [];
  // No `&` of a line stands bare in a link that has a size.
  const whole = withoutCutCharacter(size === undefined ? last : last.replace(/&(p|ps|psi)?$/, ""));
  // A broken escape shows as it is, and gets an error at its `%`.
  const text = (part: string): string => decoded(part) ?? part;
  const link: Link = {
    kept: keeps.split("&").slice(0, -1).map((part) => text(part.slice("keep=".length))),
    line: text(whole),
    psi: psi !== undefined && AUTHORS.includes(psi) ? psi : "",
  };
  const hasEnd = key === "q=" && whole === last && (psi === undefined || link.psi !== "");
  return { ...link, isCut: fragment.length > 1 && (!hasEnd || sizeOf(link) < Number(size ?? 0)) };
}

export function toFragment(link: Link): string {
  const parts = link.kept.map((each) => `keep=${encoded(each)}`);
  parts.push(`q=${encoded(link.line)}`);
  if (link.psi !== "") {
    parts.push(`psi=${link.psi}`);
  }
  const body = parts.join("&");
  return link.kept.length === 0 && body.length <= SHORT ? `#${body}` : `#size=${sizeOf(link)}&${body}`;
}
