// "For teachers": the set-up, and then each way to hand it out, with the steps for the teacher's platform.
import { t } from "../../messages";
import { EXERCISES } from "../../protocol";
import type { DialogOf } from "../../store/panels/dialogs";
import { type Marked, PLATFORMS } from "../../store/panels/teachers";
import { copyButton } from "../widgets/buttons";
import { aside, button, checklist, problem, segments, textField } from "../widgets/controls";
import { html, nothing, type TemplateResult } from "../widgets/html";
import { say } from "../widgets/say";
import { SANDBOX, setUpView } from "./set-up";

function embedCode(link: string, title: string): string {
  const frame = document.createElement("iframe");
  const attributes = {
    src: link,
    title,
    width: "100%",
    height: "760",
    sandbox: SANDBOX,
    allow: "clipboard-write; fullscreen",
  };
  for (const [name, value] of Object.entries(attributes)) frame.setAttribute(name, value);
  return frame.outerHTML;
}

type Dialog = DialogOf<"teachers">;
type Route = "page" | "scorm" | "bank" | "frame" | "paper";

/** A button that is disabled while there is nothing to run. */
const action = (label: string, run: (() => void) | null, kind = "primary"): TemplateResult =>
  button(label, () => run?.(), { kind, disabled: !run });

function routeCard({ form: { platform } }: Dialog, route: Route, controls: unknown): TemplateResult {
  const title = t(`teachers.${route}.title`);
  const steps =
    route === "paper" ? say("teachers.paper.steps") : say(`teachers.${route}.steps`, { platform });
  return html`<section class="route"><h4>${title}</h4>${aside(t(`teachers.${route}.about`))}
    ${controls}<ol>${steps}</ol></section>`;
}

function embedCodeView({ link, title, sharing }: Dialog): unknown {
  if (!link) return nothing;
  const code = embedCode(link, title);
  return html`<textarea class="code" rows="2" readonly translate="no" aria-label=${t("teachers.code")}
      .value=${code}></textarea>
    ${copyButton(t("teachers.copy"), (done) => sharing.copy(code, done))}`;
}

function frameControls(dialog: Dialog): TemplateResult {
  const field = textField(
    t("teachers.address"),
    dialog.address,
    (address) => dialog.set({ address }),
    "wide",
  );
  return html`${field} ${problem(dialog.addressError)} ${embedCodeView(dialog)}`;
}

function bankControls({ form, set, saveMoodle, saveQti, bankError }: Dialog): TemplateResult {
  const isMoodle = form.platform === "moodle";
  const variantsField = textField(
    t("teachers.variants"),
    form.variants,
    (variants) => set({ variants }),
    "narrow",
  );
  return html`<div class="row ends">
    ${action(t("teachers.moodle"), saveMoodle, isMoodle ? "primary" : "")}
    ${action(t("teachers.qti"), saveQti, isMoodle ? "" : "primary")}
    ${variantsField}</div>${problem(bankError)}`;
}

function platformChooser({ form, set }: Dialog): TemplateResult {
  const platforms = PLATFORMS.map((name) => [name, t(`teachers.platform.${name}`)] as const);
  return segments(t("teachers.platforms"), platforms, form.platform, (platform) => set({ platform }));
}

/** Chooses what counts towards a student's mark. */
function markedChooser({ form, set }: Dialog): TemplateResult {
  const choices = [
    ["lesson", t("teachers.the-lesson")] as const,
    ...EXERCISES.map((kind) => [kind, t(`exercise.${kind}.title`)] as const),
  ];
  return checklist<Marked>(t("teachers.marked"), choices, form.marked, (marked) => set({ marked }));
}

export function teachersBody(dialog: Dialog): unknown {
  return html`${setUpView(dialog)}
    <div class="row toolbar"><h3>${t("teachers.take")}</h3>${platformChooser(dialog)}</div>
    <div class="routes">
      ${routeCard(dialog, "page", action(t("share.save"), dialog.savePage))}
      ${routeCard(dialog, "scorm", action(t("teachers.save-scorm"), dialog.saveScorm))}
      ${routeCard(dialog, "bank", bankControls(dialog))}
    </div>
    ${markedChooser(dialog)} ${problem(dialog.markedError)}
    <div class="routes">
      ${routeCard(dialog, "frame", frameControls(dialog))}
      ${routeCard(dialog, "paper", action(t("exercises.worksheets"), dialog.openWorksheets, ""))}
    </div>`;
}
