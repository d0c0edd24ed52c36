// A student's work in a course package, as the text that the course platform keeps. See docs/formats.md.
import { fromBase64, toBase64 } from "../../bytes";
import { isOneOf } from "../../lists";
import { EXERCISES, type Kind } from "../../protocol";
import { type Place, STEPS, type Step, stepOf, TABS } from "./options";

const VERSION_PREFIX = "1.";

export interface Progress {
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
    if (!text.startsWith(VERSION_PREFIX)) return null;
    const bytes = fromBase64(text.slice(VERSION_PREFIX.length));
    const stored = JSON.parse(new TextDecoder().decode(bytes));
    return {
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
