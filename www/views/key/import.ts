// Shows how pasted text is read as a key, before anything is changed.
import { live } from "lit-html/directives/live.js";
import { upTo } from "../../lists";
import { t } from "../../messages";
import { KEY_PARTS } from "../../protocol";
import type { DialogOf } from "../../store/panels/dialogs";
import type { KeyDraft } from "../../store/panels/key-import";
import { openButton } from "../widgets/buttons";
import { button, howRead, problem, segments, table, typed } from "../widgets/controls";
import { closeDialog } from "../widgets/dialog";
import { html, nothing, type TemplateResult } from "../widgets/html";

/** With no `label`, it is labelled from outside, and does not take the focus. */
export const draftText = ({ text, type }: KeyDraft, label: string | null): TemplateResult =>
  html`<textarea id="key-draft" class="code" rows=${label ? 7 : 4} aria-label=${label ?? nothing} ?autofocus=${label !== null}
    translate="no" spellcheck="false" .value=${live(text)} @input=${(event: Event) => type(typed(event))}></textarea>`;

export const draftStatus = ({ error, notes }: KeyDraft): TemplateResult =>
  html`<div role="status">${problem(error)}${howRead(notes)}</div>`;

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
  return html`<p>${t("import.about")}</p>
    <div class="row">
      ${segments(t("import.part"), parts, draft.part, draft.choosePart)} ${openButton(t("import.open"), draft.open)}
    </div>
    ${draftText(draft, t("import.text"))} ${draftStatus(draft)}
    ${
      rows &&
      table(
        t("import.as-read"),
        upTo(rows.length).map((j) => j + 1),
        rows,
      )
    }
    <div class="row">${useButton(t("import.use"), use)}</div>`;
}
