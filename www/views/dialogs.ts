import { t } from "../messages";
import type { DialogOf, OpenDialog } from "../store/panels/dialogs";
import type { LessonPanel } from "../store/panels/lesson";
import type { WorkingPanel } from "../store/panels/working";
import type { Screen } from "../store/screen";
import { downloadBody } from "./ciphertext/download";
import { receiveBody } from "./ciphertext/receive";
import { sendBody } from "./ciphertext/send";
import { worksheetsBody } from "./exercises/worksheet-dialog";
import { entriesBody } from "./key/entries";
import { importBody } from "./key/import";
import { lessonSlides } from "./lesson/panel";
import { presentation, type Slides } from "./present";
import { shareBody } from "./share";
import { teachersBody } from "./teachers/dialog";
import { button } from "./widgets/controls";
import { dialog } from "./widgets/dialog";
import { html } from "./widgets/html";
import { workingSlides } from "./working/panel";

/** A text area with more than this would freeze the page. */
const MAX_SELECTABLE = 2_000_000;

function selectableText(text: string): unknown {
  if (text.length > MAX_SELECTABLE) return html`<p>${t("transfer.too-long")}</p>`;
  return html`<textarea class="code" rows="10" readonly autofocus data-selected translate="no"
    aria-label=${t("transfer.text")} .value=${text}></textarea>`;
}

/** Where the clipboard or downloads are forbidden, the reader is given the text to copy by hand. */
function manualCopyView({ text, fileName }: DialogOf<"select">): unknown {
  if (text === null) return html`<p>${t("transfer.no-file", { name: fileName ?? "" })}</p>`;
  const reason =
    fileName === null ? t("transfer.no-clipboard") : t("transfer.no-download", { name: fileName });
  return html`<p>${reason}</p> ${selectableText(text)}`;
}

const selectBody = (contents: DialogOf<"select">): unknown =>
  html`${manualCopyView(contents)}
    ${contents.back && html`<div class="row">${button(t("common.back"), contents.back)}</div>`}`;

function titleAndBody(contents: Exclude<OpenDialog["contents"], { kind: "present" }>): [string, unknown] {
  switch (contents.kind) {
    case "share":
      return [t("share.title"), shareBody(contents)];
    case "teachers":
      return [t("teachers.title"), teachersBody(contents)];
    case "download":
      return [t("download.title"), downloadBody(contents)];
    case "worksheets":
      return [t("worksheets.title"), worksheetsBody(contents)];
    case "entries":
      return [t("key.entries.title"), entriesBody(contents)];
    case "send":
      return [t("send.title"), sendBody(contents)];
    case "receive":
      return [t("receive.title"), receiveBody(contents)];
    case "import":
      return [t(contents.which === "key" ? "import.title" : "import.other-title"), importBody(contents)];
    case "select":
      return [contents.fileName ?? t("transfer.title"), selectBody(contents)];
  }
}

function slidesOf({ open, panel }: NonNullable<Screen["tabs"]>): Slides | null {
  if (open === "lesson") return lessonSlides(panel as LessonPanel);
  return open === "working" ? workingSlides(panel as WorkingPanel) : null;
}

export function dialogView({ contents, close }: OpenDialog, tabs: Screen["tabs"]): unknown {
  if (contents.kind !== "present") return dialog(`${contents.kind}-dialog`, ...titleAndBody(contents), close);
  const slides = tabs && slidesOf(tabs);
  return slides && presentation({ slides, close });
}
