// The paper's appendix, five columns at a time.
import { html, nothing, type TemplateResult } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { ref } from "lit-html/directives/ref.js";
import type { App } from "../../app";
import { Query } from "../../engine/query";
import type { Match } from "../../engine/types";
import { upTo } from "../../lists";
import { math } from "../../math/formula";
import { stretch } from "../../math/grids";
import { inline } from "../../math/mathml";
import { FUNCTIONS, type FunctionName } from "../../state/state";
import { iconButton, problem, segments, textField, type View } from "../../widgets/controls";
import { letter } from "../../widgets/letters";
import { shortNumber } from "../../widgets/number";

const COLUMNS_SHOWN = 5;
const COLUMNS = 65;

/** Scrolls the table alone: `scrollIntoView` would move the page under the search field. */
function centre(cell?: Element): void {
  requestAnimationFrame(() => {
    const scroller = cell?.closest(".scroller");
    if (!(cell instanceof HTMLElement) || !scroller) return;
    scroller.scrollTo(cell.offsetLeft - scroller.clientWidth / 2, cell.offsetTop - scroller.clientHeight / 2);
  });
}

export function appendixView(app: App): View {
  let view = { chosen: null as FunctionName | null, first: 1, sought: "" };
  const set = app.does((changes: Partial<typeof view>) => {
    view = { ...view, ...changes };
  });
  const entries = new Query(app, "tableEntries");
  const search = new Query(app, "searchTable", ({ code }) =>
    set({ first: code - ((code - 1) % COLUMNS_SHOWN) }),
  );

  function sheet(f: FunctionName, rows: string[][], match: Match | null): TemplateResult {
    const codes = upTo(COLUMNS_SHOWN).map((i) => view.first + i);
    const cell = (entry = "", isFound = false): TemplateResult => {
      const shown = entry.length > 16 ? shortNumber(entry, 10) : entry;
      return isFound ? html`<td ${ref(centre)}><mark>${shown}</mark></td>` : html`<td>${shown}</td>`;
    };
    return html`<div class="scroller appendix" tabindex="0" role="group" aria-label="The appendix table"><table>
      <thead><tr><th scope="col">${inline(math`m`)}</th>
        ${codes.map((code) => html`<th scope="col">${inline(math`m ⋅ ${stretch(f, code)}`)}<br /><span class="aside">reads as ${letter(app, code)}</span></th>`)}</tr></thead>
      <tbody>${rows.map(
        (row, i) => html`<tr><th scope="row">${i + 1}</th>
          ${codes.map((code) => cell(row[code - 1], match?.multiple === i + 1 && match.code === code))}</tr>`,
      )}</tbody></table></div>`;
  }

  return () => {
    const { chosen, first, sought } = view;
    const f = chosen ?? app.state.key.function;
    if (sought.trim()) search.ask(f, sought);
    else search.reset();
    const [rows, match] = [entries.ask(f).value, search.error ? null : search.value];
    const gap =
      match &&
      (match.gap < 5e-7
        ? ""
        : match.gap > 10
          ? ", but far off"
          : `, off by ${Number((100 * match.gap).toPrecision(2))}%`);
    return html`<section><h3>The appendix</h3>
      <div class="row toolbar ends">
        ${textField("Find a number, such as 1378859352", sought, (text) => set({ sought: text }))}
        ${segments(
          "Function in the table",
          FUNCTIONS.map((name) => [name, name] as const),
          f,
          (name) => set({ chosen: name }),
        )}
        <div class="chooser">
          ${iconButton("previous", "Lower codes", () => set({ first: first - COLUMNS_SHOWN }), first === 1)}
          <span>Codes ${first} to ${first + COLUMNS_SHOWN - 1}</span>
          ${iconButton("next", "Higher codes", () => set({ first: first + COLUMNS_SHOWN }), first + COLUMNS_SHOWN > COLUMNS)}
        </div>
      </div>
      <div role="status">${problem(search.error)}${
        match
          ? html`<p>The nearest entry is ${inline(math`${match.multiple} ${stretch(f, match.code)}`)}${gap}: it reads as ${letter(app, match.code)}.</p>`
          : nothing
      }</div>
      ${guard([rows, first, match], () => (rows ? sheet(f, rows, match) : nothing))}
    </section>`;
  };
}
