import { html, nothing } from "lit-html";
import type { App, Page } from "../../app";
import type { Dialog } from "../../widgets/dialog";
import { copyButton } from "../../widgets/transfer";
import { Sharing } from "./sharing";

/** Some mail programs and link fields stop at about this. */
const SAFE_LINK_CHARACTERS = 2000;

export function shareDialog(app: App, page: Page): Dialog {
  const sharing = new Sharing(app, page);
  const body = (): unknown => {
    const link = sharing.link({ ...app.options, theme: "auto" });
    const caution = sharing.isOnDisk
      ? "This page was opened from disk, so the link works only on this computer. Share the saved page instead."
      : link && link.length > SAFE_LINK_CHARACTERS
        ? "This is a long link, and some mail programs will cut it. The saved page is safer."
        : "The state is in the link itself. Nothing is sent to a server.";
    return html`${sharing.chooser()}
      ${link ? html`<textarea class="code" rows="4" readonly aria-label="Link" .value=${link}></textarea>` : nothing}
      <div class="row">${link && copyButton(app, "Copy link", () => link, "primary")} ${sharing.saveButton()}</div>
      <p class="aside">${link && caution} A saved page is one file that works offline.</p>`;
  };
  return { title: "Share", body };
}
