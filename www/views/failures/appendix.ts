// The paper's appendix, five columns at a time.
import { guard } from "lit-html/directives/guard.js";
import { ref } from "lit-html/directives/ref.js";
import { upTo } from "../../lists";
import { math } from "../../math/formula";
import { stretch } from "../../math/grids";
import { t } from "../../messages";
import { FUNCTIONS } from "../../protocol";
import { shapeOf } from "../../store/letters";
import { COLUMNS_SHOWN, type FailuresPanel } from "../../store/panels/failures";
import { iconButton, problem, segments, textField } from "../widgets/controls";
import { html, type TemplateResult } from "../widgets/html";
import { inline } from "../widgets/mathml";
import { shortNumber } from "../widgets/number";
import { say } from "../widgets/say";
import { gapOf } from "./lookup";

/** A longer entry is shortened. */
const MAX_ENTRY_CHARACTERS = 16;

type Appendix = FailuresPanel["appendix"];

/** Scrolls the table alone: `scrollIntoView` would move the page under the search field. */
function scrollToCentre(element?: Element): void {
  const cell = element as HTMLElement | undefined;
  requestAnimationFrame(() => {
    const scroller = cell?.closest(".scroller");
    if (!cell || !scroller) return;
    scroller.scrollTo(cell.offsetLeft - scroller.clientWidth / 2, cell.offsetTop - scroller.clientHeight / 2);
  });
}

function cell(entry: string, isMatch: boolean): TemplateResult {
  const shown = entry.length > MAX_ENTRY_CHARACTERS ? shortNumber(entry, 10) : entry;
  return isMatch ? html`<td ${ref(scrollToCentre)}><mark>${shown}</mark></td>` : html`<td>${shown}</td>`;
}

function tableView({ name, first, match }: Appendix, rows: string[][]): TemplateResult {
  const codes = upTo(COLUMNS_SHOWN).map((i) => first + i);
  const heads = codes.map((code) => {
    const formula = inline(math`m ⋅ ${stretch(name, code)}`);
    const letter = say("appendix.reads-as", { letter: shapeOf(code) });
    return html`<th scope="col">${formula}<br /><span class="aside">${letter}</span></th>`;
  });
  const body = rows.map((entries, i) => {
    const multiple = i + 1;
    const isMatch = (code: number): boolean => match?.multiple === multiple && match.code === code;
    const cells = codes.map((code) => cell(entries[code - 1] ?? "", isMatch(code)));
    return html`<tr><th scope="row">${multiple}</th> ${cells}</tr>`;
  });
  return html`<div class="scroller appendix" tabindex="0" role="group"
      aria-label=${t("appendix.table")}><table>
    <thead><tr><th scope="col">${inline(math`m`)}</th>${heads}</tr></thead>
    <tbody translate="no">${body}</tbody></table></div>`;
}

function columnChooser({ rows, first, turnTo }: Appendix): TemplateResult {
  const last = first + COLUMNS_SHOWN - 1;
  const columnCount = rows?.[0]?.length ?? 0;
  return html`<div class="chooser">
    ${iconButton("previous", t("appendix.lower"), () => turnTo(first - COLUMNS_SHOWN), first === 1)}
    <span>${t("appendix.codes", { first, last })}</span>
    ${iconButton("next", t("appendix.higher"), () => turnTo(last + 1), last >= columnCount)}
  </div>`;
}

/** Names the entry that is nearest to the number searched for. */
function matchView({ name, match }: Appendix): unknown {
  if (!match) return "";
  const entry = math`${match.multiple} ${stretch(name, match.code)}`;
  return html`<p>${say("appendix.nearest", { entry, letter: shapeOf(match.code), ...gapOf(match.gap) })}</p>`;
}

export function appendixView(appendix: Appendix): TemplateResult {
  const { name, sought, rows, match, first } = appendix;
  const functions = FUNCTIONS.map((each) => [each, each] as const);
  return html`<section><h3>${t("appendix.title")}</h3>
    <div class="row toolbar ends">
      ${textField(t("appendix.search"), sought, appendix.search)}
      ${segments(t("appendix.function"), functions, name, appendix.choose)}
      ${columnChooser(appendix)}
    </div>
    <div role="status">${problem(appendix.error)}${matchView(appendix)}</div>
    ${guard([rows, first, match], () => rows && tableView(appendix, rows))}
  </section>`;
}
