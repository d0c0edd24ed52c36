// Gives an engine its server: a worker, or where workers are forbidden, the page itself.
import loadServer from "built:server";
import wasm from "built:wasm";
import workerSource from "built:worker";
import { fromBase64 } from "../bytes";
import { type Connection, Engine, type OnReply, TICK_MS } from "../engine/client";
import type { Request } from "../engine/wire";

/** The bytes are handed over and not copied, and a worker has no need to parse them as a script. */
function sendWasm(server: Worker | MessagePort): void {
  const request: Request = { type: "load", wasm: fromBase64(wasm) };
  server.postMessage(request, [request.wasm.buffer]);
}

function connectToWorker(onReply: OnReply, onTick: () => void): Connection {
  const url = URL.createObjectURL(new Blob([workerSource], { type: "text/javascript" }));
  const worker = new Worker(url);
  sendWasm(worker);
  const timer = setInterval(onTick, TICK_MS);
  worker.onmessage = ({ data }) => onReply(data);
  worker.onerror = (event) => {
    // Left alone, the error would also be raised in the page, which may be someone else's.
    event.preventDefault();
    if (event.message) console.error(event.message);
    onReply({ type: "crashed" });
  };
  return {
    send: (request) => worker.postMessage(request),
    close() {
      clearInterval(timer);
      worker.terminate();
      URL.revokeObjectURL(url);
    },
  };
}

function connectInPage(onReply: OnReply): Connection {
  const { port1: clientPort, port2: serverPort } = new MessageChannel();
  loadServer().serve(serverPort);
  sendWasm(clientPort);
  clientPort.onmessage = ({ data }) => onReply(data);
  return {
    send: (request) => clientPort.postMessage(request),
    close: () => clientPort.close(),
  };
}

export function createEngine(): Engine {
  const engine: Engine = new Engine((location, onReply) => {
    if (location === "page") return connectInPage(onReply);
    try {
      return connectToWorker(onReply, () => engine.tick());
    } catch {
      // Some browsers refuse a worker by throwing, and others by an error event.
      return connectInPage(onReply);
    }
  });
  return engine;
}
