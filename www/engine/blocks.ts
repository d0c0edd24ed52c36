// A ciphertext as lines, one for each block.
import type { Message } from "../messages/message";

export interface Blocks {
  /** In the core's plain form. */
  text: string;
  size: number;
  /** Where each line starts, and one more past the end. */
  starts: Uint32Array;
  notes: Message[];
}

export function blocksOf(text: string, size: number, notes: Message[]): Blocks {
  const starts = [0];
  for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", end + 1)) starts.push(end + 1);
  if (text.length >= (starts.at(-1) ?? 0) + 1) starts.push(text.length + 1);
  return { text, size, starts: Uint32Array.from(starts), notes };
}

export const countOf = (blocks: Blocks | null | undefined): number => (blocks?.starts.length ?? 1) - 1;

/** The line of `block`, or the lines from it up to `end`. */
export const lineOf = ({ text, starts }: Blocks, block: number, end = block + 1): string =>
  text.slice(starts[block], (starts[end] ?? 1) - 1);
