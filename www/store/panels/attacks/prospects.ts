// Says of each attack, before it is tried, whether it suits the reader's ciphertext.
import { type Blocks, countOf, lineOf } from "../../../engine/blocks";
import { type Message, message } from "../../../messages/message";
import { needsOf } from "../../../protocol";
import { presetOf } from "../../document/keys";
import type { Attack } from "../../document/options";
import { currentValue, isSettled } from "../../jobs";
import type { TripInputs } from "../../round-trip";
import type { Session } from "../../session";
import { hasSendersKey, sendersTrip } from "./sender";
import type { AttackTarget } from "./target";

/** The paper's key has a weak block in every two, and the other presets in fewer than this. */
const BLOCKS_TRIED_FOR_WEAKNESS = 12;

export interface Prospect {
  /** An attack that is unlikely to work may still be tried. */
  outlook: "good" | "unlikely" | "hopeless";
  /** What it will find, or what it needs. */
  text: Message;
}

/** An attack has no prospect while the core is still finding it out. */
export type Prospects = Record<Attack, Prospect | null>;

export const good = (attack: Attack): Prospect => ({
  outlook: "good",
  text: message(`attacks.${attack}.finds`),
});
const unlikely = (text: Message): Prospect => ({ outlook: "unlikely", text });
const hopeless = (text: Message): Prospect => ({ outlook: "hopeless", text });

/** A pasted ciphertext shows only how many codes it has, padding included. */
function characterCount({ message, ciphertext }: TripInputs, blocks: Blocks) {
  if (ciphertext === null) return { count: message.length, counted: "exactly" };
  return { count: countOf(blocks) * blocks.size, counted: "at-most" };
}

/** The attack guesses such a key from any text. It guesses the rotations too, but needs text to refine them. */
function isGuessable({ key, ciphertext }: TripInputs): boolean {
  const preset = ciphertext === null ? presetOf(key) : undefined;
  return preset !== undefined && preset !== "rotations";
}

function ciphertextOnly(inputs: TripInputs, blocks: Blocks): Prospect {
  const { size } = blocks;
  const { count, counted } = characterCount(inputs, blocks);
  const needed = needsOf(size).ciphertext;
  if (count >= needed || isGuessable(inputs)) return good("ciphertext");
  return unlikely(message("attacks.ciphertext.needs", { size, needed, count, counted }));
}

function knownPlaintext(inputs: TripInputs, blocks: Blocks): Prospect {
  const { size } = blocks;
  const { count, counted } = characterCount(inputs, blocks);
  const needed = needsOf(size).beginning;
  const hasMoreThanOneBlock = countOf(blocks) > 1;
  if (count < needed && !(isGuessable(inputs) && hasMoreThanOneBlock)) {
    return unlikely(message("attacks.known.needs", { size, needed, count, counted }));
  }
  // The page knows the beginning only of a message that was typed into it.
  return inputs.ciphertext === null ? good("known") : unlikely(message("attacks.known.type-it", { needed }));
}

function oneBlock({ size }: Blocks): Prospect {
  return size === 2 ? good("one-block") : hopeless(message("attacks.one-block.needs", { size }));
}

function sumsAndDifferences(session: Session, blocks: Blocks): Prospect | null {
  const report = currentValue(session.query("paperAttack", [lineOf(blocks, 0), 1], "prospect of sums"));
  if (!report) return null;
  const hasFound = report.combinations.some(({ found }) => found);
  return hasFound ? good("paper") : hopeless(message("attacks.paper.needs"));
}

function weakBlocks(session: Session, blocks: Blocks): Prospect | null {
  const firstLines = lineOf(blocks, 0, Math.min(BLOCKS_TRIED_FOR_WEAKNESS, countOf(blocks)));
  const report = currentValue(session.query("weakBlocks", [firstLines], "prospect of weak blocks"));
  if (!report) return null;
  return report.weak > 0 ? good("weak") : hopeless(message("attacks.weak.needs"));
}

function chosenPlaintext(session: Session, target: AttackTarget): Prospect | null {
  const tripQuery = sendersTrip(session, target.tripQuery);
  if (hasSendersKey(tripQuery)) return good("chosen");
  return isSettled(tripQuery.result) ? hopeless(message("attacks.chosen.needs")) : null;
}

export function prospectsOf(session: Session, target: AttackTarget, blocks: Blocks): Prospects {
  const { inputs } = target.tripQuery;
  const prospects: Prospects = {
    ciphertext: ciphertextOnly(inputs, blocks),
    length: good("length"),
    "one-block": oneBlock(blocks),
    paper: sumsAndDifferences(session, blocks),
    weak: weakBlocks(session, blocks),
    known: knownPlaintext(inputs, blocks),
    chosen: chosenPlaintext(session, target),
  };
  // The last answer stays while the next is found, so that the list does not flicker with each keystroke.
  for (const attack of ["paper", "weak", "chosen"] as const) {
    prospects[attack] = session.jobs.lastGood(`prospect of ${attack}`, prospects[attack]);
  }
  return prospects;
}
