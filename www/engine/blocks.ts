// A ciphertext as lines, one for each block.
import type { Message } from "../messages/message";

export interface Blocks {
  /** The whole ciphertext, in the core's plain form. */
  text: string;
  /** How many numbers each block has. */
  size: number;
  /** Where each line starts in `text`, and lastly where one more line would start. */
  starts: Uint32Array;
  /** What the reader of a pasted ciphertext had to assume. */
  notes: Message[];
}

function lineStarts(text: string): Uint32Array {
  const starts = [0];
  let start = 0;
  while (start < text.length) {
    const newline = text.indexOf("\n", start);
    const end = newline < 0 ? text.length : newline;
    start = end + 1;
    starts.push(start);
  }
  return Uint32Array.from(starts);
}

export function blocksOf(text: string, size: number, notes: Message[]): Blocks {
  return { text, size, starts: lineStarts(text), notes };
}

export function countOf(blocks: Blocks | null | undefined): number {
  return blocks ? blocks.starts.length - 1 : 0;
}

/** The line of `block`, or the lines from it up to `end`, without the last newline. */
export function lineOf({ text, starts }: Blocks, block: number, end = block + 1): string {
  const nextStart = starts[end];
  return nextStart === undefined ? "" : text.slice(starts[block], nextStart - 1);
}
