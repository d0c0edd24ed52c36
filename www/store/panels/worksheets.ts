// The dialog that makes printable worksheets, with different numbers for each student.
import { fileName } from "../../exports/files";
import { upTo } from "../../lists";
import type { LanguageTag } from "../../messages";
import { type Fault, fault } from "../../messages/message";
import { EXERCISES, type Kind } from "../../protocol";
import { sheetSeed, tidySeed } from "../document/seeds";
import { currentValue } from "../jobs";
import type { Dialog, Session } from "../session";
import { download } from "../transfer";
import { keepSecret } from "./secret-seeds";
import { exportLanguage, teachersFormState } from "./teachers";

export const VERSIONS = ["sheets", "homework", "key", "solutions"] as const;
export type Version = (typeof VERSIONS)[number];

const MAX_STUDENTS = 300;
/** A longer number is taken for one student's ID, and not for the size of the class. */
const MAX_COUNT_DIGITS = 4;
/** A student could guess a shorter seed in a few tries, and read the solutions. */
const MIN_SECRET_SEED_LENGTH = 6;

const NEGATIVE_OR_FRACTION = /^\s*(-\d+|\d*[.,]\d+)\s*$/;
const FILE_TYPES = { html: "text/html", tex: "application/x-tex" };

/** `list` holds a name on each line, or just the size of the class. In that case every name is null. */
function namesIn(list: string): (string | null)[] {
  const trimmed = list.trim();
  const isClassSize = /^\d+$/.test(trimmed) && trimmed.length <= MAX_COUNT_DIGITS;
  if (isClassSize) return upTo(Number(trimmed)).map(() => null);
  const lines = list.split("\n").map((line) => line.trim());
  return lines.filter(Boolean);
}

function mistakeIn(list: string, count: number, kinds: readonly Kind[]): Fault | null {
  if (NEGATIVE_OR_FRACTION.test(list)) return fault("worksheets.not-whole");
  if (count === 0 || count > MAX_STUDENTS)
    return fault("worksheets.class-size", { most: MAX_STUDENTS, count });
  if (kinds.length === 0) return fault("worksheets.no-kinds");
  return null;
}

function saveSheets(session: Session, name: string, extension: keyof typeof FILE_TYPES, text: string): void {
  download(session, fileName(name, `.${extension}`), FILE_TYPES[extension], text);
}

/** A sandbox may block printing silently, so a frame offers the page as a file instead. */
function printSheets(session: Session, name: string, html: string): void {
  if (session.host.isFramed) saveSheets(session, name, "html", html);
  else session.host.print(html);
}

export function worksheetsDialog(session: Session, parent: Dialog | null) {
  const state = session.remember("worksheets", {
    list: "24",
    kinds: [...EXERCISES] as Kind[],
    version: "sheets" as Version,
    spreads: true,
    /** The class's seed, as typed. It is not in the document, which students get. Null for the page's. */
    seed: null as string | null,
  });
  const form = state.get();
  const setUp = teachersFormState(session);
  const seed = form.seed === null ? session.document.seed : tidySeed(form.seed);
  const isHomework = form.version === "homework";
  const isGuessable = seed.length < MIN_SECRET_SEED_LENGTH;
  const names = namesIn(form.list);
  const seeds = names.map((_, i) => sheetSeed(seed, i + 1));
  const mistake = mistakeIn(form.list, names.length, form.kinds);
  const result = mistake ? null : session.query("worksheets", [form.kinds, seeds, form.spreads]);
  const sheets = currentValue(result)?.map((variants, i) => ({
    number: i + 1,
    name: names[i] ?? null,
    seed: seeds[i] ?? "",
    variants,
  }));

  function drawSeed(): void {
    const drawn = crypto.getRandomValues(new Uint32Array(2)).join("-");
    keepSecret(session, drawn);
    state.set({ seed: drawn });
  }

  /** From the moment that homework is set, its seed gives away the solutions. */
  function onSheetsMade(): void {
    if (isHomework && !isGuessable) keepSecret(session, seed);
  }

  return {
    kind: "worksheets" as const,
    form,
    set: state.set,
    setUp: setUp.get(),
    language: exportLanguage(session, setUp.get()),
    setHeading: (heading: string) => setUp.set({ heading }),
    setLanguage: (lang: LanguageTag) => setUp.set({ lang }),
    seed: form.seed ?? seed,
    isGuessable: isHomework && isGuessable,
    /** A seed that came in a link may have spaces that a student who copies it from paper would not type. */
    isUntypable: !isHomework && seeds.some((each) => each !== tidySeed(each)),
    setSeed: (typed: string) => state.set({ seed: typed }),
    drawSeed,
    count: names.length,
    error: mistake ?? result?.error ?? null,
    sheets: sheets ?? null,
    save(name: string, extension: keyof typeof FILE_TYPES, text: string): void {
      onSheetsMade();
      saveSheets(session, name, extension, text);
    },
    print(name: string, html: string): void {
      onSheetsMade();
      printSheets(session, name, html);
    },
    back: parent && (() => session.set({ dialog: parent })),
  };
}
