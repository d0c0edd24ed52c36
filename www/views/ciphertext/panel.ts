import { t } from "../../messages";
import type { CiphertextPanel } from "../../store/panels/ciphertext";
import { copyButton, dropping, openButton } from "../widgets/buttons";
import { button, howRead, problem, progressBar } from "../widgets/controls";
import { html, nothing, type TemplateResult } from "../widgets/html";
import { longText } from "../widgets/long-text";
import { digitsToggle } from "../widgets/number";
import { say } from "../widgets/say";
import { blockList } from "./blocks";

function standing({ isPasted, hasMistake, edits }: CiphertextPanel): unknown {
  const release = edits?.release && button(t("ciphertext.release"), edits.release, { kind: "link" });
  if (isPasted) return html`<p class="aside">${t("ciphertext.fixed")} ${release}</p>`;
  return hasMistake ? html`<p class="aside">${t("common.out-of-date")}</p>` : nothing;
}

export function ciphertextView(panel: CiphertextPanel): TemplateResult {
  const { list, area, edits, progress, error } = panel;
  const drop = dropping(edits?.open);
  return html`<section class="card ciphertext ${panel.isPasted ? "pasted" : ""}" @dragover=${drop} @dragleave=${drop} @drop=${drop}>
    <div class="heading">
      <h2><label for="ciphertext">${t("panel.ciphertext")}</label></h2>
      ${progress && progressBar(t(`ciphertext.${progress.doing}`), progress.share)}
      <div class="row">
        ${digitsToggle(panel.digits)}
        ${edits && [button(say("ciphertext.receive"), edits.receive, { kind: "quiet" }), openButton(say("ciphertext.open"), edits.open, "quiet")]}
        ${copyButton(say("ciphertext.copy"), panel.copy, { kind: "quiet", disabled: panel.hasMistake && !panel.isPasted })}
        ${button(t("ciphertext.download"), panel.openDownload, { kind: "quiet", disabled: list.isStale })}
      </div>
    </div>
    <div class=${list.isStale && list.listed ? "stale" : ""}>${blockList(panel)}</div>
    ${longText({
      id: "ciphertext",
      kind: "code",
      value: area.text,
      onInput: edits?.type ?? null,
      isInvalid: Boolean(error),
      isStale: area.isStale,
      expectsMoreEdits: panel.expectsMoreEdits,
    })}
    <div id="ciphertext-status" role="status">${problem(error)} ${howRead(panel.notes)} ${standing(panel)}</div>
  </section>`;
}
