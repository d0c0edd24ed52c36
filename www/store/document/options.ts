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
  /** The lesson's step, counted from 1. */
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

/** Looks up a parameter of a link, or an attribute of the element. Null if it is not given. */
export type Parameters = (name: (typeof PARAMETERS)[number]) => string | null;

/** Reads a list of names. Unknown ones are ignored, since a later release may have added them. */
function readNames<T extends string>(known: readonly T[], list: string | null): T[] {
  const given = (list ?? "").toLowerCase().split(/[\s,]+/);
  return known.filter((name) => given.includes(name));
}

export function readOptions(get: Parameters): Options {
  const panels = readNames(PANELS, get("panels"));
  const theme = get("theme")?.toLowerCase();
  const lang = get("lang");
  return {
    panels: panels.length > 0 ? panels : PANELS,
    lock: readNames(LOCKS, get("lock")),
    theme: isOneOf(THEMES, theme) ? theme : "auto",
    lang: lang ? tagFor([lang]) : "auto",
    heading: get("heading") ?? "",
    instructions: get("instructions") ?? "",
  };
}

/** Unlike `encodeURIComponent`, this does not throw on half of a surrogate pair. */
const percentEncode = (text: string): string => new URLSearchParams({ "": text }).toString().slice(1);

/** The name and value of each option. The value is empty where the option is at its default. */
export function writeOptions(options: Options): [string, string][] {
  const { panels, lock, theme, lang, heading, instructions } = options;
  return [
    ["panels", panels.length < PANELS.length ? panels.join(",") : ""],
    ["lock", lock.join(",")],
    ["theme", theme === "auto" ? "" : theme],
    ["lang", lang === "auto" ? "" : lang],
    ["heading", percentEncode(heading)],
    ["instructions", percentEncode(instructions)],
  ];
}

/** `value`, if it is the number of one of the lesson's steps. */
export function stepOf(value: unknown): number | null {
  if (typeof value !== "number" || !Number.isInteger(value)) return null;
  return value >= 1 && value <= STEPS.length ? value : null;
}

/**
 * A plain visit opens on the lesson. A link that sets something up opens on the Working tab, unless it names
 * the lesson among its panels.
 */
export function firstPlace(get: Parameters): Place {
  const isSetUp = (["panels", "lock", "preset", "message"] as const).some((name) => get(name) !== null);
  const namesLesson = /\blesson\b/i.test(get("panels") ?? "");
  return { ...FIRST_PLACE, tab: isSetUp && !namesLesson ? "working" : "lesson" };
}

/** Applies the parameters `tab` and `step` to `place`. A step with no tab opens the lesson. */
export function readPlace(get: Parameters, place: Place): Place {
  const tab = get("tab")?.toLowerCase();
  const step = stepOf(Number.parseInt(get("step") ?? "", 10));
  const defaultTab = step === null ? place.tab : "lesson";
  return { ...place, tab: isOneOf(TABS, tab) ? tab : defaultTab, step: step ?? place.step };
}
