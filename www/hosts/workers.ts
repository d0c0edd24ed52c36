// Gives an engine its server: a worker, or where workers are forbidden, the page itself.
import wasm from "built:wasm";
import workerSource from "built:worker";
import { type Connect, type Connection, Engine, TICK_MS } from "../engine/client";
import { serve } from "../engine/server";
import type { Reply } from "../engine/wire";

function inWorker(hear: (reply: Reply) => void, tick: () => void): Connection {
  // A message would wait until the page had finished starting, so the wasm goes within the script.
  const address = URL.createObjectURL(
    new Blob([`const WASM = "${wasm}";`, workerSource], { type: "text/javascript" }),
  );
  const worker = new Worker(address);
  const clock = setInterval(tick, TICK_MS);
  worker.onmessage = ({ data }) => hear(data);
  worker.onerror = (event) => {
    event.preventDefault();
    hear({ type: "crashed" });
  };
  return {
    send: (request) => worker.postMessage(request),
    close() {
      clearInterval(clock);
      worker.terminate();
      URL.revokeObjectURL(address);
    },
  };
}

function inPage(hear: (reply: Reply) => void): Connection {
  const { port1, port2 } = new MessageChannel();
  serve(port2, wasm);
  port1.onmessage = ({ data }) => hear(data);
  return { send: (request) => port1.postMessage(request), close: () => port1.close() };
}

export function createEngine(): Engine {
  const connect: Connect = (where, hear) => {
    try {
      return where === "worker" ? inWorker(hear, () => engine.tick()) : inPage(hear);
    } catch {
      return inPage(hear);
    }
  };
  const engine = new Engine(connect);
  return engine;
}
