// All that a reader has entered above the tabs. Undo, links, key files and saved pages are made from this.
import type { WrittenKey } from "../../protocol";

export type KeyName = "key" | "otherKey";

export interface Document {
  message: string;
  key: WrittenKey;
  /** Null while it follows the message; otherwise what was typed or pasted. */
  ciphertext: string | null;
  /** The key to decrypt with, where that is not `key`. */
  otherKey: WrittenKey | null;
  /** Of the exercises. */
  seed: string;
}
