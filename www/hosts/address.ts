// Opens what the address asks for, and keeps the reader's work in the address and in the tab's storage.
import { readFragment } from "../store/document/link";
import { randomSeed } from "../store/keys";
import type { Snapshot, Store, Visit } from "../store/store";
import { type Entry, Keeper } from "./keeper";

/** Saving waits for a pause this long, because Safari throws after 100 changes of address in 30 seconds. */
const SAVE_DELAY_MS = 400;

/** The id that the present history entry has been marked with. A link that was just followed has none. */
const markedId = (): string | undefined => history.state?.orthocipherEntry;

/** Marks the present history entry with `id`, and gives it the address `url`. */
function markEntry(id: string, url?: string): Entry {
  try {
    history.replaceState({ orthocipherEntry: id }, "", url);
  } catch {
    // Some sandboxes refuse. The Share dialog still makes the link.
  }
  return { id, fragment: location.hash };
}

function addressWith(fragment: string): string {
  const base = location.href.replace(/#.*/s, "");
  return fragment ? `${base}#${fragment}` : base;
}

export class Address {
  private readonly isFramed = parent !== window;
  private readonly keeper: Keeper;
  /** The parts of the work at the last draw. The store replaces a part when it changes it. */
  private lastParts: unknown[] = [];
  /** The history entry that the work on the screen belongs to. */
  private entry: Entry = markEntry(markedId() ?? randomSeed());
  /** The work at each entry that was left. Unlike the tab's storage, this has no limit and holds Undo. */
  private readonly visits = new Map<string, Visit>();
  /** While a link is being read, the screen still shows the work of the entry before. */
  private isOpening = false;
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
    // Unlike `hashchange`, this also fires between two entries that have the same fragment.
    addEventListener("popstate", () => this.onNavigate());
    // Only the first of these events can warn the reader, and iOS has only the second.
    addEventListener("beforeunload", (event) => this.onLeave(event));
    addEventListener("pagehide", (event) => this.onLeave(event));

    this.openEntry(this.keeper.find(this.entry.id) ?? this.keeper.findLatest(this.entry.fragment));
  }

  /** To be called after each draw. If the work has changed, it is saved after a pause. */
  onDraw(): void {
    const parts = this.currentParts();
    if (this.isOpening || parts.every((part, i) => part === this.lastParts[i])) return;
    this.lastParts = parts;
    this.hasChanged = true;
    clearTimeout(this.saveTimer);
    this.saveTimer = setTimeout(() => this.save(), SAVE_DELAY_MS);
  }

  private currentParts(): unknown[] {
    return [...Object.values(this.store.snapshot), this.store.options];
  }

  /** The reader has followed a link within the page, or gone back or forward. */
  private onNavigate(): void {
    const id = markedId();
    const isSamePlace = id ? id === this.entry.id : location.hash === this.entry.fragment;
    if (isSamePlace) {
      this.entry = markEntry(this.entry.id);
      return;
    }
    this.leaveEntry();
    this.entry = markEntry(id ?? randomSeed());
    const visit = this.visits.get(this.entry.id);
    // The next draw counts this as a change, so the address catches up with any last edits.
    if (visit) this.store.returnTo(visit);
    else this.openEntry(this.keeper.find(this.entry.id));
  }

  private leaveEntry(): void {
    clearTimeout(this.saveTimer);
    if (this.hasChanged) {
      this.visits.set(this.entry.id, this.store.visit);
      this.keeper.keep(this.entry, this.store.snapshot);
    }
    this.hasChanged = false;
    this.isOpening = false;
    this.lastParts = [];
  }

  /** Opens the work that was kept for the present entry or, if there is none, its fragment. */
  private openEntry(kept: Snapshot | null): void {
    const parameters = readFragment(this.entry.fragment);
    if (kept) {
      this.store.configure(parameters, this.saved);
      this.store.restore(kept);
      this.onOpened();
    } else {
      this.isOpening = true;
      this.store.open(parameters, this.saved, () => {
        this.onOpened();
        // A frame that scrolled as it loaded would move its host's page too.
        if (!this.isFramed) this.store.revealLinkedStep(parameters);
      });
    }
    this.store.setHasUnsavedWork(!this.keeper.isAvailable);
  }

  /** Opening is not a change, so the address stays as it came, even if it is damaged. */
  private onOpened(): void {
    clearTimeout(this.saveTimer);
    this.isOpening = false;
    this.lastParts = this.currentParts();
    this.hasChanged = false;
  }

  private save(): void {
    const isSavedPage = this.saved !== "";
    this.store.writeAddress(isSavedPage, (fragment) => {
      this.entry = markEntry(this.entry.id, addressWith(fragment));
      const isKept = this.keeper.keep(this.entry, this.store.snapshot);
      this.store.setHasUnsavedWork(!isKept);
    });
  }

  /** Keeps the changes that still wait for a pause. If that fails, the browser asks before leaving. */
  private onLeave(event: Event): void {
    if (!this.hasChanged) return;
    const isKept = this.keeper.keep(this.entry, this.store.snapshot);
    if (!isKept && !this.isFramed) event.preventDefault();
  }
}
