// An example for each attack, on which it succeeds.
import { message } from "../../../messages/message";
import { needsOf } from "../../../protocol";
import { PRESETS } from "../../document/keys";
import type { Attack } from "../../document/options";
import type { Example } from "../../examples";

export interface LabExample extends Example {
  kind: "letter" | "capitals" | "pairs";
  /** Tells it from every other example, and from the reader's own work. */
  name: string;
}

const CAPITALS: LabExample = {
  kind: "capitals",
  name: "capitals",
  text: message("attacks.example.capitals"),
  key: PRESETS.paper(),
};

const PAIRS: LabExample = {
  kind: "pairs",
  name: "pairs",
  text: message("attacks.example.pairs"),
  key: { size: 2, seed: "pairs" },
};

const letter = (size: number): LabExample => ({
  kind: "letter",
  name: `letter in blocks of ${size}`,
  text: message("attacks.example.letter"),
  minLength: needsOf(size).ciphertext,
  key: { size, seed: "keeper" },
});

/** The attacks that work at every block size are shown at `size`. */
export function exampleFor(attack: Attack, size: number): LabExample {
  if (attack === "one-block") return PAIRS;
  if (attack === "paper" || attack === "weak") return CAPITALS;
  return letter(size);
}
