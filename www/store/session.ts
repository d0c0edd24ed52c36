// The state of one playground, and the few ways in which its panels may change it.

import type { Engine } from "../engine/client";
import type { Arguments, JobName, Returned, Yielded } from "../engine/jobs";
import { isEqual } from "../lists";
import { languageOf, tagFor } from "../messages";
import type { Language } from "../messages/language";
import type { Fault, Message } from "../messages/message";
import type { MatrixName, Planes } from "../protocol";
import type { Document, KeyName } from "./document/document";
import { History } from "./document/history";
import { OPENING } from "./document/keys";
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
import { Jobs, type Result, type Work } from "./jobs";

export type Notice =
  | { kind: "error"; error: Fault }
  | { kind: "read"; notes: Message[] }
  | { kind: "info"; text: Message; action?: { label: Message; run(): void } };

export type Dialog =
  | { kind: "share" | "teachers" | "download" | "present" | "receive" }
  | { kind: "worksheets"; behind?: Dialog | null }
  | { kind: "import"; which: KeyName }
  /** Text to copy by hand, where the clipboard or downloads may be closed. A zip file has none. */
  | { kind: "select"; text: string | null; fileName: string | null; behind: Dialog | null };

/** What a command will change: a field of the document, or one of these. */
export type Target =
  keyof Document | "document" | "dialog" | "address" | "clipboard" | `${"goal" | "file"} ${string}`;

/** What the screen can show of a command before its answer comes. */
export interface Intent {
  size?: number;
  turning?: { name: MatrixName; planes: Planes };
}

export interface Enrolment extends Course {
  student: string;
  /** Whether the course platform is keeping the marks. */
  isRecorded: boolean;
}

/** What each panel remembers, by name. It is plain data, so that a reload can keep it. */
export type Memory = Partial<Record<string, object>>;

const FIELDS = ["message", "key", "ciphertext", "otherKey", "seed"] as const;

export class Session {
  readonly jobs: Jobs;
  history = new History(OPENING);
  place = FIRST_PLACE;
  options: Options = readOptions(() => null);
  memory: Memory = {};
  notice: Notice | null = null;
  dialog: Dialog | null = null;
  /** Whether a reload would lose work. Only the host can tell. */
  isUnkept = false;
  /** Only in a course package. */
  enrolment: Enrolment | null = null;

  constructor(
    engine: Engine,
    readonly host: Host,
    readonly changed: () => void,
  ) {
    this.jobs = new Jobs(engine, changed);
  }

  get document(): Document {
    return this.history.document;
  }

  /** Of the exercises. In a course package, each student has their own. */
  get seed(): string {
    return this.enrolment ? `${this.document.seed}/${this.enrolment.student}` : this.document.seed;
  }

  get language(): Language {
    const { lang } = this.options;
    return languageOf(lang === "auto" ? tagFor(this.host.languages()) : lang);
  }

  /** For what a teacher prints or exports, which cannot follow its reader's browser. */
  languageOf({ lang }: Options): Language {
    return lang === "auto" ? this.language : languageOf(lang);
  }

  get canUndo(): boolean {
    return this.history.canUndo || this.isChanging;
  }

  /** Whether a command is about to change the document. */
  get isChanging(): boolean {
    return FIELDS.some((field) => this.intent(field));
  }

  get openTab(): Tab | undefined {
    const shown = TABS.filter((tab) => this.shows(tab));
    return shown.find((tab) => tab === this.place.tab) ?? shown[0];
  }

  /** The tabs in which the reader has chosen between an example and their own work. */
  get ownWorkIn() {
    return this.remember<Partial<Record<Tab, boolean>>>("own work", {});
  }

  /** How the document came, and how often the reader has since done something that changes its ciphertext. */
  get origin() {
    return this.remember("origin", { isChallenge: false, edition: 0 });
  }

  get presenting(): { isOn: boolean; start(): void } {
    return { isOn: this.dialog?.kind === "present", start: () => this.set({ dialog: { kind: "present" } }) };
  }

  shows(panel: Panel): boolean {
    return this.options.panels.includes(panel);
  }

  isLocked(field: Lock): boolean {
    return this.options.lock.includes(field);
  }

  set(changes: Partial<Pick<Session, "options" | "notice" | "dialog" | "isUnkept" | "enrolment">>): void {
    if ("dialog" in changes) this.jobs.cancel("dialog");
    Object.assign(this, changes);
    this.changed();
  }

  goTo(changes: Partial<Place>): void {
    this.place = { ...this.place, ...changes };
    this.changed();
  }

  /** A panel's own memory. `get` always reads the latest, so an action need not be made afresh. */
  remember<T extends object>(name: string, initial: T): { get(): T; set(changes: Partial<T>): void } {
    const get = (): T => (this.memory[name] ?? initial) as T;
    const set = (changes: Partial<T>): void => {
      this.memory = { ...this.memory, [name]: { ...get(), ...changes } };
      this.changed();
    };
    return { get, set };
  }

  open({ document, place }: Opened, memory: Memory): void {
    this.jobs.clear();
    [this.history, this.place, this.memory] = [new History(document), place, memory];
    this.set({ notice: null, dialog: null });
  }

  /**
   * An edit overrules any command on its way to the same field, unless it `spares` it.
   * Changes that share a `gesture` and come close together are undone as one.
   */
  edit(changes: Partial<Document>, { gesture, spares }: { gesture?: string; spares?: Target } = {}): void {
    if (!this.options.lock.some((field) => field in changes)) {
      for (const field of FIELDS) if (field in changes && field !== spares) this.jobs.cancel(field);
      this.revising(() => this.history.commit({ ...this.document, ...changes }, gesture));
      // To edit while a tab is open is to ask to see the edit there, and a pasted ciphertext is there to attack.
      const tabs = [this.openTab, typeof changes.ciphertext === "string" && "attacks"];
      for (const tab of tabs)
        if (tab && !this.ownWorkIn.get()[tab as Tab]) this.ownWorkIn.set({ [tab]: true });
    }
    this.changed();
  }

  /** A change that is still on its way is the latest step, so it alone is undone. */
  travel(direction: "undo" | "redo"): void {
    if (direction === "redo" || !this.isChanging) this.revising(() => this.history[direction]());
    for (const field of FIELDS) this.jobs.cancel(field);
    this.changed();
  }

  /** One job of the core's, for as long as the screen shows it. `slot` names it where it has several uses. */
  ask<Name extends JobName>(
    name: Name,
    args: Arguments<Name>,
    slot: string = name,
  ): Result<Arguments<Name>, Returned<Name>, Yielded<Name>> {
    return this.jobs.query(slot, args, (call) => call(name, ...args)) as never;
  }

  /** `apply` is given what `work` makes, unless `target` has been changed or commanded since. */
  command<T>(target: Target, work: Work<T>, apply: (made: T) => void, intent: Intent = {}): void {
    this.jobs.command(target, intent, work, ({ value, error }) => {
      if (error) this.set({ notice: { kind: "error", error } });
      else this.landing(() => apply(value as T));
    });
    if (
      target === "message" ||
      target === "ciphertext" ||
      (target === "key" && this.document.ciphertext === null)
    )
      this.newEdition();
    this.changed();
  }

  intent(target: Target): Intent | undefined {
    return this.jobs.intent(target) as Intent | undefined;
  }

  private newEdition(): void {
    this.origin.set({ edition: this.origin.get().edition + 1 });
  }

  private revising(change: () => void): void {
    const sources = ({ ciphertext, message, key }: Document): unknown => ciphertext ?? [message, key];
    const before = sources(this.document);
    change();
    if (!isEqual(before, sources(this.document))) this.newEdition();
  }

  /** A command's edition begins when it is given, so that "Break it", pressed at once after it, still counts. */
  private landing(apply: () => void): void {
    const { edition } = this.origin.get();
    apply();
    if (edition !== this.origin.get().edition) this.origin.set({ edition });
  }
}
