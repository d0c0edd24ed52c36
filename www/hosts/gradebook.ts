// A SCORM 1.2 player, as a place to keep one student's work and score.
//
// A player's word is not enough: with the connection down, Moodle still answers that a commit has worked.
// So work counts as saved only if the server can be reached just after, and is otherwise all sent again.
import { isEqual } from "../lists";
import type { Report } from "../store/panels/course";
import type { Recorded } from "../store/session";
import { type Api, call, read, write } from "./scorm-api";
import {
  interactionValues,
  progressValues,
  scoreValues,
  statusValue,
  timespan,
  type Value,
} from "./scorm-values";

/** Each commit is a request to the server, so typing waits for a pause. A new score does not. */
const COMMIT_DELAY_MS = 700;
/** A browser announces only some of the ways in which a connection comes back. */
const RETRY_DELAY_MS = 5000;

/** What the player holds as the page opens. */
export interface Launch {
  mode: "normal" | "preview" | "review";
  student: string;
  /** The work that the last visit left. */
  progress: string;
  score: number | null;
  status: string;
}

const MODES: Partial<Record<string, Launch["mode"]>> = { browse: "preview", review: "review" };

function readLaunch(api: Api): Launch | null {
  const student = read(api, "core.student_id");
  const progress = read(api, "suspend_data");
  const score = read(api, "core.score.raw");
  const status = read(api, "core.lesson_status");
  if (student === null || progress === null || score === null || status === null) return null;
  const mode = MODES[read(api, "core.lesson_mode") ?? ""] ?? "normal";
  // Rounding undoes a stand-in that arrived last.
  return { mode, student, progress, status, score: score.trim() ? Math.round(Number(score)) : null };
}

/**
 * Starts the player's session. Null if the player fails, since to write without having read could wipe out
 * earlier work. A preview or a review keeps nothing, so its session is ended at once.
 */
export function launch(api: Api): Launch | null {
  if (!call(api, "LMSInitialize", "")) return null;
  const launched = readLaunch(api);
  if (launched?.mode === "normal") return launched;
  // Moodle would take "not attempted" for "completed". Any other status is that of the student's real work.
  if (read(api, "core.lesson_status") === "not attempted") write(api, "core.lesson_status", "browsed");
  call(api, "LMSFinish", "");
  return launched;
}

export class Gradebook {
  private readonly startTime = performance.now();
  private readonly wasComplete: boolean;
  private report: Report | null = null;
  /** The best that this attempt has had. */
  private score: number | null;
  /** What the server is known to have. */
  private recorded: Recorded;
  /** The text that the player last took for each value. */
  private readonly written = new Map<string, string>();
  /** Whether the player's latest commit held stand-ins, so that its next will send those values again. */
  private hasSentStandIns = false;
  /** The number of the latest save. An earlier one stops when it sees that it has been replaced. */
  private latestSave = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private isFinished = false;

  constructor(
    private readonly api: Api,
    { score, status }: Launch,
    private readonly isReachable: () => Promise<boolean>,
    private readonly onRecorded: (recorded: Recorded) => void,
  ) {
    this.score = score;
    this.wasComplete = status === "completed" || status === "passed";
    this.recorded = { state: "saved", score, isComplete: false };
  }

  /** Whether some work may not have reached the server. */
  get isInDoubt(): boolean {
    return this.recorded.state !== "saved";
  }

  /** Saves whatever is new in `report`. A score never goes down, and a completed lesson stays completed. */
  record(report: Report): void {
    if (this.isFinished || isEqual(report, this.report)) return;
    const isNewBest = report.score !== null && report.score > (this.score ?? -1);
    const isUrgent = isNewBest || report.isComplete !== this.report?.isComplete;
    if (isNewBest) this.score = report.score;
    this.report = report;
    // The player has the values at once, in case its own Exit button commits them.
    this.writeValues();
    if (isUrgent) void this.save();
    else this.saveAfter(COMMIT_DELAY_MS);
  }

  /** Commits the work, and finds out whether it arrived. */
  async save(): Promise<void> {
    clearTimeout(this.timer);
    if (this.isFinished) return;
    const number = ++this.latestSave;
    const isReplaced = (): boolean => number !== this.latestSave;

    // Nothing can be put right after handing in, so that too sends everything.
    const isHandingIn = this.report?.isComplete && !this.recorded.isComplete && !this.wasComplete;
    if (this.isInDoubt || isHandingIn) {
      if (this.recorded.state === "offline" && !(await this.isReachable())) return this.noteOffline();
      if (isReplaced()) return;
      this.sendStandIns(this.values());
      // A player may not wait for its server, so this keeps the stand-ins ahead of the true values.
      await this.isReachable();
      if (isReplaced()) return;
    }

    const sent = { score: this.score, isComplete: this.report?.isComplete ?? false };
    const isAccepted = this.commit();
    // A later save must not hide that this one was lost.
    if (!(await this.isReachable())) return this.noteOffline();
    if (!isAccepted) this.setRecorded({ state: "refused" });
    else if (!isReplaced()) this.setRecorded({ state: "saved", ...sent });
  }

  noteOffline(): void {
    if (this.isFinished) return;
    // A save that is under way began before the loss, so it cannot vouch for the work.
    this.latestSave++;
    this.setRecorded({ state: "offline" });
    this.saveAfter(RETRY_DELAY_MS);
  }

  /** Begins to send the work again, which `finish` completes. If the student stays, a save does. */
  prepareToLeave(): void {
    if (this.isFinished) return;
    // A closing page's requests may arrive in any order, so it risks the others only after a known loss.
    this.sendStandIns(this.values().filter((value) => this.isInDoubt || value.isStandInHarmless));
    this.saveAfter(COMMIT_DELAY_MS);
  }

  /** Ends the session. Some players grade only now. */
  finish(): void {
    if (this.isFinished) return;
    if (!this.hasSentStandIns) this.prepareToLeave();
    // Before the first report, Moodle would take the untouched status for "completed".
    if (!this.report && !this.wasComplete) write(this.api, "core.lesson_status", "incomplete");
    this.writeTime();
    call(this.api, "LMSFinish", "");
    this.isFinished = true;
    this.latestSave++;
    clearTimeout(this.timer);
  }

  private saveAfter(delay: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.save(), delay);
  }

  private setRecorded(changes: Partial<Recorded>): void {
    this.recorded = { ...this.recorded, ...changes };
    this.onRecorded(this.recorded);
  }

  private values(): Value[] {
    if (!this.report) return [];
    const { progress, isComplete, interactions } = this.report;
    return [
      ...progressValues(progress),
      ...interactions.flatMap(interactionValues),
      ...(this.score === null ? [] : scoreValues(this.score)),
      ...(this.wasComplete ? [] : [statusValue(isComplete)]),
    ];
  }

  /** Returns whether the player took every value that matters. One refusal does not stop the rest. */
  private writeValues(): boolean {
    const refused = this.values().filter(({ name, text }) => !this.writeChange(name, text));
    return refused.every(({ isOptional }) => isOptional);
  }

  private writeChange(name: string, text: string): boolean {
    if (this.written.get(name) === text) return true;
    const isTaken = write(this.api, name, text);
    if (isTaken) this.written.set(name, text);
    return isTaken;
  }

  private writeTime(): void {
    write(this.api, "core.session_time", timespan(performance.now() - this.startTime));
  }

  private commit(): boolean {
    const isWritten = this.writeValues();
    this.writeTime();
    this.hasSentStandIns = false;
    return call(this.api, "LMSCommit", "") && isWritten;
  }

  /** Commits a stand-in for each of `values`, and leaves the true ones ready for the next commit. */
  private sendStandIns(values: Value[]): void {
    for (const { name, standIn } of values) this.writeChange(name, standIn);
    call(this.api, "LMSCommit", "");
    this.hasSentStandIns = true;
    this.writeValues();
  }
}
