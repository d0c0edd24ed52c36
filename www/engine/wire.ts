// What passes between the page and the server of jobs.
import type { Fault } from "../messages/message";
import type { JobName } from "./jobs";

export type Request =
  { type: "run"; id: number; name: JobName; args: unknown[] } | { type: "drop"; id: number };

export type Answer =
  | { type: "progress"; id: number; progress: unknown }
  | { type: "done"; id: number; value: unknown }
  | { type: "refused"; id: number; error: Fault };

export type Reply =
  | { type: "ready" }
  | { type: "unable"; error: Fault }
  /** Sent before a job takes over, so that a death can be laid to it. */
  | { type: "working"; id: number }
  | { type: "crashed" }
  | Answer;

export interface Port<In, Out> {
  onmessage: ((event: MessageEvent<In>) => void) | null;
  postMessage(message: Out): void;
}
