// The top of the first screen: the pipeline, which follows the selected block through the cipher, or the
// challenge that a link holds.

import { countOf } from "../../engine/blocks";
import { STEPS, type Step } from "../document/options";
import { editableKeyName } from "../keys";
import { lettersOf } from "../letters";
import { plaintextCodes, selectionOf, sendersKey, type TripQuery } from "../round-trip";
import type { Session } from "../session";
import { openImport } from "./key-import";

/** Traces the encryption of the selected block. Null while any of its letters is not known. */
function querySelectedBlock(session: Session, tripQuery: TripQuery) {
  const blocks = tripQuery.trip?.blocks;
  if (!blocks?.text) return null;
  const { block } = selectionOf(session, countOf(blocks));
  const letters = lettersOf(plaintextCodes(tripQuery), block * blocks.size, blocks.size);
  const codes = letters.map(({ code }) => code);
  if (codes.includes(0)) return null;
  const key = sendersKey(tripQuery.inputs);
  return session.jobs.query("pipeline", [key, block, letters], async (call) => {
    const trace = await call("forward", key, block + 1, codes);
    return { letters, trace };
  });
}

export function pipelinePanel(session: Session, tripQuery: TripQuery) {
  const result = querySelectedBlock(session, tripQuery);
  return {
    block: result?.value ?? null,
    isWaiting: !tripQuery.trip || result?.status === "pending",
    /** Opens the lesson at `step`, or else where the reader left off. */
    openLesson(step?: Step): void {
      session.goTo({ tab: "lesson", step: step ? STEPS.indexOf(step) + 1 : session.place.step });
    },
  };
}

export type PipelinePanel = ReturnType<typeof pipelinePanel>;

/** A document that came with no key is a challenge until it has one that can be used. */
export function challengePanel(session: Session, { trip }: TripQuery) {
  const isChallenge = session.origin.get().isChallenge && session.document.ciphertext !== null;
  const hasValidKey = Boolean(trip?.key.key || trip?.otherKey?.key);
  if (!isChallenge || hasValidKey) return null;
  return {
    blocks: trip?.blocks ? { count: countOf(trip.blocks), size: trip.blocks.size } : null,
    openAttacks: session.shows("attacks") ? () => session.goTo({ tab: "attacks" }) : null,
    enterKey: () => openImport(session, editableKeyName(session)),
  };
}

export type ChallengePanel = NonNullable<ReturnType<typeof challengePanel>>;
