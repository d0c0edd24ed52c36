// The page's end of the server. It replaces a server that crashes, and blames the job that was running.
import { type Fault, fault } from "../messages/message";
import type { JobName } from "./jobs";
import type { Answer, Reply, Request } from "./wire";

export const TICK_MS = 500;
/** A worker that the browser kills says nothing, so a longer silence than this counts as a crash. */
const MAX_SILENT_TICKS = 6;
/** Each retry of a job may be silent this many times as long, in case the machine is only slow. */
const TIMEOUT_BACKOFF = 4;
/** A job that has crashed this many servers is refused. */
const MAX_TRIES = 3;
/** After this many workers in a row crash before they start a job, the page does the work itself. */
const MAX_IDLE_CRASHES = 3;

export type ServerLocation = "worker" | "page";
export type OnReply = (reply: Reply) => void;

export interface Connection {
  send(request: Request): void;
  close(): void;
}

/** Starts a server, and hands its replies to `onReply`. A worker's uncaught error arrives as a crash. */
export type Connect = (location: ServerLocation, onReply: OnReply) => Connection;

interface Job {
  request: Extract<Request, { type: "run" }>;
  onAnswer(answer: Answer): void;
  crashes: number;
}

export class Engine {
  /** The jobs that have not ended. A new server is sent them all again. */
  private readonly jobs = new Map<number, Job>();
  private lastId = 0;
  private location: ServerLocation = "worker";
  private idleCrashes = 0;
  /** Set once the wasm has failed to load in the page as well. Every job is then refused with it. */
  private loadError: Fault | null = null;

  // These describe the present server.
  private connection: Connection | null = null;
  private isReady = false;
  private runningId: number | null = null;
  private silentTicks = 0;

  constructor(private readonly connect: Connect) {}

  /** Returns a function that drops the job. */
  run(name: JobName, args: unknown[], onAnswer: Job["onAnswer"]): () => void {
    const id = ++this.lastId;
    const request: Job["request"] = { type: "run", id, name, args };
    this.jobs.set(id, { request, onAnswer, crashes: 0 });
    if (this.loadError) this.refuse(id, this.loadError);
    else this.connection?.send(request);
    return () => {
      if (this.jobs.delete(id)) this.connection?.send({ type: "drop", id });
    };
  }

  /** Starts a new server, in place of any earlier one. */
  start(): void {
    this.stop();
    this.isReady = false;
    this.runningId = null;
    this.silentTicks = 0;
    const connection = this.connect(this.location, (reply) => {
      // A server that has been replaced may still have replies on their way.
      if (connection === this.connection) this.onReply(reply);
    });
    this.connection = connection;
    for (const { request } of this.jobs.values()) connection.send(request);
  }

  stop(): void {
    // A server in the page cannot be terminated, and would go on with its jobs.
    for (const id of this.jobs.keys()) this.connection?.send({ type: "drop", id });
    this.connection?.close();
    this.connection = null;
  }

  /** Replaces a worker that has been silent for too long. To be called every `TICK_MS`. */
  tick(): void {
    if (!this.isReady || this.location === "page" || !this.connection) return;
    this.silentTicks = this.jobs.size > 0 ? this.silentTicks + 1 : 0;
    const retries = this.runningJob?.crashes ?? 0;
    if (this.silentTicks > MAX_SILENT_TICKS * TIMEOUT_BACKOFF ** retries) this.replaceServer();
  }

  private get runningJob(): Job | undefined {
    return this.runningId === null ? undefined : this.jobs.get(this.runningId);
  }

  private onReply(reply: Reply): void {
    if (reply.type === "crashed") {
      this.replaceServer();
    } else if (reply.type === "unable") {
      this.onLoadError(reply.error);
    } else {
      this.isReady = true;
      this.silentTicks = 0;
      if (reply.type === "working") this.onJobStarted(reply.id);
      else if (reply.type !== "ready") this.deliver(reply);
    }
  }

  private onJobStarted(id: number): void {
    this.runningId = id;
    this.idleCrashes = 0;
  }

  /** Wasm that a worker cannot load may still load in the page. After that there is nowhere left to try. */
  private onLoadError(error: Fault): void {
    if (this.location === "worker") {
      this.replaceServer();
      return;
    }
    this.loadError = error;
    for (const id of this.jobs.keys()) this.refuse(id, error);
  }

  private replaceServer(): void {
    if (this.runningId === null) this.idleCrashes++;
    else this.blameRunningJob();
    // A policy that forbids workers shows as a crash before the server is ready.
    if (!this.isReady || this.idleCrashes >= MAX_IDLE_CRASHES) this.location = "page";
    this.start();
  }

  private blameRunningJob(): void {
    const job = this.runningJob;
    if (!job) return;
    job.crashes++;
    if (job.crashes >= MAX_TRIES) this.refuse(job.request.id, fault("engine.gave-up"));
  }

  private refuse(id: number, error: Fault): void {
    this.deliver({ type: "refused", id, error });
  }

  private deliver(answer: Answer): void {
    const job = this.jobs.get(answer.id);
    if (answer.type !== "progress") this.jobs.delete(answer.id);
    job?.onAnswer(answer);
  }
}
