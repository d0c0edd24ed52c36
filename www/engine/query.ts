import { isEqual } from "../lists";
import type { Engine } from "./client";
import type { Arguments, JobName, Result, Yielded } from "./jobs";
import type { Fault } from "./types";

/** A job that a view asks for each time it draws. It runs when its arguments change, and drops outdated work. */
export class Query<Name extends JobName> {
  /** The latest result, which stays while the next is worked out. */
  value: Result<Name> | null = null;
  /** The arguments that `value` or `error` answers. */
  answered: Arguments<Name> | null = null;
  error: Fault | null = null;
  /** Null until the job has taken long enough to notice. */
  progress: Yielded<Name> | null = null;

  private asked: Arguments<Name> | null = null;
  private drop: (() => void) | null = null;

  constructor(
    private readonly host: { engine: Engine; redraw(): void },
    private readonly name: Name,
    private readonly onResult?: (value: Result<Name>) => void,
  ) {}

  get isRunning(): boolean {
    return this.drop !== null;
  }

  ask(...args: Arguments<Name>): this {
    if (isEqual(args, this.asked)) return this;
    this.drop?.();
    this.asked = args;
    this.drop = this.host.engine.run(this.name, args, (answer) => {
      if (answer.type === "progress") {
        this.progress = answer.progress as Yielded<Name>;
      } else {
        [this.drop, this.progress, this.answered] = [null, null, args];
        this.error = answer.error ?? null;
        if (!answer.error) {
          this.value = answer.value as Result<Name>;
          this.onResult?.(this.value);
        }
      }
      this.host.redraw();
    });
    return this;
  }

  /** Stops the job and forgets its results. */
  reset(): void {
    this.drop?.();
    this.value = this.answered = this.error = this.progress = this.asked = this.drop = null;
  }
}
