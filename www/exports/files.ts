import type { Bytes } from "../bytes";

const MAX_NAME_CHARACTERS = 60;

/** Letters and digits alone, so that no title can be a path, a hidden file or another kind of file. */
export function fileName(title: string, ending: string): string {
  const words = title.normalize("NFC").match(/[\p{L}\p{N}]+/gu) ?? ["orthocipher"];
  return [...words.join("-")].slice(0, MAX_NAME_CHARACTERS).join("") + ending;
}

/** fflate fills its tables as it loads, so it is kept out of the page's start. */
export const zip = async (files: Record<string, string>): Promise<Bytes> =>
  (await import("./zip")).zipped(files);
