// The page inside a course package. The SCORM player, and not the address, keeps the student's work.
import type { Course } from "../store/document/set-up";
import type { Screen } from "../store/screen";
import type { Store } from "../store/store";
import { Gradebook } from "./gradebook";

interface Player {
  /** The work that the last visit left. */
  progress: string;
  /** To be called after each draw. */
  onDraw(screen: Screen): void;
}

function saveOnLeaving(gradebook: Gradebook): void {
  // A phone may end a hidden page with no further event.
  document.addEventListener("visibilitychange", () => gradebook.commit());
  addEventListener("beforeunload", () => gradebook.commit());
  addEventListener("pagehide", () => gradebook.finish());
  // A finished attempt cannot be written to, so a page back from the browser's cache starts a new one.
  addEventListener("pageshow", ({ persisted }) => {
    if (persisted) location.reload();
  });
}

/** Tells the store of its course and student. Returns null where there is no player to keep anything. */
export function enrol(store: Store, course: Course): Player | null {
  const gradebook = new Gradebook((isRecorded) => store.setRecorded(isRecorded));
  store.enrol({ ...course, student: gradebook.student, isRecorded: gradebook.isOpen });
  if (!gradebook.isOpen && !gradebook.progress) return null;
  saveOnLeaving(gradebook);
  return {
    progress: gradebook.progress,
    onDraw(screen) {
      if (screen.course) gradebook.record(screen.course.report);
    },
  };
}
