// The messages that pass between the page and the server of jobs.
import type { Bytes } from "../bytes";
import type { Fault } from "../messages/message";
import type { JobName } from "./jobs";

/** From the page to the server. */
export type Request =
  /** The first request, with the gzipped wasm. Jobs wait until it has loaded. */
  | { type: "load"; wasm: Bytes }
  | { type: "run"; id: number; name: JobName; args: unknown[] }
  | { type: "drop"; id: number };

/** A reply about one job, which is passed on to whoever asked for it. */
export type Answer =
  | { type: "progress"; id: number; progress: unknown }
  | { type: "done"; id: number; value: unknown }
  | { type: "refused"; id: number; error: Fault };

/** From the server to the page. */
export type Reply =
  | { type: "ready" }
  /** The wasm could not be loaded. */
  | { type: "unable"; error: Fault }
  /** Sent before a job starts or resumes, so that the page knows which job to blame for a crash. */
  | { type: "working"; id: number }
  | { type: "crashed" }
  | Answer;

/** What a worker's global scope and a `MessagePort` have in common. */
export interface Port<In, Out> {
  onmessage: ((event: MessageEvent<In>) => void) | null;
  postMessage(message: Out): void;
}
