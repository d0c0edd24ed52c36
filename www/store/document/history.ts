// The current document, with undo and redo.
import { isEqual } from "../../lists";
import type { Document } from "./document";

const MAX_STEPS = 200;
/** Old steps are forgotten once their texts together pass this. */
const MAX_CHARACTERS = 64_000_000;
/** Typing or dragging in one place is a single step, until a pause this long. */
const PAUSE_MS = 1000;

const textLength = (document: Document): number =>
  document.message.length + (document.ciphertext?.length ?? 0);

/** The newest of `steps` that fit within both limits. */
function dropOldest(steps: Document[]): Document[] {
  const kept: Document[] = [];
  let characters = 0;
  for (const step of steps.toReversed()) {
    kept.unshift(step);
    characters += textLength(step);
    // The step that crosses the limit is kept, so that even the largest edit can be undone.
    if (characters > MAX_CHARACTERS || kept.length === MAX_STEPS) break;
  }
  return kept;
}

export class History {
  private past: Document[] = [];
  private future: Document[] = [];
  private gesture: { name: string; time: number } | null = null;

  constructor(public document: Document) {}

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  /** Makes `next` the current document. If it continues the last gesture, the two are one step. */
  commit(next: Document, gesture?: string): void {
    if (isEqual(next, this.document)) return;
    const time = performance.now();
    const last = this.gesture;
    const continuesGesture = last !== null && last.name === gesture && time - last.time < PAUSE_MS;
    if (!continuesGesture) this.past = dropOldest([...this.past, this.document]);
    this.gesture = gesture ? { name: gesture, time } : null;
    this.future = [];
    this.document = next;
  }

  undo(): void {
    this.move(this.past, this.future);
  }

  redo(): void {
    this.move(this.future, this.past);
  }

  private move(from: Document[], to: Document[]): void {
    const document = from.pop();
    if (!document) return;
    to.push(this.document);
    this.document = document;
    this.gesture = null;
  }
}
