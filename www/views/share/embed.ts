import { keyed } from "lit-html/directives/keyed.js";
import { t } from "../../messages";
import { LOCKS, PANELS, type Panel, THEMES } from "../../store/document/options";
import type { DialogOf } from "../../store/panels/dialogs";
import { copyButton } from "../widgets/buttons";
import { checklist, problem, select, textField } from "../widgets/controls";
import { html, nothing } from "../widgets/html";
import { saveButton, scopeChooser } from "./share";

const SANDBOX = "allow-scripts allow-downloads";

function snippet(link: string, title: string): string {
  const frame = document.createElement("iframe");
  const attributes = {
    src: link,
    title,
    width: "100%",
    height: "760",
    sandbox: SANDBOX,
    allow: "clipboard-write",
  };
  for (const [name, value] of Object.entries(attributes)) frame.setAttribute(name, value);
  return frame.outerHTML;
}

const titled = <T extends Panel>(names: readonly T[]): [T, string][] =>
  names.map((name) => [name, t(`panel.${name as Panel}`)]);

export function embedBody({
  sharing,
  form,
  set,
  link,
  preview,
  addressError,
  panelsError,
}: DialogOf<"embed">): unknown {
  const code = link && snippet(link, form.title?.trim() || t("embed.default-title"));
  const themes = THEMES.map((name) => [name, t(`embed.theme.${name}`)] as const);
  return html`${
    sharing.isOnDisk
      ? html`<p class="notice">${t("embed.on-disk")}</p>
          ${textField(t("embed.address"), form.address, (address) => set({ address }), "wide")} ${problem(addressError)}`
      : nothing
  }
    ${scopeChooser(sharing)}
    <div class="row choices">${textField(t("embed.frame-title"), form.title ?? t("embed.default-title"), (title) => set({ title }))}
      ${select(t("embed.themes"), themes, form.theme, (theme) => set({ theme }))}</div>
    ${checklist(t("embed.panels"), titled(PANELS), form.panels, (panels) => set({ panels }))} ${problem(panelsError)}
    ${checklist(t("embed.locks"), titled(LOCKS), form.lock, (lock) => set({ lock }))}
    <p class="aside">${t("embed.no-secret")}</p>
    ${
      code
        ? html`<textarea class="code" rows="3" readonly aria-label=${t("embed.code")} .value=${code}></textarea>
            <div class="row">${copyButton(t("embed.copy"), (done) => sharing.copy(code, done), { kind: "primary" })}</div>`
        : html`<div class="row">${saveButton(sharing)}</div>`
    }
    ${preview && keyed(preview, html`<div class="preview"><iframe title=${t("embed.preview")} sandbox=${SANDBOX} src=${preview}></iframe></div>`)}`;
}
