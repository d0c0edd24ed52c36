import type { Decrypted } from "../engine/cipher";
import { t } from "../messages";
import type { DecryptionPanel } from "../store/panels/decryption";
import type { KeyEditor } from "../store/panels/key";
import { keyFields } from "./key/editor";
import { button, icon, problem, toggle } from "./widgets/controls";
import { html, nothing, type TemplateResult } from "./widgets/html";
import { longText } from "./widgets/long-text";
import { say } from "./widgets/say";

/** With this many blocks, all are in view already. */
const BLOCKS_IN_VIEW = 3;

function verdict(
  { verdicts, approximate, failed, error }: Decrypted,
  select: (block: number) => void,
  offer: unknown,
): unknown {
  const total = verdicts.length;
  if (error) {
    const others =
      failed > 1
        ? t(failed === total ? "decryption.all-fail" : "decryption.some-fail", { failed, total })
        : "";
    const show = button(t("decryption.go-to"), () => select((error.block ?? 1) - 1), { kind: "link" });
    return problem(error, others, total > BLOCKS_IN_VIEW && failed < total ? show : offer);
  }
  if (approximate > 0)
    return html`<p class="aside">${icon("near")} ${t("decryption.approximate", { count: approximate })}</p>`;
  return total > 0
    ? html`<p class="good">${icon("right")} ${t("decryption.confirmed", { count: total })}</p>`
    : nothing;
}

function status({ decrypted, hasKey, hasMistake, enterSendersKey, select }: DecryptionPanel): unknown {
  const offer = enterSendersKey ? button(t("decryption.enter-key"), enterSendersKey, { kind: "link" }) : "";
  if (decrypted) return verdict(decrypted, select, offer);
  if (hasKey && !hasMistake) return nothing;
  return html`<p class="aside">${t(hasKey ? "common.out-of-date" : "decryption.no-key")} ${offer}</p>`;
}

function otherKey(editor: KeyEditor, { useOtherKey, copyFirstKey }: DecryptionPanel): TemplateResult {
  return html`<div class="other-key">
    <p class="aside">${say("decryption.other-key")}</p>
    <div class="row">
      ${button(t("decryption.import"), editor.openImport)} ${button(t("decryption.draw"), () => useOtherKey(true))}
      ${copyFirstKey ? button(t("decryption.copy-first"), copyFirstKey) : nothing}
    </div>
    ${keyFields(editor)}
  </div>`;
}

export function decryptionView(panel: DecryptionPanel): TemplateResult {
  const { text, isStale } = panel.area;
  return html`<section class="card decryption">
    <div class="heading">
      <h2><label for="decrypted">${t("decryption.title")}</label></h2>
      ${toggle(t("decryption.switch"), panel.usesOtherKey, panel.useOtherKey, "switch")}
    </div>
    ${longText({ id: "decrypted", kind: "prose", value: text, onInput: null, isStale })}
    <div id="decrypted-status" role="status">${status(panel)}</div>
    ${panel.otherKey ? otherKey(panel.otherKey, panel) : nothing}
  </section>`;
}
