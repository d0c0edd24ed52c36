import { strToU8, zipSync } from "fflate";

const LONGEST_NAME = 60;

/** Letters and digits alone, so that no title can be a path, a hidden file or another kind of file. */
export function fileName(title: string, ending: string): string {
  const words = title.normalize("NFC").match(/[\p{L}\p{N}]+/gu) ?? ["orthocipher"];
  return [...words.join("-")].slice(0, LONGEST_NAME).join("") + ending;
}

export const zip = (files: Record<string, string>): Uint8Array<ArrayBuffer> =>
  zipSync(
    Object.fromEntries(Object.entries(files).map(([path, text]) => [path, strToU8(text)])),
  ) as Uint8Array<ArrayBuffer>;
