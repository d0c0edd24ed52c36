// The clipboard, downloads and printing.
import type { Bytes } from "../bytes";
import type { Host, Page } from "../store/host";

/** Long enough for a slow download to have begun. */
const DOWNLOAD_URL_LIFETIME_MS = 60_000;

function download({ document }: Window, name: string, type: string, contents: string | Bytes): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([contents], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_URL_LIFETIME_MS);
}

/** The unseen frame that was last printed. It stays until the next, since its dialog may still be open. */
let printFrame: HTMLIFrameElement | undefined;

function print({ document }: Window, html: string): void {
  printFrame?.remove();
  const frame = document.createElement("iframe");
  frame.style.cssText = "position: fixed; width: 1px; height: 1px; border: 0; opacity: 0";
  frame.ariaHidden = "true";
  frame.tabIndex = -1;
  frame.srcdoc = html;
  frame.onload = () => frame.contentDocument?.fonts.ready.then(() => frame.contentWindow?.print());
  printFrame = document.body.appendChild(frame);
}

/**
 * `page` is null for an element, which has no address or source of its own. An element can be moved to
 * another window, and only the one that has the focus may use the clipboard, so `view` is asked each time.
 */
export function browserHost(
  page: Page | null,
  languages: Host["languages"] = () => navigator.languages,
  view: () => Window = () => window,
): Host {
  return {
    page,
    languages,
    get isFramed() {
      return view().parent !== view();
    },
    // `async` turns a missing clipboard, as in a sandbox, into a rejection.
    copy: async (text) => view().navigator.clipboard.writeText(text),
    download: (name, type, contents) => download(view(), name, type, contents),
    print: (html) => print(view(), html),
  };
}
