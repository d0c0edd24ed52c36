// A student's work in a course package, as the text that the course platform keeps. See docs/formats.md.
import { fromBase64, toBase64 } from "../../bytes";
import { isOneOf } from "../../lists";
import { EXERCISES, type Kind } from "../../protocol";
import { type Place, STEPS, type Step, stepOf, TABS } from "./options";

const VERSION_PREFIX = "2.";
/** Format 1 is the same, but has no `attempt`. */
const READABLE_PREFIX = /^[12]\./;

export interface Progress {
  /** The last part of the exercises' seed, or empty if it has none. */
  attempt: string;
  answers: Partial<Record<Kind, string[]>>;
  /** The exercises whose answers the student has had checked. */
  checked: Kind[];
  /** The lesson's steps whose goals have been reached. */
  done: Step[];
  isHandedIn: boolean;
  place: Partial<Place>;
}

/** In base64, because some platforms mangle quotation marks and letters outside ASCII. */
export const writeProgress = (progress: Progress): string =>
  VERSION_PREFIX + toBase64(new TextEncoder().encode(JSON.stringify(progress)));

function readAnswers(stored: Partial<Record<Kind, unknown[]>>): Progress["answers"] {
  const answers: Progress["answers"] = {};
  for (const kind of EXERCISES) {
    const given = stored[kind];
    if (given) answers[kind] = given.map(String);
  }
  return answers;
}

function readStoredPlace(stored: Partial<Record<keyof Place, unknown>>): Partial<Place> {
  const place: Partial<Place> = {};
  if (isOneOf(TABS, stored.tab)) place.tab = stored.tab;
  if (isOneOf(EXERCISES, stored.exercise)) place.exercise = stored.exercise;
  const step = stepOf(stored.step);
  if (step !== null) place.step = step;
  return place;
}

/** Null if the text was not written by `writeProgress`, or is damaged. */
export function readProgress(text: string): Progress | null {
  try {
    if (!READABLE_PREFIX.test(text)) return null;
    const bytes = fromBase64(text.replace(READABLE_PREFIX, ""));
    const stored = JSON.parse(new TextDecoder().decode(bytes));
    return {
      attempt: typeof stored.attempt === "string" ? stored.attempt : "",
      answers: readAnswers(stored.answers),
      checked: EXERCISES.filter((kind) => stored.checked.includes(kind)),
      done: STEPS.filter((step) => stored.done.includes(step)),
      isHandedIn: stored.isHandedIn === true,
      place: readStoredPlace(stored.place),
    };
  } catch {
    return null;
  }
}
