// Runs jobs beside the wasm, in short turns, so that a newer request can displace an older one.
import { refusal } from "./fault";
import { stepsOf } from "./jobs";
import { loadWasm, whyNotLoaded } from "./load";
import type { Port, Reply, Request } from "./wire";

/** Half a frame, so that a server in the page leaves time for drawing. */
const TURN_MS = 8;
/** Each report of progress redraws the page, so reports are at least this far apart. */
const REPORT_INTERVAL_MS = 80;

interface Job {
  id: number;
  steps: Generator<unknown, unknown>;
  lastReportTime: number;
}

class Server {
  private state: "loading" | "ready" | "crashed" = "loading";
  /** The jobs that wait for a turn, with the next one first. */
  private readonly queue = new Map<number, Job>();
  /** Turns are scheduled by message, because a browser delays timers. */
  private readonly scheduler = new MessageChannel();
  private isTurnScheduled = false;
  /** The job that the client was last told is running. */
  private announcedId: number | null = null;

  constructor(private readonly port: Port<Request, Reply>) {
    port.onmessage = ({ data }) => this.guard(() => this.onRequest(data));
    this.scheduler.port1.onmessage = () => this.guard(() => this.runNextJob());
  }

  private async load(wasm: BufferSource): Promise<void> {
    try {
      await loadWasm(wasm);
    } catch (thrown) {
      this.port.postMessage({ type: "unable", error: await whyNotLoaded(thrown) });
      return;
    }
    this.state = "ready";
    this.port.postMessage({ type: "ready" });
    this.scheduleTurn();
  }

  /** Reports whatever `work` throws as a crash. The wasm may then be corrupt, so it is not used again. */
  private guard(work: () => void): void {
    if (this.state === "crashed") return;
    try {
      work();
    } catch (thrown) {
      console.error(thrown);
      this.state = "crashed";
      this.port.postMessage({ type: "crashed" });
    }
  }

  private onRequest(request: Request): void {
    if (request.type === "load") {
      void this.load(request.wasm);
      return;
    }
    const { id } = request;
    if (request.type === "run") {
      const steps = stepsOf(request.name, request.args);
      this.queue.set(id, { id, steps, lastReportTime: performance.now() });
      this.scheduleTurn();
    } else {
      // Ending the generator runs its `finally` blocks, which free its wasm objects.
      this.queue.get(id)?.steps.return(null);
      this.queue.delete(id);
    }
  }

  private scheduleTurn(): void {
    if (this.state !== "ready" || this.isTurnScheduled || this.queue.size === 0) return;
    this.isTurnScheduled = true;
    this.scheduler.port2.postMessage(null);
  }

  private runNextJob(): void {
    this.isTurnScheduled = false;
    const [job] = this.queue.values();
    if (!job) return;
    this.queue.delete(job.id);
    this.announce(job);
    try {
      this.takeTurn(job);
    } catch (thrown) {
      // `refusal` throws again unless the core merely refused its input.
      this.port.postMessage({ type: "refused", id: job.id, error: refusal(thrown) });
    }
    this.scheduleTurn();
  }

  private announce({ id }: Job): void {
    if (id === this.announcedId) return;
    this.announcedId = id;
    this.port.postMessage({ type: "working", id });
  }

  /** Runs a job until it ends or its time is up. An unfinished job goes to the back of the queue. */
  private takeTurn(job: Job): void {
    const deadline = performance.now() + TURN_MS;
    let step = job.steps.next();
    while (!step.done && performance.now() < deadline) step = job.steps.next();
    if (step.done) {
      this.port.postMessage({ type: "done", id: job.id, value: step.value });
    } else {
      this.queue.set(job.id, job);
      this.reportProgress(job, step.value);
    }
  }

  private reportProgress(job: Job, progress: unknown): void {
    const now = performance.now();
    if (now - job.lastReportTime < REPORT_INTERVAL_MS) return;
    job.lastReportTime = now;
    this.port.postMessage({ type: "progress", id: job.id, progress });
  }
}

/** Answers the requests that come through `port`. */
export function serve(port: Port<Request, Reply>): void {
  new Server(port);
}
