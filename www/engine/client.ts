// The page's end of the server. It replaces one that dies, and charges the death to the job that was running.
import { type Fault, fault } from "../messages/message";
import type { JobName } from "./jobs";
import type { Answer, Reply, Request } from "./wire";

export const TICK_MS = 500;
/** A worker that is killed says nothing, so this many ticks of silence count as death. */
const SILENT_TICKS = 6;
/** Each new try of a job is given this many times as long, in case the machine is only slow. */
const PATIENCE = 4;
const MAX_TRIES = 3;
/** After this many workers in a row die before they start a job, the page does the work itself. */
const MAX_IDLE_DEATHS = 3;

export interface Connection {
  send(request: Request): void;
  close(): void;
}

/** Starts a server, and hands its replies to `hear`. A worker's uncaught error is heard as a crash. */
export type Connect = (where: "worker" | "page", hear: (reply: Reply) => void) => Connection;

interface Job {
  request: Request;
  listener(answer: Answer): void;
  deaths: number;
}

export class Engine {
  private connection: Connection | null = null;
  private readonly jobs = new Map<number, Job>();
  private where: "worker" | "page" = "worker";
  /** Why the wasm starts nowhere. */
  private unable: Fault | null = null;
  private lastId = 0;
  private working = 0;
  private idleDeaths = 0;
  /** Null until the server is ready. */
  private silence: number | null = null;

  constructor(private readonly connect: Connect) {}

  /** Returns a function that drops the job. */
  run(name: JobName, args: unknown[], listener: Job["listener"]): () => void {
    const id = ++this.lastId;
    const request: Request = { type: "run", id, name, args };
    this.jobs.set(id, { request, listener, deaths: 0 });
    if (this.unable) this.answer({ type: "refused", id, error: this.unable });
    else this.connection?.send(request);
    return () => {
      if (this.jobs.delete(id)) this.connection?.send({ type: "drop", id });
    };
  }

  start(): void {
    this.stop();
    [this.silence, this.working] = [null, 0];
    const connection = this.connect(
      this.where,
      (reply) => connection === this.connection && this.hear(reply),
    );
    this.connection = connection;
    for (const { request } of this.jobs.values()) connection.send(request);
  }

  stop(): void {
    // A server in the page outlives its connection.
    for (const id of this.jobs.keys()) this.connection?.send({ type: "drop", id });
    this.connection?.close();
    this.connection = null;
  }

  /** To be called every `TICK_MS`. */
  tick(): void {
    if (this.silence === null || this.where === "page" || !this.connection) return;
    this.silence = this.jobs.size > 0 ? this.silence + 1 : 0;
    const deaths = this.jobs.get(this.working)?.deaths ?? 0;
    if (this.silence > SILENT_TICKS * PATIENCE ** deaths) this.replace();
  }

  private replace(): void {
    const culprit = this.jobs.get(this.working);
    if (culprit && ++culprit.deaths >= MAX_TRIES) {
      this.answer({ type: "refused", id: this.working, error: fault("engine.gave-up") });
    }
    // A policy that forbids workers shows as a crash before the first message.
    if (this.silence === null || (!this.working && ++this.idleDeaths >= MAX_IDLE_DEATHS)) this.where = "page";
    this.start();
  }

  private giveUp(error: Fault): void {
    this.unable = error;
    for (const id of this.jobs.keys()) this.answer({ type: "refused", id, error });
  }

  private answer(answer: Answer): void {
    const job = this.jobs.get(answer.id);
    if (answer.type !== "progress") this.jobs.delete(answer.id);
    job?.listener(answer);
  }

  private hear(reply: Reply): void {
    if (reply.type === "unable" && this.where === "page") this.giveUp(reply.error);
    else if (reply.type === "unable" || reply.type === "crashed") this.replace();
    else {
      this.silence = 0;
      if (reply.type === "working") [this.working, this.idleDeaths] = [reply.id, 0];
      else if (reply.type !== "ready") this.answer(reply);
    }
  }
}
