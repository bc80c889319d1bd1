/** Runs the interpreter off the main thread. Whatever throws here makes the page start a new worker. */

import load, { report } from "../../target/bindings/engine.js";
import type { Question, Report, WorkerMessage } from "../report";

function send(message: WorkerMessage): void {
  postMessage(message);
}

await load({ module_or_path: "engine_bg.wasm" });
onmessage = ({ data }: MessageEvent<Question>): void => {
  send("started");
  send(JSON.parse(report(data.line, data.psi)) as Report);
};
send("ready");
