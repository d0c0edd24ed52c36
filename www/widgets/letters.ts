// Codes as letters, and blocks in their colours.
import { html, type TemplateResult } from "lit-html";
import type { App } from "../app";
import { count, figure } from "../words";
import { iconButton } from "./controls";

const PADDING = 64;
const HUES = 6;
const NAMED: Partial<Record<number, string>> = { 9: "⇥", 10: "↵", 13: "CR", 32: "␣" };

/** A byte that is only part of a character, or has no shape, is shown in hexadecimal. */
export function letter(app: App, code: number): string {
  const byte = app.engine.alphabet[code] ?? -1;
  if (byte < 0) return code === PADDING ? "∅" : "□";
  const isPrintable = byte > 32 && byte < 127;
  return (
    NAMED[byte] ??
    (isPrintable ? String.fromCharCode(byte) : byte.toString(16).toUpperCase().padStart(2, "0"))
  );
}

export function tile(app: App, code: number, kind = ""): TemplateResult {
  const shape = letter(app, code);
  return html`<span class="tile ${kind} ${shape.length > 1 ? "byte" : ""}">${shape}</span>`;
}

export const hue = (block: number): string => `hue-${block % HUES}`;

/** Blocks of text side by side. Each is a button that selects it; the arrow keys move along. */
export function blockStrip(app: App, label: string, blocks: unknown[]): TemplateResult {
  const current = Math.min(app.block, blocks.length - 1);
  const onKey = (event: KeyboardEvent): void => {
    const step = event.key === "ArrowRight" ? 1 : event.key === "ArrowLeft" ? -1 : 0;
    const next = (event.currentTarget as Element).children[current + step];
    if (!step || !(next instanceof HTMLElement)) return;
    event.preventDefault();
    next.focus();
    app.select(current + step);
  };
  return html`<div class="strip" role="toolbar" aria-label=${label} @keydown=${onKey}>${blocks.map(
    (
      content,
      block,
    ) => html`<button type="button" class="block ${hue(block)}" aria-pressed=${block === app.block}
      tabindex=${block === current ? 0 : -1} @click=${() => app.select(block)}>${content}</button>`,
  )}</div>`;
}

export const inBlocks = <T>(items: T[], size: number): T[][] =>
  Array.from({ length: Math.ceil(items.length / size) }, (_, block) =>
    items.slice(block * size, (block + 1) * size),
  );

export function blockChooser(app: App): TemplateResult {
  const { block, blockCount } = app;
  return html`<div class="chooser">
    ${iconButton("previous", "Previous block", () => app.select(block - 1), block === 0)}
    <span class="block ${hue(block)}" aria-live="polite" title=${count(blockCount, "block")}
      >Block ${figure(block + 1)} of ${figure(blockCount)}</span>
    ${iconButton("next", "Next block", () => app.select(block + 1), block + 1 >= blockCount)}
  </div>`;
}
