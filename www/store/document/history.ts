// The current document, with undo and redo.
import { isEqual } from "../../lists";
import type { Document } from "./document";

const MAX_STEPS = 200;
/** Old steps are forgotten once their texts together pass this. */
const MAX_CHARACTERS = 64_000_000;
/** Typing or dragging in one place is a single step, until a pause this long. */
const PAUSE_MS = 1000;

const characters = (document: Document): number =>
  document.message.length + (document.ciphertext?.length ?? 0);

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

  /** The name of the gesture that made the current document, if one did. */
  get madeBy(): string | undefined {
    return this.gesture?.name;
  }

  commit(next: Document, gesture?: string): void {
    if (isEqual(next, this.document)) return;
    const time = performance.now();
    const continues = this.gesture && this.gesture.name === gesture && time - this.gesture.time < PAUSE_MS;
    if (!continues) {
      this.past.push(this.document);
      let kept = 0;
      const tooOld = this.past.findLastIndex((document) => {
        kept += characters(document);
        return kept > MAX_CHARACTERS;
      });
      this.past = this.past.slice(Math.max(tooOld, 0)).slice(-MAX_STEPS);
    }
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
