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

/** While an input holds a mistake, these are the last blocks from before it. */
export function listedBlocks(session: Session, tripQuery: TripQuery): ListedBlocks | null {
  const { trip, inputs } = tripQuery;
  const blocks = trip?.blocks ?? null;
  const verdicts = trip?.decrypted?.verdicts ?? null;
  const listed = blocks && { blocks, codes: plaintextCodes(tripQuery), verdicts, key: sendersKey(inputs) };
  return session.jobs.lastGood("blocks", listed);
}
