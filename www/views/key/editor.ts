// The fields of a key: two matrices, the permutation and the function.
import { html, nothing, type TemplateResult } from "lit-html";

import { live } from "lit-html/directives/live.js";
import type { App } from "../../app";
import type { KeyReport } from "../../engine/prepared";
import { math } from "../../math/formula";
import { inline } from "../../math/mathml";
import { looksStored } from "../../state/document";
import { isBlank, withEntry } from "../../state/keys";
import { FUNCTIONS, type MatrixName, type WrittenKey } from "../../state/state";
import { button, howRead, problem, select, typed, type View } from "../../widgets/controls";
import { listed } from "../../words";
import { importDialog, importInto, type KeyName, putKey, TITLES } from "./import";
import { matrixGrid } from "./matrix";

const SYMBOLS = { publicKey: math`K_\pub`, privateKey: math`K_\priv` };

export function keyEditor(app: App, which: KeyName): View {
  const put = (key: WrittenKey, gesture?: string): void => putKey(app, which, key, gesture);

  /** More than one entry, pasted into any cell, is a whole matrix or a key file. */
  function paste(event: ClipboardEvent, name: MatrixName | "permutation"): void {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    const isWhole = name === "permutation" ? /\n/ : /[\n\t;]|\[\s*\[|\{\s*\{|\\begin|matrix\s*\(/i;
    if (!looksStored(text) && !isWhole.test(text.trim())) return;
    event.preventDefault();
    importInto(app, which, name, text).catch(() => app.show(importDialog(app, which, name, text)));
  }

  function matrix(
    key: WrittenKey,
    name: MatrixName,
    report: KeyReport | null,
    locked: boolean,
  ): TemplateResult {
    const [diagnosis, size] = [report?.[name], key[name].length];
    const { error, nearest, faultyRows = [] } = diagnosis ?? {};
    const repair =
      nearest &&
      !locked &&
      button("Use the nearest orthogonal matrix", () => put({ ...key, [name]: nearest }));
    const rowsAtFault = faultyRows.length > 1 ? `Rows ${listed(faultyRows)} are at fault.` : "";
    const hasBareAngle = key[name]
      .flat()
      .some((entry) => /(cos|sin)\s*\(?\s*-?\d{2,}\s*\)?\s*$/i.test(entry));
    const radians = hasBareAngle
      ? " An angle is in radians unless it is marked, as in cos(45°) or cos(45 deg)."
      : "";
    return html`<div class="written" role="group" aria-label=${TITLES[name]} @paste=${(event: ClipboardEvent) => locked || paste(event, name)}>
      <div class="named"><span class="symbol" aria-hidden="true">${inline(SYMBOLS[name])}
          ${size > 4 ? html`<span class="aside">${size}×${size}</span>` : nothing}</span>
        ${matrixGrid({
          title: TITLES[name],
          rows: key[name],
          diagnosis,
          locked,
          statusId: `${which}-${name}-status`,
          onInput: (i, j, text) =>
            put({ ...key, [name]: withEntry(key[name], i, j, text) }, `${which} ${name} ${i} ${j}`),
        })}
      </div>
      <div id="${which}-${name}-status" role="status">${problem(error, rowsAtFault, radians)}${repair || nothing}</div>
    </div>`;
  }

  function fields(key: WrittenKey, report: KeyReport | null, locked: boolean): TemplateResult {
    const reading = report?.permutation;
    const asList =
      reading && reading.value.join(" ") !== key.permutation.trim()
        ? [`the list ${reading.value.join(" ")}`]
        : [];
    const functions = FUNCTIONS.map((name) => [name, name] as const);
    const isRounded = report?.key && Math.max(report.publicKey.adjustment, report.privateKey.adjustment) > 0;
    const advice = isBlank(key)
      ? "No key came with this ciphertext. Enter one, or do without in the Attack lab."
      : isRounded
        ? "These decimals are the key. Each matrix stands for the orthogonal one nearest to it."
        : "Entries are exact: 3/5, 1/sqrt(2), cos(30°). Paste a whole matrix into any cell.";
    return html`<div class="matrices">
        ${matrix(key, "publicKey", report, locked)} ${matrix(key, "privateKey", report, locked)}
      </div>
      <div class="row choices">
        <label class="field"><span>Permutation</span><input type="text" class="permutation" data-undoable
          autocomplete="off" autocapitalize="off" spellcheck="false" ?readonly=${locked}
          aria-invalid=${Boolean(report?.permutationError)} aria-describedby="${which}-permutation-status"
          .value=${live(key.permutation)} @paste=${(event: ClipboardEvent) => locked || paste(event, "permutation")}
          @input=${(event: Event) => put({ ...key, permutation: typed(event) }, `${which} permutation`)} /></label>
        ${select("Function", functions, key.function, (name) => put({ ...key, function: name }), locked)}
      </div>
      <div id="${which}-permutation-status" role="status">
        ${problem(report?.permutationError)}${howRead(reading ? [...reading.notes, ...asList] : [])}
      </div>
      ${which === "key" ? html`<p class="aside">${advice}</p>` : nothing}`;
  }

  return () => {
    const key = app.state[which];
    if (!key) return nothing;
    const report = isBlank(key) ? null : (app.result?.[which] ?? null);
    const locked = which === "key" && app.isLocked("key");
    return fields(key, report, locked);
  };
}
