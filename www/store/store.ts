// One playground, as its host sees it: open something, and be told what to draw.

import type { Engine } from "../engine/client";
import { isEqual } from "../lists";
import { asFault, message } from "../messages/message";
import { isBlank } from "../protocol";
import { OPENING } from "./document/keys";
import { pack, readFragment, readState, writeFragment } from "./document/link";
import { firstPlace, type Options, type Parameters, readOptions } from "./document/options";
import { readProgress } from "./document/progress";
import { readSetUp } from "./document/set-up";
import { load, type Opened, store } from "./document/stored";
import type { Host } from "./host";
import { resume } from "./panels/course";
import { type Screen, screenOf } from "./screen";
import { type Enrolment, type Memory, Session } from "./session";

/** All that a reload must keep. */
export interface Snapshot extends Opened {
  memory: Memory;
}

export class Store {
  private readonly session: Session;
  private hasOpened = false;
  private isDue = false;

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

  get options(): Options {
    return this.session.options;
  }

  /** Whether the screen has yet to catch up with something. */
  get isBusy(): boolean {
    return this.isDue || this.session.jobs.isBusy;
  }

  /** A saved page supplies the options that `parameters` leave out. */
  configure(parameters: Parameters, saved = ""): void {
    const given = readSetUp(saved).parameters;
    this.session.set({ options: readOptions((name) => parameters(name) ?? given(name)) });
  }

  enrol(enrolment: Enrolment): void {
    this.session.set({ enrolment });
  }

  /** Takes up the work that a course platform has kept. */
  resume(kept: string): void {
    const [{ enrolment }, progress] = [this.session, readProgress(kept)];
    if (enrolment && progress) resume(this.session, enrolment, progress);
  }

  setRecorded(isRecorded: boolean): void {
    const { enrolment } = this.session;
    if (enrolment && enrolment.isRecorded !== isRecorded) this.enrol({ ...enrolment, isRecorded });
  }

  /** Opens what a link or an element asks for. `saved` is the JSON within a saved page. */
  open(parameters: Parameters, saved?: string, then?: () => void): void {
    const { session } = this;
    const read = async (): Promise<Opened> =>
      readState(parameters, saved ? load(saved, message("stored.saved-page")) : undefined);
    this.configure(parameters, saved);
    session.jobs.cancel("address");
    session.jobs.command("document", {}, read, ({ value, error }) => {
      // Answers and the lesson's goals belong to the reader, and not to a document.
      if (value) {
        session.open(value, { answers: session.memory.answers, lesson: session.memory.lesson });
        session.origin.set({ isChallenge: isBlank(value.document.key) });
      } else session.set({ notice: { kind: "error", error: asFault(error) } });
      this.hasOpened = true;
      then?.();
    });
  }

  restore({ memory, ...opened }: Snapshot): void {
    this.hasOpened = true;
    this.session.open(opened, memory);
  }

  setUnkept(isUnkept: boolean): void {
    if (isUnkept !== this.session.isUnkept) this.session.set({ isUnkept });
  }

  /** Hands `use` the fragment that opens this document, unless another is opened first. */
  writeAddress(isSavedPage: boolean, use: (fragment: string) => void): void {
    const { document, place, options } = this.session;
    const isOpening =
      !isSavedPage &&
      isEqual(document, OPENING) &&
      isEqual(place, firstPlace(readFragment(writeFragment(options, null))));
    const write = async (): Promise<string> =>
      writeFragment(options, isOpening ? null : await pack(store({ document, place }, "everything", "")));
    this.session.command("address", write, use);
  }

  /** Draws the screen again, soon. */
  changed(): void {
    if (this.isDue) return;
    this.isDue = true;
    queueMicrotask(() => {
      this.isDue = false;
      if (this.hasOpened) this.draw(this.session.jobs.showing(() => screenOf(this.session)));
    });
  }
}
