// Opens what the address asks for, and keeps the reader's work in it and in the tab's storage.
import { readFragment } from "../store/document/link";
import type { Store } from "../store/store";
import { Keeper } from "./keeper";

/** Safari throws after 100 changes of address in 30 seconds. */
const ADDRESS_DELAY_MS = 400;

/** Returns what to do after each draw. */
export function followAddress(store: Store, saved: string): () => void {
  const isFramed = parent !== window;
  const keeper = new Keeper(saved, isFramed ? location.hash : null);
  const work = (): unknown[] => [...Object.values(store.snapshot), store.options];
  let recorded: unknown[] = [];
  let [timer, isChanged] = [0, false];

  function record(fragment: string): void {
    try {
      history.replaceState(null, "", `${location.href.replace(/#.*/s, "")}${fragment && "#"}${fragment}`);
    } catch {
      // Some sandboxes refuse. The Share dialog still makes the link.
    }
    store.setHasUnsavedWork(!keeper.keep(store.snapshot));
  }

  /** The address stays as it came, damaged or not, until something is changed. */
  function opened(): void {
    clearTimeout(timer);
    [recorded, isChanged] = [work(), false];
  }

  addEventListener("hashchange", ({ newURL }) =>
    store.open(readFragment(new URL(newURL).hash), saved, opened),
  );
  // The last moment's work has not been kept yet. Only the first of these can warn, and iOS has only the second.
  for (const type of ["beforeunload", "pagehide"]) {
    addEventListener(
      type,
      (event) => isChanged && !keeper.keep(store.snapshot) && !isFramed && event.preventDefault(),
    );
  }

  const kept = keeper.find();
  if (kept) {
    store.configure(readFragment(location.hash), saved);
    store.restore(kept);
    opened();
  } else {
    store.open(readFragment(location.hash), saved, opened);
  }
  store.setHasUnsavedWork(!keeper.isAvailable);

  return () => {
    if (work().every((part, i) => part === recorded[i])) return;
    [recorded, isChanged] = [work(), true];
    clearTimeout(timer);
    timer = setTimeout(() => store.writeAddress(saved !== "", record), ADDRESS_DELAY_MS);
  };
}
