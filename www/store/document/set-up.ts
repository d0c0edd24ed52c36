// What a saved page holds besides its document: the teacher's options, and what a course package marks.
import { EXERCISES, type Kind } from "../../protocol";
import { readFragment, writeFragment } from "./link";
import type { Options, Parameters } from "./options";

/** What a course package marks: the lesson, some kinds of exercise, or both. */
export interface Course {
  hasLesson: boolean;
  kinds: Kind[];
}

export const withSetUp = (stored: object, options: Options, course?: Course): object => ({
  ...stored,
  options: writeFragment(options, null) || undefined,
  course,
});

const readCourse = (stored: Course): Course => ({
  hasLesson: stored.hasLesson === true,
  kinds: EXERCISES.filter((kind) => stored.kinds.includes(kind)),
});

/** `saved` is the JSON within a saved page, and is empty in any other page. */
export function readSetUp(saved: string): { parameters: Parameters; course: Course | null } {
  try {
    // Parsing an empty string would throw, and that slows the start: V8 compiles the page's script again to
    // find the exception's line.
    const { options, course } = JSON.parse(saved || "{}");
    return {
      parameters: readFragment(typeof options === "string" ? options : ""),
      course: course ? readCourse(course) : null,
    };
  } catch {
    // Opening the document will say what is wrong.
    return { parameters: () => null, course: null };
  }
}
