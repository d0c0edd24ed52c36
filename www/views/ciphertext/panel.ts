import { t } from "../../messages";
import type { CiphertextPanel } from "../../store/panels/ciphertext";
import { band } from "../band";
import { openButton } from "../widgets/buttons";
import { aside, button, howRead, problem, progressBar } from "../widgets/controls";
import { html, nothing, type TemplateResult } from "../widgets/html";
import { copyItem, menu, separator } from "../widgets/menu";
import { revealing } from "../widgets/motion";
import { digitsToggle } from "../widgets/number";
import { say } from "../widgets/say";
import { blockList } from "./blocks";
import { digitsView } from "./digits";
import { fullNumbersView, pipelineView } from "./pipeline";

function transferMenu(panel: CiphertextPanel): TemplateResult {
  const { edits, list } = panel;
  const hasNoText = panel.hasMistake && !panel.isPasted;
  const sending = [
    button(t("ciphertext.send"), panel.openSend),
    copyItem(t("ciphertext.copy"), panel.copy, hasNoText),
    button(t("ciphertext.download"), panel.openDownload, { disabled: list.isStale }),
  ];
  const receiving = edits && [
    separator(),
    button(t("ciphertext.receive"), edits.receive),
    openButton(t("ciphertext.open"), edits.open),
  ];
  const items = [sending, receiving, separator(), digitsToggle(panel.digits)];
  return menu({ id: "ciphertext-menu", label: t("ciphertext.menu"), kind: "", items });
}

function introduction(openLesson: () => void): TemplateResult {
  return html`<div class="introduction">
    <p>${say("pipeline.sentence")}</p>
    ${button(t("pipeline.lesson"), revealing(openLesson), { kind: "link" })}
  </div>`;
}

function tilesView({ list, progress, isWaiting, hasMistake }: CiphertextPanel): TemplateResult {
  const { listed, selection } = list;
  const caption = progress
    ? progressBar(t(`ciphertext.${progress.doing}`), progress.share)
    : t("blocks.caption");
  const emptyNote = isWaiting || hasMistake ? "" : t("blocks.empty");
  const tiles =
    listed && selection.count > 0
      ? blockList({ listed, selection })
      : html`<p class="blocks empty aside">${emptyNote}</p>`;
  return html`<div class="tiles-frame ${list.isStale && listed ? "stale" : ""}">
    <div class="caption">${caption}</div>${tiles}
  </div>`;
}

/** Says why the ciphertext does not follow the message, if it does not. */
function sourceNote({ isPasted, hasMistake, edits }: CiphertextPanel): unknown {
  const release = edits?.release && button(t("ciphertext.release"), edits.release, { kind: "link" });
  if (isPasted) return aside([t("ciphertext.fixed"), " ", release]);
  return hasMistake ? aside(t("common.out-of-date")) : nothing;
}

export function ciphertextView(panel: CiphertextPanel): TemplateResult {
  const { pipeline, digits, openLesson } = panel;
  return band({
    name: "ciphertext",
    title: html`<label for="ciphertext">${t("panel.ciphertext")}</label>`,
    margin: html`${transferMenu(panel)}
      <div class="source-note" role="status">${sourceNote(panel)}</div>
      ${openLesson && !panel.isPasted ? introduction(openLesson) : nothing}`,
    body: html`<div class="blocks-and-pipeline">
        ${tilesView(panel)} ${digitsView(panel)} 
        <div class="pipeline-frame ${pipeline.isStale && pipeline.selected ? "stale" : ""}">
          ${pipelineView(pipeline)}
        </div>
      </div>
      ${digits.isOn ? fullNumbersView(pipeline) : nothing}
      <div id="ciphertext-status" role="status">
        ${problem(panel.error)} ${howRead(panel.notes)}
      </div>`,
    open: panel.edits?.open,
  });
}
