import { ref } from "lit-html/directives/ref.js";
import type { Decrypted } from "../engine/cipher";
import { t } from "../messages";
import type { DecryptionPanel } from "../store/panels/decryption";
import type { KeyEditor } from "../store/panels/key";
import { band } from "./band";
import { functionChooser, keyFields } from "./key/editor";
import { aside, button, icon, problem, toggle } from "./widgets/controls";
import { html, nothing, type TemplateResult } from "./widgets/html";
import { longText } from "./widgets/long-text";
import { say } from "./widgets/say";

function failureCount({ verdicts, failed }: Decrypted): string {
  const total = verdicts.length;
  if (failed <= 1) return "";
  return t(failed === total ? "decryption.all-fail" : "decryption.some-fail", { failed, total });
}

function verdict(decrypted: Decrypted, select: (block: number) => void, keyOffer: unknown): unknown {
  const { verdicts, approximate, failed, error } = decrypted;
  const count = verdicts.length;
  if (error) {
    const goTo = button(t("decryption.go-to"), () => select((error.block ?? 1) - 1), { kind: "link" });
    return problem(error, failureCount(decrypted), failed < count ? goTo : keyOffer);
  }
  if (approximate > 0) return aside([icon("near"), " ", t("decryption.approximate", { count: approximate })]);
  if (count === 0) return nothing;
  return html`<p class="good">${icon("right")} ${t("decryption.confirmed", { count })}</p>`;
}

function status({ decrypted, hasKey, hasMistake, enterSendersKey, select }: DecryptionPanel): unknown {
  const keyOffer = enterSendersKey && button(t("decryption.enter-key"), enterSendersKey, { kind: "link" });
  if (decrypted) return verdict(decrypted, select, keyOffer);
  if (hasKey && !hasMistake) return nothing;
  return aside([t(hasKey ? "common.out-of-date" : "decryption.no-key"), " ", keyOffer]);
}

/** On a laptop it opens below the edge of the screen. A page that opens with it must not scroll. */
function revealIfJustAskedFor(element?: Element): void {
  requestAnimationFrame(() => {
    const isAskedFor = element?.closest(".band")?.querySelector("[role=switch]:focus");
    if (isAskedFor) element?.scrollIntoView({ block: "nearest" });
  });
}

function otherKeyView(editor: KeyEditor, { useOtherKey, copyFirstKey }: DecryptionPanel): TemplateResult {
  return html`<div class="other-key" ${ref(revealIfJustAskedFor)}>
    ${aside(say("decryption.other-key"))}
    <div class="row ends">
      ${button(t("decryption.import"), editor.openImport)}
      ${button(t("decryption.draw"), () => useOtherKey(true))}
      ${copyFirstKey && button(t("decryption.copy-first"), copyFirstKey)} ${functionChooser(editor)}
    </div>
    ${keyFields(editor)}
  </div>`;
}

export function decryptionView(panel: DecryptionPanel): TemplateResult {
  const { text, isStale } = panel.area;
  const area = longText({
    id: "decrypted",
    kind: "prose",
    value: text,
    onInput: null,
    copy: panel.copy,
    isStale,
  });
  return band({
    name: "decryption",
    title: html`<label for="decrypted">${t("decryption.title")}</label>`,
    margin: toggle(t("decryption.switch"), panel.usesOtherKey, panel.useOtherKey, "switch"),
    body: html`${area}
      <div id="decrypted-status" role="status">${status(panel)}</div>
      ${panel.otherKey && otherKeyView(panel.otherKey, panel)}`,
  });
}
