// The first screen is four bands, in the order of the data. Each has its title and controls in the margin.
import { dropping } from "./widgets/buttons";
import { html, type TemplateResult } from "./widgets/html";

interface Band {
  name: "message" | "key" | "ciphertext" | "decryption";
  title: unknown;
  /** Stands beside the title. */
  menu?: unknown;
  /** Stands under the title. */
  margin: unknown;
  body: unknown;
  /** Takes a file that is dropped on the band. */
  open?: (file: File) => void;
}

export function band({ name, title, menu, margin, body, open }: Band): TemplateResult {
  const drop = dropping(open);
  return html`<section class="band ${name}" @dragover=${drop} @dragleave=${drop} @drop=${drop}>
    <div class="margin"><div class="heading"><h2>${title}</h2>${menu}</div>${margin}</div>
    <div class="body">${body}</div>
  </section>`;
}
