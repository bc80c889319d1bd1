/** Runs the interpreter off the main thread. Whatever throws here makes the page start a new worker. */

import load, { Notebook } from "../../target/bindings/engine.js";
import type { Question, Report, WorkerMessage } from "../report";

function send(message: WorkerMessage): void {
  postMessage(message);
}

await load({ module_or_path: "engine_bg.wasm" });
let [notebook, author, done] = [new Notebook(""), "", [] as string[]];

/** Runs only the lines that are new, unless an earlier one has changed. */
function catchUp({ kept, psi }: Question): void {
  if (psi !== author || done.some((line, place) => line !== kept[place])) {
    notebook.free();
    [notebook, author, done] = [new Notebook(psi), psi, []];
  }
  kept.slice(done.length).forEach((line) => notebook.keep(line));
  done = kept;
}

onmessage = ({ data }: MessageEvent<Question>): void => {
  send("started");
  catchUp(data);
  send(JSON.parse(notebook.report(data.line)) as Report[]);
};
send("ready");
