// The tabs below the first screen.
import { keyed } from "lit-html/directives/keyed.js";
import { t } from "../messages";
import type { Tab } from "../store/document/options";
import type { Screen, TabPanels } from "../store/screen";
import { attacksView } from "./attacks/panel";
import { exercisesView } from "./exercises/panel";
import { failuresView } from "./failures/panel";
import { lessonView } from "./lesson/panel";
import { notesView } from "./notes";
import { html, type TemplateResult } from "./widgets/html";
import { scrollToStart } from "./widgets/motion";
import { workingView } from "./working/panel";
import { workshopView } from "./workshop/panel";

const VIEWS: { [Name in Tab]: (panel: TabPanels[Name]) => unknown } = {
  lesson: lessonView,
  working: workingView,
  workshop: workshopView,
  failures: failuresView,
  attacks: attacksView,
  exercises: exercisesView,
  notes: notesView,
};

/** With less room than this below it, a tab would seem to do nothing. */
const MIN_ROOM = 200;

const viewOf = <Name extends Tab>(tab: Name, panel: TabPanels[Name]): unknown => VIEWS[tab](panel);

/** The tab that a key moves to. The arrow keys wrap round. */
function tabForKey(key: string, shown: readonly Tab[], open: Tab): Tab | undefined {
  const at = shown.indexOf(open);
  switch (key) {
    case "ArrowLeft":
      return shown.at(at - 1);
    case "ArrowRight":
      return shown.at((at + 1) % shown.length);
    case "Home":
      return shown.at(0);
    case "End":
      return shown.at(-1);
    default:
      return undefined;
  }
}

export function tabsView(
  { shown, open, panel, choose }: NonNullable<Screen["tabs"]>,
  isFramed: boolean,
): TemplateResult {
  const onKey = (event: KeyboardEvent): void => {
    const tab = tabForKey(event.key, shown, open);
    if (!tab) return;
    event.preventDefault();
    choose(tab);
    (event.currentTarget as Element).querySelector<HTMLElement>(`#tab-${tab}`)?.focus();
  };
  const onClick = (tab: Tab, event: Event): void => {
    choose(tab);
    const list = (event.currentTarget as Element).parentElement;
    if (!isFramed && list && list.getBoundingClientRect().bottom > innerHeight - MIN_ROOM) {
      requestAnimationFrame(() => scrollToStart(list));
    }
  };
  const tabButton = (tab: Tab): TemplateResult =>
    html`<button type="button" role="tab" id="tab-${tab}" aria-selected=${tab === open}
      aria-controls="depth" tabindex=${tab === open ? 0 : -1}
      @click=${(event: Event) => onClick(tab, event)}>${t(`panel.${tab}`)}</button>`;
  return html`<div class="tabs" role="tablist" aria-label=${t("shell.tabs")}
      @keydown=${onKey}>${shown.map(tabButton)}</div>
    <div id="depth" role="tabpanel" aria-labelledby="tab-${open}">
      <h2 class="unseen">${t(`panel.${open}`)}</h2>${keyed(open, viewOf(open, panel))}
    </div>`;
}
