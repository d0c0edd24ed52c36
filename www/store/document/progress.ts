// A student's work in a course package, as the text that the course platform keeps. See docs/formats.md.
import { fromBase64, toBase64 } from "../../bytes";
import { isOneOf } from "../../lists";
import { EXERCISES, type Kind } from "../../protocol";
import { type Place, STEPS, type Step, stepOf, TABS } from "./options";

const VERSION = "1.";

export interface Progress {
  answers: Partial<Record<Kind, string[]>>;
  checked: Kind[];
  done: Step[];
  isHandedIn: boolean;
  place: Partial<Place>;
}

/** In base64, because some platforms mangle quotation marks and letters outside ASCII. */
export const writeProgress = (progress: Progress): string =>
  VERSION + toBase64(new TextEncoder().encode(JSON.stringify(progress)));

/** Null if it is not ours, or is damaged. */
export function readProgress(text: string): Progress | null {
  try {
    if (!text.startsWith(VERSION)) return null;
    const { answers, checked, done, isHandedIn, place } = JSON.parse(
      new TextDecoder().decode(fromBase64(text.slice(VERSION.length))),
    );
    const step = stepOf(place.step);
    return {
      answers: Object.fromEntries(
        EXERCISES.flatMap((kind) => (answers[kind] ? [[kind, answers[kind].map(String)]] : [])),
      ),
      checked: EXERCISES.filter((kind) => checked.includes(kind)),
      done: STEPS.filter((each) => done.includes(each)),
      isHandedIn: isHandedIn === true,
      place: {
        ...(isOneOf(TABS, place.tab) && { tab: place.tab }),
        ...(isOneOf(EXERCISES, place.exercise) && { exercise: place.exercise }),
        ...(step && { step }),
      },
    };
  } catch {
    return null;
  }
}
