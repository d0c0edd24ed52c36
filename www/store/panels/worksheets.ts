import { upTo } from "../../lists";
import { type Fault, fault, type Message, message } from "../../messages/message";
import { EXERCISES, type Kind } from "../../protocol";
import type { Session } from "../session";
import { download } from "../transfer";

const MOST_STUDENTS = 300;
/** A longer number is a student's own, not a head count. */
const MOST_COUNT_DIGITS = 4;

function studentsIn(list: string): (string | Message)[] {
  if (/^\d+$/.test(list.trim()) && list.trim().length <= MOST_COUNT_DIGITS) {
    return upTo(Number(list)).map((i) => message("worksheets.student", { number: i + 1 }));
  }
  return list
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);
}

function faultIn(list: string, count: number, kinds: readonly Kind[]): Fault | null {
  if (/^\s*(-\d+|\d*[.,]\d+)\s*$/.test(list)) return fault("worksheets.not-whole");
  if (count === 0 || count > MOST_STUDENTS)
    return fault("worksheets.class-size", { most: MOST_STUDENTS, count });
  return kinds.length === 0 ? fault("worksheets.no-kinds") : null;
}

export function worksheetsDialog(session: Session) {
  const { get, set } = session.remember("worksheets", {
    title: null as string | null,
    list: "24",
    kinds: [...EXERCISES] as Kind[],
    isKey: false,
  });
  const form = get();
  const students = studentsIn(form.list);
  const seeds = students.map((_, i) => `${session.document.seed}/${i + 1}`);
  const mistake = faultIn(form.list, students.length, form.kinds);
  const result = mistake ? null : session.ask("variants", [form.kinds, seeds]);
  const drawn = result?.status === "current" ? result.value : null;
  const save = (ending: "html" | "tex", text: string): void => {
    const name = `${form.isKey ? "answer-key" : "worksheets"}.${ending}`;
    download(session, name, ending === "html" ? "text/html" : "application/x-tex", text);
  };
  return {
    kind: "worksheets" as const,
    form,
    set,
    count: students.length,
    error: mistake ?? result?.error ?? null,
    variants:
      drawn?.map((statements, i) => ({ student: students[i] ?? "", seed: seeds[i] ?? "", statements })) ??
      null,
    save,
    /** A sandbox may forbid printing without a word, so a frame gives the page as a file. */
    print: (html: string) => (session.host.isFramed ? save("html", html) : session.host.print(html)),
  };
}
