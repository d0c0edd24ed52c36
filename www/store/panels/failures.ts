// Where the paper fails: too few digits, the look-up, and its appendix.

import { countOf } from "../../engine/blocks";
import { message } from "../../messages/message";
import { type FunctionName, sizeOf, type WrittenKey } from "../../protocol";
import { type Example, queryExampleTrip, sourceOf } from "../examples";
import type { Call } from "../jobs";
import { firstCharacters, lettersOf } from "../letters";
import { OWN_WORK, selectionOf, sendersKey, type TripQuery } from "../round-trip";
import type { Session } from "../session";

/** Only this much of a text is sent to the core, which itself looks at fewer characters. */
const MAX_SAMPLE_CHARACTERS = 300;
const EXAMPLE_NAME = "failures";
const EXAMPLE: Example = { text: message("failures.example"), key: { size: 4, seed: "example" } };
/** How many codes one page of the appendix's table holds. */
export const COLUMNS_SHOWN = 5;

/** The start of a plaintext, and the key that it was encrypted with. */
interface Sample {
  text: string;
  key: WrittenKey;
  /** Whether the text was obtained by decrypting a pasted ciphertext. */
  isDecrypted: boolean;
}

/** Null unless the message encrypts, or the pasted ciphertext decrypts. */
function plaintextOf({ trip, inputs }: TripQuery): string | null {
  if (inputs.ciphertext === null) return trip?.blocks ? inputs.message : null;
  const decrypted = trip?.decrypted;
  return decrypted && !decrypted.error ? decrypted.text : null;
}

function sampleOf(tripQuery: TripQuery): Sample | null {
  const text = plaintextOf(tripQuery);
  if (!text) return null;
  return {
    text: firstCharacters(text, MAX_SAMPLE_CHARACTERS),
    key: sendersKey(tripQuery.inputs),
    isDecrypted: tripQuery.inputs.ciphertext !== null,
  };
}

/** Which letters survive when the ciphertext is rounded to a chosen number of digits. */
function precisionOf(session: Session, { key, text }: Sample) {
  const state = session.remember("precision", { digits: null as number | null });
  const { digits } = state.get();
  const result = session.query("atPrecision", [key, text, digits]);
  const [shownKey] = result.inputs ?? [key];
  const survivals = result.value ?? [];
  const precision = {
    digits,
    size: sizeOf(shownKey),
    survivals,
    letters: lettersOf(survivals.map(({ code }) => code)),
    setDigits: (chosen: number | null) => state.set({ digits: chosen }),
  };
  return { precision, error: result.error };
}

/** Decrypts the sample both by the paper's look-up and by this project's decoder. */
async function compareDecoders(call: Call, { key, text, isDecrypted }: Sample) {
  const lookups = await call("lookUp", key, text);
  const letters = lettersOf(lookups.map(({ code }) => code));
  // Scoring the decoder on a text that it produced itself would prove nothing.
  const trip = isDecrypted ? null : await call("roundTrip", text, key, null, null);
  const codes = trip?.decrypted?.codes;
  return { key, lookups, letters, decoded: codes ? lettersOf(codes, 0, lookups.length) : null };
}

function lessonsOn(session: Session, tripQuery: TripQuery, name: string) {
  const sample = sampleOf(tripQuery);
  if (!sample) return null;
  const { precision, error } = precisionOf(session, sample);
  const comparison = session.jobs.query("look-up", sample, (call) => compareDecoders(call, sample));
  return {
    selection: selectionOf(session, countOf(tripQuery.trip?.blocks), name),
    precision,
    comparison: comparison.value,
    error: error ?? comparison.error,
  };
}

/** The first code on the page of the table that holds `code`. Codes are counted from 1. */
const pageStart = (code: number): number => code - ((code - 1) % COLUMNS_SHOWN);

/** The paper's table of function values, which the reader can page through and search. */
function appendixOf(session: Session, defaultFunction: FunctionName) {
  const state = session.remember("appendix", {
    chosen: null as FunctionName | null,
    /** The first code shown. Null while the table follows the search. */
    first: null as number | null,
    sought: "",
  });
  const { chosen, first, sought } = state.get();
  const requestedFunction = chosen ?? defaultFunction;
  const entries = session.query("tableEntries", [requestedFunction]);
  const [shownFunction] = entries.inputs ?? [requestedFunction];
  const search = sought.trim() ? session.query("searchTable", [shownFunction, sought]) : null;
  // A stale match may come from another function's table.
  const match = search?.inputs?.[0] === shownFunction ? search.value : null;
  return {
    name: shownFunction,
    sought,
    rows: entries.value,
    match,
    error: search?.error ?? null,
    first: first ?? pageStart(match?.code ?? 1),
    search: (text: string) => state.set({ sought: text, first: null }),
    choose: (name: FunctionName) => state.set({ chosen: name, first: sought ? null : first }),
    turnTo: (code: number) => state.set({ first: code }),
  };
}

export function failuresPanel(session: Session, own: TripQuery) {
  const source = sourceOf(session, "failures", false);
  const tripQuery = source.isOwn ? own : queryExampleTrip(session, EXAMPLE_NAME, EXAMPLE);
  return {
    source,
    example: source.isOwn ? null : (tripQuery?.inputs.message ?? ""),
    isWaiting: !tripQuery?.trip,
    lessons: tripQuery && lessonsOn(session, tripQuery, source.isOwn ? OWN_WORK : EXAMPLE_NAME),
    appendix: appendixOf(session, tripQuery?.inputs.key.function ?? "exp"),
  };
}

export type FailuresPanel = ReturnType<typeof failuresPanel>;
export type Lessons = NonNullable<FailuresPanel["lessons"]>;
