// The spectral attack in three pictures, drawn from its own numbers.
import type { Spectrum } from "../../protocol";
import { html, nothing, type TemplateResult } from "../widgets/html";
import { clustersFigure, lengthsFigure } from "./sharp-blocks";
import { turnsFigure } from "./turns";

export function spectrumView(spectrum: Spectrum, size: number): TemplateResult {
  return html`<div class="spectrum">
    ${lengthsFigure(spectrum)} ${clustersFigure(spectrum, size)}
    ${spectrum.turns.length > 0 ? turnsFigure(spectrum.turns) : nothing}
  </div>`;
}
