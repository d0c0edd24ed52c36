// Keeps all of a reader's work through a reload, in the tab's own storage. An address holds only a short document.
import stamp from "built:stamp";
import { fingerprint } from "../bytes";
import { message } from "../messages/message";
import { fromStored, toStored } from "../store/document/stored";
import type { Snapshot } from "../store/store";

interface Kept {
  /** Each fragment at which this is the work to show. */
  fragments: string[];
  stored: string;
  stamp: string;
  memory: Snapshot["memory"];
}

export class Keeper {
  private readonly name: string;

  /** A frame is reloaded at the address that its host gives, so it is known by the one it `openedAt`. */
  constructor(
    saved: string,
    private readonly openedAt: string | null,
  ) {
    this.name = `orthocipher ${fingerprint(`${location.pathname} ${openedAt} ${saved}`)}`;
  }

  /** A sandbox has no storage. */
  get isAvailable(): boolean {
    try {
      return sessionStorage !== null;
    } catch {
      return false;
    }
  }

  /** Whether it could be kept: any storage has a limit. */
  keep(snapshot: Snapshot): boolean {
    const stored = JSON.stringify(toStored(snapshot, "everything", ""));
    const kept: Kept = {
      fragments: [location.hash, this.openedAt ?? location.hash],
      stored,
      stamp,
      memory: snapshot.memory,
    };
    try {
      sessionStorage.removeItem(this.name);
      sessionStorage.setItem(this.name, JSON.stringify(kept));
      return true;
    } catch {
      return false;
    }
  }

  find(): Snapshot | null {
    try {
      const kept: Kept | null = JSON.parse(sessionStorage.getItem(this.name) ?? "null");
      if (!kept?.fragments.includes(location.hash)) return null;
      // What a panel remembers may have another shape in another build.
      return {
        ...fromStored(kept.stored, message("stored.saved-page")),
        memory: kept.stamp === stamp ? kept.memory : {},
      };
    } catch {
      return null;
    }
  }
}
