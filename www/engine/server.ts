// Runs jobs beside the wasm, in short turns, so that a newer request can displace an older one.
import { XzReadableStream } from "xz-decompress";
import { fromBase64 } from "../bytes";
import init, { alphabet } from "../generated/orthocipher";
import { asFault } from "./fault";
import { type JobName, jobs } from "./jobs";
import type { Fault } from "./types";

const TURN_MS = 8;
const REPORT_MS = 80;

export type Request =
  | { type: "start"; wasm: string }
  | { type: "run"; id: number; name: JobName; args: unknown[] }
  | { type: "drop"; id: number };

export type Reply =
  | { type: "ready"; alphabet: Int16Array }
  | { type: "blocked"; reason: string }
  | { type: "crashed" }
  | { type: "progress"; id: number; progress: unknown }
  | { type: "done"; id: number; value?: unknown; error?: Fault };

export interface Port<In, Out> {
  onmessage: ((event: MessageEvent<In>) => void) | null;
  postMessage(message: Out): void;
}

interface Running {
  steps: Generator<unknown, unknown>;
  reported: number;
}

function* stepsOf(name: JobName, args: unknown[]): Generator<unknown, unknown> {
  const result = (jobs[name] as (...args: unknown[]) => unknown)(...args);
  const isLong = Object.prototype.toString.call(result) === "[object Generator]";
  return isLong ? yield* result as Generator : result;
}

function unpack(xzBase64: string): Promise<ArrayBuffer> {
  const packed = new Blob([fromBase64(xzBase64)]).stream();
  return new Response(new XzReadableStream(packed)).arrayBuffer();
}

export function serve(port: Port<Request, Reply>): void {
  const running = new Map<number, Running>();
  // Unlike a timer, a message is not delayed.
  const alarm = new MessageChannel();
  let [isReady, isAwake] = [false, false];

  function wake(): void {
    if (!isReady || isAwake || running.size === 0) return;
    isAwake = true;
    alarm.port2.postMessage(null);
  }

  function takeTurn(id: number, job: Running): void {
    const end = performance.now() + TURN_MS;
    let step = job.steps.next();
    while (!step.done && performance.now() < end) step = job.steps.next();
    if (step.done) {
      port.postMessage({ type: "done", id, value: step.value });
      return;
    }
    running.set(id, job);
    if (end - job.reported > REPORT_MS) {
      job.reported = end;
      port.postMessage({ type: "progress", id, progress: step.value });
    }
  }

  alarm.port1.onmessage = () => {
    isAwake = false;
    const [first] = running;
    if (!first) return;
    running.delete(first[0]);
    try {
      try {
        takeTurn(...first);
      } catch (thrown) {
        port.postMessage({ type: "done", id: first[0], error: asFault(thrown) });
      }
      wake();
    } catch {
      port.postMessage({ type: "crashed" });
    }
  };

  async function start(wasm: string): Promise<void> {
    await init({ module_or_path: await unpack(wasm) });
    isReady = true;
    port.postMessage({ type: "ready", alphabet: alphabet() });
    wake();
  }

  port.onmessage = ({ data }) => {
    if (data.type === "start") {
      start(data.wasm).catch((error) => port.postMessage({ type: "blocked", reason: String(error) }));
    } else if (data.type === "run") {
      running.set(data.id, { steps: stepsOf(data.name, data.args), reported: performance.now() });
      wake();
    } else {
      running.get(data.id)?.steps.return(null);
      running.delete(data.id);
    }
  };
}
