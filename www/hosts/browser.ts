// The clipboard, downloads and printing.
import type { Bytes } from "../bytes";
import type { Host, Page } from "../store/host";

/** Long enough for a slow download to have begun. */
const KEPT_MS = 60_000;

function download(name: string, type: string, contents: string | Bytes): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([contents], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEPT_MS);
}

let printed: HTMLIFrameElement | undefined;

function print(html: string): void {
  printed?.remove();
  const frame = document.createElement("iframe");
  frame.style.cssText = "position: fixed; width: 1px; height: 1px; border: 0; opacity: 0";
  frame.ariaHidden = "true";
  frame.tabIndex = -1;
  frame.srcdoc = html;
  frame.onload = () => frame.contentDocument?.fonts.ready.then(() => frame.contentWindow?.print());
  printed = document.body.appendChild(frame);
}

export const browserHost = (
  page: Page | null,
  languages = (): readonly string[] => navigator.languages,
): Host => ({
  page,
  languages,
  isFramed: parent !== window,
  copy: async (text) => navigator.clipboard.writeText(text),
  download,
  print,
});
