// The blocks that the first screen and the workshop draw.
import type { Blocks } from "../../engine/blocks";
import type { Verdict, WrittenKey } from "../../protocol";
import { plaintextCodes, sendersKey, type TripQuery } from "../round-trip";
import type { Session } from "../session";

export interface ListedBlocks {
  blocks: Blocks;
  /** Zero where a letter is not known. */
  codes: Uint16Array | null;
  verdicts: Verdict[] | null;
  /** The key that encrypts those codes to those blocks. */
  key: WrittenKey;
}

function blocksOfTrip(tripQuery: TripQuery): ListedBlocks | null {
  const { trip, inputs } = tripQuery;
  if (!trip?.blocks) return null;
  const { blocks, decrypted } = trip;
  if (!decrypted)
    return { blocks, codes: plaintextCodes(tripQuery), verdicts: null, key: sendersKey(inputs) };
  // A block that fails to decrypt shows no letters, even though the message is known.
  return { blocks, codes: decrypted.codes, verdicts: decrypted.verdicts, key: inputs.otherKey ?? inputs.key };
}

/** While an input holds a mistake, these are the last blocks from before it. */
export const listedBlocks = (session: Session, tripQuery: TripQuery): ListedBlocks | null =>
  session.jobs.lastGood("blocks", blocksOfTrip(tripQuery));
