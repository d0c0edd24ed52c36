// What a saved page holds besides its document: the teacher's options, and what a course package marks.
import { EXERCISES, type Kind } from "../../protocol";
import { readFragment, writeFragment } from "./link";
import type { Options, Parameters } from "./options";

export interface Course {
  hasLesson: boolean;
  kinds: Kind[];
}

export const withSetUp = (stored: object, options: Options, course?: Course): object => ({
  ...stored,
  options: writeFragment(options, null) || undefined,
  course,
});

export function readSetUp(saved: string): { parameters: Parameters; course: Course | null } {
  try {
    // An exception is slow: V8 compiles the page's script again to find its line.
    const { options, course } = JSON.parse(saved || "{}");
    return {
      parameters: readFragment(typeof options === "string" ? options : ""),
      course: course
        ? {
            hasLesson: course.hasLesson === true,
            kinds: EXERCISES.filter((kind) => course.kinds.includes(kind)),
          }
        : null,
    };
  } catch {
    // Opening the document will say what is wrong.
    return { parameters: () => null, course: null };
  }
}
