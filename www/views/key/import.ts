// Shows how pasted text is read as a key, before anything is changed.
import { live } from "lit-html/directives/live.js";
import { upTo } from "../../lists";
import { t } from "../../messages";
import { KEY_PARTS } from "../../protocol";
import type { DialogOf } from "../../store/panels/dialogs";
import type { FoundGrid } from "../../store/panels/found-grid";
import type { KeyDraft } from "../../store/panels/key-import";
import { openButton } from "../widgets/buttons";
import { aside, button, howRead, problem, segments, table, typed, unseen } from "../widgets/controls";
import { closeDialog } from "../widgets/dialog";
import { html, nothing, type TemplateResult } from "../widgets/html";
import { foundGridView } from "./found-grid";

/** A grid with more columns than this goes under the text, and not beside it. */
const MAX_COLUMNS_BESIDE = 6;

type Marks = FoundGrid["marks"];

/** A copy of the text that lies under the text area, to mark it. Its last line is there even if empty. */
function markedCopy(text: string, marks: NonNullable<Marks>): TemplateResult {
  // Marks that were made for an earlier text would be in the wrong places.
  const stretches = marks.text === text ? marks.stretches : [{ text, isSkipped: false }];
  const parts = stretches.map(({ text: written, isSkipped }) => {
    const part = written.replace(/\r\n?/g, "\n");
    return isSkipped ? html`<span class="skipped">${part}</span>` : part;
  });
  return html`<div class="code copy" aria-hidden="true" translate="no">${parts}${"\n"}</div>`;
}

function legend(marks: Marks): unknown {
  const skipped = marks?.stretches.filter(({ isSkipped }) => isSkipped).map(({ text }) => text) ?? [];
  if (skipped.length === 0) return nothing;
  const meaning = t(marks?.isTraced ? "import.skipped" : "import.no-number");
  return aside(html`<span class="swatch skipped"></span> ${meaning} ${unseen(skipped.join("; "))}`);
}

function draftText({ text, type, grid }: KeyDraft, label: string | null): TemplateResult {
  const marks = grid?.marks;
  return html`<div class=${marks ? "marked-text" : ""}><div>${marks && markedCopy(text, marks)}
    <textarea id="key-draft" class="code" rows=${label && !grid ? 7 : 4} aria-label=${label ?? nothing}
      ?autofocus=${label !== null} aria-describedby="key-draft-status" translate="no" spellcheck="false"
      .value=${live(text)} @input=${(event: Event) => type(typed(event))}></textarea></div></div>`;
}

/** With no `label`, the text is labelled from outside, and does not take the focus. */
export function draftView(draft: KeyDraft, label: string | null): TemplateResult {
  const { error, notes, grid, restoreGrid } = draft;
  const isWide = (grid?.rows[0]?.length ?? 0) > MAX_COLUMNS_BESIDE;
  return html`<div class="draft ${isWide ? "wide" : ""}">
    <div class="draft-source">
      ${draftText(draft, label)} ${legend(grid?.marks ?? null)}
      <div id="key-draft-status" role="status">${problem(error)}${howRead(notes)}
        ${error && grid && aside(t("import.not-read"))}</div>
      ${restoreGrid && html`<p>${button(t("import.restore"), restoreGrid, { kind: "link" })}</p>`}
    </div>
    ${grid && foundGridView(grid, draft.setDecimalCommas)}
  </div>`;
}

export function useButton(label: string, use: ((event: Event) => void) | null): TemplateResult {
  const onClick = (event: Event): void => {
    closeDialog(event);
    use?.(event);
  };
  return button(label, onClick, { kind: "primary", disabled: !use });
}

export function importBody({ draft, use }: DialogOf<"import">): unknown {
  const parts = KEY_PARTS.map((part) => [part, t(`key.part.${part}`)] as const);
  const { rows } = draft;
  return html`${draft.grid ? nothing : html`<p>${t("import.about")}</p>`}
    <div class="row">
      ${segments(t("import.part"), parts, draft.part, draft.choosePart)}
      ${openButton(t("import.open"), draft.open)}
    </div>
    ${draftView(draft, t("import.text"))}
    ${
      rows &&
      table(
        t("import.as-read"),
        upTo(rows.length).map((j) => j + 1),
        rows,
      )
    }
    <div class="row">${useButton(t(draft.grid ? "import.use-grid" : "import.use"), use)}</div>`;
}
