// One playground, as its host sees it: the host opens a document, and gets a new screen after each change.

import type { Engine } from "../engine/client";
import { isEqual } from "../lists";
import { message } from "../messages/message";
import { isBlank } from "../protocol";
import type { History } from "./document/history";
import { DEFAULT_DOCUMENT } from "./document/keys";
import { pack, readFragment, readState, writeFragment, writeFullFragment } from "./document/link";
import { firstPlace, type Options, type Parameters, readOptions } from "./document/options";
import { readProgress } from "./document/progress";
import { readSetUp } from "./document/set-up";
import { fromStored, type Opened, toStored } from "./document/stored";
import type { Host } from "./host";
import { restoreProgress } from "./panels/course";
import { type Screen, screenOf } from "./screen";
import { type Enrolment, type Memory, type Recorded, Session } from "./session";

/** All that a reload must keep. */
export interface Snapshot extends Opened {
  memory: Memory;
}

/** The work as the reader left it for another link, to which Back returns. */
export interface Visit {
  snapshot: Snapshot;
  options: Options;
  history: History;
}

export class Store {
  private readonly session: Session;
  /** Nothing is drawn before the first document is open, so that the default one does not flash up. */
  private hasOpened = false;
  private isDrawScheduled = false;

  constructor(
    engine: Engine,
    host: Host,
    private readonly draw: (screen: Screen) => void,
  ) {
    this.session = new Session(engine, host, () => this.changed());
  }

  get snapshot(): Snapshot {
    const { document, place, memory } = this.session;
    return { document, place, memory };
  }

  get visit(): Visit {
    const { options, history } = this.session;
    return { snapshot: this.snapshot, options, history };
  }

  get options(): Options {
    return this.session.options;
  }

  /** Whether a draw or a job is still to come. */
  get isBusy(): boolean {
    return this.isDrawScheduled || this.session.jobs.isBusy;
  }

  /** Sets the options. `saved` is the JSON within a saved page, which supplies any that `parameters` omit. */
  configure(parameters: Parameters, saved = ""): void {
    const savedParameters = readSetUp(saved).parameters;
    const options = readOptions((name) => parameters(name) ?? savedParameters(name));
    this.session.set({ options });
  }

  /**
   * Opens the document that a link, an element or a saved page describes, or shows why it cannot.
   * `onFinish` is called either way, unless another document is opened first.
   */
  open(parameters: Parameters, saved?: string, onFinish?: () => void): void {
    this.configure(parameters, saved);
    // The old document's address must not be written over the new one.
    this.session.cancelCommand("address");
    const read = async (): Promise<Opened> => {
      const base = saved ? fromStored(saved, message("stored.saved-page")) : undefined;
      return readState(parameters, base);
    };
    this.session.jobs.command("document", {}, read, (outcome) => {
      if (outcome.error) this.session.notifyOfError(outcome.error, "document");
      else this.replaceDocument(outcome.value);
      this.hasOpened = true;
      onFinish?.();
    });
  }

  /** Answers to exercises and progress in the lesson belong to the reader, so they outlast a document. */
  private get readersMemory(): Memory {
    const entries = Object.entries(this.session.memory);
    return Object.fromEntries(entries.filter(([name]) => name === "answers" || name === "lesson"));
  }

  /** Whether all that `parameters` say of the document and the place is true already. */
  async alreadyShows(parameters: Parameters): Promise<boolean> {
    const isOpeningAnother = this.session.intent("document") !== undefined;
    if (isOpeningAnother) return false;
    const { document, place } = this.session;
    // A state that cannot be read is not shown, and `open` says what is wrong with it.
    const wanted = await readState(parameters, { document, place }).catch(() => null);
    return isEqual(wanted, { document, place });
  }

  private replaceDocument(opened: Opened): void {
    this.session.open(opened, this.readersMemory);
    this.session.openedAs.set({ isChallenge: isBlank(opened.document.key) });
  }

  /** Carries on from where the page was before a reload, or before another link was opened. */
  restore({ memory, ...opened }: Snapshot, history?: History): void {
    this.hasOpened = true;
    this.session.open(opened, { ...memory, ...this.readersMemory }, history);
  }

  returnTo({ snapshot, options, history }: Visit): void {
    this.session.set({ options });
    this.restore(snapshot, history);
  }

  /** Brings the lesson into sight, if the link that was just opened names a step of it. */
  revealLinkedStep(parameters: Parameters): void {
    const { openTab, place, lessonLinksFollowed } = this.session;
    const namesStep = parameters("step") !== null || place.step > 1;
    if (openTab === "lesson" && namesStep) this.session.set({ lessonLinksFollowed: lessonLinksFollowed + 1 });
  }

  /** Tells the store whether a reload would lose work. */
  setHasUnsavedWork(hasUnsavedWork: boolean): void {
    if (hasUnsavedWork !== this.session.hasUnsavedWork) this.session.set({ hasUnsavedWork });
  }

  /** Calls `onWritten` with the URL fragment that opens this document, unless another is opened first. */
  writeAddress(isSavedPage: boolean, onWritten: (fragment: string) => void): void {
    const { document, place, options } = this.session;
    // Without a state in its address, a saved page opens on its own document and not on the default one.
    const needsState = isSavedPage || !this.isAtDefault();
    const write = async (): Promise<string> => {
      const packed = needsState ? await pack(toStored({ document, place })) : null;
      return isSavedPage ? writeFullFragment(options, packed) : writeFragment(options, packed);
    };
    this.session.command("address", write, onWritten);
  }

  /** Whether a link that holds only the options would open this same document, at this same place. */
  private isAtDefault(): boolean {
    const { document, place, options } = this.session;
    const optionsOnly = readFragment(writeFragment(options, null));
    return isEqual(document, DEFAULT_DOCUMENT) && isEqual(place, firstPlace(optionsOnly));
  }

  /** Makes the playground a course package, for one student. */
  enrol(enrolment: Enrolment): void {
    this.session.set({ enrolment });
  }

  /** Restores the student's work from the text that the course platform has kept. */
  resume(savedProgress: string): void {
    const { enrolment } = this.session;
    const progress = readProgress(savedProgress);
    if (enrolment && progress) restoreProgress(this.session, enrolment, progress);
  }

  /** Tells the store what the course platform holds. */
  setRecorded(recorded: Recorded): void {
    const { enrolment } = this.session;
    if (enrolment && !isEqual(enrolment.recorded, recorded)) this.enrol({ ...enrolment, recorded });
  }

  /** Schedules a draw. It waits for a microtask, so that all the changes of one action are drawn together. */
  changed(): void {
    if (this.isDrawScheduled) return;
    this.isDrawScheduled = true;
    queueMicrotask(() => {
      this.isDrawScheduled = false;
      if (!this.hasOpened) return;
      const screen = this.session.jobs.trackQueries(() => screenOf(this.session));
      this.draw(screen);
    });
  }
}
