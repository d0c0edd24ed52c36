// All that is on the screen, as data and actions. A panel that is not shown is not worked out.
import type { LanguageTag } from "../messages";
import { type Options, TABS, type Tab } from "./document/options";
import { attacksPanel } from "./panels/attacks";
import { ciphertextPanel } from "./panels/ciphertext";
import { coursePanel } from "./panels/course";
import { decryptionPanel } from "./panels/decryption";
import { dialogOf } from "./panels/dialogs";
import { exercisesPanel } from "./panels/exercises";
import { failuresPanel } from "./panels/failures";
import { keyPanel } from "./panels/key";
import { lessonPanel } from "./panels/lesson";
import { messagePanel } from "./panels/message";
import { challengePanel, wayPanel } from "./panels/overview";
import { workingPanel } from "./panels/working";
import { workshopPanel } from "./panels/workshop";
import { digitsSetting, type Worked, workedOut } from "./round-trip";
import type { Session } from "./session";

const TAB_PANELS = {
  lesson: lessonPanel,
  working: workingPanel,
  workshop: workshopPanel,
  failures: failuresPanel,
  attacks: attacksPanel,
  exercises: exercisesPanel,
  notes: () => ({}),
} satisfies Record<Tab, (session: Session, worked: Worked) => object>;

export type TabPanels = { [Name in Tab]: ReturnType<(typeof TAB_PANELS)[Name]> };

function tabsOf(session: Session, worked: Worked) {
  const shown = TABS.filter((tab) => session.shows(tab));
  const open = session.openTab;
  if (!open) return null;
  return {
    shown,
    open,
    panel: TAB_PANELS[open](session, worked) as TabPanels[Tab],
    choose: (tab: Tab) => session.goTo({ tab }),
  };
}

function mastheadOf(session: Session) {
  const canShare = session.host.page !== null && session.shows("share");
  return {
    canUndo: session.canUndo,
    canRedo: session.history.canRedo,
    isUnkept: session.isUnkept,
    undo: () => session.travel("undo"),
    redo: () => session.travel("redo"),
    setTheme: (theme: Options["theme"]) => session.set({ options: { ...session.options, theme } }),
    setLanguage: (lang: LanguageTag) => session.set({ options: { ...session.options, lang } }),
    openDialog: canShare ? (kind: "share" | "teachers") => session.set({ dialog: { kind } }) : null,
  };
}

export function screenOf(session: Session) {
  const worked = workedOut(session);
  const { status, error } = worked.result;
  const challenge =
    session.shows("ciphertext") && !session.enrolment ? challengePanel(session, worked) : null;
  const isBusy = status === "pending" || status === "stale" || session.isChanging;
  return {
    isPage: session.host.page !== null,
    isFramed: session.host.isFramed,
    theme: session.options.theme,
    language: session.language,
    heading: session.options.heading,
    instructions: session.options.instructions,
    course: session.enrolment && coursePanel(session, session.enrolment),
    allDigits: digitsSetting(session).isOn,
    isBusy,
    /** For a host that reports the reader's changes. */
    outcome:
      isBusy || !worked.trip
        ? null
        : { message: session.document.message, pasted: session.document.ciphertext, trip: worked.trip },
    failure: error,
    notice: session.notice,
    dismiss: () => session.set({ notice: null }),
    masthead: mastheadOf(session),
    challenge,
    way:
      !challenge && !session.enrolment && session.shows("lesson") && session.shows("ciphertext")
        ? wayPanel(session, worked)
        : null,
    message: session.shows("message") ? messagePanel(session, worked) : null,
    key: session.shows("key") ? keyPanel(session, worked) : null,
    ciphertext: session.shows("ciphertext") ? ciphertextPanel(session, worked) : null,
    decryption: session.shows("decryption") ? decryptionPanel(session, worked) : null,
    tabs: tabsOf(session, worked),
    dialog: dialogOf(session, worked),
  };
}

export type Screen = ReturnType<typeof screenOf>;
