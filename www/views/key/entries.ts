// The dialog with every entry of a matrix that is too large to edit in place.
import { t } from "../../messages";
import { MATRIX_NAMES } from "../../protocol";
import type { DialogOf } from "../../store/panels/dialogs";
import { aside, segments } from "../widgets/controls";
import { html } from "../widgets/html";
import { matrixCells } from "./cells";
import { matrixMistake } from "./mistakes";
import { pastingWhole } from "./pasting";

export function entriesBody({ editor, name, choose }: DialogOf<"entries">): unknown {
  const matrices = MATRIX_NAMES.map((each) => [each, t(`key.part.${each}`)] as const);
  const numbers = editor.key[name].map((_, i) => html`<span>${i + 1}</span>`);
  return html`${segments(t("import.part"), matrices, name, choose)}
    <div class="all-entries" role="group" aria-label=${t(`key.part.${name}`)}
      @paste=${pastingWhole(editor, name)}>
      <div class="numbers of-columns" aria-hidden="true">${numbers}</div>
      <div class="numbers of-rows" aria-hidden="true">${numbers}</div>
      ${matrixCells(editor, name, "entries-status")}
    </div>
    <div id="entries-status" role="status">${matrixMistake(editor, name)}</div>
    ${aside(t(editor.isLocked ? "key.locked" : "key.advice.entries"))}`;
}
