// What is wrong with a part of a key, and what would mend it.
import { t } from "../../messages";
import { message } from "../../messages/message";
import type { MatrixName, Rows } from "../../protocol";
import type { KeyEditor } from "../../store/panels/key";
import { aside, button, howRead, problem } from "../widgets/controls";
import { html, nothing } from "../widgets/html";

/** Such as cos(45), which is probably meant in degrees. */
const BARE_ANGLE = /(cos|sin)\s*\(?\s*-?\d{2,}\s*\)?\s*$/i;

/** The other rows all but fix a mistyped one, so the nearest matrix may take back the reader's edit. */
function repairs({ repairAroundCell, setMatrix }: KeyEditor, name: MatrixName, nearest: Rows): unknown {
  const around = repairAroundCell?.name === name ? repairAroundCell : null;
  const keep = around && button(t("key.keep-entry", around), () => setMatrix(name, around.rows));
  return html`<div class="repairs">
    ${keep} ${button(t("key.repair"), () => setMatrix(name, nearest))} ${aside(t("key.repair-note"))}
  </div>`;
}

export function matrixMistake(editor: KeyEditor, name: MatrixName): unknown {
  const report = editor.report?.[name];
  if (!report?.error) return nothing;
  const { error, nearest, faultyRows } = report;
  const rowsAtFault = faultyRows.length > 1 ? t("key.rows-at-fault", { rows: faultyRows }) : "";
  const hasBareAngle = editor.key[name].flat().some((entry) => BARE_ANGLE.test(entry));
  const cause = problem(error, rowsAtFault, hasBareAngle ? t("key.radians") : "");
  return html`${cause}${nearest && !editor.isLocked ? repairs(editor, name, nearest) : nothing}`;
}

/** Its mistake or, where it was not typed as a plain list, how it was read. */
export function permutationStatus({ key, report }: KeyEditor): unknown {
  const list = report?.permutation?.value.join(" ");
  const asList = list && list !== key.permutation.trim() ? [message("import.list", { list })] : [];
  return [problem(report?.permutationError), howRead([...(report?.permutation?.notes ?? []), ...asList])];
}
