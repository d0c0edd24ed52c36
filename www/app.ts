// One playground: its state, the results worked out from it, and the ways that views may change it.
import { Engine } from "./engine/client";
import { Query } from "./engine/query";
import type { Blocks, Decrypted, RoundTrip } from "./engine/round-trip";
import type { Opened } from "./state/document";
import { History } from "./state/history";
import { isBlank, OPENING, sizeOf, written } from "./state/keys";
import { FIRST_PLACE, type Lock, type Options, type Panel, type Place, readOptions } from "./state/options";
import type { State, WrittenKey } from "./state/state";
import type { Dialog } from "./widgets/dialog";
import { explain, freshSeed } from "./words";

export interface Notice {
  tone: "info" | "error";
  text: string;
  action?: { label: string; run(): void };
}

/** What only a whole page, and not an element in someone else's, can offer. */
export interface Page {
  address: string;
  withState(stored: object): string;
}

export class App {
  readonly engine: Engine = new Engine(() => this.redraw());
  readonly roundTrip: Query<"roundTrip"> = new Query(this, "roundTrip", (result) => this.accept(result));
  history = new History(OPENING);
  options: Options = readOptions(() => null);
  place = FIRST_PLACE;
  allDigits = false;
  /** Whether a key was pressed in the message a moment ago. */
  isTyping = false;
  notice: Notice | null = null;
  dialog: Dialog | null = null;
  /** The last that could be worked out. They stay, marked stale, while an input has a mistake. */
  blocks: Blocks | null = null;
  decrypted: Decrypted | null = null;
  encrypted = "";

  private selected = 0;
  private isDue = false;
  /** The latest random key that the worker has yet to give. */
  private drawing: { size: number } | null = null;

  constructor(
    readonly page: Page | null,
    private readonly draw: () => void,
  ) {}

  get state(): State {
    return this.history.state;
  }

  get result(): RoundTrip | null {
    return this.roundTrip.error ? null : this.roundTrip.value;
  }

  get ciphertext(): string {
    return this.state.ciphertext ?? this.encrypted;
  }

  /** The text that the lessons work on: the message, or what a pasted ciphertext says. */
  get plaintext(): string {
    const decrypted = this.state.ciphertext !== null && this.result?.decrypted;
    return decrypted && !decrypted.error ? decrypted.text : this.state.message;
  }

  /** The block size that was last chosen, whose key may still be on its way. */
  get chosenSize(): number {
    return this.drawing?.size ?? sizeOf(this.state.key);
  }

  get blockCount(): number {
    return (this.blocks?.starts.length ?? 1) - 1;
  }

  /** The selected block, counted from 0. */
  get block(): number {
    return Math.max(0, Math.min(this.selected, this.blockCount - 1));
  }

  select(block: number): void {
    this.selected = block;
    this.redraw();
  }

  goTo(changes: Partial<Place>): void {
    this.place = { ...this.place, ...changes };
    this.redraw();
  }

  line(block: number): string {
    const { text = "", starts = [] } = this.blocks ?? {};
    return text.slice(starts[block], (starts[block + 1] ?? 1) - 1);
  }

  shows(panel: Panel): boolean {
    return this.options.panels.includes(panel);
  }

  isLocked(field: Lock): boolean {
    return this.options.lock.includes(field);
  }

  redraw(): void {
    if (this.isDue) return;
    this.isDue = true;
    queueMicrotask(() => {
      this.isDue = false;
      const { message, key, ciphertext, otherKey } = this.state;
      this.roundTrip.ask(message, key, ciphertext, otherKey);
      this.draw();
    });
  }

  /** An event handler that changes something, and then redraws. */
  does<E>(change: (event: E) => unknown): (event: E) => void {
    return (event) => {
      change(event);
      this.redraw();
    };
  }

  /** Reports the failure of work that was started by a click. */
  watch(work: Promise<unknown>): void {
    work.catch((error) => this.notify({ tone: "error", text: explain(error) }));
  }

  notify(notice: Notice | null): void {
    this.notice = notice;
    this.redraw();
  }

  show(dialog: Dialog | null): void {
    this.dialog = dialog;
    this.redraw();
  }

  open({ state, place }: Opened): void {
    this.history = new History(state);
    this.place = place;
    this.select(0);
  }

  /** Changes that share a `gesture` and come close together are undone as one. */
  edit(changes: Partial<State>, gesture?: string): void {
    if (!this.options.lock.some((field) => field in changes)) {
      this.history.commit({ ...this.state, ...changes }, gesture);
    }
    this.redraw();
  }

  setKey(key: WrittenKey, gesture?: string): void {
    const { otherKey } = this.state;
    this.edit({ key, otherKey: otherKey && sizeOf(otherKey) === sizeOf(key) ? otherKey : null }, gesture);
  }

  async randomKey(size = this.chosenSize, seed = freshSeed()): Promise<WrittenKey> {
    const drawing = { size };
    this.drawing = drawing;
    try {
      const key = written(await this.engine.call("randomKey", size, seed));
      return { ...key, function: this.state.key.function };
    } finally {
      if (this.drawing === drawing) this.drawing = null;
    }
  }

  private accept({ blocks, decrypted }: RoundTrip): void {
    const { ciphertext, key, otherKey } = this.state;
    this.blocks = blocks ?? this.blocks;
    this.decrypted = decrypted ?? (isBlank(otherKey ?? key) ? null : this.decrypted);
    if (blocks && ciphertext === null) this.encrypted = blocks.text;
  }
}
