// Steps 6 to 8: whole messages, which the core encrypts, decrypts and breaks.

import { countOf, lineOf } from "../../../engine/blocks";
import type { Arguments } from "../../../engine/jobs";
import type { RoundTrip } from "../../../engine/round-trip";
import { clamp, upTo } from "../../../lists";
import { degreesOf, offBy, type Point, wholeTurn } from "../../../math/plane";
import { message } from "../../../messages/message";
import { exampleText } from "../../examples";
import { lettersOf } from "../../letters";
import { type Context, rotationKey } from "./context";

/** No multiple of it, up to the longest word's blocks, is a whole number of right angles. */
export const SENDERS_ANGLE = 40;
const MAX_BLOCKS = 8;

const isRead = ({ decrypted }: RoundTrip): boolean =>
  Boolean(decrypted?.verdicts.length) && !decrypted?.error;

function blocksOf(trip: RoundTrip | null) {
  const blocks = trip?.blocks;
  if (!blocks) return [];
  return upTo(Math.min(MAX_BLOCKS, countOf(blocks))).map((block) => ({
    sent: lettersOf(trip.messageCodes, 2 * block, 2),
    numbers: lineOf(blocks, block).split(" "),
    read: lettersOf(trip.decrypted?.codes ?? null, 2 * block, 2),
  }));
}

export function wholeStep({ session, remember, score, judge }: Context) {
  const { get, set } = remember({ word: "", angle: 0, wasRead: false });
  const asked = (): Arguments<"roundTrip"> => [
    get().word,
    rotationKey(SENDERS_ANGLE, "2 1"),
    null,
    rotationKey(get().angle, "2 1"),
  ];
  const { value: trip } = session.ask("roundTrip", asked(), "lesson word");
  function release(): void {
    const args = asked();
    if (!get().word) return;
    judge(
      `${get().angle}`,
      (call) => call("roundTrip", ...args),
      (tried) => {
        if (isRead(tried)) set({ wasRead: true });
        else if (get().wasRead) score();
      },
    );
  }
  return {
    ...get(),
    blocks: blocksOf(trip),
    isRead: Boolean(trip && isRead(trip)),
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

export function eyeStep({ session, remember, score, judge }: Context) {
  const { get, set } = remember({ angle: 0 });
  const secret = exampleText(session, message("lesson.eye.secret"));
  const asked = (): Arguments<"roundTrip"> => [
    secret,
    rotationKey(SECRET_ANGLE),
    null,
    rotationKey(get().angle),
  ];
  const { value: trip, status } = session.ask("roundTrip", asked(), "lesson secret");
  const { angle } = get();
  const blocks = blocksOf(trip).map(({ numbers, read }, block) => {
    const direction = degreesOf([Number(numbers[0]), Number(numbers[1])]) + (block + 1) * angle;
    return { direction, isOnAxis: offBy(direction, 90) < ON_AXIS, read };
  });
  function release(): void {
    const args = asked();
    judge(
      `${get().angle}`,
      (call) => call("roundTrip", ...args),
      (tried) => isRead(tried) && score(),
    );
  }
  return {
    angle,
    blocks,
    /** Null until the core has tried this very angle. */
    isRead: trip && status === "current" ? isRead(trip) : null,
    turn: (degrees: number) => set({ angle: wholeTurn(Math.round(degrees)) }),
    release,
  };
}

const LAST_CAPITAL = 26;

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
    move: ([x, y]: Point) =>
      set({ pick: [clamp(Math.round(x), 1, LAST_CAPITAL), clamp(Math.round(y), 1, LAST_CAPITAL)] }),
    release: () => cosineAt(get().pick) === 0 && score(),
  };
}
