// The challenge that a link holds: a ciphertext with no key.
import { countOf } from "../../engine/blocks";
import { editableKeyName } from "../keys";
import type { TripQuery } from "../round-trip";
import type { Session } from "../session";
import { openImport } from "./key-import";

/** A document that came with no key is a challenge until it has one that can be used. */
export function challengePanel(session: Session, { trip }: TripQuery) {
  const isChallenge = session.openedAs.get().isChallenge && session.document.ciphertext !== null;
  const hasValidKey = Boolean(trip?.key.key || trip?.otherKey?.key);
  if (!isChallenge || hasValidKey) return null;
  return {
    blocks: trip?.blocks ? { count: countOf(trip.blocks), size: trip.blocks.size } : null,
    openAttacks: session.shows("attacks") ? () => session.goTo({ tab: "attacks" }) : null,
    enterKey: () => openImport(session, editableKeyName(session)),
  };
}

export type ChallengePanel = NonNullable<ReturnType<typeof challengePanel>>;
