// The Attack lab. An attack is given the ciphertext as its own lines show it, and never the key on the screen.

import { type Blocks, countOf, lineOf } from "../../engine/blocks";
import { message } from "../../messages/message";
import type { Key } from "../../protocol";
import { isBlank } from "../../protocol";
import { PRESETS, written } from "../document/keys";
import type { Attack } from "../document/options";
import { type Example, hasOwnCiphertext, sourceOf, workedExample } from "../examples";
import { codesOf, type Selection, selectionOf, type Worked } from "../round-trip";
import type { Session } from "../session";
import { recoveryOf } from "./recovery";

const EXAMPLES = {
  letter: { text: message("attacks.example.letter"), key: [4, "keeper"] },
  capitals: { text: message("attacks.example.capitals"), key: PRESETS.paper() },
  pairs: { text: message("attacks.example.pairs"), key: [2, "pairs"] },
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

export interface Victim {
  /** Tells the reader's own work from each example. */
  name: string;
  worked: Worked;
  /** The latest, which may be a moment behind the document. */
  blocks: Blocks | null;
  isCurrent: boolean;
  selection: Selection;
  /** Null for an example, whose key must not replace the reader's. */
  useKey: ((key: Key) => void) | null;
}

function blocksOf(session: Session, { asked, trip, result }: Worked) {
  if (asked.ciphertext === null)
    return { blocks: trip?.blocks ?? null, isCurrent: result.status === "current", error: null };
  if (!asked.ciphertext.trim()) return { blocks: null, isCurrent: true, error: null };
  const { value, error, status } = session.ask("readBlocks", [asked.ciphertext]);
  return { blocks: value, isCurrent: status === "current", error };
}

function oneBlockOf(session: Session, blocks: Blocks, selection: Selection, slot: string) {
  const { value: report, error, status } = session.ask("oneBlockAttack", [blocks.text], slot);
  const line = status === "current" && report?.size === 2 ? lineOf(blocks, selection.block) : null;
  const map = line && report ? session.ask("pairMap", [line, report.function], `map of ${slot}`).value : null;
  return { attack: "one-block" as const, selection, report, map, error };
}

function findingsOf(session: Session, attack: Attack, victim: Victim) {
  if (attack === "ciphertext" || attack === "known") return recoveryOf(session, attack, victim);
  const { name, worked, blocks, selection, useKey } = victim;
  if (!blocks) return null;
  // A slot to each victim, so that one's findings are never shown, even for a moment, as another's.
  const slot = `${attack} on ${name}`;
  switch (attack) {
    case "one-block":
      return oneBlockOf(session, blocks, selection, slot);
    case "paper": {
      const { value, error } = session.ask("paperAttack", [blocks.text, selection.block + 1], slot);
      return { attack, selection, report: value, error };
    }
    case "length": {
      const { value, error, status } = session.ask("lengthLeak", [blocks.text], slot);
      const isComparable = status === "current" && worked.trip?.blocks?.text === blocks.text;
      /** For comparison only: the attack itself never sees these. */
      const truth = isComparable ? codesOf(worked) : null;
      return { attack, selection, report: value, truth, error };
    }
    case "weak": {
      const { value, error, status } = session.ask("weakBlocks", [blocks.text], slot);
      return { attack, selection, blocks, report: status === "current" ? value : null, error };
    }
    case "chosen": {
      const { key, ciphertext, otherKey } = worked.inputs;
      // An oracle holds the sender's key, which a pasted ciphertext does not bring with it.
      const hasOracle =
        !isBlank(key) && (ciphertext === null || (!otherKey && worked.trip?.decrypted?.failed === 0));
      const result = hasOracle ? session.ask("chosenPlaintext", [key], slot) : null;
      const offered = result?.status === "current" ? useKey : null;
      return {
        attack,
        hasOracle,
        report: result?.value ?? null,
        error: result?.error ?? null,
        useKey: offered,
      };
    }
  }
}

/** The ciphertext is held, so that it is the recovered key that decrypts it. */
function useRecovered(session: Session, key: Key, blocks: Blocks): void {
  const ciphertext = session.document.ciphertext ?? blocks.text;
  session.edit({
    key: written(key),
    otherKey: null,
    ...(session.isLocked("ciphertext") ? {} : { ciphertext }),
  });
  session.set({ notice: { kind: "info", text: message("attacks.key-in-use") } });
}

export function attacksPanel(session: Session, own: Worked) {
  const { attack } = session.place;
  const source = sourceOf(session, "attacks", hasOwnCiphertext(session));
  const example = EXAMPLE_OF[attack];
  const name = source.isOwn ? "own" : example;
  const worked = source.isOwn ? own : workedExample(session, example, EXAMPLES[example]);
  const { blocks = null, isCurrent = false, error = null } = worked ? blocksOf(session, worked) : {};
  const isEmpty = isCurrent && !blocks?.text;
  const canUseKey = source.isOwn && isCurrent && blocks && !session.isLocked("key");
  const victim: Victim | null = worked && {
    name,
    worked,
    blocks: blocks?.text ? blocks : null,
    // A key that is still on its way will change the ciphertext.
    isCurrent: isCurrent && !(source.isOwn && session.isChanging),
    selection: selectionOf(session, countOf(blocks), name),
    useKey: canUseKey ? (key) => useRecovered(session, key, blocks) : null,
  };
  return {
    attack,
    source,
    example: source.isOwn || !blocks ? null : { name: example, blocks: countOf(blocks), size: blocks.size },
    error,
    isEmpty,
    findings: victim && !isEmpty && !error ? findingsOf(session, attack, victim) : null,
    choose: (chosen: Attack) => session.goTo({ attack: chosen }),
  };
}

export type AttacksPanel = ReturnType<typeof attacksPanel>;
export type Findings<Name extends Attack> = NonNullable<AttacksPanel["findings"]> & { attack: Name };
