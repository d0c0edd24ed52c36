// The page's end of the worker. It restarts one that dies, and does without where workers are forbidden.
import wasm from "built:wasm";
import workerSource from "built:worker";
import type { Arguments, JobName, Result } from "./jobs";
import { type Port, type Reply, type Request, serve } from "./server";
import type { Fault } from "./types";

const TICK_MS = 500;
/** A worker that is killed says nothing, so this many ticks of silence count as death. */
const SILENT_TICKS = 6;
const MOST_TRIES = 3;

export type Answer = Extract<Reply, { id: number }>;

interface Pending {
  request: Request;
  listener: (answer: Answer) => void;
  tries: number;
}

const GAVE_UP: Fault = {
  code: "crash",
  message: "the calculation stopped unexpectedly, perhaps for want of memory. What you typed is safe",
};

export class Engine {
  /** The byte of each code, or −1. */
  alphabet: Int16Array = new Int16Array();
  /** Why WebAssembly would not start, if it would not. */
  blocked: string | null = null;

  private link: { port: Port<Reply, Request>; close(): void } | null = null;
  private readonly pending = new Map<number, Pending>();
  private lastId = 0;
  private isReady = false;
  private hasWorkers = true;
  private silence = 0;

  constructor(private readonly onChange: () => void) {}

  /** Returns a function that drops the job. */
  run(name: JobName, args: unknown[], listener: Pending["listener"]): () => void {
    const id = ++this.lastId;
    const request: Request = { type: "run", id, name, args };
    this.pending.set(id, { request, listener, tries: 1 });
    this.link?.port.postMessage(request);
    return () => {
      if (this.pending.delete(id)) this.link?.port.postMessage({ type: "drop", id });
    };
  }

  /** Rejects with a `Fault`. */
  call<Name extends JobName>(name: Name, ...args: Arguments<Name>): Promise<Result<Name>> {
    return new Promise((resolve, reject) => {
      this.run(name, args, (answer) => {
        if (answer.type !== "done") return;
        if (answer.error) reject(answer.error);
        else resolve(answer.value as Result<Name>);
      });
    });
  }

  start(): void {
    this.stop();
    const link = (this.hasWorkers && this.inWorker()) || this.inPage();
    this.link = link;
    this.isReady = false;
    this.silence = 0;
    link.port.onmessage = ({ data }) => this.receive(data);
    link.port.postMessage({ type: "start", wasm });
    for (const { request } of this.pending.values()) link.port.postMessage(request);
  }

  stop(): void {
    if (this.link) this.link.port.onmessage = null;
    this.link?.close();
    this.link = null;
  }

  private inWorker(): Engine["link"] {
    try {
      const address = URL.createObjectURL(new Blob([workerSource], { type: "text/javascript" }));
      const worker = new Worker(address);
      worker.onerror = (event) => {
        event.preventDefault();
        // A policy that forbids workers shows as an error before the first message.
        this.hasWorkers = this.isReady;
        this.restart();
      };
      const watch = setInterval(() => this.checkPulse(), TICK_MS);
      const close = (): void => {
        clearInterval(watch);
        worker.onerror = null;
        worker.terminate();
        URL.revokeObjectURL(address);
      };
      return { port: worker, close };
    } catch {
      return null;
    }
  }

  private inPage(): NonNullable<Engine["link"]> {
    const { port1, port2 } = new MessageChannel();
    serve(port2);
    const close = (): void => {
      for (const id of this.pending.keys()) port1.postMessage({ type: "drop", id });
      port1.close();
    };
    return { port: port1, close };
  }

  /** Each new try is given longer, in case the machine is only slow. */
  private checkPulse(): void {
    const tries = Math.max(0, ...Array.from(this.pending.values(), (job) => job.tries));
    this.silence = tries > 0 && this.isReady ? this.silence + 1 : 0;
    if (this.silence > SILENT_TICKS * 4 ** (tries - 1)) this.restart();
  }

  private restart(): void {
    for (const [id, job] of this.pending) {
      if (this.isReady && ++job.tries > MOST_TRIES) this.receive({ type: "done", id, error: GAVE_UP });
    }
    this.start();
  }

  private receive(reply: Reply): void {
    this.silence = 0;
    if (reply.type === "crashed") {
      this.restart();
    } else if (reply.type === "ready") {
      this.isReady = true;
      this.alphabet = reply.alphabet;
    } else if (reply.type === "blocked") {
      this.blocked = reply.reason;
      this.onChange();
    } else {
      const job = this.pending.get(reply.id);
      if (reply.type === "done") this.pending.delete(reply.id);
      job?.listener(reply);
    }
  }
}
