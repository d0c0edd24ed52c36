// The playground's title, its warning, and the controls that belong to no one panel.
import { language, t } from "../messages";
import type { Screen } from "../store/screen";
import { button, icon, iconButton, unseen } from "./widgets/controls";
import { html, nothing, type TemplateResult } from "./widgets/html";
import { languageChooser } from "./widgets/languages";
import { menu } from "./widgets/menu";

/** An element has no `h1`, since that is its host page's to give. */
function titleView({ heading, isPage }: Screen): TemplateResult {
  const text = heading || "orthocipher";
  const kind = heading ? "named-by-teacher" : "";
  const translate = heading ? "yes" : "no";
  if (isPage) return html`<h1 class=${kind} translate=${translate}>${text}</h1>`;
  return html`<p class="title ${kind}" translate=${translate}>${text}</p>`;
}

function displayMenu({ theme, masthead }: Screen): TemplateResult {
  const flipTheme = (): void => {
    const isDark = theme === "auto" ? matchMedia("(prefers-color-scheme: dark)").matches : theme === "dark";
    masthead.setTheme(isDark ? "light" : "dark");
  };
  const tag = html`<span class="language-tag" translate="no">${language().tag}</span>`;
  return menu({
    id: "display-menu",
    label: [icon("globe"), tag, unseen(t("shell.display"))],
    items: [languageChooser(masthead.setLanguage), button([icon("theme"), t("shell.theme")], flipTheme)],
  });
}

export function mastheadView(screen: Screen): TemplateResult {
  const { canUndo, canRedo, hasUnsavedWork, undo, redo, openDialog } = screen.masthead;
  const sharing = openDialog && [
    button(t("share.title"), () => openDialog("share")),
    button(t("teachers.title"), () => openDialog("teachers")),
  ];
  return html`<div class="masthead">
    ${titleView(screen)}
    <p class="caution">${t("shell.caution")}</p>
    <div class="row">
      <span class="aside unkept" role="status">${hasUnsavedWork ? t("shell.unkept") : nothing}</span>
      ${iconButton("undo", t("shell.undo"), undo, !canUndo)}
      ${iconButton("redo", t("shell.redo"), redo, !canRedo)}
      ${displayMenu(screen)}
    </div>
    ${sharing && html`<div class="row sharing">${sharing}</div>`}
  </div>`;
}
