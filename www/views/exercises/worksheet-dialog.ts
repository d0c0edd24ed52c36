import { html, nothing } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { keyed } from "lit-html/directives/keyed.js";
import { live } from "lit-html/directives/live.js";
import type { App } from "../../app";
import { Query } from "../../engine/query";
import { upTo } from "../../lists";
import { button, checklist, problem, segments, textField, typed } from "../../widgets/controls";
import type { Dialog } from "../../widgets/dialog";
import { download } from "../../widgets/transfer";
import { count } from "../../words";
import { KINDS, worded } from "./wording";
import { type Worksheets, worksheetHtml, worksheetLatex } from "./worksheet";

const MOST_STUDENTS = 300;
const VERSIONS = [
  [false, "Worksheets"],
  [true, "Answer key"],
] as const;

function studentsIn(list: string): string[] {
  if (!/^\s*\d+\s*$/.test(list))
    return list
      .split("\n")
      .map((line) => line.trim())
      .filter(Boolean);
  // A long number is a student's own, not a head count.
  return list.trim().length > 4 ? [list.trim()] : upTo(Number(list)).map((i) => `Student ${i + 1}`);
}

/** Each sheet gets a new frame, because Chrome drops a change of `srcdoc` while a sandboxed frame is loading. */
function preview(sheet: string): unknown {
  return keyed(sheet, html`<iframe class="paper" title="The first sheet" sandbox srcdoc=${sheet}></iframe>`);
}

export function worksheetDialog(app: App): Dialog {
  const query = new Query(app, "variants");
  let form = {
    title: "The orthogonal-matrix cipher",
    list: "24",
    kinds: KINDS.map(([kind]) => kind),
    isKey: false,
  };

  const set = app.does((changes: Partial<typeof form>) => {
    form = { ...form, ...changes };
  });

  function sheets(most = MOST_STUDENTS): Worksheets {
    const [students, seeds] = [studentsIn(form.list), query.answered?.[1] ?? []];
    const variants = (query.value ?? []).slice(0, most).map((statements, i) => ({
      student: students[i] ?? "",
      seed: seeds[i] ?? "",
      exercises: statements.map(worded),
    }));
    return { title: form.title, isKey: form.isKey, variants };
  }

  const fileName = (ending: string): string => `${form.isKey ? "answer-key" : "worksheets"}.${ending}`;
  const saveHtml = (): void => download(app, fileName("html"), "text/html", worksheetHtml(sheets()));

  /** A sandbox may forbid printing without a word, so a frame gives the page as a file. */
  function print(event: Event): void {
    if (parent !== window) {
      saveHtml();
      return;
    }
    const frame = document.createElement("iframe");
    frame.className = "unseen";
    frame.title = "Pages to print";
    frame.tabIndex = -1;
    frame.srcdoc = worksheetHtml(sheets());
    frame.onload = () => frame.contentDocument?.fonts.ready.then(() => frame.contentWindow?.print());
    (event.target as Element).closest("dialog")?.append(frame);
  }

  const body = (): unknown => {
    const students = studentsIn(form.list);
    const fault = /^\s*(-\d+|\d*[.,]\d+)\s*$/.test(form.list)
      ? "the number of students must be a whole number"
      : students.length === 0 || students.length > MOST_STUDENTS
        ? `a class must have from 1 to ${MOST_STUDENTS} students, not ${students.length}`
        : form.kinds.length === 0 && "choose at least one exercise";
    if (!fault)
      query.ask(
        form.kinds,
        students.map((_, i) => `${app.state.seed}/${i + 1}`),
      );
    const disabled = Boolean(fault) || query.isRunning;
    return html`${textField("Title", form.title, (title) => set({ title }), "wide")}
      <label class="field wide"><span>Students: how many, or their names, one to a line</span>
        <textarea rows="3" .value=${live(form.list)} @input=${(event: Event) => set({ list: typed(event) })}></textarea></label>
      ${checklist("Exercises", KINDS, form.kinds, (kinds) => set({ kinds }))}
      <div role="status">${fault ? problem({ message: fault }) : html`<p class="aside">${count(students.length, "variant")}, one to a page. The first is shown below.</p>`}</div>
      <div class="row">
        ${segments("Version", VERSIONS, form.isKey, (isKey) => set({ isKey }))}
        ${button("Print", print, { kind: "primary", disabled })} ${button("Save as HTML", saveHtml, { disabled })}
        ${button("Save as LaTeX", () => download(app, fileName("tex"), "application/x-tex", worksheetLatex(sheets())), { disabled })}
      </div>
      ${fault || !query.value ? nothing : guard([form, query.value], () => preview(worksheetHtml(sheets(1))))}`;
  };
  return { title: "Worksheets for a class", body };
}
