// The page inside a course package. The SCORM player, and not the address, keeps the student's work.
import type { Course } from "../store/document/set-up";
import type { Screen } from "../store/screen";
import type { Recorded } from "../store/session";
import type { Store } from "../store/store";
import { Gradebook, type Launch, launch } from "./gradebook";
import { type Api, findApi } from "./scorm-api";

interface Player {
  /** The work to resume. */
  progress: string;
  /** Null where nothing is kept. */
  gradebook: Gradebook | null;
  /** To be called after each draw. */
  onDraw(screen: Screen): void;
}

/** A server that is silent for this long is taken to be out of reach. */
const PROBE_TIMEOUT_MS = 15_000;

/** A player does not number a student's attempts, so each is named at random. */
function drawAttempt(): string {
  const [number = 0] = crypto.getRandomValues(new Uint32Array(1));
  return number.toString(36);
}

function recordedAtLaunch(api: Api | null, launched: Launch | null): Recorded {
  if (!launched) return { state: api ? "failed" : "no-player", score: null, isComplete: false };
  const { mode, score } = launched;
  return { state: mode === "normal" ? "saved" : mode, score, isComplete: false };
}

/** Tells the store of its course and student. Returns null where no player has opened the page. */
export function enrol(
  store: Store,
  course: Course,
  api: Api | null,
  isReachable: () => Promise<boolean>,
): Player | null {
  const launched = api && launch(api);
  const recorded = recordedAtLaunch(api, launched);
  // Without a player the address keeps the answers through a reload, so the exercises must stay the same.
  const attempt = launched ? drawAttempt() : "";
  store.enrol({ ...course, student: launched?.student ?? "", attempt, recorded });
  if (!api || !launched) return null;

  const onRecorded = (latest: Recorded): void => store.setRecorded(latest);
  const gradebook = launched.mode === "normal" ? new Gradebook(api, launched, isReachable, onRecorded) : null;
  return {
    // Moodle gives a preview the real attempt's work, whose solutions it must not show.
    progress: launched.mode === "preview" ? "" : launched.progress,
    gradebook,
    onDraw(screen) {
      if (screen.course) gradebook?.record(screen.course.report);
    },
  };
}

/** Asks for the page's own headers. Any answer will do, even a refusal. */
function serverAnswers(): Promise<boolean> {
  const signal = AbortSignal.timeout(PROBE_TIMEOUT_MS);
  return fetch(location.href, { method: "HEAD", cache: "no-store", redirect: "manual", signal }).then(
    () => true,
    () => false,
  );
}

/** Returns a test of whether the course's server can be reached. */
function connectionTest(): () => Promise<boolean> {
  // A platform's policy may forbid the request, so its failure means something only once it has worked.
  let hasEverAnswered = false;
  return async () => {
    if (!navigator.onLine) return false;
    const answers = await serverAnswers();
    hasEverAnswered ||= answers;
    return answers || !hasEverAnswered;
  };
}

function followBrowser(gradebook: Gradebook): void {
  addEventListener("offline", () => gradebook.noteOffline());
  addEventListener("online", () => gradebook.save());
  // A phone may end a hidden page with no further event.
  document.addEventListener("visibilitychange", () => gradebook.save());
  addEventListener("beforeunload", (event) => {
    gradebook.prepareToLeave();
    if (gradebook.isInDoubt) event.preventDefault();
  });
  addEventListener("pagehide", () => gradebook.finish());
  // A finished session cannot be written to, so a page back from the browser's cache starts a new one.
  addEventListener("pageshow", ({ persisted }) => {
    if (persisted) location.reload();
  });
}

/** `enrol`, with this browser's player, connection and events. */
export function joinCourse(store: Store, course: Course): Player | null {
  const player = enrol(store, course, findApi(), connectionTest());
  if (player?.gradebook) followBrowser(player.gradebook);
  return player;
}
