// Where the paper fails: too few digits, the look-up, and its appendix.

import { countOf } from "../../engine/blocks";
import { message } from "../../messages/message";
import type { FunctionName } from "../../protocol";
import { sizeOf, type WrittenKey } from "../../protocol";
import { type Example, sourceOf, workedExample } from "../examples";
import { lettersOf } from "../letters";
import { selectionOf, type Worked } from "../round-trip";
import type { Session } from "../session";

/** More than the core looks at, so that a character cut in half here is never reached. */
const LESSON_CHARACTERS = 300;
const EXAMPLE: Example = { text: message("failures.example"), key: [4, "example"] };
export const COLUMNS_SHOWN = 5;

/** A text and the key that it was encrypted with. A pasted ciphertext has one only if it decrypts. */
function subjectOf({ trip, inputs }: Worked): { text: string; key: WrittenKey; isDecoded: boolean } | null {
  const isDecoded = inputs.ciphertext !== null;
  const text = isDecoded ? !trip?.decrypted?.error && trip?.decrypted?.text : trip?.blocks && inputs.message;
  const key = (isDecoded && inputs.otherKey) || inputs.key;
  return text
    ? { text: [...text.slice(0, 2 * LESSON_CHARACTERS)].slice(0, LESSON_CHARACTERS).join(""), key, isDecoded }
    : null;
}

function lessonsOn(session: Session, worked: Worked | null, name: string) {
  const subject = worked && subjectOf(worked);
  if (!subject) return null;
  const { text, key, isDecoded } = subject;
  const { get, set } = session.remember("precision", { digits: null as number | null });
  const { digits } = get();
  const rounding = session.ask("atPrecision", [key, text, digits]);
  const race = session.jobs.query("look-up", subject, async (call) => {
    const lookups = await call("lookUp", key, text);
    // To score the decoder on a text that it gave would prove nothing.
    const decoded = isDecoded ? null : (await call("roundTrip", text, key, null, null)).decrypted?.codes;
    const letters = lettersOf(lookups.map(({ code }) => code));
    return { key, lookups, letters, decoded: decoded ? lettersOf(decoded, 0, lookups.length) : null };
  });
  return {
    selection: selectionOf(session, countOf(worked.trip?.blocks), name),
    precision: {
      digits,
      size: sizeOf(rounding.of?.[0] ?? key),
      survivals: rounding.value ?? [],
      letters: lettersOf(rounding.value?.map(({ code }) => code) ?? []),
      setDigits: (chosen: number | null) => set({ digits: chosen }),
    },
    race: race.value,
    error: rounding.error ?? race.error,
  };
}

function appendixOf(session: Session, keysFunction: FunctionName) {
  const { get, set } = session.remember("appendix", {
    chosen: null as FunctionName | null,
    /** Null while the table follows the search. */
    first: null as number | null,
    sought: "",
  });
  const { chosen, first, sought } = get();
  const entries = session.ask("tableEntries", [chosen ?? keysFunction]);
  const name = entries.of?.[0] ?? chosen ?? keysFunction;
  const search = sought.trim() ? session.ask("searchTable", [name, sought]) : null;
  const match = search?.of?.[0] === name ? search.value : null;
  return {
    name,
    sought,
    rows: entries.value,
    match,
    error: search?.error ?? null,
    first: first ?? (match ? match.code - ((match.code - 1) % COLUMNS_SHOWN) : 1),
    search: (text: string) => set({ sought: text, first: null }),
    choose: (picked: FunctionName) => set({ chosen: picked, first: sought ? null : first }),
    turnTo: (code: number) => set({ first: code }),
  };
}

export function failuresPanel(session: Session, own: Worked) {
  const source = sourceOf(session, "failures", false);
  const worked = source.isOwn ? own : workedExample(session, "failures", EXAMPLE);
  return {
    source,
    example: source.isOwn ? null : (worked?.inputs.message ?? ""),
    isWaiting: !worked?.trip,
    lessons: lessonsOn(session, worked, source.isOwn ? "own" : "failures"),
    appendix: appendixOf(session, worked?.inputs.key.function ?? "exp"),
  };
}

export type FailuresPanel = ReturnType<typeof failuresPanel>;
export type Lessons = NonNullable<FailuresPanel["lessons"]>;
