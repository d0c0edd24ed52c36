// How a teacher has set the playground up. The same names serve in a link and on the element.
import { isOneOf } from "../../lists";
import type { Kind } from "../../protocol";

export const TABS = ["working", "workshop", "failures", "attacks", "exercises", "notes"] as const;
export const PANELS = ["message", "key", "ciphertext", "decryption", ...TABS, "share"] as const;
export const ATTACKS = ["ciphertext", "paper", "length", "weak", "chosen", "known"] as const;
export const LOCKS = ["message", "key", "ciphertext"] as const;
export const THEMES = ["auto", "light", "dark"] as const;

export type Tab = (typeof TABS)[number];
export type Panel = (typeof PANELS)[number];
export type Attack = (typeof ATTACKS)[number];
export type Lock = (typeof LOCKS)[number];

/** Where the reader is below the first screen. It is stored with the document, but not undone with it. */
export interface Place {
  tab: Tab;
  attack: Attack;
  exercise: Kind;
}

export const FIRST_PLACE: Place = { tab: "working", attack: "ciphertext", exercise: "encrypt" };

export interface Options {
  panels: readonly Panel[];
  lock: readonly Lock[];
  theme: (typeof THEMES)[number];
}

export const PARAMETERS = ["panels", "lock", "theme", "preset", "message", "state"] as const;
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
  const theme = get("theme")?.toLowerCase();
  return {
    panels: panels.length > 0 ? panels : PANELS,
    lock: named(LOCKS, get("lock")),
    theme: isOneOf(THEMES, theme) ? theme : "auto",
  };
}

/** Only those that differ from the defaults. */
export function writeOptions({ panels, lock, theme }: Options): [string, string][] {
  const pairs: [string, string][] = [
    ["panels", panels.length < PANELS.length ? panels.join(",") : ""],
    ["lock", lock.join(",")],
    ["theme", theme === "auto" ? "" : theme],
  ];
  return pairs.filter(([, value]) => value);
}
