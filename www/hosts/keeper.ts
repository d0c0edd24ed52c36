// Keeps all of a reader's work through a reload, in the tab's own storage, for each entry of its history.
// The address alone cannot, because it holds only a short document.
import stamp from "built:stamp";
import { fingerprint } from "../bytes";
import { message } from "../messages/message";
import { fromStored, toStored } from "../store/document/stored";
import type { Snapshot } from "../store/store";

/** Work is kept for this many of the tab's history entries. Chrome and Firefox keep no more entries. */
const MAX_ENTRIES = 50;

/** An entry in the tab's history. Two may have the same fragment, since long work is left out of it. */
export interface Entry {
  id: string;
  fragment: string;
}

interface Kept {
  entryId: string;
  /** Each fragment at which this is the work to show. */
  fragments: string[];
  /** The document and the place in it, in their stored form. */
  stored: string;
  /** The build that wrote this. */
  stamp: string;
  memory: Snapshot["memory"];
}

function snapshotOf(kept: Kept | undefined): Snapshot | null {
  if (!kept) return null;
  try {
    const opened = fromStored(kept.stored, message("stored.saved-page"));
    // What a panel remembers may have another shape in another build.
    return { ...opened, memory: kept.stamp === stamp ? kept.memory : {} };
  } catch {
    return null;
  }
}

export class Keeper {
  private readonly storageKey: string;

  /**
   * `saved` is the JSON within a saved page. `frameFragment` is the fragment that a frame was opened at,
   * or null outside a frame: a reload takes a frame back to that fragment, whatever it has become since.
   */
  constructor(
    saved: string,
    private readonly frameFragment: string | null,
  ) {
    const identity = `${location.pathname} ${frameFragment} ${saved}`;
    this.storageKey = `orthocipher ${fingerprint(identity)}`;
  }

  /** A sandbox has no storage. */
  get isAvailable(): boolean {
    try {
      return sessionStorage !== null;
    } catch {
      return false;
    }
  }

  /** Returns whether the work could be kept, since any storage has a limit. The oldest work makes room. */
  keep({ id, fragment }: Entry, snapshot: Snapshot): boolean {
    const kept: Kept = {
      entryId: id,
      fragments: [fragment, this.frameFragment ?? fragment],
      stored: JSON.stringify(toStored(snapshot)),
      stamp,
      memory: snapshot.memory,
    };
    const others = this.read().filter(({ entryId }) => entryId !== id);
    for (let count = Math.min(others.length, MAX_ENTRIES - 1); count >= 0; count--) {
      if (this.write([kept, ...others.slice(0, count)])) return true;
    }
    // This entry's older work must not come back in place of what could not be kept.
    this.write(others);
    return false;
  }

  /** The work that was kept for the entry `id`, if there is any. */
  find(id: string): Snapshot | null {
    return snapshotOf(this.read().find(({ entryId }) => entryId === id));
  }

  /** The latest work, if it was done at `fragment`. A frame gets a new entry when its host is reloaded. */
  findLatest(fragment: string): Snapshot | null {
    const [latest] = this.read();
    return latest?.fragments?.includes(fragment) ? snapshotOf(latest) : null;
  }

  /** Newest first. */
  private read(): Kept[] {
    try {
      // The first release kept one item, in no list.
      return [JSON.parse(sessionStorage.getItem(this.storageKey) ?? "[]") ?? []].flat();
    } catch {
      return [];
    }
  }

  private write(list: Kept[]): boolean {
    try {
      sessionStorage.setItem(this.storageKey, JSON.stringify(list));
      return true;
    } catch {
      return false;
    }
  }
}
