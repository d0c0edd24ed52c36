// The frame of the playground: its heading, the first screen, and the tabs.
import { html, nothing, type TemplateResult } from "lit-html";
import type { App } from "../app";
import { button, iconButton, problem, type View } from "../widgets/controls";
import { dialogView } from "../widgets/dialog";
import { copyInFull } from "../widgets/number";
import { ciphertextPanel } from "./ciphertext/panel";
import { decryptionPanel } from "./decryption";
import { keyPanel } from "./key/panel";
import { messagePanel } from "./message";
import { embedDialog } from "./share/embed";
import { shareDialog } from "./share/share";
import { tabs } from "./tabs";

function flipTheme(app: App): void {
  const { theme } = app.options;
  const isDark = theme === "auto" ? matchMedia("(prefers-color-scheme: dark)").matches : theme === "dark";
  app.options = { ...app.options, theme: isDark ? "light" : "dark" };
}

function header(app: App): TemplateResult {
  const { history, page } = app;
  const act = (change: () => void): (() => void) => app.does<void>(change);
  return html`<div class="masthead">
    ${page ? html`<h1>orthocipher</h1>` : html`<p class="title">orthocipher</p>`}
    <p class="caution">This cipher, from a paper by Cachón Santana, is broken. It is for study, and protects nothing.</p>
    <div class="row">
      ${iconButton(
        "undo",
        "Undo",
        act(() => history.undo()),
        !history.canUndo,
      )}
      ${iconButton(
        "redo",
        "Redo",
        act(() => history.redo()),
        !history.canRedo,
      )}
      ${iconButton(
        "theme",
        "Light or dark",
        act(() => flipTheme(app)),
      )}
      ${
        page && app.shows("share")
          ? [
              button("Share", () => app.show(shareDialog(app, page))),
              button("Embed", () => app.show(embedDialog(app, page))),
            ]
          : nothing
      }
    </div>
  </div>`;
}

function notices(app: App): TemplateResult {
  const { notice, engine } = app;
  const blocked = html`<div class="notice error"><p>
    WebAssembly is blocked here, so nothing can be worked out. If this site has a content security policy, add
    <code>'wasm-unsafe-eval'</code> to its <code>script-src</code>. <span class="aside">(${engine.blocked})</span>
  </p></div>`;
  const act = (): void => {
    notice?.action?.run();
    app.notify(null);
  };
  return html`<div role="alert">
    ${engine.blocked ? blocked : nothing} ${problem(app.roundTrip.error)}
    ${
      notice &&
      html`<div class="notice ${notice.tone}"><p>${notice.text}</p>
        ${notice.action && button(notice.action.label, act)} ${iconButton("close", "Dismiss", () => app.notify(null))}
      </div>`
    }
  </div>`;
}

/** A field that is not part of the state keeps the browser's own undo. */
function undoByKeyboard(app: App, event: KeyboardEvent | InputEvent): void {
  const target = event.target as Element;
  if (app.dialog || event.isComposing || target.matches(":is(textarea, [type=text]):not([data-undoable])"))
    return;
  const shortcut =
    "key" in event && (event.ctrlKey || event.metaKey) && !event.altKey ? event.key.toLowerCase() : "";
  const command =
    "inputType" in event
      ? event.inputType
      : "shiftKey" in event && event.shiftKey
        ? `+${shortcut}`
        : shortcut;
  if (["z", "historyUndo"].includes(command)) app.history.undo();
  else if (["+z", "y", "historyRedo"].includes(command)) app.history.redo();
  else return;
  event.preventDefault();
  app.redraw();
}

export function shell(app: App): View {
  const [message, key, ciphertext, decryption, depth] = [
    messagePanel(app),
    keyPanel(app),
    ciphertextPanel(app),
    decryptionPanel(app),
    tabs(app),
  ];
  const onKey = (event: KeyboardEvent): void => undoByKeyboard(app, event);
  return () => html`<div class="app ${app.options.theme} ${app.allDigits ? "all-digits" : ""}" lang="en" tabindex="-1" role=${app.page ? "main" : nothing}
    @keydown=${onKey} @beforeinput=${onKey} @copy=${copyInFull}>
    <div class="sheet">
      ${header(app)} ${notices(app)}
      <div class="first-screen" aria-busy=${app.roundTrip.isRunning && !app.engine.blocked}>
        ${app.shows("message") ? message() : nothing} ${app.shows("key") ? key() : nothing}
        ${app.shows("ciphertext") ? ciphertext() : nothing} ${app.shows("decryption") ? decryption() : nothing}
      </div>
      ${depth()}
    </div>
    ${dialogView(app)}
  </div>`;
}
