// Steps 6 to 8: whole messages, which the core encrypts, decrypts and breaks.

import { countOf, lineOf } from "../../../engine/blocks";
import type { Arguments } from "../../../engine/jobs";
import type { RoundTrip } from "../../../engine/round-trip";
import { upTo } from "../../../lists";
import { degreesOf, offBy, type Point, wholeTurn } from "../../../math/plane";
import { message } from "../../../messages/message";
import { exampleText } from "../../examples";
import { lettersOf } from "../../letters";
import { type Context, rotationKey } from "./context";
import { nearestCodes } from "./geometry";

/** Block k is turned by k times this angle. Up to `MAX_BLOCKS`, that is never a multiple of 90°. */
export const SENDERS_ANGLE = 40;
/** The figures have room for this many blocks. */
const MAX_BLOCKS = 8;
const BLOCK_SIZE = 2;
/** The permutation that swaps a block's two letters. */
const SWAP = "2 1";

/** Whether there are blocks, and all of them decrypted. */
function decrypts({ decrypted }: RoundTrip): boolean {
  return decrypted !== null && decrypted.verdicts.length > 0 && !decrypted.error;
}

function blocksOf(trip: RoundTrip | null) {
  const blocks = trip?.blocks;
  if (!blocks) return [];
  return upTo(Math.min(MAX_BLOCKS, countOf(blocks))).map((block) => ({
    sent: lettersOf(trip.messageCodes, BLOCK_SIZE * block, BLOCK_SIZE),
    numbers: lineOf(blocks, block).split(" "),
    read: lettersOf(trip.decrypted?.codes ?? null, BLOCK_SIZE * block, BLOCK_SIZE),
  }));
}

/** The goal is to decrypt a word with the sender's angle, and then see it fail with another. */
export function wholeStep({ session, remember, score, checkAttempt }: Context) {
  const { get, set } = remember({ word: "", angle: 0, wasRead: false });
  const tripArguments = (): Arguments<"roundTrip"> => [
    get().word,
    rotationKey(SENDERS_ANGLE, SWAP),
    null,
    rotationKey(get().angle, SWAP),
  ];
  const { value: trip } = session.query("roundTrip", tripArguments(), "lesson word");
  function release(): void {
    const args = tripArguments();
    if (!get().word) return;
    checkAttempt(
      `${get().angle}`,
      (call) => call("roundTrip", ...args),
      (tried) => {
        if (decrypts(tried)) set({ wasRead: true });
        else if (get().wasRead) score();
      },
    );
  }
  return {
    ...get(),
    blocks: blocksOf(trip),
    isRead: Boolean(trip && decrypts(trip)),
    error: trip?.messageError ?? null,
    type(word: string): void {
      set({ word });
      if (get().angle === SENDERS_ANGLE) release();
    },
    turn: (degrees: number) => set({ angle: wholeTurn(Math.round(degrees)) }),
    release,
  };
}

const SECRET_ANGLE = 67;
/** In degrees. The secret's letters are far enough apart for every block to come this near an axis. */
export const ON_AXIS = 2;

/** The goal is to find the secret angle by eye: it is the one that brings every block onto an axis. */
export function eyeStep({ session, remember, score, checkAttempt }: Context) {
  const { get, set } = remember({ angle: 0 });
  const secret = exampleText(session, message("lesson.eye.secret"));
  const tripArguments = (): Arguments<"roundTrip"> => [
    secret,
    rotationKey(SECRET_ANGLE),
    null,
    rotationKey(get().angle),
  ];
  const { value: trip, status } = session.query("roundTrip", tripArguments(), "lesson secret");
  const { angle } = get();
  const blocks = blocksOf(trip).map(({ numbers, read }, block) => {
    const direction = degreesOf([Number(numbers[0]), Number(numbers[1])]) + (block + 1) * angle;
    return { direction, isOnAxis: offBy(direction, 90) < ON_AXIS, read };
  });
  function release(): void {
    const args = tripArguments();
    checkAttempt(
      `${get().angle}`,
      (call) => call("roundTrip", ...args),
      (tried) => {
        if (decrypts(tried)) score();
      },
    );
  }
  return {
    angle,
    blocks,
    /** Null until the core has tried this very angle. */
    isRead: trip && status === "current" ? decrypts(trip) : null,
    turn: (degrees: number) => set({ angle: wholeTurn(Math.round(degrees)) }),
    release,
  };
}

/** The code of Z. */
const LAST_CAPITAL = 26;

/** The goal is to pick, on the map of all pairs of capitals, the pair that the block must have come from. */
export function algebraStep({ session, remember, score }: Context) {
  const { get, set } = remember({ pick: [1, 1] as Point });
  const { value } = session.jobs.query("lesson pair", [], async (call) => {
    const { blocks } = await call("roundTrip", "OK", rotationKey(SECRET_ANGLE), null, null);
    const line = blocks?.text ?? "";
    return { numbers: line.split(" "), map: await call("pairMap", line, "exp") };
  });
  const cosineAt = ([first, second]: Point): number | undefined =>
    value?.map.cosines[second - 1]?.[first - 1];
  return {
    ...get(),
    block: value,
    cosine: cosineAt(get().pick) ?? null,
    move: (to: Point) => set({ pick: nearestCodes(to, LAST_CAPITAL) }),
    release(): void {
      if (cosineAt(get().pick) === 0) score();
    },
  };
}
