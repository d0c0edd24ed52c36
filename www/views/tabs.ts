// The depth below the first screen. Only the open tab is drawn, or worked out.
import { html, nothing } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import type { App } from "../app";
import { PANEL_TITLES, TABS, type Tab } from "../state/options";
import type { View } from "../widgets/controls";
import { attacksPanel } from "./attacks/panel";
import { exercisesPanel } from "./exercises/panel";
import { failuresPanel } from "./failures/panel";
import { notesPanel } from "./notes";
import { workingPanel } from "./working/panel";
import { workshopPanel } from "./workshop/panel";

export function tabs(app: App): View {
  const panels: Record<Tab, View> = {
    working: workingPanel(app),
    workshop: workshopPanel(app),
    failures: failuresPanel(app),
    attacks: attacksPanel(app),
    exercises: exercisesPanel(app),
    notes: notesPanel,
  };
  return () => {
    const shown = TABS.filter((tab) => app.shows(tab));
    const open = shown.find((tab) => tab === app.place.tab) ?? shown[0];
    if (!open) return nothing;
    const onKey = (event: KeyboardEvent): void => {
      const at = shown.indexOf(open);
      const moves = { ArrowLeft: at - 1, ArrowRight: (at + 1) % shown.length, Home: 0, End: -1 };
      if (!(event.key in moves)) return;
      event.preventDefault();
      const tab = shown.at(Reflect.get(moves, event.key)) ?? open;
      app.goTo({ tab });
      (event.currentTarget as Element).querySelector<HTMLElement>(`#tab-${tab}`)?.focus();
    };
    const choose = (tab: Tab, event: Event): void => {
      app.goTo({ tab });
      // At the foot of the screen a tab would seem to do nothing.
      const list = (event.currentTarget as Element).parentElement;
      if (parent === window && list && list.getBoundingClientRect().bottom > innerHeight - 200) {
        requestAnimationFrame(() => list.scrollIntoView({ block: "start" }));
      }
    };
    return html`<div class="tabs" role="tablist" aria-label="In depth" @keydown=${onKey}>${shown.map(
      (tab) => html`<button type="button" role="tab" id="tab-${tab}" aria-selected=${tab === open}
        aria-controls="depth" tabindex=${tab === open ? 0 : -1}
        @click=${(event: Event) => choose(tab, event)}>${PANEL_TITLES[tab]}</button>`,
    )}</div>
    <div id="depth" role="tabpanel" aria-labelledby="tab-${open}">${keyed(open, panels[open]())}</div>`;
  };
}
