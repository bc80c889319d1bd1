/** Runs the interpreter off the main thread. Whatever throws here makes the page start a new worker. */

import load, { Scope } from "../../target/bindings/engine.js";
import type { Answer, Request, WorkerMessage } from "../report";

function send(message: WorkerMessage): void {
  postMessage(message);
}

function serve(): void {
  const scope = new Scope();
  onmessage = ({ data }: MessageEvent<Request>): void => {
    send("started");
    for (const [key, value] of data.changes) {
      scope.set(key, value);
    }
    send(JSON.parse(scope.answer(data.text, data.detailed)) as Answer);
  };
  send("ready");
}

load({ module_or_path: "engine_bg.wasm" }).then(serve, () => send("unloadable"));
