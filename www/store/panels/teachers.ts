// "For teachers": one set-up, and each form in which it can be taken away.
import { type Bytes, fingerprint } from "../../bytes";
import { fileName } from "../../exports/files";
import { moodleXml } from "../../exports/moodle";
import { qtiPackage } from "../../exports/qti";
import type { Bank } from "../../exports/questions";
import { scormPackage } from "../../exports/scorm";
import { inLanguage, languageOf, t } from "../../messages";
import type { Language } from "../../messages/language";
import { type Fault, fault } from "../../messages/message";
import { EXERCISES, type Kind } from "../../protocol";
import { coursePage, frameFragment, savedPage } from "../document/handouts";
import type { Options } from "../document/options";
import type { Page } from "../host";
import type { Work } from "../jobs";
import type { TripQuery } from "../round-trip";
import type { Session } from "../session";
import { download } from "../transfer";
import { publicSeed } from "./secret-seeds";
import { sharingOf } from "./sharing";

export const PLATFORMS = ["moodle", "canvas", "blackboard", "brightspace"] as const;
/** Something that a course package can mark. */
export type Marked = "lesson" | Kind;

/** The rarest kind, "Find the order", has only 152 variants, and the last of them are slow to come by. */
const MAX_VARIANTS = 50;
/** A URL parameter with such a name may be a credential, which must not be passed on to students. */
const CREDENTIAL_NAME = /verifier|token|sess|sig|auth|key|jwt|ticket|code|nonce|secret|passw/i;

/** The options that students will get, and the dialog's other fields. */
interface TeachersForm extends Options {
  platform: (typeof PLATFORMS)[number];
  marked: Marked[];
  /** How many variants of each question a bank holds, as typed. */
  variants: string;
  /** Where the page is hosted, as typed. Null until the teacher types it. */
  address: string | null;
}

export const teachersFormState = (session: Session) =>
  session.remember<TeachersForm>("teachers", {
    ...session.options,
    panels: session.options.panels.filter((panel) => panel !== "share"),
    platform: "moodle",
    marked: ["lesson", ...EXERCISES],
    variants: "20",
    address: null,
  });

/** An exported text cannot follow its reader's browser, so there "auto" means the teacher's language. */
export const exportLanguage = (session: Session, { lang }: Options): Language =>
  lang === "auto" ? session.language : languageOf(lang);

function titleOf(session: Session, form: TeachersForm): string {
  return form.heading.trim() || inLanguage(exportLanguage(session, form), () => t("teachers.default-title"));
}

const markedKinds = (form: TeachersForm): Kind[] => EXERCISES.filter((kind) => form.marked.includes(kind));

/** Null unless `address` is a web address. */
function withoutCredentials(address: string): string | null {
  if (!/^https?:\/\/[^\s#]+$/i.test(address) || !URL.canParse(address)) return null;
  const url = new URL(address);
  url.username = "";
  url.password = "";
  // Some servers put a session in the path, as in `;jsessionid=…`.
  url.pathname = url.pathname.replace(/;[^/]*/g, "");
  for (const name of [...url.searchParams.keys()]) {
    if (CREDENTIAL_NAME.test(name)) url.searchParams.delete(name);
  }
  return url.href;
}

interface ExportedFile {
  /** What follows the title in the file's name. */
  suffix: string;
  type: string;
}

const SCORM_FILE: ExportedFile = { suffix: "-scorm.zip", type: "application/zip" };
const MOODLE_FILE: ExportedFile = { suffix: "-moodle.xml", type: "application/xml" };
const QTI_FILE: ExportedFile = { suffix: "-qti.zip", type: "application/zip" };

function saveFile(session: Session, title: string, file: ExportedFile, build: Work<string | Bytes>): void {
  session.command(`file ${file.suffix}`, build, (contents) => {
    download(session, fileName(title, file.suffix), file.type, contents);
  });
}

function saveScorm(session: Session, form: TeachersForm, page: Page, stored: object): void {
  const title = titleOf(session, form);
  const course = { hasLesson: form.marked.includes("lesson"), kinds: markedKinds(form) };
  const saved = coursePage(stored, publicSeed(session), { ...form, heading: title }, course);
  saveFile(session, title, SCORM_FILE, () => scormPackage(title, page.withState(saved)));
}

/** The identifier comes from the bank's contents, so that different banks never share one. */
function writeQti(bank: Bank): Promise<Bytes> {
  const hash = fingerprint(JSON.stringify(bank)).replace(":", "_");
  return qtiPackage(bank, `orthocipher_${hash}`);
}

function bankErrorOf(variants: number, kinds: Kind[]): Fault | null {
  if (variants < 1 || variants > MAX_VARIANTS) return fault("teachers.bad-count", { most: MAX_VARIANTS });
  if (kinds.length === 0) return fault("worksheets.no-kinds");
  return null;
}

/** Question banks, for a course platform's own quizzes. */
function bankExports(session: Session, form: TeachersForm) {
  const kinds = markedKinds(form);
  const variants = /^\d+$/.test(form.variants.trim()) ? Number(form.variants) : 0;
  const bankError = bankErrorOf(variants, kinds);

  function saveBank(file: ExportedFile, write: (bank: Bank) => string | Promise<Bytes>): void {
    const title = titleOf(session, form);
    const language = exportLanguage(session, form);
    saveFile(session, title, file, async (call) => {
      const groups = await call("bank", kinds, publicSeed(session), variants);
      return inLanguage(language, () => write({ title, instructions: form.instructions, groups }));
    });
  }

  return {
    bankError,
    saveMoodle: bankError ? null : () => saveBank(MOODLE_FILE, moodleXml),
    saveQti: bankError ? null : () => saveBank(QTI_FILE, writeQti),
  };
}

export function teachersDialog(session: Session, tripQuery: TripQuery, page: Page) {
  const state = teachersFormState(session);
  const form = state.get();
  const sharing = sharingOf(session, tripQuery, page);
  const { stored, packed, save } = sharing;
  const address = form.address ?? (sharing.isOnDisk ? "" : page.address);
  const publicAddress = withoutCredentials(address.trim());
  const hasPanels = form.panels.length > 0;
  const hasMarked = form.marked.length > 0;
  return {
    kind: "teachers" as const,
    form,
    set: state.set,
    sharing,
    title: titleOf(session, form),
    panelsError: hasPanels ? null : fault("teachers.no-panels"),
    /** What the preview opens. */
    saved: stored && hasPanels ? savedPage(stored, form) : null,
    withState: page.withState,
    savePage: hasPanels && save ? () => save(form) : null,
    address,
    addressError: address.trim() && !publicAddress ? fault("teachers.bad-address") : null,
    link: hasPanels && publicAddress && packed ? `${publicAddress}#${frameFragment(form, packed)}` : null,
    markedError: hasMarked ? null : fault("teachers.nothing-marked"),
    saveScorm: stored && hasMarked ? () => saveScorm(session, form, page, stored) : null,
    ...bankExports(session, form),
    openWorksheets: () => session.set({ dialog: { kind: "worksheets", parent: session.dialog } }),
  };
}
