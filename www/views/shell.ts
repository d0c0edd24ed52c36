// The frame of the playground: its masthead, the first screen, and the tabs.
import { language, sentence, t, textOf } from "../messages";
import type { Screen } from "../store/screen";
import type { Notice } from "../store/session";
import { challengeView } from "./challenge";
import { ciphertextView } from "./ciphertext/panel";
import { courseView } from "./course";
import { decryptionView } from "./decryption";
import { dialogView } from "./dialogs";
import { keyView } from "./key/panel";
import { mastheadView } from "./masthead";
import { type Echo, messageView } from "./message";
import { composeAsOneStep, undoOrRedo } from "./shortcuts";
import { tabsView } from "./tabs";
import { button, iconButton, readingOf } from "./widgets/controls";
import { html, nothing, type TemplateResult } from "./widgets/html";
import { copyInFull } from "./widgets/number";

function noticeText(notice: Notice): string {
  switch (notice.kind) {
    case "error":
      return sentence(notice.error.message);
    case "read":
      return readingOf(notice.notes);
    case "info":
      return textOf(notice.text);
  }
}

function noticeView(notice: Notice, dismiss: () => void): TemplateResult {
  const action = notice.kind === "info" ? notice.action : undefined;
  const act = (): void => {
    dismiss();
    action?.run();
  };
  return html`<div class="notice ${notice.kind}"><p>${noticeText(notice)}</p>
    ${action && button(textOf(action.label), act)} ${iconButton("close", t("shell.dismiss"), dismiss)}
  </div>`;
}

function echoOf({ ciphertext }: Screen): Echo | null {
  const list = ciphertext?.list;
  if (!list?.listed || list.isStale || list.selection.count === 0) return null;
  return { listed: list.listed, selected: list.selection.block };
}

/** What the reader has come for stands first: a course's tabs, or a challenge's ciphertext. */
function arrangeBands(screen: Screen): { aboveTabs: unknown[]; belowTabs: unknown[] } {
  const message = screen.message && messageView(screen.message, echoOf(screen));
  const key = screen.key && keyView(screen.key);
  const ciphertext = screen.ciphertext && ciphertextView(screen.ciphertext);
  const decryption = screen.decryption && decryptionView(screen.decryption);
  if (screen.course) return { aboveTabs: [], belowTabs: [message, key, ciphertext, decryption] };
  if (screen.challenge) return { aboveTabs: [ciphertext], belowTabs: [message, key, decryption] };
  return { aboveTabs: [message, key, ciphertext, decryption], belowTabs: [] };
}

const bandsView = (bands: unknown[]): unknown =>
  bands.some(Boolean) ? html`<div class="bands">${bands}</div>` : nothing;

/** These are classes, because :has() would restyle the whole page whenever an element is added to it. */
function modesOf({ theme, allDigits, course, dialog }: Screen): string {
  const isPresenting = dialog?.contents.kind === "present";
  const modes = [theme, allDigits && "all-digits", course && "in-course", isPresenting && "presenting"];
  return modes.filter(Boolean).join(" ");
}

export function shell(screen: Screen): TemplateResult {
  const { course, challenge, tabs, notice, failure, dialog } = screen;
  const { aboveTabs, belowTabs } = arrangeBands(screen);
  const onKey = (event: KeyboardEvent | InputEvent): void => undoOrRedo(event, screen.keyboard);
  const onCompose = (event: CompositionEvent): void => composeAsOneStep(event, screen.keyboard);
  return html`<div class="app ${modesOf(screen)}" lang=${language().tag} tabindex="-1"
    role=${screen.isPage ? "main" : nothing} @keydown=${onKey} @beforeinput=${onKey}
    @compositionstart=${onCompose} @copy=${copyInFull}>
    <div class="sheet">
      ${mastheadView(screen)}
      ${screen.instructions ? html`<p class="instructions">${screen.instructions}</p>` : nothing}
      ${course && courseView(course)}
      <div role="alert">
        ${failure && html`<div class="notice error"><p>${sentence(failure.message)}</p></div>`}
        ${notice && noticeView(notice, screen.dismiss)}
      </div>
      <div class="first-screen" aria-busy=${screen.isBusy}>
        ${challenge && challengeView(challenge)} ${bandsView(aboveTabs)}
      </div>
      ${tabs && tabsView(tabs, screen.isFramed)} ${bandsView(belowTabs)}
    </div>
    ${dialog && dialogView(dialog, tabs)}
  </div>`;
}
