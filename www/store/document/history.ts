// The current document, with undo and redo.
import { isEqual } from "../../lists";
import type { Document } from "./document";
import type { Lock } from "./options";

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

export type Direction = "undo" | "redo";

/** Text that an input method is still putting together. */
interface Composition {
  hasStep: boolean;
}

export class History {
  /** The documents that each direction leads to, with the nearest last. */
  private steps: Record<Direction, Document[]> = { undo: [], redo: [] };
  private gesture: { name: string; time: number } | null = null;
  private composition: Composition | null = null;

  constructor(public document: Document) {}

  /** Whether the document has been edited since it was opened, even if it is now as it was. */
  get isEdited(): boolean {
    return this.steps.undo.length > 0 || this.steps.redo.length > 0;
  }

  /** Makes `next` the current document. If it continues the last gesture, the two are one step. */
  commit(next: Document, gesture?: string): void {
    if (isEqual(next, this.document)) return;
    if (!gesture) this.composition = null;
    const { undo } = this.steps;
    this.steps = { undo: this.continues(gesture) ? undo : dropOldest([...undo, this.document]), redo: [] };
    this.gesture = gesture && !this.composition ? { name: gesture, time: performance.now() } : null;
    if (this.composition) this.composition.hasStep = true;
    this.document = next;
  }

  /** All typing is one step, however long its pauses, until the function that this returns is called. */
  beginComposition(): () => void {
    const composition = { hasStep: false };
    this.composition = composition;
    return () => {
      if (this.composition === composition) this.composition = null;
    };
  }

  /** The document that `move` would lead to, or null if there is none. */
  peek(direction: Direction, locked: readonly Lock[]): Document | null {
    const step = this.steps[direction][this.nearestChange(direction, locked)];
    return step ? this.keeping(locked, step) : null;
  }

  /** Undoes or redoes one step. The `locked` fields stay as they are. */
  move(direction: Direction, locked: readonly Lock[]): void {
    const next = this.peek(direction, locked);
    if (!next) return;
    this.steps[direction].splice(this.nearestChange(direction, locked));
    this.steps[direction === "undo" ? "redo" : "undo"].push(this.document);
    this.document = next;
    this.gesture = null;
    this.composition = null;
  }

  private continues(gesture: string | undefined): boolean {
    if (this.composition) return this.composition.hasStep;
    const last = this.gesture;
    return last !== null && last.name === gesture && performance.now() - last.time < PAUSE_MS;
  }

  /** Passes over steps that would change nothing, such as a locked field's or an abandoned composition. */
  private nearestChange(direction: Direction, locked: readonly Lock[]): number {
    return this.steps[direction].findLastIndex((step) => !isEqual(this.keeping(locked, step), this.document));
  }

  private keeping(locked: readonly Lock[], step: Document): Document {
    return { ...step, ...Object.fromEntries(locked.map((field) => [field, this.document[field]])) };
  }
}
