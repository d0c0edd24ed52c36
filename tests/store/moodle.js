// A SCORM 1.2 player and its server, with the ways that were seen in Moodle 4.5 under its default settings.

const IDENTIFIER = /^[!-~]{0,255}$/;
const DECIMAL = /^\d{1,3}(\.\d*)?$/;
const FORMATS = {
  "core.exit": /^(suspend|logout|time-out|)$/,
  "core.lesson_status": /^(passed|completed|failed|incomplete|browsed)$/,
  "core.session_time": /^\d{2,4}:\d\d:\d\d$/,
  "core.score.min": DECIMAL,
  "core.score.max": DECIMAL,
  "core.score.raw": DECIMAL,
  suspend_data: /^.{0,4096}$/s,
  "interactions.n.id": IDENTIFIER,
  "interactions.n.type": /^(true-false|choice|fill-in|matching|performance|sequencing|likert|numeric)$/,
  "interactions.n.student_response": /^.{0,255}$/s,
  "interactions.n.result": /^(correct|wrong|unanticipated|neutral)$/,
};

/** One student's record of one activity. */
export class Moodle {
  /** What the server holds of each attempt, by the names that follow "cmi." */
  attempts = [{}];
  isConnected = true;
  isLoggedIn = true;
  /** The name of each value that was turned down. */
  refusals = [];
  /** While this is a list, requests wait in it, as those of a closing page may. */
  inFlight = null;

  constructor(student = "s17") {
    this.student = student;
  }

  get attempt() {
    return this.attempts.at(-1);
  }

  get status() {
    return this.attempt["core.lesson_status"];
  }

  /** The highest of the attempts. One that is completed with no score has 0. */
  get grade() {
    const graded = this.attempts.filter(
      (attempt) => "core.score.raw" in attempt || attempt["core.lesson_status"] === "completed",
    );
    return graded.length > 0 ? Math.max(...graded.map((attempt) => attempt["core.score.raw"] ?? 0)) : null;
  }

  /** The teacher's report of the latest attempt: `[response, result]` by id. */
  get interactions() {
    const report = {};
    for (let i = 0; `interactions.${i}.id` in this.attempt; i++) {
      const field = (name) => this.attempt[`interactions.${i}.${name}`];
      report[field("id")] = [field("student_response"), field("result")];
    }
    return report;
  }

  enter() {
    return this.player(this.status === "completed" ? "review" : "normal");
  }

  /** A preview reads and writes the real attempt. */
  preview() {
    return this.player("browse");
  }

  startNewAttempt() {
    if (this.status === "completed") this.attempts.push({});
    return this.enter();
  }

  /** With the connection down, the request is lost and the answer is still "true". */
  send(attempt, changes) {
    // Moodle encodes each value for a form, which throws on half of a surrogate pair.
    Object.values(changes).forEach(encodeURIComponent);
    if (!this.isConnected) return "true";
    if (!this.isLoggedIn) return "false";
    const arrive = () => Object.assign(attempt, changes);
    if (this.inFlight) this.inFlight.push(arrive);
    else arrive();
    return "true";
  }

  player(mode) {
    const { attempt } = this;
    const fixed = { "core.student_id": this.student, "core.lesson_mode": mode };
    const values = { "core.lesson_status": "not attempted", ...attempt };
    let lastTry = { ...attempt };
    let isOpen = false;

    // Only what differs from the last try is sent, whether or not that try arrived.
    const commit = (extra) => {
      const { "core.session_time": _, ...kept } = values;
      const changed = Object.entries(kept).filter(([name, value]) => value !== lastTry[name]);
      lastTry = kept;
      return this.send(attempt, { ...Object.fromEntries(changed), ...extra });
    };

    const setValue = (name, text) => {
      const format = FORMATS[name.replace(/\.\d+\./, ".n.")];
      if (!isOpen || !format?.test(text) || (format === DECIMAL && Number(text) > 100)) {
        this.refusals.push(name);
        return "false";
      }
      values[name] = format === DECIMAL ? Number(text) : text;
      return "true";
    };

    return {
      LMSInitialize() {
        isOpen = true;
        return "true";
      },
      LMSGetValue: (name) => ({ ...values, ...fixed })[name.replace("cmi.", "")] ?? "",
      LMSGetLastError: () => "0",
      LMSSetValue: (name, text) => setValue(name.replace("cmi.", ""), text),
      LMSCommit: () => (isOpen ? commit() : "false"),
      LMSFinish() {
        if (!isOpen) return "false";
        isOpen = false;
        if (values["core.lesson_status"] === "not attempted") values["core.lesson_status"] = "completed";
        const time = values["core.session_time"];
        return commit(time && { "core.total_time": time });
      },
    };
  }
}
