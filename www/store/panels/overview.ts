// The top of the first screen: the selected block's way through the cipher, or the challenge that a link holds.

import { countOf } from "../../engine/blocks";
import { STEPS, type Step } from "../document/options";
import { lettersOf } from "../letters";
import { codesOf, selectionOf, type Worked } from "../round-trip";
import type { Session } from "../session";
import { openImport } from "./key-import";

export function wayPanel(session: Session, worked: Worked) {
  const { trip, inputs } = worked;
  const blocks = trip?.blocks;
  const { block } = selectionOf(session, countOf(blocks));
  const key = (inputs.ciphertext !== null && inputs.otherKey) || inputs.key;
  const letters = blocks?.text ? lettersOf(codesOf(worked), block * blocks.size, blocks.size) : [];
  const codes = letters.map(({ code }) => code);
  const isKnown = codes.length > 0 && !codes.includes(0);
  const way = isKnown
    ? session.jobs.query("way", [key, block, letters], async (call) => ({
        letters,
        trace: await call("forward", key, block + 1, codes),
      }))
    : null;
  return {
    way: way?.value ?? null,
    isWaiting: !trip || way?.status === "pending",
    /** With no step, where the reader left off. */
    openLesson: (step?: Step) =>
      session.goTo({ tab: "lesson", ...(step && { step: STEPS.indexOf(step) + 1 }) }),
  };
}

export type WayPanel = ReturnType<typeof wayPanel>;

/** A document that came with no key is a challenge until it has one that can be used. */
export function challengePanel(session: Session, { trip }: Worked) {
  const { ciphertext } = session.document;
  if (!session.origin.get().isChallenge || ciphertext === null || trip?.key.key || trip?.otherKey?.key)
    return null;
  return {
    blocks: trip?.blocks ? { count: countOf(trip.blocks), size: trip.blocks.size } : null,
    openAttacks: session.shows("attacks") ? () => session.goTo({ tab: "attacks" }) : null,
    enterKey: () => openImport(session, session.isLocked("key") ? "otherKey" : "key"),
  };
}

export type ChallengePanel = NonNullable<ReturnType<typeof challengePanel>>;
