// The frame of the playground: its heading, the first screen, and the tabs.
import { language, sentence, t, textOf } from "../messages";
import type { Screen } from "../store/screen";
import type { Notice } from "../store/session";
import { ciphertextView } from "./ciphertext/panel";
import { courseView } from "./course";
import { decryptionView } from "./decryption";
import { dialogView } from "./dialogs";
import { keyView } from "./key/panel";
import { messageView } from "./message";
import { challengeView, pipelineView } from "./overview";
import { historyCommand } from "./shortcuts";
import { tabsView } from "./tabs";
import { button, iconButton, readingOf } from "./widgets/controls";
import { html, nothing, type TemplateResult } from "./widgets/html";
import { languageSwitch } from "./widgets/languages";
import { copyInFull } from "./widgets/number";

function header({ masthead, isPage, theme, heading }: Screen): TemplateResult {
  const { canUndo, canRedo, hasUnsavedWork, undo, redo, setTheme, setLanguage, openDialog } = masthead;
  const flipTheme = (): void => {
    const isDark = theme === "auto" ? matchMedia("(prefers-color-scheme: dark)").matches : theme === "dark";
    setTheme(isDark ? "light" : "dark");
  };
  const [name, kind, translate] = heading ? [heading, "named-by-teacher", "yes"] : ["orthocipher", "", "no"];
  return html`<div class="masthead">
    ${isPage ? html`<h1 class=${kind} translate=${translate}>${name}</h1>` : html`<p class="title ${kind}" translate=${translate}>${name}</p>`}
    <p class="caution">${t("shell.caution")}</p>
    <div class="row">
      <span class="aside unkept" role="status">${hasUnsavedWork ? t("shell.unkept") : nothing}</span>
      ${iconButton("undo", t("shell.undo"), undo, !canUndo)} ${iconButton("redo", t("shell.redo"), redo, !canRedo)}
      ${iconButton("theme", t("shell.theme"), flipTheme)} ${languageSwitch(setLanguage)}
    </div>
    ${openDialog && html`<div class="row sharing">${button(t("share.title"), () => openDialog("share"))} ${button(t("teachers.title"), () => openDialog("teachers"))}</div>`}
  </div>`;
}

function noticeView(notice: Notice, dismiss: () => void): TemplateResult {
  const action = notice.kind === "info" && notice.action;
  const text =
    notice.kind === "error"
      ? sentence(notice.error.message)
      : notice.kind === "read"
        ? readingOf(notice.notes)
        : textOf(notice.text);
  const act = (): void => {
    dismiss();
    if (action) action.run();
  };
  return html`<div class="notice ${notice.kind}"><p>${text}</p>
    ${action ? button(textOf(action.label), act) : nothing} ${iconButton("close", t("shell.dismiss"), dismiss)}
  </div>`;
}

export function shell(screen: Screen): TemplateResult {
  const { course, challenge, pipeline, message, key, ciphertext, decryption, tabs, notice, failure, dialog } =
    screen;
  const cards = {
    message: message && messageView(message),
    key: key && keyView(key),
    ciphertext: ciphertext && ciphertextView(ciphertext),
    decryption: decryption && decryptionView(decryption),
  };
  const all = [cards.message, cards.key, cards.ciphertext, cards.decryption];
  // What the reader has come for stands first: a course's tabs, or a challenge's ciphertext.
  const [above, below] = course
    ? [[], all]
    : challenge
      ? [[cards.ciphertext], all.toSpliced(2, 1)]
      : [all, []];
  const onKey = (event: KeyboardEvent | InputEvent): void => {
    const command = historyCommand(event);
    if (!command) return;
    event.preventDefault();
    screen.masthead[command]();
  };
  // Classes, and not :has(), which would restyle the whole page whenever an element is added to it.
  const modes = [
    screen.theme,
    screen.allDigits && "all-digits",
    course && "in-course",
    dialog?.contents.kind === "present" && "presenting",
  ];
  return html`<div class="app ${modes.filter(Boolean).join(" ")}" lang=${language().tag} tabindex="-1"
    role=${screen.isPage ? "main" : nothing} @keydown=${onKey} @beforeinput=${onKey} @copy=${copyInFull}>
    <div class="sheet">
      ${header(screen)}
      ${screen.instructions ? html`<p class="instructions">${screen.instructions}</p>` : nothing}
      ${course && courseView(course)}
      <div role="alert">
        ${failure && html`<div class="notice error"><p>${sentence(failure.message)}</p></div>`}
        ${notice && noticeView(notice, screen.dismiss)}
      </div>
      <div class="first-screen" aria-busy=${screen.isBusy}>
        ${challenge ? challengeView(challenge) : pipeline && pipelineView(pipeline)}
        <div class="cards">${above}</div>
      </div>
      ${tabs && tabsView(tabs, screen.isFramed)}
      ${below.length > 0 ? html`<div class="cards below">${below}</div>` : nothing}
    </div>
    ${dialog && dialogView(dialog, tabs)}
  </div>`;
}
