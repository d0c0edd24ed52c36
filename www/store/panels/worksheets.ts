import { fileName } from "../../exports/files";
import { upTo } from "../../lists";
import type { LanguageTag } from "../../messages";
import { type Fault, fault } from "../../messages/message";
import { EXERCISES, type Kind } from "../../protocol";
import type { Dialog, Session } from "../session";
import { download } from "../transfer";
import { setUpOf } from "./teachers";

export const VERSIONS = ["sheets", "homework", "key", "solutions"] as const;
export type Version = (typeof VERSIONS)[number];

const MAX_STUDENTS = 300;
/** A longer number is a student's own, not a head count. */
const MAX_COUNT_DIGITS = 4;
/** A student who tries a few seeds will find a shorter one. */
const SHORTEST_SECRET = 6;

/** With a head count, no sheet has a name. */
function namesIn(list: string): (string | null)[] {
  if (/^\d+$/.test(list.trim()) && list.trim().length <= MAX_COUNT_DIGITS)
    return upTo(Number(list)).map(() => null);
  return list
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);
}

function faultIn(list: string, count: number, kinds: readonly Kind[]): Fault | null {
  if (/^\s*(-\d+|\d*[.,]\d+)\s*$/.test(list)) return fault("worksheets.not-whole");
  if (count === 0 || count > MAX_STUDENTS)
    return fault("worksheets.class-size", { most: MAX_STUDENTS, count });
  return kinds.length === 0 ? fault("worksheets.no-kinds") : null;
}

export function worksheetsDialog(session: Session, behind: Dialog | null) {
  const { get, set } = session.remember("worksheets", {
    list: "24",
    kinds: [...EXERCISES] as Kind[],
    version: "sheets" as Version,
    spreads: true,
  });
  const [form, setUp, { seed }] = [get(), setUpOf(session), session.document];
  const names = namesIn(form.list);
  const seeds = names.map((_, i) => `${seed}/${i + 1}`);
  const mistake = faultIn(form.list, names.length, form.kinds);
  const result = mistake ? null : session.ask("worksheets", [form.kinds, seeds, form.spreads]);
  const drawn = result?.status === "current" ? result.value : null;
  const save = (name: string, ending: "html" | "tex", text: string): void =>
    download(
      session,
      fileName(name, `.${ending}`),
      ending === "html" ? "text/html" : "application/x-tex",
      text,
    );
  return {
    kind: "worksheets" as const,
    form,
    set,
    setUp: setUp.get(),
    language: session.languageOf(setUp.get()),
    setHeading: (heading: string) => setUp.set({ heading }),
    setLanguage: (lang: LanguageTag) => setUp.set({ lang }),
    seed,
    isGuessable: form.version === "homework" && seed.length < SHORTEST_SECRET,
    setSeed: (typed: string) => session.edit({ seed: typed }, { gesture: "seed" }),
    drawSeed: () => session.edit({ seed: crypto.getRandomValues(new Uint32Array(2)).join("-") }),
    count: names.length,
    error: mistake ?? result?.error ?? null,
    sheets:
      drawn?.map((variants, i) => ({
        number: i + 1,
        name: names[i] ?? null,
        seed: seeds[i] ?? "",
        variants,
      })) ?? null,
    save,
    /** A sandbox may forbid printing without a word, so a frame gives the page as a file. */
    print: (name: string, html: string) =>
      session.host.isFramed ? save(name, "html", html) : session.host.print(html),
    back: behind && (() => session.set({ dialog: behind })),
  };
}
