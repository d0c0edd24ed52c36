// Builds everything on the screen from the session, as plain data and actions. Hidden panels are skipped.
import type { LanguageTag } from "../messages";
import type { Options, Tab } from "./document/options";
import { isSettled } from "./jobs";
import { attacksPanel } from "./panels/attacks";
import { challengePanel } from "./panels/challenge";
import { ciphertextPanel } from "./panels/ciphertext";
import { coursePanel } from "./panels/course";
import { decryptionPanel } from "./panels/decryption";
import { dialogOf } from "./panels/dialogs";
import { exercisesPanel } from "./panels/exercises";
import { failuresPanel } from "./panels/failures";
import { keyPanel } from "./panels/key";
import { lessonPanel } from "./panels/lesson";
import { messagePanel } from "./panels/message";
import { keyboardHistory } from "./panels/undo";
import { workingPanel } from "./panels/working";
import { workshopPanel } from "./panels/workshop";
import { digitsSetting, queryDocumentTrip, type TripQuery } from "./round-trip";
import type { Session } from "./session";

const TAB_PANELS = {
  lesson: lessonPanel,
  working: workingPanel,
  workshop: workshopPanel,
  failures: failuresPanel,
  attacks: attacksPanel,
  exercises: exercisesPanel,
  notes: () => ({}),
} satisfies Record<Tab, (session: Session, own: TripQuery) => object>;

export type TabPanels = { [Name in Tab]: ReturnType<(typeof TAB_PANELS)[Name]> };

function tabsOf(session: Session, own: TripQuery) {
  const open = session.openTab;
  if (!open) return null;
  return {
    shown: session.shownTabs,
    open,
    panel: TAB_PANELS[open](session, own) as TabPanels[Tab],
    choose: (tab: Tab) => session.goTo({ tab }),
  };
}

function mastheadOf(session: Session) {
  const canShare = session.host.page !== null && session.shows("share");
  return {
    canUndo: session.canUndo,
    canRedo: session.canRedo,
    isEdited: session.history.isEdited,
    hasUnsavedWork: session.hasUnsavedWork,
    undo: () => session.undo(),
    redo: () => session.redo(),
    setTheme: (theme: Options["theme"]) => session.set({ options: { ...session.options, theme } }),
    setLanguage: (lang: LanguageTag) => session.set({ options: { ...session.options, lang } }),
    openDialog: canShare ? (kind: "share" | "teachers") => session.set({ dialog: { kind } }) : null,
  };
}

/** What a host reports when the reader has changed something. */
function outcomeOf({ document }: Session, { trip }: TripQuery) {
  return trip && { message: document.message, pasted: document.ciphertext, trip };
}

export function screenOf(session: Session) {
  const own = queryDocumentTrip(session);
  const isBusy = !isSettled(own.result) || session.hasPendingEdit;
  // A course's score takes the top of the page.
  const canBeChallenge = session.shows("ciphertext") && !session.enrolment;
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
    outcome: isBusy ? null : outcomeOf(session, own),
    failure: own.result.error,
    notice: session.notice,
    dismiss: () => session.dismiss(),
    masthead: mastheadOf(session),
    keyboard: keyboardHistory(session),
    challenge: canBeChallenge ? challengePanel(session, own) : null,
    message: session.shows("message") ? messagePanel(session, own) : null,
    key: session.shows("key") ? keyPanel(session, own) : null,
    ciphertext: session.shows("ciphertext") ? ciphertextPanel(session, own) : null,
    decryption: session.shows("decryption") ? decryptionPanel(session, own) : null,
    tabs: tabsOf(session, own),
    dialog: dialogOf(session, own),
  };
}

export type Screen = ReturnType<typeof screenOf>;
