// A key's permutation as tiles that the reader moves.
import type { KeyName } from "../document/document";
import { keyNamed, setKey } from "../keys";
import type { TripQuery } from "../round-trip";
import type { Session } from "../session";

export interface PermutationTiles {
  /** Counted from 1. Empty while the permutation has a mistake. */
  list: number[];
  /** Null if the key is locked. Places are counted from 0. */
  move: ((from: number, to: number) => void) | null;
}

export function permutationTiles(session: Session, { trip }: TripQuery, which: KeyName): PermutationTiles {
  /** A plain list is taken straight from the document, since the core may not yet have read the last move. */
  function current(): number[] {
    const parsed = trip?.[which]?.permutation?.value ?? [];
    const typed = keyNamed(session, which).permutation.split(" ").map(Number);
    const isPlainList = parsed.length === typed.length && parsed.every((value) => typed.includes(value));
    return isPlainList ? typed : parsed;
  }

  function move(from: number, to: number): void {
    const list = current();
    const tile = list.slice(from, from + 1);
    const moved = list.toSpliced(from, 1).toSpliced(to, 0, ...tile);
    const key = { ...keyNamed(session, which), permutation: moved.join(" ") };
    setKey(session, which, key, `${which} permutation tiles`);
  }

  const isLocked = which === "key" && session.isLocked("key");
  return { list: current(), move: isLocked ? null : move };
}
