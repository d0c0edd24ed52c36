import { html, nothing } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import type { App, Page } from "../../app";
import { LOCKS, type Options, PANEL_TITLES, PANELS } from "../../state/options";
import { checklist, problem, select, textField } from "../../widgets/controls";
import type { Dialog } from "../../widgets/dialog";
import { copyButton } from "../../widgets/transfer";
import { Sharing } from "./sharing";

const TITLE = "Orthogonal-matrix cipher playground";
const SANDBOX = "allow-scripts allow-downloads";
const THEMES = [
  ["auto", "The reader’s"],
  ["light", "Light"],
  ["dark", "Dark"],
] as const;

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

export function embedDialog(app: App, page: Page): Dialog {
  const sharing = new Sharing(app, page);
  let options: Options = { ...app.options, panels: app.options.panels.filter((panel) => panel !== "share") };
  let [title, address] = [TITLE, sharing.isOnDisk ? "" : page.address];

  const set = app.does((changes: Partial<Options>) => {
    options = { ...options, ...changes };
  });
  const setTitle = app.does((text: string) => {
    title = text;
  });
  const setAddress = app.does((text: string) => {
    address = text;
  });

  const body = (): unknown => {
    const isHosted = /^https?:\/\/[^\s#]+$/i.test(address.trim());
    const hasPanels = options.panels.length > 0;
    const link = hasPanels && isHosted && sharing.link(options, address.trim());
    const preview = hasPanels && sharing.link(options);
    const code = link && snippet(link, title.trim() || TITLE);
    const titled = <T extends keyof typeof PANEL_TITLES>(names: readonly T[]): [T, string][] =>
      names.map((name) => [name, PANEL_TITLES[name]]);
    return html`${
      sharing.isOnDisk
        ? html`<p class="notice">This page was opened from disk, where your students cannot reach it. The file must
              be hosted first: upload it to any web server, and give its address here to get the code.</p>
            ${textField("Address of the hosted file", address, setAddress, "wide")}
            ${problem(address && !isHosted ? { message: "the address must start with https://, and have no # or space" } : null)}`
        : nothing
    }
      ${sharing.chooser()}
      <div class="row choices">${textField("Title, for screen readers", title, setTitle)}
        ${select("Theme", THEMES, options.theme, (theme) => set({ theme }))}</div>
      ${checklist("Panels", titled(PANELS), options.panels, (panels) => set({ panels }))}
      ${problem(hasPanels ? null : { message: "choose at least one panel" })}
      ${checklist("Locked fields", titled(LOCKS), options.lock, (lock) => set({ lock }))}
      <p class="aside">Hiding and locking keep no secret. To withhold the key, choose “Ciphertext only”.</p>
      ${
        code
          ? html`<textarea class="code" rows="3" readonly aria-label="Embed code" .value=${code}></textarea>
              <div class="row">${copyButton(app, "Copy the code", () => code, "primary")}</div>`
          : html`<div class="row">${sharing.saveButton()}</div>`
      }
      ${preview ? keyed(preview, html`<div class="preview"><iframe title="Preview" sandbox=${SANDBOX} src=${preview}></iframe></div>`) : nothing}`;
  };
  return { title: "Embed", body };
}
