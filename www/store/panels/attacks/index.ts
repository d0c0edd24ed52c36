// The Attack lab. An attack is given only the ciphertext, and never the key on the screen. The exception
// is the chosen-plaintext attack, whose oracle must encrypt with that key.

import { type Blocks, countOf } from "../../../engine/blocks";
import { message } from "../../../messages/message";
import { type Key, sizeOf, toWrittenKey } from "../../../protocol";
import type { Attack } from "../../document/options";
import { hasOwnCiphertext, queryExampleTrip, type Source, sourceOf } from "../../examples";
import { OWN_WORK, selectionOf, type TripQuery } from "../../round-trip";
import type { Session } from "../../session";
import { exampleFor } from "./examples";
import { findingsOf } from "./findings";
import { good, type Prospect, type Prospects, prospectsOf } from "./prospects";
import { isRecovery, startRecovery } from "./recovery";
import type { AttackTarget } from "./target";

/** The attacks that end with the key, from the one that asks least of the attacker. */
const KEY_ATTACKS = ["ciphertext", "known", "chosen"] as const;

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

function useRecoveredKey(session: Session, key: Key, blocks: Blocks): void {
  const keys = { key: toWrittenKey(key), otherKey: null };
  // The ciphertext is fixed as if it had been pasted. Otherwise the new key would encrypt the message afresh,
  // and decrypting that would prove nothing.
  const ciphertext = session.document.ciphertext ?? blocks.text;
  if (!session.edit(session.isLocked("ciphertext") ? keys : { ...keys, ciphertext })) return;
  session.notify({ kind: "info", text: message("attacks.key-in-use") }, ["key", "otherKey", "ciphertext"]);
}

/** The example's block size follows the reader's key, until they choose another or change the key's. */
function exampleSize(session: Session) {
  const state = session.remember("example size", { size: 0, keySize: 0 });
  const keySize = (): number => sizeOf(session.document.key);
  return {
    size: state.get().keySize === keySize() ? state.get().size : keySize(),
    choose: (size: number) => state.set({ size, keySize: keySize() }),
  };
}

type AnyFindings = NonNullable<ReturnType<typeof findingsOf>>;

const hasFailed = (findings: AnyFindings | null): boolean =>
  findings !== null && "hasFailed" in findings && findings.hasFailed;

/** What to offer where an attack does not suit the reader's ciphertext, or has failed on it. */
function waysOut(session: Session, attack: Attack, prospects: Prospects, source: Source, size: number) {
  const other = KEY_ATTACKS.find((name) => name !== attack && prospects[name]?.outlook === "good");
  const example = exampleFor(attack, size);
  return {
    other: other ?? null,
    example: example.kind === "letter" ? { size } : null,
    tryOther(): void {
      if (!other) return;
      session.goTo({ attack: other });
      if (isRecovery(other)) startRecovery(session, other, OWN_WORK);
    },
    tryExample(): void {
      exampleSize(session).choose(size);
      source.choose(false);
      if (isRecovery(attack)) startRecovery(session, attack, example.name);
    },
  };
}

function targetOf(session: Session, name: string, tripQuery: TripQuery | null) {
  const { blocks, isCurrent, error } = blocksToAttack(session, tripQuery);
  const isOwn = name === OWN_WORK;
  const canUseKey = isOwn && isCurrent && blocks !== null && !session.isLocked("key");
  const isAboutToChange = isOwn && session.hasPendingEdit;
  const target: AttackTarget | null = tripQuery && {
    name,
    tripQuery,
    blocks: blocks?.text ? blocks : null,
    isCurrent: isCurrent && !isAboutToChange,
    selection: selectionOf(session, countOf(blocks), name),
    useKey: canUseKey ? (key) => useRecoveredKey(session, key, blocks) : null,
  };
  return { target, error, isEmpty: isCurrent && !blocks?.text };
}

export function attacksPanel(session: Session, own: TripQuery) {
  const { attack } = session.place;
  const source = sourceOf(session, "attacks", hasOwnCiphertext(session));
  const sizeChoice = exampleSize(session);
  const example = exampleFor(attack, sizeChoice.size);
  const name = source.isOwn ? OWN_WORK : example.name;
  const tripQuery = source.isOwn ? own : queryExampleTrip(session, name, example);
  const { target, error, isEmpty } = targetOf(session, name, tripQuery);
  const blocks = target?.blocks ?? null;
  const findings = target && !isEmpty && !error ? findingsOf(session, attack, target) : null;

  const prospects = source.isOwn && target && blocks ? prospectsOf(session, target, blocks) : null;
  const outlook = prospects?.[attack]?.outlook ?? "good";
  const isUnderWay = findings !== null && "isStarted" in findings && findings.isStarted;
  const isStuck = hasFailed(findings) || (outlook !== "good" && !isUnderWay);
  return {
    attack,
    source,
    /** Each attack has an example that suits it. */
    prospectOf: (each: Attack): Prospect | null => (source.isOwn ? (prospects?.[each] ?? null) : good(each)),
    example: source.isOwn ? null : { kind: example.kind, sizeChoice },
    blocks,
    error,
    isEmpty,
    findings,
    waysOut: prospects && blocks && isStuck ? waysOut(session, attack, prospects, source, blocks.size) : null,
    choose: (chosen: Attack) => session.goTo({ attack: chosen }),
  };
}

export type AttacksPanel = ReturnType<typeof attacksPanel>;
export type Findings<Name extends Attack> = AnyFindings & { attack: Name };
