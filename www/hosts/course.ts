// The page inside a course package. The player, and not the address, keeps the student's work.
import type { Course } from "../store/document/set-up";
import type { Screen } from "../store/screen";
import type { Store } from "../store/store";
import { Gradebook } from "./gradebook";

/** Returns what to do after each draw, or null where there is no player to keep anything. */
export function enrol(
  store: Store,
  course: Course,
): { progress: string; drawn(screen: Screen): void } | null {
  const gradebook = new Gradebook((isRecorded) => store.setRecorded(isRecorded));
  store.enrol({ ...course, student: gradebook.student, isRecorded: gradebook.isOpen });
  if (!gradebook.isOpen && !gradebook.progress) return null;
  // A phone may end a hidden page with no further event.
  document.addEventListener("visibilitychange", () => gradebook.commit());
  addEventListener("beforeunload", () => gradebook.commit());
  addEventListener("pagehide", () => gradebook.finish());
  // A finished attempt cannot be written to again, so a page that the browser has kept starts another.
  addEventListener("pageshow", ({ persisted }) => persisted && location.reload());
  return {
    progress: gradebook.progress,
    drawn: (screen) => screen.course && gradebook.record(screen.course.report),
  };
}
