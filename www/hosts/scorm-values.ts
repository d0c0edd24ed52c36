// A student's work, as the values of SCORM 1.2's data model.
import type { Interaction } from "../store/panels/course";

export interface Value {
  /** What follows "cmi." */
  name: string;
  text: string;
  /**
   * Moodle sends a value only if it differs from its last try, even if that try was lost. So to send a value
   * again, this is sent first. It is as near to `text` as the value's type allows.
   */
  standIn: string;
  /** Whether the stand-in means the same as `text`, so that it would do no harm by arriving last. */
  isStandInHarmless?: boolean;
  /** A player need not support it, so its refusal is no failure to save. */
  isOptional?: boolean;
}

/** The standard's limit on a response. */
const MAX_RESPONSE_LENGTH = 255;
/** Too little to show in a gradebook's two decimals. */
const SCORE_NUDGE = 0.001;

export function progressValues(progress: string): Value[] {
  return [
    // The exit is always "suspend", so that the next launch resumes this attempt and starts no blank one.
    { name: "core.exit", text: "suspend", standIn: "" },
    // Base64 ignores a space.
    { name: "suspend_data", text: progress, standIn: `${progress} `, isStandInHarmless: true },
  ];
}

/** Moodle compares scores as numbers, so "43.0" would not stand in for "43". */
function nudged(score: number): string {
  return (score < 100 ? score + SCORE_NUDGE : score - SCORE_NUDGE).toFixed(3);
}

export function scoreValues(score: number): Value[] {
  return [
    { name: "core.score.min", text: "0", standIn: nudged(0) },
    { name: "core.score.max", text: "100", standIn: nudged(100) },
    { name: "core.score.raw", text: String(score), standIn: nudged(score), isStandInHarmless: true },
  ];
}

export function statusValue(isComplete: boolean): Value {
  return { name: "core.lesson_status", text: isComplete ? "completed" : "incomplete", standIn: "incomplete" };
}

/** Leaves room for a stand-in's space. Half of a surrogate pair would make a player's encoder throw. */
function fitted(response: string): string {
  return response.slice(0, MAX_RESPONSE_LENGTH - 1).replace(/\p{Surrogate}/gu, "");
}

/** Each interaction keeps its index, so a report has one column for it however often it is answered. */
export function interactionValues({ id, type, response, result }: Interaction, index: number): Value[] {
  const text = fitted(response);
  const fields = [
    { name: "id", text: id, standIn: `${id}.` },
    { name: "type", text: type, standIn: "performance" },
    { name: "student_response", text, standIn: `${text} ` },
    { name: "result", text: result, standIn: "unanticipated" },
  ];
  return fields.map((field) => ({ ...field, name: `interactions.${index}.${field.name}`, isOptional: true }));
}

/** As "HH:MM:SS". */
export function timespan(milliseconds: number): string {
  const seconds = Math.round(milliseconds / 1000);
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts.map((part) => String(part).padStart(2, "0")).join(":");
}
