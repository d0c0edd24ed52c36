import { guard } from "lit-html/directives/guard.js";
import { clamp, upTo } from "../../lists";
import { t } from "../../messages";
import { isBlank, MAX_SIZE, MIN_SIZE, sizeOf } from "../../protocol";
import { PRESET_NAMES, type Preset } from "../../store/document/keys";
import type { KeyPanel } from "../../store/panels/key";
import { copyButton } from "../widgets/buttons";
import { button, type Choices, select } from "../widgets/controls";
import { html, nothing } from "../widgets/html";
import { say } from "../widgets/say";
import { keyFields } from "./editor";

const SIZES = upTo(MAX_SIZE + 1 - MIN_SIZE).map((i) => [i + MIN_SIZE, `${i + MIN_SIZE}`] as const);

function advice({ key, report }: KeyPanel["editor"]): string {
  const isRounded = report?.key && Math.max(report.publicKey.adjustment, report.privateKey.adjustment) > 0;
  return t(isBlank(key) ? "key.advice.blank" : isRounded ? "key.advice.rounded" : "key.advice.exact");
}

function draw(panel: KeyPanel): unknown {
  const { editor, preset, role } = panel;
  const { isLocked } = editor;
  const presets: Choices<Preset | ""> = PRESET_NAMES.map((name) => [name, t(`key.preset.${name}`)]);
  return html`<section class="card key size-${clamp(sizeOf(editor.key), 4, 8)}">
    <div class="heading">
      <h2>${t("panel.key")}</h2>
      <div class="row">
        ${isLocked ? html`<span class="aside">${t("key.locked")}</span>` : button(t("key.import"), editor.openImport, { kind: "quiet" })}
        ${copyButton(say("key.copy"), panel.copy, { kind: "quiet" })} ${button(say("key.save"), panel.save, { kind: "quiet" })}
      </div>
    </div>
    ${role === "both" || isBlank(editor.key) ? nothing : html`<p class="role">${t(`key.role.${role}`)}</p>`}
    <div class="row choices">
      ${select(t("key.presets"), preset ? presets : [["", t("key.own")], ...presets], preset ?? "", (name) => name && panel.usePreset(name), isLocked)}
      ${select(t("key.size"), SIZES, panel.size, panel.resize, isLocked)}
      ${button(t("key.random"), panel.randomise, { kind: "primary", disabled: isLocked })}
    </div>
    ${keyFields(editor)}
    <p class="aside">${advice(editor)}</p>
  </section>`;
}

// Up to 512 inputs need not be visited for each letter of the message.
export const keyView = (panel: KeyPanel): unknown =>
  guard(
    [panel.editor.key, JSON.stringify(panel.editor.report), panel.editor.isLocked, panel.size, panel.role],
    () => draw(panel),
  );
