// What is wrong with a part of a key, and what would mend it.
import { t } from "../../messages";
import { message } from "../../messages/message";
import type { MatrixName } from "../../protocol";
import type { KeyEditor } from "../../store/panels/key";
import { aside, button, howRead, problem } from "../widgets/controls";
import { html, nothing } from "../widgets/html";

/** Such as cos(45), which is probably meant in degrees. */
const BARE_ANGLE = /(cos|sin)\s*\(?\s*-?\d{2,}\s*\)?\s*$/i;

export function matrixMistake(editor: KeyEditor, name: MatrixName): unknown {
  const report = editor.report?.[name];
  if (!report?.error) return nothing;
  const { error, nearest, faultyRows } = report;
  const rowsAtFault = faultyRows.length > 1 ? t("key.rows-at-fault", { rows: faultyRows }) : "";
  const hasBareAngle = editor.key[name].flat().some((entry) => BARE_ANGLE.test(entry));
  const repair =
    nearest && !editor.isLocked && button(t("key.repair"), () => editor.setMatrix(name, nearest));
  const note = faultyRows.length < editor.key[name].length ? aside(t("key.repair-note")) : nothing;
  const cause = problem(error, rowsAtFault, hasBareAngle ? t("key.radians") : "");
  return html`${cause}${repair ? [repair, note] : nothing}`;
}

/** Its mistake or, where it was not typed as a plain list, how it was read. */
export function permutationStatus({ key, report }: KeyEditor): unknown {
  const list = report?.permutation?.value.join(" ");
  const asList = list && list !== key.permutation.trim() ? [message("import.list", { list })] : [];
  return [problem(report?.permutationError), howRead([...(report?.permutation?.notes ?? []), ...asList])];
}
