// Runs the store's asynchronous work, and caches its results.
//
// The engine replies in any order, and the reader may have changed the inputs by then. So all work runs in a
// `Slot`, which enforces one rule: a result is delivered only if its work has not been replaced or cancelled.
import type { Engine } from "../engine/client";
import type { Arguments, JobName, Returned } from "../engine/jobs";
import { isEqual } from "../lists";
import { asFault, type Fault } from "../messages/message";

/** Runs one of the engine's jobs. The promise never settles if the work that called it is cancelled. */
export type Call = <Name extends JobName>(name: Name, ...args: Arguments<Name>) => Promise<Returned<Name>>;

/** An asynchronous function that may run any number of jobs. */
export type Work<T> = (call: Call) => Promise<T>;

/** How a piece of work ended. */
export type Outcome<T> = { value: T; error: null } | { value: null; error: Fault };

/** For work that goes on after an error, or whose error should stay in view until the next result. */
export const outcomeOf = <T>(work: Promise<T>): Promise<Outcome<T>> =>
  work.then(
    (value) => ({ value, error: null }),
    (thrown) => ({ value: null, error: asFault(thrown) }),
  );

/** The state of a query. */
export interface Result<Inputs, T, Progress = unknown> {
  /**
   * - pending: the work is running, and there is no earlier value to show.
   * - stale: the work is running, and `value` was computed from earlier inputs.
   * - current: `value` was computed from the present inputs.
   * - failed: the present inputs gave `error`.
   */
  status: "pending" | "stale" | "current" | "failed";
  /** Null while pending or failed. */
  value: T | null;
  /** The inputs that `value` was computed from. */
  inputs: Inputs | null;
  error: Fault | null;
  /** Null until the work has taken long enough to notice. */
  progress: Progress | null;
}

/** The query's value, unless it is missing or stale. */
export const currentValue = <T>(result: Result<unknown, T> | null): T | null =>
  result?.status === "current" ? result.value : null;

/** Whether the query has finished for its present inputs, with a value or with an error. */
export const isSettled = (result: Result<unknown, unknown> | null): boolean =>
  result?.status === "current" || result?.status === "failed";

/** One run of a piece of work. */
interface Run {
  /** A query's inputs, or a command's intent. */
  inputs: unknown;
  progress: unknown;
  /** A function that cancels each job that the work has started. */
  jobCancellers: (() => void)[];
}

/** Holds one piece of work at a time. Starting another cancels the one before. */
class Slot {
  running: Run | null = null;

  constructor(
    private readonly engine: Engine,
    private readonly onChange: () => void,
  ) {}

  start<T>(inputs: unknown, work: Work<T>, onFinish: (outcome: Outcome<T>) => void): void {
    this.cancel();
    const run: Run = { inputs, progress: null, jobCancellers: [] };
    this.running = run;

    const finish = (outcome: Outcome<T>): void => {
      if (this.running !== run) return;
      // Work that failed may have left other jobs running.
      this.cancel();
      onFinish(outcome);
      this.onChange();
    };
    work((name, ...args) => this.runJob(run, name, args)).then(
      (value) => finish({ value, error: null }),
      (thrown) => finish({ value: null, error: asFault(thrown) }),
    );
  }

  cancel(): void {
    for (const cancelJob of this.running?.jobCancellers ?? []) cancelJob();
    this.running = null;
  }

  private runJob<Name extends JobName>(run: Run, name: Name, args: Arguments<Name>): Promise<Returned<Name>> {
    return new Promise((resolve, reject) => {
      // Cancelled work is left waiting here, so that it goes no further.
      if (this.running !== run) return;
      const cancelJob = this.engine.run(name, args, (reply) => {
        if (reply.type === "done") {
          resolve(reply.value as Returned<Name>);
        } else if (reply.type === "refused") {
          reject(reply.error);
        } else {
          run.progress = reply.progress;
          this.onChange();
        }
      });
      run.jobCancellers.push(cancelJob);
    });
  }
}

/** How a query's latest finished run ended, and what it was given. */
type Cached<Inputs, T> = Outcome<T> & { inputs: Inputs };

/** A slot for each query, by its name, and one for each command, by its target. */
export class Jobs {
  private readonly querySlots = new Map<string, Slot>();
  private readonly commandSlots = new Map<string, Slot>();
  private readonly cache = new Map<string, Cached<unknown, unknown>>();
  private readonly lastGoodValues = new Map<string, unknown>();
  /** The names of the queries that the latest screen asked for. */
  private readonly usedQueries = new Set<string>();

  constructor(
    private readonly engine: Engine,
    private readonly onChange: () => void,
  ) {}

  get isBusy(): boolean {
    return this.allSlots().some((slot) => slot.running !== null);
  }

  /** Calls `buildScreen`, and then cancels every query that it did not ask for. */
  trackQueries<T>(buildScreen: () => T): T {
    this.usedQueries.clear();
    const screen = buildScreen();
    for (const [name, slot] of this.querySlots) {
      if (!this.usedQueries.has(name)) slot.cancel();
    }
    return screen;
  }

  /**
   * Returns at once with what is known so far, and starts `work` if `inputs` have changed.
   * `inputs` must hold everything that `work` depends on.
   */
  query<Inputs, T>(name: string, inputs: Inputs, work: Work<T>): Result<Inputs, T> {
    this.usedQueries.add(name);
    const slot = this.slotIn(this.querySlots, name);
    const cached = this.cache.get(name) as Cached<Inputs, T> | undefined;

    if (cached && isEqual(cached.inputs, inputs)) {
      // The inputs may have changed and changed back, leaving work that is no longer needed.
      slot.cancel();
      if (cached.error)
        return { status: "failed", value: null, inputs: null, error: cached.error, progress: null };
      return { status: "current", value: cached.value, inputs: cached.inputs, error: null, progress: null };
    }

    const isAlreadyRunning = slot.running !== null && isEqual(slot.running.inputs, inputs);
    if (!isAlreadyRunning)
      slot.start(inputs, work, (outcome) => this.cache.set(name, { ...outcome, inputs }));

    const progress = slot.running?.progress;
    if (!cached || cached.error)
      return { status: "pending", value: null, inputs: null, error: null, progress };
    return { status: "stale", value: cached.value, inputs: cached.inputs, error: null, progress };
  }

  /**
   * Returns `value` or, if it is null, the last value under this name that was not.
   * This lets a panel keep showing its old result while an input holds a mistake.
   */
  lastGood<T>(name: string, value: T | null): T | null {
    if (value !== null) this.lastGoodValues.set(name, value);
    return (this.lastGoodValues.get(name) ?? null) as T | null;
  }

  /** Runs `work` once, in place of any command that is still running for the same `target`. */
  command<T>(target: string, intent: unknown, work: Work<T>, onFinish: (outcome: Outcome<T>) => void): void {
    this.slotIn(this.commandSlots, target).start(intent, work, onFinish);
  }

  /** The intent of the command that is running for `target`, if there is one. */
  intent(target: string): unknown {
    return this.commandSlots.get(target)?.running?.inputs;
  }

  cancelCommand(target: string): void {
    this.commandSlots.get(target)?.cancel();
  }

  /** Cancels all work and forgets every result, so that nothing of one document is shown in the next. */
  clear(): void {
    for (const slot of this.allSlots()) slot.cancel();
    this.cache.clear();
    this.lastGoodValues.clear();
  }

  private allSlots(): Slot[] {
    return [...this.querySlots.values(), ...this.commandSlots.values()];
  }

  private slotIn(slots: Map<string, Slot>, name: string): Slot {
    const slot = slots.get(name) ?? new Slot(this.engine, this.onChange);
    slots.set(name, slot);
    return slot;
  }
}
