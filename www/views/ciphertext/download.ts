import { t } from "../../messages";
import type { DialogOf } from "../../store/panels/dialogs";
import { button } from "../widgets/controls";
import { html } from "../widgets/html";

const ENDINGS = ["txt", "csv", "json"] as const;

export function downloadBody({ isReady, save }: DialogOf<"download">): unknown {
  const buttons = ENDINGS.map((ending) =>
    button(t(`download.${ending}`), () => save(ending), { disabled: !isReady }),
  );
  return html`<p>${t("download.about")}</p>
    <div class="row">${buttons}</div>
    <p class="aside">${t("download.spreadsheets")}</p>`;
}
