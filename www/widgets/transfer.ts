// Text in and out: the clipboard and files, with text to select where a sandbox forbids them.
import { html, type TemplateResult } from "lit-html";
import type { App } from "../app";
import type { Reading } from "../engine/types";
import { button } from "./controls";

const MOST_FILE_BYTES = 128 << 20;
/** A text area with more than this would freeze the page. */
const MOST_SELECTABLE = 2_000_000;

function offerToSelect(app: App, title: string, advice: string, text: string): void {
  const behind = app.dialog;
  const body = (): TemplateResult => html`<p>${advice}</p>
    ${
      text.length > MOST_SELECTABLE
        ? html`<p>This is too long to show. Open the playground in a tab of its own.</p>`
        : html`<textarea class="code" rows="10" readonly autofocus data-selected aria-label="Text to copy"
            .value=${text}></textarea>`
    }
    ${behind && html`<div class="row">${button("Back", () => app.show(behind))}</div>`}`;
  app.show({ title, body });
}

/** Says "Copied" on itself for a moment. */
export function copyButton(app: App, label: unknown, text: () => string, kind = ""): TemplateResult {
  async function copy(pressed: HTMLElement): Promise<void> {
    const copied = text();
    try {
      await navigator.clipboard.writeText(copied);
      pressed.dataset.done = "Copied";
      setTimeout(() => delete pressed.dataset.done, 1500);
    } catch {
      offerToSelect(
        app,
        "Copy this text",
        "The clipboard is closed to this page. The text is selected: copy it.",
        copied,
      );
    }
  }
  return button(label, (event) => app.watch(copy(event.currentTarget as HTMLElement)), { kind });
}

export function download(app: App, name: string, type: string, text: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  // A sandbox drops a download without a word, and a frame cannot tell whether it is in one.
  if (parent !== window) {
    offerToSelect(app, name, `If nothing was downloaded, copy this text and save it as ${name}.`, text);
  }
}

export function openButton(
  app: App,
  label: unknown,
  use: (file: Promise<Reading<string>>) => void,
  kind = "",
): TemplateResult {
  async function read(file: File): Promise<Reading<string>> {
    if (file.size > MOST_FILE_BYTES)
      throw new Error(`${file.name} is larger than 128 MiB, which is the limit`);
    return app.engine.call("decodeFile", new Uint8Array(await file.arrayBuffer()));
  }
  const onChange = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    const file = input.files?.[0];
    if (file) use(read(file));
    // So that the same file can be chosen again.
    input.value = "";
  };
  const choose = (event: Event): void =>
    ((event.currentTarget as Element).nextElementSibling as HTMLElement).click();
  return html`${button(label, choose, { kind })}<input type="file" hidden @change=${onChange} />`;
}
