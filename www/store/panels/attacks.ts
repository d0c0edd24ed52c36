// The Attack lab. An attack is given the ciphertext as its own lines show it, and never the key on the screen.
import type { Blocks } from "../../engine/round-trip";
import { type Fault, message } from "../../messages/message";
import type { Key } from "../../protocol";
import { isBlank, PRESETS, written } from "../document/keys";
import type { Attack } from "../document/options";
import { type Example, hasOwnCiphertext, sourceOf, workedExample } from "../examples";
import { codesOf, countOf, type Selection, selectionOf, type Worked } from "../round-trip";
import type { Session } from "../session";
import { recoveryOf } from "./recovery";

const LETTER: Example = { text: message("attacks.example.letter"), key: [4, "lighthouse"] };
const CAPITALS: Example = { text: message("attacks.example.capitals"), key: PRESETS.paper() };

const EXAMPLES: Record<Attack, Example> = {
  ciphertext: LETTER,
  paper: CAPITALS,
  length: LETTER,
  weak: CAPITALS,
  chosen: LETTER,
  known: LETTER,
};

export interface Victim {
  /** Tells the reader's own work from each example. */
  name: string;
  worked: Worked;
  blocks: Blocks;
  selection: Selection;
  /** Null for an example, whose key must not replace the reader's. */
  useKey: ((key: Key) => void) | null;
}

function blocksOf(
  session: Session,
  { trip, inputs }: Worked,
): { blocks: Blocks | null; error: Fault | null } {
  if (inputs.ciphertext === null) return { blocks: trip?.blocks ?? null, error: null };
  if (!inputs.ciphertext.trim()) return { blocks: null, error: null };
  const { value, error, status } = session.ask("readBlocks", [inputs.ciphertext]);
  return { blocks: status === "current" ? value : null, error };
}

function findingsOf(session: Session, attack: Attack, victim: Victim) {
  const { name, worked, blocks, selection, useKey } = victim;
  // A slot to each victim, so that one's findings are never shown, even for a moment, as another's.
  const slot = `${attack} on ${name}`;
  switch (attack) {
    case "ciphertext":
    case "known":
      return recoveryOf(session, attack, victim);
    case "paper": {
      const { value, error } = session.ask("paperAttack", [blocks.text, selection.block + 1], slot);
      return { attack, selection, report: value, error };
    }
    case "length": {
      const { value, error, status } = session.ask("lengthLeak", [blocks.text], slot);
      const isComparable = status === "current" && worked.trip?.blocks?.size === blocks.size;
      /** For comparison only: the attack itself never sees these. */
      const truth = isComparable ? codesOf(worked) : null;
      return { attack, selection, report: value, truth, error };
    }
    case "weak": {
      const { value, error, status } = session.ask("weakBlocks", [blocks.text], slot);
      return { attack, selection, blocks, report: status === "current" ? value : null, error };
    }
    case "chosen": {
      const { key, ciphertext } = worked.inputs;
      // An oracle holds the sender's key, which a pasted ciphertext does not bring with it.
      const isSenders =
        !isBlank(key) &&
        (ciphertext === null || (!worked.inputs.otherKey && worked.trip?.decrypted?.failed === 0));
      const result = isSenders ? session.ask("chosenPlaintext", [key], slot) : null;
      const offered = result?.status === "current" ? useKey : null;
      return {
        attack,
        hasOracle: isSenders,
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
  const name = source.isOwn ? "own" : EXAMPLES[attack] === LETTER ? "letter" : "capitals";
  const worked = source.isOwn ? own : workedExample(session, name, EXAMPLES[attack]);
  const { blocks, error } = worked ? blocksOf(session, worked) : { blocks: null, error: null };
  const victim: Victim | null =
    worked && blocks?.text
      ? {
          name,
          worked,
          blocks,
          selection: selectionOf(session, countOf(blocks), name),
          useKey:
            source.isOwn && !session.isLocked("key") ? (key) => useRecovered(session, key, blocks) : null,
        }
      : null;
  const isEmpty = source.isOwn && own.trip !== null && !(own.inputs.ciphertext?.trim() ?? blocks?.text);
  return {
    attack,
    source,
    example:
      source.isOwn || !blocks
        ? null
        : { name: name as "letter" | "capitals", blocks: countOf(blocks), size: blocks.size },
    error,
    isEmpty,
    findings: victim && findingsOf(session, attack, victim),
    choose: (chosen: Attack) => session.goTo({ attack: chosen }),
  };
}

export type AttacksPanel = ReturnType<typeof attacksPanel>;
export type Findings<Name extends Attack> = NonNullable<AttacksPanel["findings"]> & { attack: Name };
