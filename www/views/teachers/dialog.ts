// "For teachers": the set-up, and then each form that it can take, with the steps for the teacher's platform.
import { t } from "../../messages";
import { EXERCISES } from "../../protocol";
import type { DialogOf } from "../../store/panels/dialogs";
import { type Marked, PLATFORMS } from "../../store/panels/teachers";
import { copyButton } from "../widgets/buttons";
import { button, checklist, problem, segments, textField } from "../widgets/controls";
import { html, type TemplateResult } from "../widgets/html";
import { say } from "../widgets/say";
import { SANDBOX, setUpView } from "./set-up";

function snippet(link: string, title: string): string {
  const frame = document.createElement("iframe");
  const attributes = {
    src: link,
    title,
    width: "100%",
    height: "760",
    sandbox: SANDBOX,
    allow: "clipboard-write",
  };
  for (const [name, value] of Object.entries(attributes)) frame.setAttribute(name, value);
  return frame.outerHTML;
}

const action = (label: string, run: (() => void) | null, kind = "primary"): TemplateResult =>
  button(label, () => run?.(), { kind, disabled: !run });

export function teachersBody(dialog: DialogOf<"teachers">): unknown {
  const { form, set, sharing, link } = dialog;
  const { platform } = form;
  const card = (name: "page" | "scorm" | "bank" | "frame" | "paper", controls: unknown): TemplateResult =>
    html`<section class="route"><h4>${t(`teachers.${name}.title`)}</h4><p class="aside">${t(`teachers.${name}.about`)}</p>
      ${controls}<ol>${name === "paper" ? say("teachers.paper.steps") : say(`teachers.${name}.steps`, { platform })}</ol></section>`;
  const platforms = PLATFORMS.map((name) => [name, t(`teachers.platform.${name}`)] as const);
  const marked = [
    ["lesson", t("teachers.the-lesson")] as const,
    ...EXERCISES.map((kind) => [kind, t(`exercise.${kind}.title`)] as const),
  ];
  const code = link && snippet(link, dialog.title);
  const frameControls = html`${textField(t("teachers.address"), dialog.address, (address) => set({ address }), "wide")} ${problem(dialog.addressError)}
    ${
      code &&
      html`<textarea class="code" rows="2" readonly translate="no" aria-label=${t("teachers.code")} .value=${code}></textarea>
      ${copyButton(t("teachers.copy"), (done) => sharing.copy(code, done))}`
    }`;
  const bankControls = html`<div class="row ends">
    ${action(t("teachers.moodle"), dialog.saveMoodle, platform === "moodle" ? "primary" : "")}
    ${action(t("teachers.qti"), dialog.saveQti, platform === "moodle" ? "" : "primary")}
    ${textField(t("teachers.variants"), form.variants, (variants) => set({ variants }), "narrow")}</div>${problem(dialog.bankError)}`;
  return html`${setUpView(dialog)}
    <div class="row toolbar"><h3>${t("teachers.take")}</h3>${segments(t("teachers.platforms"), platforms, platform, (chosen) => set({ platform: chosen }))}</div>
    <div class="routes">
      ${card("page", action(t("share.save"), dialog.savePage))}
      ${card("scorm", action(t("teachers.save-scorm"), dialog.saveScorm))}
      ${card("bank", bankControls)}
    </div>
    ${checklist<Marked>(t("teachers.marked"), marked, form.marked, (chosen) => set({ marked: chosen }))} ${problem(dialog.markedError)}
    <div class="routes">
      ${card("frame", frameControls)} ${card("paper", action(t("exercises.worksheets"), dialog.openWorksheets, ""))}
    </div>`;
}
