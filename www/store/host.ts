// What the store needs from its host: the page, the element or a course player.
import type { Bytes } from "../bytes";

/** What only a whole page, and not an element in someone else's, can offer. */
export interface Page {
  /** The page's URL, without its fragment or anything that could be the reader's access token. */
  address: string;
  /** Whether this is a saved page, which has a document and options of its own. */
  isSaved: boolean;
  /** The page's own HTML, changed so that it opens on the document `stored`. */
  withState(stored: object): string;
}

export interface Host {
  /** Null for an element. */
  page: Page | null;
  isFramed: boolean;
  /** The languages of the reader or of the surrounding page, the preferred one first. */
  languages(): readonly string[];
  /** Rejects where the clipboard is blocked. */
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
