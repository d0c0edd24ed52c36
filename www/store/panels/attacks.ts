// The Attack lab. An attack is given only the ciphertext, and never the key on the screen. The exception
// is the chosen-plaintext attack, whose oracle must encrypt with that key.

import { type Blocks, countOf, lineOf } from "../../engine/blocks";
import { message } from "../../messages/message";
import { isBlank, type Key, toWrittenKey } from "../../protocol";
import { PRESETS } from "../document/keys";
import type { Attack } from "../document/options";
import { type Example, hasOwnCiphertext, queryExampleTrip, sourceOf } from "../examples";
import { currentValue, isSettled } from "../jobs";
import { OWN_WORK, plaintextCodes, queryTrip, selectionOf, sendersKey, type TripQuery } from "../round-trip";
import type { Session } from "../session";
import { type AttackTarget, slotFor } from "./attack-target";
import { recoveryOf } from "./recovery";

const EXAMPLES = {
  letter: { text: message("attacks.example.letter"), key: { size: 4, seed: "keeper" } },
  capitals: { text: message("attacks.example.capitals"), key: PRESETS.paper() },
  pairs: { text: message("attacks.example.pairs"), key: { size: 2, seed: "pairs" } },
} satisfies Record<string, Example>;

const EXAMPLE_OF: Record<Attack, keyof typeof EXAMPLES> = {
  ciphertext: "letter",
  "one-block": "pairs",
  paper: "capitals",
  length: "letter",
  weak: "capitals",
  chosen: "letter",
  known: "letter",
};

function blocksToAttack(session: Session, tripQuery: TripQuery | null) {
  if (!tripQuery) return { blocks: null, isCurrent: false, error: null };
  const { requested, trip, result } = tripQuery;
  if (requested.ciphertext === null) {
    return { blocks: trip?.blocks ?? null, isCurrent: result.status === "current", error: null };
  }
  if (!requested.ciphertext.trim()) return { blocks: null, isCurrent: true, error: null };
  // A pasted ciphertext is read again without the key, so that its own lines give the block size.
  const { value, error, status } = session.query("readBlocks", [requested.ciphertext]);
  return { blocks: value, isCurrent: status === "current", error };
}

const decryptsAll = ({ trip }: TripQuery): boolean => trip?.decrypted?.failed === 0;

/** Either key may have made a pasted ciphertext, so the main key is tried where the different one fails. */
function sendersTrip(session: Session, tripQuery: TripQuery): TripQuery {
  const { inputs } = tripQuery;
  if (inputs.ciphertext === null || inputs.otherKey === null || decryptsAll(tripQuery)) return tripQuery;
  const withMainKey = queryTrip(session, { ...inputs, otherKey: null }, "main key alone");
  return decryptsAll(withMainKey) || !isSettled(withMainKey.result) ? withMainKey : tripQuery;
}

function oneBlockFindings(session: Session, target: AttackTarget, blocks: Blocks) {
  const { selection } = target;
  const slot = slotFor("one-block", target);
  const result = session.query("oneBlockAttack", [blocks.text], slot);
  const current = currentValue(result);
  // Only blocks of two letters can be drawn on a map.
  const line = current?.size === 2 ? lineOf(blocks, selection.block) : null;
  const map =
    line && current ? session.query("pairMap", [line, current.function], `map of ${slot}`).value : null;
  return { attack: "one-block" as const, selection, report: result.value, map, error: result.error };
}

function paperFindings(session: Session, target: AttackTarget, blocks: Blocks) {
  const { selection } = target;
  const result = session.query("paperAttack", [blocks.text, selection.block + 1], slotFor("paper", target));
  return { attack: "paper" as const, selection, report: result.value, error: result.error };
}

function lengthFindings(session: Session, target: AttackTarget, blocks: Blocks) {
  const { selection } = target;
  const tripQuery = sendersTrip(session, target.tripQuery);
  const result = session.query("lengthLeak", [blocks.text], slotFor("length", target));
  const isComparable = result.status === "current" && tripQuery.trip?.blocks?.text === blocks.text;
  // The true codes are shown for comparison only. The attack itself never sees them.
  const truth = isComparable ? plaintextCodes(tripQuery) : null;
  return { attack: "length" as const, selection, report: result.value, truth, error: result.error };
}

function weakFindings(session: Session, target: AttackTarget, blocks: Blocks) {
  const { selection } = target;
  const result = session.query("weakBlocks", [blocks.text], slotFor("weak", target));
  return { attack: "weak" as const, selection, blocks, report: currentValue(result), error: result.error };
}

/** A pasted ciphertext does not bring its key, so a key counts only if it decrypts every block. */
function hasSendersKey(tripQuery: TripQuery): boolean {
  const { inputs } = tripQuery;
  return inputs.ciphertext === null ? !isBlank(inputs.key) : decryptsAll(tripQuery);
}

function chosenFindings(session: Session, target: AttackTarget) {
  const tripQuery = sendersTrip(session, target.tripQuery);
  const key = sendersKey(tripQuery.inputs);
  const hasOracle = hasSendersKey(tripQuery);
  const result = hasOracle ? session.query("chosenPlaintext", [key], slotFor("chosen", target)) : null;
  return {
    attack: "chosen" as const,
    /** Until the keys have been tried, the reader is not told that they are wrong. */
    lacksOracle: !hasOracle && isSettled(tripQuery.result),
    report: result?.value ?? null,
    error: result?.error ?? null,
    useKey: result?.status === "current" ? target.useKey : null,
  };
}

function findingsOf(session: Session, attack: Attack, target: AttackTarget) {
  if (attack === "ciphertext" || attack === "known") return recoveryOf(session, attack, target);
  const { blocks } = target;
  if (!blocks) return null;
  switch (attack) {
    case "one-block":
      return oneBlockFindings(session, target, blocks);
    case "paper":
      return paperFindings(session, target, blocks);
    case "length":
      return lengthFindings(session, target, blocks);
    case "weak":
      return weakFindings(session, target, blocks);
    case "chosen":
      return chosenFindings(session, target);
  }
}

function useRecoveredKey(session: Session, key: Key, blocks: Blocks): void {
  const keys = { key: toWrittenKey(key), otherKey: null };
  // The ciphertext is fixed as if it had been pasted. Otherwise the new key would encrypt the message afresh,
  // and decrypting that would prove nothing.
  const ciphertext = session.document.ciphertext ?? blocks.text;
  if (!session.edit(session.isLocked("ciphertext") ? keys : { ...keys, ciphertext })) return;
  session.notify({ kind: "info", text: message("attacks.key-in-use") }, ["key", "otherKey", "ciphertext"]);
}

export function attacksPanel(session: Session, own: TripQuery) {
  const { attack } = session.place;
  const source = sourceOf(session, "attacks", hasOwnCiphertext(session));
  const example = EXAMPLE_OF[attack];
  const name = source.isOwn ? OWN_WORK : example;
  const tripQuery = source.isOwn ? own : queryExampleTrip(session, example, EXAMPLES[example]);
  const { blocks, isCurrent, error } = blocksToAttack(session, tripQuery);
  const isEmpty = isCurrent && !blocks?.text;
  const canUseKey = source.isOwn && isCurrent && blocks !== null && !session.isLocked("key");
  const isAboutToChange = source.isOwn && session.hasPendingEdit;
  const target: AttackTarget | null = tripQuery && {
    name,
    tripQuery,
    blocks: blocks?.text ? blocks : null,
    isCurrent: isCurrent && !isAboutToChange,
    selection: selectionOf(session, countOf(blocks), name),
    useKey: canUseKey ? (key) => useRecoveredKey(session, key, blocks) : null,
  };
  return {
    attack,
    source,
    example: !source.isOwn && blocks ? { name: example, blocks: countOf(blocks), size: blocks.size } : null,
    error,
    isEmpty,
    findings: target && !isEmpty && !error ? findingsOf(session, attack, target) : null,
    choose: (chosen: Attack) => session.goTo({ attack: chosen }),
  };
}

export type AttacksPanel = ReturnType<typeof attacksPanel>;
export type Findings<Name extends Attack> = NonNullable<AttacksPanel["findings"]> & { attack: Name };
