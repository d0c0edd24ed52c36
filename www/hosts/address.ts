// Opens what the address asks for, and keeps the reader's work in the address and in the tab's storage.
import { readFragment } from "../store/document/link";
import type { Store } from "../store/store";
import { Keeper } from "./keeper";

/** Saving waits for a pause this long, because Safari throws after 100 changes of address in 30 seconds. */
const SAVE_DELAY_MS = 400;

function replaceFragment(fragment: string): void {
  const base = location.href.replace(/#.*/s, "");
  try {
    history.replaceState(null, "", fragment ? `${base}#${fragment}` : base);
  } catch {
    // Some sandboxes refuse. The Share dialog still makes the link.
  }
}

export class Address {
  private readonly isFramed = parent !== window;
  private readonly keeper: Keeper;
  /** The parts of the work at the last draw. The store replaces a part when it changes it. */
  private lastParts: unknown[] = [];
  private hasChanged = false;
  private saveTimer = 0;

  /** `saved` is the JSON within a saved page, or empty. */
  constructor(
    private readonly store: Store,
    private readonly saved: string,
  ) {
    this.keeper = new Keeper(saved, this.isFramed ? location.hash : null);
  }

  /** Opens the work kept from before a reload, or else the address, and from then on follows the address. */
  open(): void {
    addEventListener("hashchange", ({ newURL }) => this.openFragment(new URL(newURL).hash));
    // Only the first of these events can warn the reader, and iOS has only the second.
    addEventListener("beforeunload", (event) => this.onLeave(event));
    addEventListener("pagehide", (event) => this.onLeave(event));

    const kept = this.keeper.find();
    if (kept) {
      this.store.configure(readFragment(location.hash), this.saved);
      this.store.restore(kept);
      this.onOpened();
    } else {
      this.openFragment(location.hash);
    }
    this.store.setHasUnsavedWork(!this.keeper.isAvailable);
  }

  /** To be called after each draw. If the work has changed, it is saved after a pause. */
  onDraw(): void {
    const parts = this.currentParts();
    if (parts.every((part, i) => part === this.lastParts[i])) return;
    this.lastParts = parts;
    this.hasChanged = true;
    clearTimeout(this.saveTimer);
    this.saveTimer = setTimeout(() => this.save(), SAVE_DELAY_MS);
  }

  private currentParts(): unknown[] {
    return [...Object.values(this.store.snapshot), this.store.options];
  }

  private openFragment(hash: string): void {
    this.store.open(readFragment(hash), this.saved, () => this.onOpened());
  }

  /** Opening is not a change, so the address stays as it came, even if it is damaged. */
  private onOpened(): void {
    clearTimeout(this.saveTimer);
    this.lastParts = this.currentParts();
    this.hasChanged = false;
  }

  private save(): void {
    const isSavedPage = this.saved !== "";
    this.store.writeAddress(isSavedPage, (fragment) => {
      replaceFragment(fragment);
      const isKept = this.keeper.keep(this.store.snapshot);
      this.store.setHasUnsavedWork(!isKept);
    });
  }

  /** Keeps the changes that still wait for a pause. If that fails, the browser asks before leaving. */
  private onLeave(event: Event): void {
    if (!this.hasChanged) return;
    const isKept = this.keeper.keep(this.store.snapshot);
    if (!isKept && !this.isFramed) event.preventDefault();
  }
}
