// How a teacher has set the playground up. The same names serve in a link and on the element.
import { isOneOf } from "../../lists";
import { type LanguageTag, tagFor } from "../../messages";
import type { Kind } from "../../protocol";

export const TABS = ["lesson", "working", "workshop", "failures", "attacks", "exercises", "notes"] as const;
export const PANELS = ["message", "key", "ciphertext", "decryption", ...TABS, "share"] as const;
export const ATTACKS = ["ciphertext", "one-block", "paper", "length", "weak", "chosen", "known"] as const;
export const STEPS = ["point", "rotate", "orthogonal", "stretch", "back", "whole", "eye", "algebra"] as const;
export const LOCKS = ["message", "key", "ciphertext"] as const;
export const THEMES = ["auto", "light", "dark"] as const;

export type Tab = (typeof TABS)[number];
export type Panel = (typeof PANELS)[number];
export type Step = (typeof STEPS)[number];
export type Attack = (typeof ATTACKS)[number];
export type Lock = (typeof LOCKS)[number];

/** Where the reader is below the first screen. It is stored with the document, but not undone with it. */
export interface Place {
  tab: Tab;
  attack: Attack;
  exercise: Kind;
  /** Of the lesson, counted from 1. */
  step: number;
}

export const FIRST_PLACE: Place = { tab: "lesson", attack: "ciphertext", exercise: "encrypt", step: 1 };

export interface Options {
  panels: readonly Panel[];
  lock: readonly Lock[];
  theme: (typeof THEMES)[number];
  lang: LanguageTag | "auto";
  /** A teacher's own title and words, or empty. */
  heading: string;
  instructions: string;
}

export const PARAMETERS = [
  "panels",
  "lock",
  "theme",
  "lang",
  "heading",
  "instructions",
  "preset",
  "message",
  "tab",
  "step",
  "state",
] as const;
export type Parameters = (name: (typeof PARAMETERS)[number]) => string | null;

/** Unknown names are passed over, since a later release may have added them. */
export function readOptions(get: Parameters): Options {
  const named = <T extends string>(known: readonly T[], list: string | null): T[] =>
    known.filter((name) =>
      list
        ?.toLowerCase()
        .split(/[\s,]+/)
        .includes(name),
    );
  const panels = named(PANELS, get("panels"));
  const [theme, lang] = [get("theme")?.toLowerCase(), get("lang")];
  return {
    panels: panels.length > 0 ? panels : PANELS,
    lock: named(LOCKS, get("lock")),
    theme: isOneOf(THEMES, theme) ? theme : "auto",
    lang: lang ? tagFor([lang]) : "auto",
    heading: get("heading") ?? "",
    instructions: get("instructions") ?? "",
  };
}

/** Unlike `encodeURIComponent`, this does not throw on half of a surrogate pair. */
const encoded = (text: string): string => new URLSearchParams({ "": text }).toString().slice(1);

/** Only those that differ from the defaults. */
export function writeOptions({
  panels,
  lock,
  theme,
  lang,
  heading,
  instructions,
}: Options): [string, string][] {
  const pairs: [string, string][] = [
    ["panels", panels.length < PANELS.length ? panels.join(",") : ""],
    ["lock", lock.join(",")],
    ["theme", theme === "auto" ? "" : theme],
    ["lang", lang === "auto" ? "" : lang],
    ["heading", encoded(heading)],
    ["instructions", encoded(instructions)],
  ];
  return pairs.filter(([, value]) => value);
}

export const stepOf = (value: unknown): number | null =>
  Number.isInteger(value) && STEPS[Number(value) - 1] ? Number(value) : null;

/** A first visit opens on the lesson. A link that sets something up, and says nothing of the lesson, opens on its working. */
export function firstPlace(get: Parameters): Place {
  const isSetUp = (["panels", "lock", "preset", "message"] as const).some((name) => get(name) !== null);
  return { ...FIRST_PLACE, tab: isSetUp && !/\blesson\b/i.test(get("panels") ?? "") ? "working" : "lesson" };
}

/** `place`, as the parameters `tab` and `step` change it. */
export function readPlace(get: Parameters, place: Place): Place {
  const [tab, step] = [get("tab")?.toLowerCase(), stepOf(Number.parseInt(get("step") ?? "", 10))];
  return { ...place, tab: isOneOf(TABS, tab) ? tab : step ? "lesson" : place.tab, step: step ?? place.step };
}
