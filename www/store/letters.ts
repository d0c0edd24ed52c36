// Turns the cipher's codes into letters to show. Each code stands for one byte of UTF-8.
import { upTo } from "../lists";
import { ALPHABET, PADDING } from "../protocol";

const WHITESPACE_SYMBOLS: Partial<Record<number, string>> = { 9: "⇥", 10: "↵", 13: "CR", 32: "␣" };
const ASCII_SPACE = 32;
const ASCII_DELETE = 127;
export const MAX_UTF8_BYTES = 4;
const REPLACEMENT_CHARACTER = "\ufffd";
/** Stands for the byte of padding, or of a code that is not known. */
const NO_BYTE = -1;

export interface Letter {
  /** Zero if it is not known. */
  code: number;
  /** What to show for it. */
  shape: string;
  /** Null unless this byte is part of a character that takes several. */
  within: {
    character: string;
    /** The index of the character's first code. */
    start: number;
    /** Whether this byte comes after the character's first. */
    isContinuation: boolean;
  } | null;
}

const byteOf = (code: number): number => ALPHABET[code] ?? NO_BYTE;

/** A byte that is only part of a character, or cannot be printed, is shown in hexadecimal. */
export function shapeOf(code: number): string {
  const byte = byteOf(code);
  if (byte < 0) return code === PADDING ? "∅" : "?";
  if (byte > ASCII_SPACE && byte < ASCII_DELETE) return String.fromCharCode(byte);
  return WHITESPACE_SYMBOLS[byte] ?? byte.toString(16).toUpperCase().padStart(2, "0");
}

export const letterOf = (code: number): Letter => ({ code, shape: shapeOf(code), within: null });

/** In UTF-8, every byte of a character but its first has the form 10xxxxxx. */
const isContinuationByte = (byte: number): boolean => byte >> 6 === 0b10;

/** How many bytes the character that starts with `byte` takes, or 0 if it starts none of several bytes. */
function sequenceLength(byte: number): number {
  if (byte >= 0b1111_0000) return 4;
  if (byte >= 0b1110_0000) return 3;
  if (byte >= 0b1100_0000) return 2;
  return 0;
}

/** The valid character of several bytes that the code at `index` is part of, if there is one. */
function characterAt(codes: ArrayLike<number>, index: number): Letter["within"] {
  const byteAt = (i: number): number => byteOf(codes[i] ?? 0);
  let start = index;
  while (isContinuationByte(byteAt(start)) && index - start < MAX_UTF8_BYTES - 1) start--;
  const length = sequenceLength(byteAt(start));
  if (start + length <= index) return null;

  const bytes = Uint8Array.from(upTo(length), (i) => byteAt(start + i));
  const character = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
  if (character.includes(REPLACEMENT_CHARACTER)) return null;
  return { character, start, isContinuation: index > start };
}

/** `count` letters from `first`. The codes around them tell which character a byte belongs to. */
export function lettersOf(codes: ArrayLike<number> | null, first = 0, count = codes?.length ?? 0): Letter[] {
  return upTo(count).map((i) => ({
    ...letterOf(codes?.[first + i] ?? 0),
    within: codes && characterAt(codes, first + i),
  }));
}

/** The first `count` characters of `text`, without cutting a surrogate pair in half. */
export function firstCharacters(text: string, count: number): string {
  // A character takes at most two code units, so the rest of a long text need not be split up.
  const characters = [...text.slice(0, 2 * count)];
  return characters.slice(0, count).join("");
}
