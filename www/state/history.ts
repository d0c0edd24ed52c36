// The current state, with undo and redo.
import { isEqual } from "../lists";
import type { State } from "./state";

const MOST_STEPS = 200;
/** Old steps are forgotten once their texts together pass this. */
const MOST_CHARACTERS = 64_000_000;
/** Typing or dragging in one place is a single step, until a pause this long. */
const PAUSE_MS = 1000;

const characters = (state: State): number => state.message.length + (state.ciphertext?.length ?? 0);

export class History {
  private past: State[] = [];
  private future: State[] = [];
  private gesture: { name: string; time: number } | null = null;

  constructor(public state: State) {}

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  commit(next: State, gesture?: string): void {
    if (isEqual(next, this.state)) return;
    const time = performance.now();
    const continues = this.gesture && this.gesture.name === gesture && time - this.gesture.time < PAUSE_MS;
    if (!continues) {
      this.past.push(this.state);
      let kept = 0;
      const tooOld = this.past.findLastIndex((state) => {
        kept += characters(state);
        return kept > MOST_CHARACTERS;
      });
      this.past = this.past.slice(Math.max(tooOld, 0)).slice(-MOST_STEPS);
    }
    this.gesture = gesture ? { name: gesture, time } : null;
    this.future = [];
    this.state = next;
  }

  undo(): void {
    this.move(this.past, this.future);
  }

  redo(): void {
    this.move(this.future, this.past);
  }

  private move(from: State[], to: State[]): void {
    const state = from.pop();
    if (!state) return;
    to.push(this.state);
    this.state = state;
    this.gesture = null;
  }
}
