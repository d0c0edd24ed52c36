import type { Formula } from "../math/formula";

/** A sentence yet to be put into a language. The core's errors and notes have this shape too. */
export interface Message {
  id: string;
  args: Partial<Record<string, Value>>;
}

/** A list is written out with the language's own "and". */
export type Value = string | number | Message | Formula | readonly (string | number)[];

/** Words, with formulas and tagged spans among them. */
export type Prose = (string | Formula | { kind: "tag"; tag: string; parts: Prose })[];

/** One piece of a compiled message. */
export type Part =
  | string
  | { value: string }
  | { math: string }
  | { tag: string; parts: Part[] }
  | { plural: string; options: Partial<Record<string, Part[]>> }
  | { select: string; options: Partial<Record<string, Part[]>> };

export type Compiled = string | Part[];
export type Catalogue = Map<string, Compiled | undefined>;
