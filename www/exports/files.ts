import type { Bytes } from "../bytes";

/** At three bytes to a character, this leaves room for an ending in the 255 bytes of a file's name. */
const MAX_NAME_CHARACTERS = 60;

/** Many scripts write their vowels as marks, so those are part of a word. */
const WORD = /[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu;
/** Joiners and the like, which a browser would replace with underscores. */
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/gu;

/** The start of `text`, of at most `limit` characters. No letter is parted from its marks. */
export function shortened(text: string, limit: number): string {
  const firstLeftOut = new Intl.Segmenter().segment(text).containing(limit);
  return text.slice(0, firstLeftOut?.index);
}

/** Words and digits alone, so that no title can be a path, a hidden file or another kind of file. */
export function fileName(title: string, ending: string): string {
  const words = title.replace(INVISIBLE, "").normalize("NFC").match(WORD) ?? [];
  const name = shortened(words.join("-"), MAX_NAME_CHARACTERS).replace(/-$/, "");
  return (name || "orthocipher") + ending;
}

/** fflate fills its tables as it loads, so it is kept out of the page's start. */
export const zip = async (files: Record<string, string>): Promise<Bytes> =>
  (await import("./zip")).zipped(files);
