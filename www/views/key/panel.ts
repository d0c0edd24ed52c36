import { guard } from "lit-html/directives/guard.js";
import { t } from "../../messages";
import { isBlank } from "../../protocol";
import { PRESET_NAMES, type Preset } from "../../store/document/keys";
import type { KeyPanel } from "../../store/panels/key";
import { band } from "../band";
import { aside, button, type Choices, icon, select } from "../widgets/controls";
import { html, nothing, type TemplateResult } from "../widgets/html";
import { copyItem, menu } from "../widgets/menu";
import { say } from "../widgets/say";
import { functionChooser, keyFields } from "./editor";
import { SIZES } from "./sizes";

function presetChooser({ preset, usePreset, editor }: KeyPanel): TemplateResult {
  const presets: Choices<Preset | ""> = PRESET_NAMES.map((name) => [name, t(`key.preset.${name}`)]);
  const choices: Choices<Preset | ""> = preset ? presets : [["", t("key.own")], ...presets];
  const choose = (name: Preset | ""): void => {
    if (name) usePreset(name);
  };
  return select(t("key.presets"), choices, preset ?? "", choose, editor.isLocked);
}

function choosers(panel: KeyPanel): TemplateResult {
  const { editor } = panel;
  const random = editor.isLocked
    ? aside(t("key.locked"))
    : button([icon("die"), t("key.random")], () => editor.randomise("key"), { kind: "primary" });
  return html`<div class="key-choices">
    ${random} ${presetChooser(panel)}
    ${select(t("key.size"), SIZES, panel.size, panel.resize, editor.isLocked)} ${functionChooser(editor)}
  </div>`;
}

function draw(panel: KeyPanel): TemplateResult {
  const { editor, role } = panel;
  const items = [
    editor.isLocked ? nothing : button(t("key.import"), editor.openImport),
    copyItem(t("key.copy"), panel.copy),
    button(t("key.save"), panel.save),
  ];
  const hasUsualRole = role === "both" || isBlank(editor.key);
  return band({
    name: "key",
    title: t("panel.key"),
    menu: menu({ id: "key-menu", label: say("key.menu"), items }),
    margin: choosers(panel),
    body: keyFields(editor, hasUsualRole ? null : t(`key.role.${role}`)),
    open: editor.isLocked ? undefined : editor.openFile,
  });
}

/** Typing the message leaves the key alone, so it is drawn again only when something in it changes. */
export function keyView(panel: KeyPanel): unknown {
  const { key, reportedKey, isLocked, repairAroundCell } = panel.editor;
  return guard([key, reportedKey, isLocked, repairAroundCell?.rows, panel.size, panel.role], () =>
    draw(panel),
  );
}
