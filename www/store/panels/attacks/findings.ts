// What each attack finds in a ciphertext.
import { type Blocks, lineOf } from "../../../engine/blocks";
import type { Attack } from "../../document/options";
import { currentValue, isSettled } from "../../jobs";
import { plaintextCodes, sendersKey } from "../../round-trip";
import type { Session } from "../../session";
import { isRecovery, recoveryOf } from "./recovery";
import { hasSendersKey, sendersTrip } from "./sender";
import { type AttackTarget, slotFor } from "./target";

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

export function findingsOf(session: Session, attack: Attack, target: AttackTarget) {
  if (isRecovery(attack)) return recoveryOf(session, attack, target);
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
