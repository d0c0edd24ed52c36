// The fields of a key: two matrices, the permutation and the function.
import { live } from "lit-html/directives/live.js";
import { math } from "../../math/formula";
import { t } from "../../messages";
import { message } from "../../messages/message";
import { FUNCTIONS, type MatrixName } from "../../protocol";
import { looksStored } from "../../store/document/stored";
import type { KeyEditor } from "../../store/panels/key";
import type { KeyPart } from "../../store/panels/key-import";
import { button, howRead, problem, select, typed } from "../widgets/controls";
import { html, nothing, type TemplateResult } from "../widgets/html";
import { inline } from "../widgets/mathml";
import { matrixGrid } from "./matrix";

const SYMBOLS = { publicKey: math`K_\pub`, privateKey: math`K_\priv` };
/** More cells than this scroll, so the size is given beside them. */
const LARGEST_IN_VIEW = 4;

/** More than one entry, pasted into any cell, is a whole matrix or a key file. */
const pasting =
  ({ isLocked, paste }: KeyEditor, part: KeyPart) =>
  (event: ClipboardEvent): void => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    const isWhole = part === "permutation" ? /\n/ : /[\n\t;]|\[\s*\[|\{\s*\{|\\begin|matrix\s*\(/i;
    if (isLocked || (!looksStored(text) && !isWhole.test(text.trim()))) return;
    event.preventDefault();
    paste(part, text);
  };

function matrix(editor: KeyEditor, name: MatrixName): TemplateResult {
  const { which, key, report, isLocked } = editor;
  const [diagnosis, size, title] = [report?.[name], key[name].length, t(`key.part.${name}`)];
  const { error, nearest, faultyRows = [] } = diagnosis ?? {};
  const repair = nearest && !isLocked && button(t("key.repair"), () => editor.setMatrix(name, nearest));
  const rowsAtFault = faultyRows.length > 1 ? t("key.rows-at-fault", { rows: faultyRows }) : "";
  const hasBareAngle =
    error && key[name].flat().some((entry) => /(cos|sin)\s*\(?\s*-?\d{2,}\s*\)?\s*$/i.test(entry));
  return html`<div class="written" role="group" aria-label=${title} @paste=${pasting(editor, name)}>
    <div class="named"><span class="symbol" aria-hidden="true">${inline(SYMBOLS[name])}
        ${size > LARGEST_IN_VIEW ? html`<span class="aside">${size}×${size}</span>` : nothing}</span>
      ${matrixGrid({
        title,
        rows: key[name],
        diagnosis,
        locked: isLocked,
        statusId: `${which}-${name}-status`,
        onInput: (i, j, text) => editor.setEntry(name, i, j, text),
      })}
    </div>
    <div id="${which}-${name}-status" role="status"
      >${problem(error, rowsAtFault, hasBareAngle ? t("key.radians") : "")}${repair || nothing}</div>
  </div>`;
}

export function keyFields(editor: KeyEditor): TemplateResult {
  const { which, key, report, isLocked } = editor;
  const list = report?.permutation?.value.join(" ");
  const asList = list && list !== key.permutation.trim() ? [message("import.list", { list })] : [];
  const functions = FUNCTIONS.map((name) => [name, name] as const);
  return html`<div class="matrices">${matrix(editor, "publicKey")} ${matrix(editor, "privateKey")}</div>
    <div class="row choices">
      <label class="field"><span>${t("key.part.permutation")}</span><input type="text" class="permutation" data-undoable
        autocomplete="off" autocapitalize="off" spellcheck="false" ?readonly=${isLocked}
        aria-invalid=${Boolean(report?.permutationError)} aria-describedby="${which}-permutation-status"
        .value=${live(key.permutation)} @paste=${pasting(editor, "permutation")}
        @input=${(event: Event) => editor.setPermutation(typed(event))} /></label>
      ${select(t("key.function"), functions, key.function, editor.setFunction, isLocked)}
    </div>
    <div id="${which}-permutation-status" role="status">
      ${problem(report?.permutationError)}${howRead([...(report?.permutation?.notes ?? []), ...asList])}
    </div>`;
}
