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

const LONGEST_WRITTEN_OUT = 16;

type Appendix = FailuresPanel["appendix"];

/** Scrolls the table alone: `scrollIntoView` would move the page under the search field. */
function centre(cell?: Element): void {
  requestAnimationFrame(() => {
    const scroller = cell?.closest(".scroller");
    if (!(cell instanceof HTMLElement) || !scroller) return;
    scroller.scrollTo(cell.offsetLeft - scroller.clientWidth / 2, cell.offsetTop - scroller.clientHeight / 2);
  });
}

function sheet({ name, first, match }: Appendix, rows: string[][]): TemplateResult {
  const codes = upTo(COLUMNS_SHOWN).map((i) => first + i);
  const cell = (entry = "", isFound = false): TemplateResult => {
    const shown = entry.length > LONGEST_WRITTEN_OUT ? shortNumber(entry, 10) : entry;
    return isFound ? html`<td ${ref(centre)}><mark>${shown}</mark></td>` : html`<td>${shown}</td>`;
  };
  const head = (code: number): TemplateResult =>
    html`<th scope="col">${inline(math`m ⋅ ${stretch(name, code)}`)}<br /><span class="aside">${say("appendix.reads-as", { letter: shapeOf(code) })}</span></th>`;
  return html`<div class="scroller appendix" tabindex="0" role="group" aria-label=${t("appendix.table")}><table>
    <thead><tr><th scope="col">${inline(math`m`)}</th>${codes.map(head)}</tr></thead>
    <tbody translate="no">${rows.map(
      (row, i) => html`<tr><th scope="row">${i + 1}</th>
        ${codes.map((code) => cell(row[code - 1], match?.multiple === i + 1 && match.code === code))}</tr>`,
    )}</tbody></table></div>`;
}

export function appendixView(appendix: Appendix): TemplateResult {
  const { name, sought, rows, match, first, turnTo } = appendix;
  const last = first + COLUMNS_SHOWN - 1;
  const nearest =
    match &&
    say("appendix.nearest", {
      entry: math`${match.multiple} ${stretch(name, match.code)}`,
      letter: shapeOf(match.code),
      ...gapOf(match.gap),
    });
  return html`<section><h3>${t("appendix.title")}</h3>
    <div class="row toolbar ends">
      ${textField(t("appendix.search"), sought, appendix.search)}
      ${segments(
        t("appendix.function"),
        FUNCTIONS.map((each) => [each, each] as const),
        name,
        appendix.choose,
      )}
      <div class="chooser">
        ${iconButton("previous", t("appendix.lower"), () => turnTo(first - COLUMNS_SHOWN), first === 1)}
        <span>${t("appendix.codes", { first, last })}</span>
        ${iconButton("next", t("appendix.higher"), () => turnTo(last + 1), last >= (rows?.[0]?.length ?? 0))}
      </div>
    </div>
    <div role="status">${problem(appendix.error)}${nearest ? html`<p>${nearest}</p>` : ""}</div>
    ${guard([rows, first, match], () => rows && sheet(appendix, rows))}
  </section>`;
}
