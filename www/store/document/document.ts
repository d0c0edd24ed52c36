// All that a reader has entered above the tabs. Undo, links, key files and saved pages are made from this.
import type { WrittenKey } from "../../protocol";

export type KeyName = "key" | "otherKey";

export interface Document {
  message: string;
  key: WrittenKey;
  /** A ciphertext that was typed or pasted. Null while the ciphertext is computed from the message. */
  ciphertext: string | null;
  /** The key to decrypt with, where that is not `key`. */
  otherKey: WrittenKey | null;
  /** The seed from which the exercises are generated. */
  seed: string;
}
