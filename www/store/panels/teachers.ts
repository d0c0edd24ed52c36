// "For teachers": one set-up, and each form in which it can be taken away.
import { type Bytes, fingerprint } from "../../bytes";
import { fileName } from "../../exports/files";
import { moodleXml } from "../../exports/moodle";
import { qtiPackage } from "../../exports/qti";
import type { Bank } from "../../exports/questions";
import { scormPackage } from "../../exports/scorm";
import { inLanguage, t } from "../../messages";
import { fault } from "../../messages/message";
import { EXERCISES, type Kind } from "../../protocol";
import { type Options, PANELS } from "../document/options";
import { withSetUp } from "../document/set-up";
import type { Page } from "../host";
import type { Work } from "../jobs";
import type { Worked } from "../round-trip";
import type { Session } from "../session";
import { download } from "../transfer";
import { sharingOf } from "./sharing";

export const PLATFORMS = ["moodle", "canvas", "blackboard", "brightspace"] as const;
export type Marked = "lesson" | Kind;

/** The rarest kind, "Find the order", has only 152 variants, and the last of them are slow to come by. */
const MAX_VARIANTS = 50;
/** Parameters by these names let in whoever holds the address. */
const TOKEN = /verifier|token|sess|sig|auth|key|jwt|ticket|code|nonce|secret|passw/i;

export const setUpOf = (session: Session) =>
  session.remember("teachers", {
    ...session.options,
    panels: session.options.panels.filter((panel) => panel !== "share") as Options["panels"],
    platform: "moodle" as (typeof PLATFORMS)[number],
    marked: ["lesson", ...EXERCISES] as Marked[],
    variants: "20",
    address: null as string | null,
  });

/** Null unless it is a web address. */
function withoutTokens(address: string): string | null {
  if (!/^https?:\/\/[^\s#]+$/i.test(address) || !URL.canParse(address)) return null;
  const url = new URL(address);
  [url.username, url.password, url.pathname] = ["", "", url.pathname.replace(/;[^/]*/g, "")];
  for (const name of [...url.searchParams.keys()]) if (TOKEN.test(name)) url.searchParams.delete(name);
  return url.href;
}

export function teachersDialog(session: Session, worked: Worked, page: Page) {
  const { get, set } = setUpOf(session);
  const form = get();
  const sharing = sharingOf(session, worked, page);
  const { stored } = sharing;
  const language = session.languageOf(form);
  const title = form.heading.trim() || inLanguage(language, () => t("teachers.default-title"));
  const address = form.address ?? (sharing.isOnDisk ? "" : page.address);
  const hosted = withoutTokens(address.trim());
  const kinds = EXERCISES.filter((kind) => form.marked.includes(kind));
  const count = /^\d+$/.test(form.variants.trim()) ? Number(form.variants) : 0;
  const isCount = count >= 1 && count <= MAX_VARIANTS;
  const hasPanels = form.panels.length > 0;

  const saveFile = (ending: string, type: string, make: Work<string | Bytes>): void =>
    session.command(`file ${ending}`, make, (contents) =>
      download(session, fileName(title, ending), type, contents),
    );

  function saveScorm(): void {
    const hasLesson = form.marked.includes("lesson");
    const isShown = (panel: Options["panels"][number]): boolean =>
      panel === "exercises"
        ? kinds.length > 0
        : (panel === "lesson" && hasLesson) || (panel !== "share" && form.panels.includes(panel));
    const start = {
      ...stored,
      seed: session.document.seed,
      tab: hasLesson ? "lesson" : "exercises",
      step: 1,
      exercise: kinds[0],
    };
    const saved = withSetUp(
      start,
      { ...form, heading: title, panels: PANELS.filter(isShown) },
      { hasLesson, kinds },
    );
    saveFile("-scorm.zip", "application/zip", () => scormPackage(title, page.withState(saved)));
  }

  const saveBank =
    (ending: string, type: string, write: (bank: Bank) => string | Promise<Bytes>) => (): void =>
      saveFile(ending, type, async (call) => {
        const groups = await call("bank", kinds, session.document.seed, count);
        return inLanguage(language, () => write({ title, instructions: form.instructions, groups }));
      });
  const identifier = (bank: Bank): string =>
    `orthocipher_${fingerprint(JSON.stringify(bank)).replace(":", "_")}`;
  const hasBank = isCount && kinds.length > 0;

  return {
    kind: "teachers" as const,
    form,
    set,
    sharing,
    title,
    panelsError: hasPanels ? null : fault("teachers.no-panels"),
    /** What the preview opens. */
    saved: stored && hasPanels ? withSetUp(stored, form) : null,
    withState: page.withState,
    savePage: hasPanels && sharing.save ? () => sharing.save?.(form) : null,
    address,
    addressError: address.trim() && !hosted ? fault("teachers.bad-address") : null,
    link: hasPanels && hosted ? sharing.link(form, hosted) : null,
    markedError: form.marked.length > 0 ? null : fault("teachers.nothing-marked"),
    saveScorm: stored && form.marked.length > 0 ? saveScorm : null,
    bankError: !isCount
      ? fault("teachers.bad-count", { most: MAX_VARIANTS })
      : hasBank
        ? null
        : fault("worksheets.no-kinds"),
    saveMoodle: hasBank ? saveBank("-moodle.xml", "application/xml", moodleXml) : null,
    saveQti: hasBank
      ? saveBank("-qti.zip", "application/zip", (bank) => qtiPackage(bank, identifier(bank)))
      : null,
    openWorksheets: () => session.set({ dialog: { kind: "worksheets", behind: session.dialog } }),
  };
}
