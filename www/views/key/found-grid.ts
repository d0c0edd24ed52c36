// The numbers that were found in a pasted text, as a grid to check, trim and mend.
import { live } from "lit-html/directives/live.js";
import { t, textOf } from "../../messages";
import type { FoundGrid } from "../../store/panels/found-grid";
import { aside, button, icon, iconButton, problem, textField, toggle, typed } from "../widgets/controls";
import { html, nothing, type TemplateResult } from "../widgets/html";
import { MAX_SIZE_IN_PLACE } from "./cells";

/** In characters: room for a fraction, and for enough of a long decimal to know it by. */
const MIN_CELL_WIDTH = 4;
const MAX_CELL_WIDTH = 12;

/** Row 0 and column 0 hold the buttons that drop a column or a row. */
const controlAt = (from: Element, row: number, column: number): HTMLElement | null | undefined =>
  from
    .closest(".found-grid")
    ?.querySelector("table")
    ?.rows[row]?.cells[column]?.querySelector("input, button");

function moveFocus(event: KeyboardEvent): void {
  const control = event.target as HTMLElement;
  const input = control.closest("input");
  const steps: Partial<Record<string, [number, number] | false>> = {
    ArrowUp: [-1, 0],
    ArrowDown: [1, 0],
    Enter: input !== null && [1, 0],
    ArrowLeft: (!input || input.selectionStart === 0) && [0, -1],
    ArrowRight: (!input || input.selectionEnd === input.value.length) && [0, 1],
  };
  const step = steps[event.key];
  const row = control.closest("tr");
  const cell = control.closest<HTMLTableCellElement>("td, th");
  if (!step || !row || !cell || event.isComposing || event.shiftKey || event.altKey) return;
  const next = controlAt(control, row.rowIndex + step[0], cell.cellIndex + step[1]);
  if (!next) return;
  event.preventDefault();
  next.focus();
  next.scrollIntoView({ block: "nearest", inline: "nearest" });
}

/** For a button that may be gone once it is pressed, so that the keyboard keeps a place in the grid. */
function thenFocus(run: () => void, row = 1, column = 1): (event: Event) => void {
  return (event) => {
    // A field would bring up a phone's keyboard, so after a tap or a click the focus is left alone.
    const isByKeyboard = (event as MouseEvent).detail === 0;
    if (isByKeyboard) controlAt(event.currentTarget as Element, row, column)?.focus();
    run();
  };
}

function gridTable(grid: FoundGrid): TemplateResult {
  const { rows, error } = grid;
  const columns = rows[0] ?? [];
  const isSmall = Math.max(rows.length, columns.length) <= MAX_SIZE_IN_PLACE;
  const longest = Math.max(MIN_CELL_WIDTH, ...rows.flat().map((entry) => entry.length));

  const dropButton = (number: number, label: string, count: number, drop: (event: Event) => void) =>
    html`<button type="button" class="quiet" title=${label} aria-label=${label} tabindex=${isSmall ? 0 : -1}
      ?disabled=${count === 1} @click=${drop}>${number}${icon("close")}</button>`;

  function columnHead(j: number): TemplateResult {
    const drop = thenFocus(
      () => grid.dropColumn(j),
      columns.length > 2 ? 0 : 1,
      nextPlace(j, columns.length),
    );
    const label = t("import.drop-column", { column: j + 1 });
    return html`<td>${dropButton(j + 1, label, columns.length, drop)}</td>`;
  }

  function rowHead(i: number): TemplateResult {
    const drop = thenFocus(() => grid.dropRow(i), nextPlace(i, rows.length), rows.length > 2 ? 0 : 1);
    return html`<td>${dropButton(i + 1, t("import.drop-row", { row: i + 1 }), rows.length, drop)}</td>`;
  }

  const cell = (entry: string, i: number, j: number): TemplateResult =>
    html`<td><input type="text" tabindex=${isSmall || i + j === 0 ? 0 : -1}
      title=${entry.length > MAX_CELL_WIDTH ? entry : nothing}
      aria-label=${t("import.cell", { row: i + 1, column: j + 1 })}
      aria-invalid=${error?.row === i + 1 && error.column === j + 1} aria-describedby="found-status"
      autocomplete="off" autocapitalize="off" autocorrect="off" spellcheck="false" .value=${live(entry)}
      @focus=${(event: Event) => (event.target as HTMLInputElement).select()}
      @input=${(event: Event) => grid.setCell(i, j, typed(event))} /></td>`;

  return html`<div class="found-cells" style="--characters: ${Math.min(longest, MAX_CELL_WIDTH)}">
    <table role="presentation" translate="no" @keydown=${moveFocus}>
      <tr><td></td>${columns.map((_, j) => columnHead(j))}</tr>
      ${rows.map((row, i) => html`<tr>${rowHead(i)}${row.map((entry, j) => cell(entry, i, j))}</tr>`)}
    </table></div>`;
}

/** Which of `count` rows or columns takes the place of the one at `index`, counted from 1. */
const nextPlace = (index: number, count: number): number => Math.min(index + 1, count - 1);

function tools({ square, joinHalves, ...grid }: FoundGrid): TemplateResult {
  const squareButton = square && button(t("import.square", { size: square.size }), thenFocus(square.arrange));
  return html`<div class="row found-tools">
    ${squareButton} ${joinHalves && button(t("import.join-halves"), thenFocus(joinHalves))}
    ${button(t("import.transpose"), grid.transpose)} ${button(t("import.add-row"), grid.addRow)}
    ${button(t("import.add-column"), grid.addColumn)}
  </div>`;
}

function status({ error, summary }: FoundGrid): TemplateResult {
  const ready =
    summary && html`<p class="good">${icon("right")} ${t("import.ready", { what: textOf(summary) })}</p>`;
  return html`<div id="found-status" role="status">${problem(error)}${ready}</div>`;
}

export function foundGridView(grid: FoundGrid, setDecimalCommas: (isOn: boolean) => void): TemplateResult {
  const { factor, decimalCommas, startAgain, undo } = grid;
  return html`<div class="found-grid" role="group" aria-labelledby="found-title">
    <div class="heading"><h3 id="found-title">${t("import.found")}</h3>
      <div class="row">
        ${startAgain && button(t("import.start-again"), thenFocus(startAgain), { kind: "quiet" })}
        ${iconButton("undo", t("import.undo"), () => undo?.(), !undo)}
      </div></div>
    ${aside(t("import.found-about"))} ${grid.isCutShort ? aside(t("import.cut-short")) : nothing}
    ${gridTable(grid)} ${tools(grid)}
    ${factor === null ? nothing : textField(t("import.factor"), factor, grid.setFactor, "factor")}
    ${decimalCommas === null ? nothing : toggle(t("import.decimal-commas"), decimalCommas, setDecimalCommas)}
    ${status(grid)}
  </div>`;
}
