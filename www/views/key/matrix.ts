// A matrix as a grid of fields. It is one tab stop when large, and the arrow keys move within it.
import { guard } from "lit-html/directives/guard.js";
import { live } from "lit-html/directives/live.js";
import { styleMap } from "lit-html/directives/style-map.js";
import type { MatrixReport } from "../../engine/prepared";
import { t } from "../../messages";
import type { Rows } from "../../protocol";
import { typed } from "../widgets/controls";
import { html, nothing, type TemplateResult } from "../widgets/html";

const LARGEST_TO_TAB_THROUGH = 4;

interface Grid {
  title: string;
  rows: Rows;
  diagnosis: MatrixReport | undefined;
  locked: boolean;
  statusId: string;
  onInput(row: number, column: number, text: string): void;
}

function move(event: KeyboardEvent, size: number): void {
  const input = event.target as HTMLInputElement;
  const steps = {
    ArrowUp: -size,
    ArrowDown: size,
    Enter: size,
    ArrowLeft: input.selectionStart === 0 ? -1 : 0,
    ArrowRight: input.selectionEnd === input.value.length ? 1 : 0,
  };
  const step: number | undefined = Reflect.get(steps, event.key);
  if (!step || event.isComposing || event.shiftKey || event.altKey) return;
  const cells = [...(event.currentTarget as Element).querySelectorAll("input")];
  const next = cells[cells.indexOf(input) + step];
  if (!next) return;
  event.preventDefault();
  next.focus();
  next.select();
  // WebKit does not scroll to it otherwise.
  next.scrollIntoView({ block: "nearest", inline: "nearest" });
}

export function matrixGrid({ title, rows, diagnosis, locked, statusId, onInput }: Grid): TemplateResult {
  const size = rows.length;
  const { row, column } = diagnosis?.error ?? {};
  const isFaulty = (i: number, j: number): boolean =>
    (row === i + 1 && column === j + 1) || Boolean(diagnosis?.faultyRows.includes(i + 1));
  const width = Math.min(9, Math.max(4, ...rows.flat().map((entry) => entry.length))) + 1;
  const cell = (entry: string, i: number, j: number): TemplateResult =>
    html`<input type="text" class=${entry === "0" ? "zero" : ""} title=${entry.length > width ? entry : nothing} data-undoable
      aria-label=${t("key.cell", { matrix: title, row: i + 1, column: j + 1 })} aria-invalid=${isFaulty(i, j)} aria-describedby=${statusId}
      tabindex=${size <= LARGEST_TO_TAB_THROUGH || i + j === 0 ? 0 : -1}
      autocomplete="off" autocapitalize="off" autocorrect="off" spellcheck="false" ?readonly=${locked}
      .value=${live(entry)} @input=${(event: Event) => onInput(i, j, typed(event))} />`;
  const line = (entries: string[], i: number): TemplateResult =>
    html`<div>${entries.map((entry, j) => guard([entry, isFaulty(i, j), width, size, locked], () => cell(entry, i, j)))}</div>`;
  return html`<div class="brackets"><div class="cells ${size > LARGEST_TO_TAB_THROUGH ? "large" : ""}" @keydown=${(event: KeyboardEvent) => move(event, size)}
    style=${styleMap({ "--size": size, "--width": `${width}ch` })}>${rows.map(line)}</div></div>`;
}
