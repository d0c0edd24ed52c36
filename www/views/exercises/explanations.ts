// The links from a wrong answer to what explains it.
import { t } from "../../messages";
import { STEPS } from "../../store/document/options";
import type { Explanation } from "../../store/panels/explanations";
import { button } from "../widgets/controls";
import { html, nothing, type TemplateResult } from "../widgets/html";

type Link = Explanation & { follow(): void };

function labelOf(link: Link): string {
  switch (link.tab) {
    case "lesson": {
      const step = STEPS.indexOf(link.step) + 1;
      return t("exercises.see.lesson", { step, title: t(`lesson.${link.step}.title`) });
    }
    case "working":
      return t("exercises.see.working", { title: t(`working.${link.step}.title`) });
    case "attacks":
      return t("exercises.see.weak");
  }
}

function linkView(link: Link): TemplateResult {
  const onClick = (event: Event): void => {
    const tabs = (event.currentTarget as Element).closest(".app")?.querySelector(".tabs");
    link.follow();
    // On a phone the link is far below the start of the tab that it opens, and below the way back.
    requestAnimationFrame(() => tabs?.scrollIntoView({ block: "nearest" }));
  };
  return button(labelOf(link), onClick, { kind: "link" });
}

export function explanationsView(links: Link[]): unknown {
  if (links.length === 0) return nothing;
  return html`<div class="explanations">${links.map(linkView)}</div>`;
}
