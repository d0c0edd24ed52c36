// All the state of one playground, and the methods by which its panels change it.
//
//   State                        Holds                                   Changed by
//   document                     the message, keys, ciphertext and seed  edit, undo, redo, open
//   place                        the open tab, attack, exercise, step    goTo
//   memory                       each panel's own state                  remember(…).set
//   notice                       a banner about the latest change        notify, dismiss
//   options, dialog, …           the settings, and what is on top        set
//
// Every change calls `onChange`, and the store then builds the whole screen again from this state.
// Anything that needs the Rust core is asynchronous, and takes one of two forms: a `query` computes something
// to show, and a `command` computes a change and then makes it.

import type { Engine } from "../engine/client";
import type { Draw } from "../engine/dice";
import type { Arguments, JobName, Returned, Yielded } from "../engine/jobs";
import { isEqual, isOneOf } from "../lists";
import { languageOf, tagFor } from "../messages";
import type { Language } from "../messages/language";
import type { Fault, Message } from "../messages/message";
import type { MatrixName, Planes } from "../protocol";
import type { Document, KeyName } from "./document/document";
import { type Direction, History } from "./document/history";
import { DEFAULT_DOCUMENT } from "./document/keys";
import {
  FIRST_PLACE,
  type Lock,
  type Options,
  type Panel,
  type Place,
  readOptions,
  TABS,
  type Tab,
} from "./document/options";
import type { Course } from "./document/set-up";
import type { Opened } from "./document/stored";
import type { Host } from "./host";
import { Jobs, type Outcome, type Result, type Work } from "./jobs";

/** A banner. It stays until its cause has passed, or it is dismissed or replaced. */
export type Notice =
  | { kind: "error"; error: Fault }
  /** How a file or a paste was interpreted. */
  | { kind: "read"; notes: Message[] }
  | { kind: "info"; text: Message; action?: { label: Message; run(): void } };

/** The open dialog. `parent` is the dialog that it was opened from, to which the reader can go back. */
export type Dialog =
  | { kind: "share" | "teachers" | "download" | "present" | "send" | "receive" }
  | { kind: "entries"; which: KeyName; name: MatrixName }
  | { kind: "worksheets"; parent: Dialog | null }
  | { kind: "import"; which: KeyName }
  /** Text to copy by hand, where the clipboard or downloads may be blocked. A zip file has no text. */
  | { kind: "select"; text: string | null; fileName: string | null; parent: Dialog | null };

/** What a command will change. Each target has at most one command running. */
export type Target =
  keyof Document | "document" | "dialog" | "address" | "clipboard" | `goal ${string}` | `file ${string}`;

/** What a notice speaks of. It ends when one of these fields changes, or that command is tried again. */
interface Cause {
  fields: readonly (keyof Document)[];
  failedTarget?: Target;
}

/** Whether Undo or Redo may go from one document to the other. */
export type StepFilter = (from: Document, to: Document) => boolean;

/** What a running command is about to do, so that its control can show the new value without waiting. */
export interface Intent {
  /** The block size of the random key that is being generated. */
  size?: number;
  /** The dice that have been thrown for it. */
  draws?: Draw[];
  /** The angles from which one of the key's matrices is being built. */
  rotation?: { name: MatrixName; planes: Planes };
}

/** What a course platform is known to hold of the student's work. */
export interface Recorded {
  /**
   * - saved: it is keeping the work.
   * - offline, refused: some work could not reach it, or was turned down. It will be sent again.
   * - preview, review: it opened the package in a mode that keeps nothing.
   * - failed, no-player: it could not be read, or is not there.
   */
  state: "saved" | "offline" | "refused" | "preview" | "review" | "failed" | "no-player";
  score: number | null;
  /** Whether the finished work has reached it during this visit. */
  isComplete: boolean;
}

/** Whether the work is meant to reach a gradebook, even if it cannot just now. */
export const isForCredit = ({ state }: Recorded): boolean =>
  state === "saved" || state === "offline" || state === "refused";

/** Who is taking a course package, and what it marks. */
export interface Enrolment extends Course {
  student: string;
  /** Gives this attempt its own exercises. It is empty for work that began in format 1. */
  attempt: string;
  recorded: Recorded;
}

/** State that is not undone, such as a panel's own, by name. It is plain data, so a reload can keep it. */
export type Memory = Partial<Record<string, object>>;

/** One entry of `Memory`. `get` always returns the latest value, even inside an action of an older screen. */
export interface Remembered<T> {
  get(): T;
  set(changes: Partial<T>): void;
}

type Setting = "options" | "dialog" | "hasUnsavedWork" | "enrolment" | "lessonLinksFollowed";

interface EditOptions {
  /** Edits in quick succession with the same gesture, such as typing in one field, are undone together. */
  gesture?: string;
  /** A field whose running command this edit must not cancel. */
  keepCommandFor?: keyof Document;
}

const DOCUMENT_FIELDS = ["message", "key", "ciphertext", "otherKey", "seed"] as const;

/** What the ciphertext on the screen comes from: the pasted text if there is any, or the message and key. */
const ciphertextSource = ({ ciphertext, message, key }: Document): unknown => ciphertext ?? [message, key];

export class Session {
  readonly jobs: Jobs;
  history = new History(DEFAULT_DOCUMENT);
  place = FIRST_PLACE;
  options: Options = readOptions(() => null);
  memory: Memory = {};
  private banner: { notice: Notice; cause: Cause } | null = null;
  dialog: Dialog | null = null;
  /** Whether a reload would lose work. The host sets this, since only it knows what it could save. */
  hasUnsavedWork = false;
  /** Rises when a link to a step of the lesson is opened, so that the view brings that step into sight. */
  lessonLinksFollowed = 0;
  /** Null unless the page is running as a course package. */
  enrolment: Enrolment | null = null;

  constructor(
    engine: Engine,
    readonly host: Host,
    private readonly onChange: () => void,
  ) {
    this.jobs = new Jobs(engine, onChange);
  }

  // The settings, and what follows from them.

  shows(panel: Panel): boolean {
    return this.options.panels.includes(panel);
  }

  isLocked(field: Lock): boolean {
    return this.options.lock.includes(field);
  }

  get shownTabs(): Tab[] {
    return TABS.filter((tab) => this.shows(tab));
  }

  /** The tab that the reader chose or, if the options hide that one, the first that they show. */
  get openTab(): Tab | undefined {
    return this.shows(this.place.tab) ? this.place.tab : this.shownTabs[0];
  }

  get language(): Language {
    const { lang } = this.options;
    return languageOf(lang === "auto" ? tagFor(this.host.languages()) : lang);
  }

  // State that is not part of the document, and is not undone.

  set(changes: Partial<Pick<Session, Setting>>): void {
    // A file that is still being read for one dialog must not turn up in the next.
    if ("dialog" in changes) this.cancelCommand("dialog");
    Object.assign(this, changes);
    this.onChange();
  }

  goTo(changes: Partial<Place>): void {
    this.place = { ...this.place, ...changes };
    this.onChange();
  }

  /** Gives access to the state that is kept under `name`. Its value is `initial` until it is first set. */
  remember<T extends object>(name: string, initial: T): Remembered<T> {
    const get = (): T => (this.memory[name] ?? initial) as T;
    const set = (changes: Partial<T>): void => {
      this.memory = { ...this.memory, [name]: { ...get(), ...changes } };
      this.onChange();
    };
    return { get, set };
  }

  /** For each tab: true to work on the reader's own document, false for an example, or not yet chosen. */
  get usesOwnWork(): Remembered<Partial<Record<Tab, boolean>>> {
    return this.remember("own work", {});
  }

  /** A document that was opened without a key is a challenge: a ciphertext for the reader to break. */
  get openedAs(): Remembered<{ isChallenge: boolean }> {
    return this.remember("opened as", { isChallenge: false });
  }

  // The notice.

  get notice(): Notice | null {
    return this.banner?.notice ?? null;
  }

  /** Shows `notice` until any of the `fields` that it speaks of is changed, by an edit or by Undo. */
  notify(notice: Notice, fields: Cause["fields"]): void {
    this.banner = { notice, cause: { fields } };
    this.onChange();
  }

  /** Shows why `target` could not be changed. If it is not one field, any of them may have been the cause. */
  notifyOfError(error: Fault, target: Target): void {
    const fields = isOneOf(DOCUMENT_FIELDS, target) ? [target] : DOCUMENT_FIELDS;
    this.banner = { notice: { kind: "error", error }, cause: { fields, failedTarget: target } };
    this.onChange();
  }

  dismiss(): void {
    this.banner = null;
    this.onChange();
  }

  // The document.

  get document(): Document {
    return this.history.document;
  }

  /** Replaces the document, and its history. No results are left from the one before. */
  open({ document, place }: Opened, memory: Memory, history = new History(document)): void {
    this.jobs.clear();
    this.history = history;
    this.place = place;
    this.memory = memory;
    this.banner = null;
    this.set({ dialog: null });
  }

  /**
   * Changes the document as one step that can be undone.
   * An edit that touches a locked field is ignored, and returns false.
   */
  edit(changes: Partial<Document>, { gesture, keepCommandFor }: EditOptions = {}): boolean {
    const touchesLockedField = this.options.lock.some((field) => field in changes);
    if (!touchesLockedField) {
      // The latest choice wins: a command that was started earlier must not overwrite this edit.
      for (const field of DOCUMENT_FIELDS) {
        if (field in changes && field !== keepCommandFor) this.cancelCommand(field);
      }
      this.changeDocument(() => this.history.commit({ ...this.document, ...changes }, gesture));
      // The reader expects to see an edit in the open tab, and pastes a ciphertext in order to attack it.
      if (this.openTab) this.switchToOwnWork(this.openTab);
      if (typeof changes.ciphertext === "string") this.switchToOwnWork("attacks");
    }
    this.onChange();
    return !touchesLockedField;
  }

  get canUndo(): boolean {
    return this.hasPendingEdit || this.history.peek("undo", this.options.lock) !== null;
  }

  get canRedo(): boolean {
    return this.history.peek("redo", this.options.lock) !== null;
  }

  /** A command that is still running counts as the latest step, so undoing it only cancels it. */
  undo(isAllowed?: StepFilter): void {
    if (this.hasPendingEdit) this.cancelPendingEdits();
    else this.move("undo", isAllowed);
    this.onChange();
  }

  redo(isAllowed?: StepFilter): void {
    this.move("redo", isAllowed);
    this.cancelPendingEdits();
    this.onChange();
  }

  private move(direction: Direction, isAllowed: StepFilter = () => true): void {
    const { lock } = this.options;
    const next = this.history.peek(direction, lock);
    if (next && isAllowed(this.document, next)) this.changeDocument(() => this.history.move(direction, lock));
  }

  /** Every edit, undo and redo passes through here, so no notice can outlive its cause. */
  private changeDocument(change: () => void): void {
    const before = this.document;
    this.trackRevision(change);
    const hasChanged = (field: keyof Document): boolean => !isEqual(before[field], this.document[field]);
    if (this.banner?.cause.fields.some(hasChanged)) this.dismiss();
  }

  private switchToOwnWork(tab: Tab): void {
    if (!this.usesOwnWork.get()[tab]) this.usesOwnWork.set({ [tab]: true });
  }

  // Queries and commands.

  /**
   * Returns what is known so far of the engine's job `name` on `args`, and starts the job if it is needed.
   * A panel calls this each time the screen is built; the job is cancelled when no panel does.
   * Two uses of the same job need different `slot` names, or each would cancel the other.
   */
  query<Name extends JobName>(name: Name, args: Arguments<Name>, slot: string = name) {
    const result = this.jobs.query(slot, args, (call) => call(name, ...args));
    return result as Result<Arguments<Name>, Returned<Name>, Yielded<Name>>;
  }

  /**
   * Runs `work` once and passes its result to `apply`, or shows its error as a notice.
   * Neither happens if `target` is edited, or is given another command, before the work finishes.
   * Only an edit that names it in `keepCommandFor` lets it go on.
   */
  command<T>(target: Target, work: Work<T>, apply: (value: T) => void, intent: Intent = {}): void {
    const onFinish = (outcome: Outcome<T>): void => {
      if (outcome.error) this.notifyOfError(outcome.error, target);
      else this.keepRevision(() => apply(outcome.value));
    };
    if (this.banner?.cause.failedTarget === target) this.dismiss();
    this.jobs.command(target, intent, work, onFinish);
    if (this.affectsCiphertext(target)) this.setRevision(this.revision + 1);
    this.onChange();
  }

  /** The intent of the command that is running for `target`, or undefined if none is. */
  intent(target: Target): Intent | undefined {
    return this.jobs.intent(target) as Intent | undefined;
  }

  cancelCommand(target: Target): void {
    this.jobs.cancelCommand(target);
  }

  /** Whether a running command is about to change the document. */
  get hasPendingEdit(): boolean {
    return DOCUMENT_FIELDS.some((field) => this.intent(field) !== undefined);
  }

  private cancelPendingEdits(): void {
    for (const field of DOCUMENT_FIELDS) this.cancelCommand(field);
  }

  // The ciphertext's revision.

  /**
   * A number that goes up whenever the reader asks for a change to the ciphertext, even one that then fails.
   * "Break it" records the revision that it was pressed for, so that the attack is not rerun on later ones.
   *
   * A command raises the revision when it starts, and not when it finishes. So a reader who presses
   * "Random key" and at once "Break it" gets an attack on the new key's ciphertext, however late that comes.
   */
  get revision(): number {
    return this.revisionState.get().revision;
  }

  private get revisionState(): Remembered<{ revision: number }> {
    return this.remember("revision", { revision: 0 });
  }

  private setRevision(revision: number): void {
    if (revision !== this.revision) this.revisionState.set({ revision });
  }

  private affectsCiphertext(target: Target): boolean {
    if (target === "key") return this.document.ciphertext === null;
    return target === "message" || target === "ciphertext";
  }

  /** Makes a change to the document, and raises the revision if the ciphertext will differ. */
  private trackRevision(change: () => void): void {
    const before = ciphertextSource(this.document);
    change();
    if (!isEqual(before, ciphertextSource(this.document))) this.setRevision(this.revision + 1);
  }

  /** A command raised the revision when it began, so this takes back the rise that its edit causes. */
  private keepRevision(change: () => void): void {
    const before = this.revision;
    change();
    this.setRevision(before);
  }
}
