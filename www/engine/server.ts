// Runs jobs beside the wasm, in short turns, so that a newer request can displace an older one.
import init from "../generated/orthocipher";
import { DEFAULT_DOCUMENT } from "../store/document/keys";
import { refusal } from "./fault";
import { stepsOf } from "./jobs";
import { unpack, whyNotLoaded } from "./unpack";
import type { Port, Reply, Request } from "./wire";

const TURN_MS = 8;
const REPORT_MS = 80;

interface Running {
  steps: Generator<unknown, unknown>;
  reported: number;
}

export function serve(port: Port<Request, Reply>, wasm: string): void {
  const running = new Map<number, Running>();
  // Unlike a timer, a message is not delayed.
  const alarm = new MessageChannel();
  let [isReady, isAwake, working] = [false, false, 0];

  function wake(): void {
    if (!isReady || isAwake || running.size === 0) return;
    isAwake = true;
    alarm.port2.postMessage(null);
  }

  function takeTurn(id: number, job: Running): void {
    if (id !== working) port.postMessage({ type: "working", id });
    working = id;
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
        port.postMessage({ type: "refused", id: first[0], error: refusal(thrown) });
      }
      wake();
    } catch {
      port.postMessage({ type: "crashed" });
    }
  };

  async function start(): Promise<void> {
    try {
      await init({ module_or_path: await unpack(wasm).arrayBuffer() });
    } catch (thrown) {
      port.postMessage({ type: "unable", error: await whyNotLoaded(thrown) });
      return;
    }
    isReady = true;
    port.postMessage({ type: "ready" });
    // Wasm is compiled as it is first run, so the wait for a first request is spent on a likely one.
    if (running.size === 0)
      Array.from(stepsOf("roundTrip", [DEFAULT_DOCUMENT.message, DEFAULT_DOCUMENT.key, null, null]));
    wake();
  }

  port.onmessage = ({ data }) => {
    if (data.type === "run") {
      running.set(data.id, { steps: stepsOf(data.name, data.args), reported: performance.now() });
      wake();
    } else {
      running.get(data.id)?.steps.return(null);
      running.delete(data.id);
    }
  };
  void start();
}
