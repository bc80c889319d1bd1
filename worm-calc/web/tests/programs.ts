/** Finds the browsers. */

import { execFileSync } from "node:child_process";

/** The path in an environment variable, or else that of the first of the programs that is installed. */
export function pathOf(variable: string, ...programs: string[]): string {
  const search = programs.map((program) => `command -v ${program}`).join(" || ");
  return process.env[variable] ?? execFileSync("sh", ["-c", search], { encoding: "utf8" }).trim();
}
