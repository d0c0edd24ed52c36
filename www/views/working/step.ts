// A step of the working. The page and the LaTeX are both set from these.
import { equals, type Formula, joined, text } from "../../math/formula";
import type { Style } from "../../math/grids";
import { type Prose, words } from "../../messages";
import type { Letter } from "../../store/letters";
import type { StepName, Touched } from "../../store/panels/working";
import { entrySymbol, type Operand, shownEntry, signBefore, valueParts } from "./operand";

export interface Step {
  name: StepName;
  title: string;
  /** Its equation in symbols alone, for the outline. */
  gist: Formula;
  about: Prose;
  /** An equation, in parts between which a line may break. */
  parts: Formula[];
  hasRoundedFactors?: boolean;
  /** The rows of the result, from 1, that rest on more decimals than the core gives of their factors. */
  uncheckableRows?: number[];
  /** How each entry of the step's result comes about. The page shows this for the entry that is selected. */
  derivation?: {
    /** The name of the result. */
    name: string;
    equation(at: number): Formula[];
    /** The entries that go into it. */
    inputs(at: number): Touched[];
  };
}

/** A step without its words. */
export type Calculation = Omit<Step, "name" | "title" | "gist" | "about">;

/** A warning, where the numbers on the screen would not give the result beside them. */
export function caveatOf(
  { uncheckableRows = [], hasRoundedFactors }: Step,
  allDigits: boolean,
): Prose | null {
  const count = uncheckableRows.length;
  if (count > 0) return words("working.rounded.lacks-digits", { count, rows: uncheckableRows.join(", ") });
  return allDigits && hasRoundedFactors ? words("working.rounded.last-digits") : null;
}

/** A block's letters. A character of several bytes has them in brackets after it. */
export function spelt(letters: Letter[]): Formula {
  const pieces = letters.map(({ shape, within }, i) => {
    if (!within) return shape;
    const isSameCharacter = (other?: Letter): boolean => other?.within?.start === within.start;
    const opening = isSameCharacter(letters[i - 1]) ? "" : `${within.character} (`;
    const closing = isSameCharacter(letters[i + 1]) ? "" : ")";
    return opening + shape + closing;
  });
  return joined(pieces.map(text), text(" "));
}

/** A step that only reorders the entries of `source`. `placeOf` says where in it an entry came from. */
export const permuted = (
  heading: Formula,
  result: Operand,
  source: string,
  placeOf: (at: number) => number,
  style: Style,
): Calculation => ({
  parts: [heading, ...valueParts(result, style)],
  derivation: {
    name: result.name,
    equation: (at) => [
      entrySymbol(result.letter, at),
      equals(entrySymbol(source, placeOf(at))),
      equals(shownEntry(result, at, style), signBefore([result], style)),
    ],
    inputs: (at) => [{ name: source, at: placeOf(at) }],
  },
});
