// Codes as the letters that a reader knows.
import { upTo } from "../lists";
import { ALPHABET, PADDING } from "../protocol";

const NAMED: Partial<Record<number, string>> = { 9: "⇥", 10: "↵", 13: "CR", 32: "␣" };
const LONGEST_CHARACTER = 4;

export interface Letter {
  /** Zero if it is not known. */
  code: number;
  shape: string;
  /** The character that this byte is one part of, and where among the codes that starts. */
  within: { character: string; start: number; isBegun: boolean } | null;
}

/** A byte that is only part of a character, or has no shape, is shown in hexadecimal. */
export function shapeOf(code: number): string {
  const byte = ALPHABET[code] ?? -1;
  if (byte < 0) return code === PADDING ? "∅" : "?";
  const isPrintable = byte > 32 && byte < 127;
  return (
    NAMED[byte] ??
    (isPrintable ? String.fromCharCode(byte) : byte.toString(16).toUpperCase().padStart(2, "0"))
  );
}

export const letterOf = (code: number): Letter => ({ code, shape: shapeOf(code), within: null });

function characterAt(codes: ArrayLike<number>, at: number): Letter["within"] {
  const byte = (i: number): number => ALPHABET[codes[i] ?? 0] ?? -1;
  let start = at;
  while (byte(start) >> 6 === 0b10 && at - start < LONGEST_CHARACTER - 1) start--;
  // UTF-8's first byte has as many leading ones as the character has bytes.
  const length = byte(start) < 0xc0 ? 0 : Math.clz32(~(byte(start) << 24));
  if (start + length <= at) return null;
  const bytes = Uint8Array.from(upTo(length), (i) => byte(start + i));
  const character = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
  return character.includes("\ufffd") ? null : { character, start, isBegun: at > start };
}

/** `count` letters from `first`. The codes around them tell which character a byte belongs to. */
export const lettersOf = (codes: ArrayLike<number> | null, first = 0, count = codes?.length ?? 0): Letter[] =>
  upTo(count).map((i) => ({
    ...letterOf(codes?.[first + i] ?? 0),
    within: codes && characterAt(codes, first + i),
  }));
