// A matrix as a grid of fields, shaded as its heat map is. The arrow keys move within it.
import { guard } from "lit-html/directives/guard.js";
import { live } from "lit-html/directives/live.js";
import { upTo } from "../../lists";
import { withMinus, withPlaces } from "../../math/numbers";
import { t } from "../../messages";
import type { MatrixName } from "../../protocol";
import type { KeyEditor } from "../../store/panels/key";
import { typed } from "../widgets/controls";
import { html, nothing, type TemplateResult } from "../widgets/html";
import { type Shade, shadesOf } from "./heat-map";

/** A larger matrix is a heat map on the first screen, and its grid of fields is one tab stop. */
export const MAX_SIZE_IN_PLACE = 4;
/** A random key's entries, such as -0.1234, are this long. A longer one is set smaller. */
const USUAL_LENGTH = 7;
/** C is there to be seen, and the workshop has more of its digits. */
const PRODUCT_PLACES = 2;
const UNKNOWN: Shade = { sign: "zero", strength: 0 };

function moveFocus(event: KeyboardEvent, size: number): void {
  const input = event.target as HTMLInputElement;
  const steps: Partial<Record<string, number>> = {
    ArrowUp: -size,
    ArrowDown: size,
    Enter: size,
    ArrowLeft: input.selectionStart === 0 ? -1 : 0,
    ArrowRight: input.selectionEnd === input.value.length ? 1 : 0,
  };
  const step = steps[event.key];
  if (!step || event.isComposing || event.shiftKey || event.altKey) return;
  const cells = [...(event.currentTarget as Element).querySelectorAll("input")];
  const next = cells[cells.indexOf(input) + step];
  if (!next) return;
  event.preventDefault();
  next.focus();
  // WebKit does not scroll to it otherwise.
  next.scrollIntoView({ block: "nearest", inline: "nearest" });
}

/** As in a spreadsheet, typing into a cell that has just been reached replaces its entry. */
const selectEntry = (event: FocusEvent): void => (event.target as HTMLInputElement).select();

/** On a phone a cell widens while it is edited, and one at an edge must widen inwards. */
function edgeOf(column: number, size: number): string {
  if (column === 0) return "leftmost";
  return column === size - 1 ? "rightmost" : "";
}

/** `statusId` names the element that describes the matrix's mistakes. */
export function matrixCells(editor: KeyEditor, name: MatrixName, statusId: string): TemplateResult {
  const rows = editor.key[name];
  const size = rows.length;
  const report = editor.report?.[name];
  const shades = report?.values.length === size * size ? shadesOf(report.values) : [];
  const matrix = t(`key.part.${name}`);

  const { lastCell } = editor;
  const isLastCellHere = lastCell.name === name && Math.max(lastCell.row, lastCell.column) < size;
  const stop = isLastCellHere ? lastCell : { row: 0, column: 0 };

  function isFaulty(i: number, j: number): boolean {
    const isNamed = report?.error?.row === i + 1 && report.error.column === j + 1;
    return isNamed || Boolean(report?.faultyRows.includes(i + 1));
  }

  function cell(entry: string, i: number, j: number): unknown {
    const { sign, strength } = shades[i * size + j] ?? UNKNOWN;
    const isLong = entry.length > USUAL_LENGTH;
    const edge = edgeOf(j, size);
    const isTabStop = size <= MAX_SIZE_IN_PLACE || (i === stop.row && j === stop.column);
    const draw = (): TemplateResult =>
      html`<input type="text" class="${sign} ${edge} ${isLong ? "long" : ""}" style="--strength: ${strength}"
        title=${isLong ? entry : nothing} data-undoable tabindex=${isTabStop ? 0 : -1}
        ?autofocus=${size > MAX_SIZE_IN_PLACE && isTabStop}
        aria-label=${t("key.cell", { matrix, row: i + 1, column: j + 1 })}
        aria-invalid=${isFaulty(i, j)} aria-describedby=${statusId}
        autocomplete="off" autocapitalize="off" autocorrect="off" spellcheck="false"
        ?readonly=${editor.isLocked}
        .value=${live(entry)} @input=${(event: Event) => editor.setEntry(name, i, j, typed(event))} />`;
    return guard([entry, sign, strength, isFaulty(i, j), isTabStop, name, size, editor.isLocked], draw);
  }

  const cells = rows.map((entries, i) => entries.map((entry, j) => cell(entry, i, j)));
  return html`<div class="cells" style="--size: ${size}" @focusin=${selectEntry}
    @keydown=${(event: KeyboardEvent) => moveFocus(event, size)}>${cells}</div>`;
}

/** The same grid for C, which cannot be edited. It is blank while there are no `values`. */
export function productCells(values: readonly number[], size: number): TemplateResult {
  const shades = shadesOf(values);
  const cells = upTo(size * size).map((at) => {
    const value = values[at];
    if (value === undefined) return html`<span class="zero" style="--strength: 0"></span>`;
    const { sign, strength } = shades[at] ?? UNKNOWN;
    const text = sign === "zero" ? "0" : withMinus(withPlaces(value, PRODUCT_PLACES));
    return html`<span class=${sign} style="--strength: ${strength}">${text}</span>`;
  });
  return html`<div class="cells" style="--size: ${size}" translate="no">${cells}</div>`;
}
