// A key as an equation of pictures, K_pub × K_priv = C, with the permutation beside it.
import { live } from "lit-html/directives/live.js";
import { clamp } from "../../lists";
import { type Formula, math } from "../../math/formula";
import { t } from "../../messages";
import { FUNCTIONS, isBlank, type KeyPart, MATRIX_NAMES, type MatrixName, sizeOf } from "../../protocol";
import type { KeyEditor } from "../../store/panels/key";
import { icon, iconButton, select, typed } from "../widgets/controls";
import { html, nothing, type TemplateResult } from "../widgets/html";
import { inline } from "../widgets/mathml";
import { MAX_SIZE_IN_PLACE, matrixCells, productCells } from "./cells";
import { heatMap } from "./heat-map";
import { matrixMistake, permutationStatus } from "./mistakes";
import { pastingWhole } from "./pasting";
import { permutationTiles } from "./permutation";
import { SYMBOLS } from "./symbols";

function partTitle(title: unknown, symbol: Formula, rest: unknown = nothing): TemplateResult {
  return html`<div class="part-title">
    <span>${title}</span><span class="symbol" aria-hidden="true">${inline(symbol)}</span>${rest}
  </div>`;
}

function die({ isLocked, randomise }: KeyEditor, part: KeyPart): unknown {
  return isLocked ? nothing : iconButton("die", t(`key.die.${part}`), () => randomise(part));
}

/** The row and column under a click on a heat map. A press of a key has no position, and gives the first. */
function clickedCell(event: MouseEvent, size: number): [number, number] {
  const box = (event.currentTarget as Element).querySelector(".heat-map")?.getBoundingClientRect();
  if (!box || event.detail === 0) return [0, 0];
  const indexAt = (share: number): number => clamp(Math.floor(share * size), 0, size - 1);
  return [indexAt((event.clientY - box.top) / box.height), indexAt((event.clientX - box.left) / box.width)];
}

/** The whole picture is a button, which opens the grid of entries. */
function matrixPicture(editor: KeyEditor, name: MatrixName, statusId: string): TemplateResult {
  const report = editor.report?.[name];
  const label = t(`key.entries.${name}`);
  const size = editor.key[name].length;
  const open = (event: MouseEvent): void => editor.openEntries(name, ...clickedCell(event, size));
  return html`<button type="button" class="picture ${report?.error ? "faulty" : ""}" title=${label}
    aria-label=${label} aria-describedby=${statusId} @click=${open}
    >${heatMap(report?.values ?? [], size)}${icon("enlarge")}</button>`;
}

function matrixView(editor: KeyEditor, name: MatrixName): TemplateResult {
  const title = t(`key.part.${name}`);
  const statusId = `${editor.which}-${name}-status`;
  const isSmall = editor.key[name].length <= MAX_SIZE_IN_PLACE;
  return html`<div class="part ${name}" role="group" aria-label=${title} @paste=${pastingWhole(editor, name)}>
    ${partTitle(title, SYMBOLS[name], die(editor, name))}
    ${isSmall ? matrixCells(editor, name, statusId) : matrixPicture(editor, name, statusId)}
    <div id=${statusId} role="status">${matrixMistake(editor, name)}</div>
  </div>`;
}

function productView({ key, report }: KeyEditor): TemplateResult {
  const size = sizeOf(key);
  const values = report?.product ?? [];
  const picture =
    size <= MAX_SIZE_IN_PLACE
      ? productCells(values.length === size * size ? values : [], size)
      : html`<div class="picture">${heatMap(values, size)}</div>`;
  return html`<div class="part product" role="group" aria-label=${t("key.product")}>
    ${partTitle(t("key.product"), math`C`)}${picture}
  </div>`;
}

function permutationView(editor: KeyEditor): TemplateResult {
  const { which, key, report, tiles } = editor;
  const id = `${which}-permutation`;
  const title = html`<label for=${id}>${t("key.part.permutation")}</label>`;
  const hint = tiles.move && html`<span class="caption drag-hint">${t("permutation.drag")}</span>`;
  const hasTiles = tiles.list.length > 0;
  return html`<div class="part permutation">
    ${partTitle(title, SYMBOLS.permutation, [hint, die(editor, "permutation")])}
    ${hasTiles ? permutationTiles({ ...tiles, id: `${id}-tile` }) : html`<div class="shuffle"></div>`}
    <input type="text" id=${id} data-undoable autocomplete="off" autocapitalize="off" spellcheck="false"
      ?readonly=${editor.isLocked} aria-invalid=${Boolean(report?.permutationError)}
      aria-describedby="${id}-status" .value=${live(key.permutation)}
      @paste=${pastingWhole(editor, "permutation")}
      @input=${(event: Event) => editor.setPermutation(typed(event))} />
    <div id="${id}-status" role="status">${permutationStatus(editor)}</div>
  </div>`;
}

function advice({ key, report, isLocked }: KeyEditor): string {
  if (isBlank(key)) return t("key.advice.blank");
  if (isLocked) return t("key.advice.secret");
  if (sizeOf(key) > MAX_SIZE_IN_PLACE) return t("key.advice.large");
  const isRounded = MATRIX_NAMES.some((name) => (report?.[name].adjustment ?? 0) > 0);
  return t(isRounded ? "key.advice.rounded" : "key.advice.small");
}

function legend(): TemplateResult {
  return html`<span class="legend" aria-hidden="true">
    <span class="positive">${t("key.positive")}</span>
    <span class="negative">${t("key.negative")}</span>
  </span>`;
}

const operator = (sign: string): TemplateResult => html`<span class="operator" translate="no">${sign}</span>`;

/** `role` says what the key is being used for, where that is not the usual. */
export function keyFields(editor: KeyEditor, role: string | null = null): TemplateResult {
  const note = role ? html`<span class="role">${role}</span>` : html`<span>${advice(editor)}</span>`;
  const { key } = editor;
  const isSmall = Math.max(key.publicKey.length, key.privateKey.length) <= MAX_SIZE_IN_PLACE;
  return html`<div class="key-parts ${isSmall ? "small" : "large"}">
    ${matrixView(editor, "publicKey")} ${operator("×")} ${matrixView(editor, "privateKey")} ${operator("=")}
    ${productView(editor)} ${permutationView(editor)}
    <p class="caption">${note}${isSmall ? nothing : legend()}</p>
  </div>`;
}

export function functionChooser({ key, setFunction, isLocked }: KeyEditor): TemplateResult {
  const choices = FUNCTIONS.map((name) => [name, name] as const);
  return select(t("key.function"), choices, key.function, setFunction, isLocked);
}
