// Step 7: someone else's key is found by eye, as the angle that brings every block near an axis.
import { countOf, lineOf } from "../../../engine/blocks";
import type { Arguments } from "../../../engine/jobs";
import type { RoundTrip } from "../../../engine/round-trip";
import { upTo } from "../../../lists";
import { degreesOf, offBy, wholeTurn } from "../../../math/plane";
import { message } from "../../../messages/message";
import { exampleText } from "../../examples";
import { lettersOf } from "../../letters";
import { type Context, rotationKey } from "./context";

const SECRET_ANGLE = 67;
const BLOCK_SIZE = 2;
/**
 * In degrees. Block k is off by k times the dial's error, so the blocks come within this of an axis one
 * after another as the dial nears the key: the first at 20° from it, and the eighth at 2°.
 */
export const NEAR_AXIS = 20;
/** Once a drag has brought this many blocks near an axis, the dial finds the best degree by itself. */
const BLOCKS_TO_SNAP = 5;
const SNAP_REACH = NEAR_AXIS / BLOCKS_TO_SNAP;

const decrypts = ({ decrypted }: RoundTrip): boolean => decrypted !== null && !decrypted.error;

/** The direction of each block as it was intercepted. */
function directionsOf(trip: RoundTrip | null): number[] {
  const blocks = trip?.blocks;
  if (!blocks) return [];
  return upTo(countOf(blocks)).map((block) => {
    const [across = 0, up = 0] = lineOf(blocks, block).split(" ").map(Number);
    return degreesOf([across, up]);
  });
}

const turned = (directions: number[], angle: number): number[] =>
  directions.map((direction, block) => direction + (block + 1) * angle);

/** How many blocks in a row, from the first, lie near an axis. */
function warmthOf(directions: number[]): number {
  const firstAstray = directions.findIndex((direction) => offBy(direction, 90) > NEAR_AXIS);
  return firstAstray < 0 ? directions.length : firstAstray;
}

/** The whole degree near `angle` that lines the blocks up best. It uses only their directions. */
function bestNear(directions: number[], angle: number): number {
  const spread = (trial: number): number =>
    turned(directions, trial).reduce((sum, direction) => sum + offBy(direction, 90), 0);
  const nearby = upTo(2 * SNAP_REACH + 1).map((i) => Math.round(angle) - SNAP_REACH + i);
  return nearby.reduce((best, trial) => (spread(trial) < spread(best) ? trial : best));
}

export function eyeBeat({ session, remember, score, checkAttempt }: Context) {
  const { get, set } = remember({ angle: 20 });
  const secret = exampleText(session, message("lesson.eye.secret"));
  const tripArguments = (): Arguments<"roundTrip"> => [
    secret,
    rotationKey(SECRET_ANGLE),
    null,
    rotationKey(get().angle),
  ];
  const { value: trip, status } = session.query("roundTrip", tripArguments(), "lesson secret");
  const intercepted = directionsOf(trip);
  const directions = turned(intercepted, get().angle);
  const warmth = warmthOf(directions);
  const turn = (degrees: number): void => set({ angle: wholeTurn(Math.round(degrees)) });

  function snap(degrees: number): number {
    const isHot = warmthOf(turned(intercepted, degrees)) >= BLOCKS_TO_SNAP;
    return isHot ? bestNear(intercepted, degrees) : degrees;
  }

  function release(): void {
    const args = tripArguments();
    const onTried = (tried: RoundTrip): void => {
      if (decrypts(tried)) score();
    };
    checkAttempt(`${get().angle}`, (call) => call("roundTrip", ...args), onTried);
  }

  return {
    ...get(),
    warmth,
    /** To be shown only once it is read. */
    text: secret,
    blocks: directions.map((direction, block) => ({
      direction,
      isLinedUp: block < warmth,
      read: lettersOf(trip?.decrypted?.codes ?? null, BLOCK_SIZE * block, BLOCK_SIZE),
    })),
    /** Whether no nearby angle lines the blocks up better. */
    isBest: warmth === directions.length && wholeTurn(bestNear(intercepted, get().angle)) === get().angle,
    /** Null until the core has tried this very angle. */
    isRead: trip && status === "current" ? decrypts(trip) : null,
    turn,
    snap,
    release,
    turnBy(degrees: number): void {
      turn(get().angle + degrees);
      release();
    },
  };
}
