// Step 8: one part of a block cancels, which gives a test of the letters that has no key in it.
import { isEqual } from "../../../lists";
import { offBy, type Point, toDegrees, wholeTurn } from "../../../math/plane";
import type { Call } from "../../jobs";
import { type Context, KEY_ANGLE, rotationKey } from "./context";
import { nearestCodes } from "./geometry";
import { ALL_PAIRS, queryNumbers } from "./numbers";

/** The first slider counts hundredths of the stretch. */
export const WHOLE_STRETCH = 100;

/** The task is to watch each part being stretched by its own eigenvalue. */
export function splitBeat({ remember, score }: Context) {
  const { get, set } = remember({ stop: 0 });
  function slide(stop: number): void {
    set({ stop });
    if (stop === WHOLE_STRETCH) score();
  }
  return { ...get(), slide };
}

/** The second slider counts tenths of the multiple of X that is taken away. */
export const STOPS_PER_MULTIPLE = 10;
/** A multiple this near to an eigenvalue is taken as that, since no finger could set it exactly. */
const SNAP_MULTIPLE = 0.25;

/** The task is to find the two multiples of X that cancel a part of Y. */
export function cancelBeat({ session, remember, score }: Context) {
  const { get, set } = remember({ stop: 0, found: [] as number[] });
  const eigenvalues: readonly number[] = queryNumbers(session)?.gentle.stretch ?? [];
  const chosen = (): number => get().stop / STOPS_PER_MULTIPLE;
  /** The part that cancels, or −1. */
  const cancelled = (): number =>
    eigenvalues.findIndex((value) => Math.abs(value - chosen()) < SNAP_MULTIPLE);
  function release(): void {
    const part = cancelled();
    if (part < 0 || get().found.includes(part)) return;
    set({ found: [...get().found, part] });
    if (get().found.length === eigenvalues.length) score();
  }
  return {
    ...get(),
    multiple: eigenvalues[cancelled()] ?? chosen(),
    cancelled: cancelled(),
    slide: (stop: number) => set({ stop }),
    release,
  };
}

/** In degrees: far enough to see that the right angle is no accident of one key. */
const MIN_TURN = 45;

/** The task is to try other keys. */
export function anyKeyBeat({ remember, score }: Context) {
  const { get, set } = remember({ angle: KEY_ANGLE });
  function turn(degrees: number): void {
    set({ angle: wholeTurn(Math.round(degrees)) });
    if (offBy(degrees - KEY_ANGLE, 360) >= MIN_TURN) score();
  }
  return { ...get(), turn };
}

/** Under this key, every wrong pair of the grid misses the right angle by more than 20°. */
const INTERCEPTED = { text: "DB", key: rotationKey(35) };

/** The angle at which the two differences meet, for one pair of letters. */
export interface Meeting {
  codes: Point;
  degrees: number;
  isRight: boolean;
}

async function intercept(call: Call): Promise<{ y: Point; meetings: Meeting[] }> {
  const { blocks } = await call("roundTrip", INTERCEPTED.text, INTERCEPTED.key, null, null);
  const line = blocks?.text ?? "";
  const { cosines } = await call("pairMap", line, "exp");
  const meetings = ALL_PAIRS.map((codes) => {
    const cosine = cosines[codes[1] - 1]?.[codes[0] - 1] ?? 1;
    return { codes, degrees: toDegrees(Math.acos(cosine)), isRight: cosine === 0 };
  });
  const [across = 0, up = 0] = line.split(" ").map(Number);
  return { y: [across, up], meetings };
}

/** The task is to find the letters of an intercepted block. The map shows only what has been tried. */
export function findBeat({ session, remember, score }: Context) {
  const { get, set } = remember({ point: [1, 2] as Point, tried: [] as Point[] });
  const block = session.jobs.query("lesson pair", [], intercept).value;
  const meetingAt = (point: Point): Meeting | undefined =>
    block?.meetings.find(({ codes }) => isEqual(codes, point));
  function release(): void {
    const { point, tried } = get();
    if (!tried.some((earlier) => isEqual(earlier, point))) set({ tried: [...tried, point] });
    if (meetingAt(point)?.isRight) score();
  }
  const tried = get().tried.flatMap((point) => meetingAt(point) ?? []);
  const isFound = tried.some(({ isRight }) => isRight);
  return {
    point: get().point,
    y: block?.y ?? null,
    meeting: meetingAt(get().point) ?? null,
    /** Once the pair is found, the whole map confirms that there is no other. */
    shown: isFound ? (block?.meetings ?? []) : tried,
    move: (to: Point) => set({ point: nearestCodes(to) }),
    release,
  };
}
