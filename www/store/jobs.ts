// Every job and every result. The one rule is in `Slot`: work is heard only while it is still what is wanted.
import type { Engine } from "../engine/client";
import type { Arguments, JobName, Returned } from "../engine/jobs";
import { isEqual } from "../lists";
import { asFault, type Fault } from "../messages/message";

export type Call = <Name extends JobName>(name: Name, ...args: Arguments<Name>) => Promise<Returned<Name>>;
export type Work<T> = (call: Call) => Promise<T>;

export interface Result<Inputs, T, Progress = unknown> {
  /** Pending: no answer yet. Stale: `value` answers earlier inputs, and the new answer is on its way. */
  status: "pending" | "current" | "stale" | "failed";
  /** Null while pending or failed. */
  value: T | null;
  /** The inputs that `value` answers. */
  of: Inputs | null;
  error: Fault | null;
  /** Null until the work has taken long enough to notice. */
  progress: Progress | null;
}

interface Ending<T> {
  value: T | null;
  error: Fault | null;
}

/** Holds one piece of work at a time. Starting another, or stopping, silences it and drops its jobs. */
class Slot {
  running: { inputs: unknown; progress: unknown; drops: (() => void)[] } | null = null;

  constructor(
    private readonly engine: Engine,
    private readonly changed: () => void,
  ) {}

  start<T>(inputs: unknown, work: Work<T>, end: (ending: Ending<T>) => void): void {
    this.stop();
    const run: Slot["running"] = { inputs, progress: null, drops: [] };
    this.running = run;
    const call: Call = (name, ...args) =>
      new Promise((resolve, reject) => {
        if (this.running !== run) return;
        const drop = this.engine.run(name, args, (answer) => {
          if (answer.type === "done") resolve(answer.value as never);
          else if (answer.type === "refused") reject(answer.error);
          else {
            run.progress = answer.progress;
            this.changed();
          }
        });
        run.drops.push(drop);
      });
    const finish = (ending: Ending<T>): void => {
      if (this.running !== run) return;
      this.stop();
      end(ending);
      this.changed();
    };
    work(call).then(
      (value) => finish({ value, error: null }),
      (thrown) => finish({ value: null, error: asFault(thrown) }),
    );
  }

  stop(): void {
    for (const drop of this.running?.drops ?? []) drop();
    this.running = null;
  }
}

export class Jobs {
  private readonly queries = new Map<string, Slot>();
  private readonly commands = new Map<string, Slot>();
  private readonly answers = new Map<string, Ending<unknown> & { inputs: unknown }>();
  private readonly leftovers = new Map<string, unknown>();
  private readonly shown = new Set<string>();

  constructor(
    private readonly engine: Engine,
    private readonly changed: () => void,
  ) {}

  get isBusy(): boolean {
    return [...this.queries.values(), ...this.commands.values()].some((slot) => slot.running);
  }

  /** Works out what is on the screen, and stops each query that this no longer asks for. */
  showing<T>(screen: () => T): T {
    this.shown.clear();
    const result = screen();
    for (const [name, slot] of this.queries) if (!this.shown.has(name)) slot.stop();
    return result;
  }

  /** `inputs` must hold all that `work` depends on. It runs again when they change. */
  query<Inputs, T>(name: string, inputs: Inputs, work: Work<T>): Result<Inputs, T> {
    this.shown.add(name);
    const [slot, answer] = [this.slot(this.queries, name), this.answers.get(name)];
    const value = (answer?.value ?? null) as T | null;
    const of = answer && !answer.error ? (answer.inputs as Inputs) : null;
    if (answer && isEqual(answer.inputs, inputs)) {
      slot.stop();
      return { status: answer.error ? "failed" : "current", value, of, error: answer.error, progress: null };
    }
    if (!slot.running || !isEqual(slot.running.inputs, inputs)) {
      slot.start(inputs, work, (ending) => this.answers.set(name, { ...ending, inputs }));
    }
    return { status: of ? "stale" : "pending", value, of, error: null, progress: slot.running?.progress };
  }

  /** `value`, or while a mistake makes it null, the last one in this document. */
  lastGood<T>(name: string, value: T | null): T | null {
    if (value !== null) this.leftovers.set(name, value);
    return (this.leftovers.get(name) ?? null) as T | null;
  }

  /** Work that will change `target`, unless something else changes it first. */
  command<T>(target: string, intent: unknown, work: Work<T>, end: (ending: Ending<T>) => void): void {
    this.slot(this.commands, target).start(intent, work, end);
  }

  /** What the command under way for `target` means to do, if there is one. */
  intent(target: string): unknown {
    return this.commands.get(target)?.running?.inputs;
  }

  cancel(target: string): void {
    this.commands.get(target)?.stop();
  }

  /** No result outlives its document. */
  clear(): void {
    for (const slot of [...this.queries.values(), ...this.commands.values()]) slot.stop();
    this.answers.clear();
    this.leftovers.clear();
  }

  private slot(slots: Map<string, Slot>, name: string): Slot {
    const slot = slots.get(name) ?? new Slot(this.engine, this.changed);
    slots.set(name, slot);
    return slot;
  }
}
