// What the store needs of the place where it runs.
import type { Bytes } from "../bytes";

/** What only a whole page, and not an element in someone else's, can offer. */
export interface Page {
  /** With no fragment, and nothing that could be the reader's own token. */
  address: string;
  /** The page's own source, opening on `stored`. */
  withState(stored: object): string;
}

export interface Host {
  page: Page | null;
  isFramed: boolean;
  /** The reader's or the surrounding page's, best first. */
  languages(): readonly string[];
  /** Rejects where the clipboard is closed. */
  copy(text: string): Promise<void>;
  download(name: string, type: string, contents: string | Bytes): void;
  print(html: string): void;
}

/** As much of a browser's `File` as is needed. */
export interface ChosenFile {
  name: string;
  size: number;
  arrayBuffer(): Promise<ArrayBuffer>;
}
