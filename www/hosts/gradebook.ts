// A SCORM 1.2 player, as a place to keep one student's work and score.
import type { CoursePanel } from "../store/panels/course";

type Report = CoursePanel["report"];
type Call = "LMSInitialize" | "LMSGetValue" | "LMSSetValue" | "LMSCommit" | "LMSFinish" | "LMSGetLastError";
type Api = Record<Call, (...args: string[]) => unknown>;

/** As the standard has it. */
const MAX_PARENTS = 7;
const MAX_SUSPEND_DATA = 4096;
/** Each commit is a request to the server, so typing waits for a pause. A new score does not. */
const COMMIT_DELAY_MS = 700;

function apiAbove(start: Window | null): Api | null {
  for (let [frame, up] = [start, 0]; frame && up <= MAX_PARENTS; [frame, up] = [frame.parent, up + 1]) {
    try {
      const api = Reflect.get(frame, "API");
      if (api) return api;
    } catch {
      // A frame of another origin cannot be looked into, but one above it may be ours.
    }
  }
  return null;
}

export class Gradebook {
  readonly student: string;
  /** What the last visit left. */
  readonly progress: string;

  private api = apiAbove(window) ?? apiAbove(window.opener ?? window.top?.opener ?? null);
  private best: number | null;
  private wasComplete: boolean;
  private sent: Report | null = null;
  private timer = 0;

  /** `onRecorded` hears whether each attempt to save has worked. */
  constructor(private readonly onRecorded: (isRecorded: boolean) => void) {
    if (!this.call("LMSInitialize", "")) this.api = null;
    const names = ["core.student_id", "suspend_data", "core.score.raw", "core.lesson_status"];
    const values = names.map((name) => this.read(name));
    const [student, progress, score, status] = values;
    [this.student, this.progress] = [student ?? "", progress ?? ""];
    this.best = score?.trim() ? Number(score) : null;
    this.wasComplete = status === "completed" || status === "passed";
    // To write without having read could wipe out earlier work. A player in review mode keeps nothing.
    if (values.includes(null) || ["review", "browse"].includes(this.read("core.lesson_mode") ?? ""))
      this.finish();
  }

  get isOpen(): boolean {
    return this.api !== null;
  }

  record(report: Report): void {
    const { sent } = this;
    const [isHigher, isNewlyComplete] = [
      report.score !== null && report.score > (this.best ?? -1),
      report.isComplete && !this.wasComplete,
    ];
    if (!this.api || (report.progress === sent?.progress && !isHigher && !isNewlyComplete)) return;
    const best = isHigher ? report.score : this.best;
    const values = {
      // Always, so that the next launch resumes this attempt and does not start a blank one.
      "core.exit": "suspend",
      suspend_data: report.progress,
      ...(best !== null && {
        "core.score.min": "0",
        "core.score.max": "100",
        "core.score.raw": String(best),
      }),
      ...(!this.wasComplete && { "core.lesson_status": report.isComplete ? "completed" : "incomplete" }),
    };
    const isSet = Object.entries(values).map(
      ([name, value]) => value.length <= MAX_SUSPEND_DATA && this.call("LMSSetValue", `cmi.${name}`, value),
    );
    [this.sent, this.best, this.wasComplete] = [
      report,
      best,
      this.wasComplete || (report.isComplete && !isSet.includes(false)),
    ];
    const commit = (): void => this.onRecorded(this.call("LMSCommit", "") && !isSet.includes(false));
    clearTimeout(this.timer);
    if (isHigher || report.isComplete) commit();
    else this.timer = setTimeout(commit, COMMIT_DELAY_MS);
  }

  commit(): void {
    this.call("LMSCommit", "");
  }

  /** Some players grade only now. */
  finish(): void {
    clearTimeout(this.timer);
    this.call("LMSFinish", "");
    this.api = null;
  }

  private call(name: Call, ...args: string[]): boolean {
    try {
      return String(this.api?.[name](...args)) === "true";
    } catch {
      return false;
    }
  }

  private read(name: string): string | null {
    try {
      const value = this.api?.LMSGetValue(`cmi.${name}`);
      return this.api && Number(this.api.LMSGetLastError()) === 0 ? String(value ?? "") : null;
    } catch {
      return null;
    }
  }
}
