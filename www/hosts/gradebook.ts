// A SCORM 1.2 player, as a place to keep one student's work and score.
import type { CoursePanel } from "../store/panels/course";

type Report = CoursePanel["report"];
type Call = "LMSInitialize" | "LMSGetValue" | "LMSSetValue" | "LMSCommit" | "LMSFinish" | "LMSGetLastError";
type Api = Record<Call, (...args: string[]) => unknown>;

/** How many frames up the standard says to look for the player. */
const MAX_PARENTS = 7;
/** The longest `cmi.suspend_data` that the standard allows. No other value comes near it. */
const MAX_VALUE_LENGTH = 4096;
/** Each commit is a request to the server, so typing waits for a pause. A new score does not. */
const COMMIT_DELAY_MS = 700;

/** The player's API, in `start` or in a frame above it. */
function apiAbove(start: Window | null): Api | null {
  let frame = start;
  for (let level = 0; frame && level <= MAX_PARENTS; level++) {
    try {
      const api = Reflect.get(frame, "API");
      if (api) return api;
    } catch {
      // A frame of another origin cannot be looked into, but one above it may be ours.
    }
    frame = frame.parent;
  }
  return null;
}

/** A player either frames the page or opens it in a window of its own. */
function findApi(): Api | null {
  return apiAbove(window) ?? apiAbove(window.opener ?? window.top?.opener ?? null);
}

export class Gradebook {
  readonly student: string;
  /** The work that the last visit left. */
  readonly progress: string;

  /** Null where there is no player, and once the attempt has been finished. */
  private api = findApi();
  private bestScore: number | null;
  private wasComplete: boolean;
  private sentProgress: string | null = null;
  private commitTimer = 0;

  /** `onRecorded` is told whether each attempt to save has worked. */
  constructor(private readonly onRecorded: (isRecorded: boolean) => void) {
    if (!this.call("LMSInitialize", "")) this.api = null;
    const student = this.read("core.student_id");
    const progress = this.read("suspend_data");
    const score = this.read("core.score.raw");
    const status = this.read("core.lesson_status");
    this.student = student ?? "";
    this.progress = progress ?? "";
    this.bestScore = score?.trim() ? Number(score) : null;
    this.wasComplete = status === "completed" || status === "passed";
    // To write without having read could wipe out earlier work.
    const hasReadAll = ![student, progress, score, status].includes(null);
    if (!hasReadAll || this.isReadOnly()) this.finish();
  }

  get isOpen(): boolean {
    return this.api !== null;
  }

  /** Saves whatever is new in `report`. A score never goes down, and a completed lesson stays completed. */
  record(report: Report): void {
    const isNewBest = report.score !== null && report.score > (this.bestScore ?? -1);
    const isNewlyComplete = report.isComplete && !this.wasComplete;
    const isNewProgress = report.progress !== this.sentProgress;
    if (!this.api || !(isNewBest || isNewlyComplete || isNewProgress)) return;

    if (isNewBest) this.bestScore = report.score;
    const isWritten = this.writeReport(report);
    this.sentProgress = report.progress;
    if (report.isComplete && isWritten) this.wasComplete = true;

    const commit = (): void => this.onRecorded(this.call("LMSCommit", "") && isWritten);
    clearTimeout(this.commitTimer);
    if (isNewBest || report.isComplete) commit();
    else this.commitTimer = setTimeout(commit, COMMIT_DELAY_MS);
  }

  commit(): void {
    this.call("LMSCommit", "");
  }

  /** Ends the attempt. Some players grade only now. */
  finish(): void {
    clearTimeout(this.commitTimer);
    this.call("LMSFinish", "");
    this.api = null;
  }

  /** A player keeps nothing while a student only reviews or browses. */
  private isReadOnly(): boolean {
    const mode = this.read("core.lesson_mode");
    return mode === "review" || mode === "browse";
  }

  /** Returns whether the player took every value. One refusal does not stop the rest from being written. */
  private writeReport({ progress, isComplete }: Report): boolean {
    // The exit is always "suspend", so that the next launch resumes this attempt and starts no blank one.
    const values: Record<string, string> = { "core.exit": "suspend", suspend_data: progress };
    if (this.bestScore !== null) {
      values["core.score.min"] = "0";
      values["core.score.max"] = "100";
      values["core.score.raw"] = String(this.bestScore);
    }
    if (!this.wasComplete) values["core.lesson_status"] = isComplete ? "completed" : "incomplete";
    const results = Object.entries(values).map(([name, value]) => this.write(name, value));
    return !results.includes(false);
  }

  private write(name: string, value: string): boolean {
    return value.length <= MAX_VALUE_LENGTH && this.call("LMSSetValue", `cmi.${name}`, value);
  }

  /** Returns whether the player reports success. */
  private call(name: Call, ...args: string[]): boolean {
    try {
      return String(this.api?.[name](...args)) === "true";
    } catch {
      return false;
    }
  }

  /** Returns null if the player reports an error. */
  private read(name: string): string | null {
    if (!this.api) return null;
    try {
      const value = this.api.LMSGetValue(`cmi.${name}`);
      const errorCode = Number(this.api.LMSGetLastError());
      return errorCode === 0 ? String(value ?? "") : null;
    } catch {
      return null;
    }
  }
}
