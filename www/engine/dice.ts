// Draws a key, or one part of a key, at random.
import * as core from "../generated/orthocipher";
import { type KeyPart, toWrittenKey, type WrittenKey } from "../protocol";
import { attempt } from "./fault";

/** What one throw of a die replaces, and with what. */
export interface Draw {
  part: KeyPart | "key";
  size: number;
  seed: string;
}

/** Never the permutation that `key` has, which at size 2 would come up every other time. */
function anotherPermutation(key: WrittenKey, { size, seed }: Draw): string {
  const [reading] = attempt(() => core.readPermutation(key.permutation, size));
  const current = reading?.value.join(" ");
  for (let tries = 1; ; tries++) {
    const drawn = core.seededKey(size, `${seed}/${tries}`).permutation.join(" ");
    if (drawn !== current) return drawn;
  }
}

/** `key`, with the part that `draw` names replaced. */
export function redraw(key: WrittenKey, draw: Draw): WrittenKey {
  const { part, size, seed } = draw;
  if (part === "permutation") return { ...key, permutation: anotherPermutation(key, draw) };
  const drawn = core.seededKey(size, seed);
  if (part === "key") return { ...toWrittenKey(drawn), function: key.function };
  return { ...key, [part]: drawn[part] };
}
