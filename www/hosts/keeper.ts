// Keeps all of a reader's work through a reload, in the tab's own storage.
// The address alone cannot, because it holds only a short document.
import stamp from "built:stamp";
import { fingerprint } from "../bytes";
import { message } from "../messages/message";
import { fromStored, toStored } from "../store/document/stored";
import type { Snapshot } from "../store/store";

interface Kept {
  /** Each fragment at which this is the work to show. */
  fragments: string[];
  /** The document and the place in it, in their stored form. */
  stored: string;
  /** The build that wrote this. */
  stamp: string;
  memory: Snapshot["memory"];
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

  /** Returns whether the work could be kept, since any storage has a limit. */
  keep(snapshot: Snapshot): boolean {
    const stored = JSON.stringify(toStored(snapshot, "everything", ""));
    const kept: Kept = {
      fragments: [location.hash, this.frameFragment ?? location.hash],
      stored,
      stamp,
      memory: snapshot.memory,
    };
    try {
      // Removed first, so that a failure to write leaves no older work to come back.
      sessionStorage.removeItem(this.storageKey);
      sessionStorage.setItem(this.storageKey, JSON.stringify(kept));
      return true;
    } catch {
      return false;
    }
  }

  /** The work that was kept for the present address, if there is any. */
  find(): Snapshot | null {
    try {
      const kept: Kept | null = JSON.parse(sessionStorage.getItem(this.storageKey) ?? "null");
      if (!kept?.fragments.includes(location.hash)) return null;
      const opened = fromStored(kept.stored, message("stored.saved-page"));
      // What a panel remembers may have another shape in another build.
      const memory = kept.stamp === stamp ? kept.memory : {};
      return { ...opened, memory };
    } catch {
      return null;
    }
  }
}
