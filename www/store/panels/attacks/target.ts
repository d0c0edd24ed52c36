import type { Blocks } from "../../../engine/blocks";
import type { Key } from "../../../protocol";
import type { Attack } from "../../document/options";
import type { Selection, TripQuery } from "../../round-trip";

/** The ciphertext that the Attack lab is working on: the reader's own, or an example's. */
export interface AttackTarget {
  /** `OWN_WORK`, or the example's name. */
  name: string;
  tripQuery: TripQuery;
  /** The latest blocks, which may be a moment behind the document. Null if there are none. */
  blocks: Blocks | null;
  /** Whether `blocks` are those of the document as it stands. */
  isCurrent: boolean;
  selection: Selection;
  /** Puts a recovered key into the document. Null for an example, whose key must not replace the reader's. */
  useKey: ((key: Key) => void) | null;
}

/** Each target has its own slot, so that one's findings are never shown as another's, even for a moment. */
export const slotFor = (attack: Attack, { name }: Pick<AttackTarget, "name">): string =>
  `${attack} on ${name}`;
