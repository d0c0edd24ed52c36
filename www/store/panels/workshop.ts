// Ways to build a key, and what it does.
import { isEqual, upTo } from "../../lists";
import type { MatrixName, Planes, Rows, WrittenKey } from "../../protocol";
import { written } from "../document/keys";
import { drawKey, freshSeed, putKey } from "../keys";
import type { Worked } from "../round-trip";
import type { Session } from "../session";

function analysisOf(session: Session) {
  const { value, error } = session.ask("analyse", [session.document.key]);
  function factorAgain(): void {
    const { key } = session.document;
    session.command(
      "key",
      (call) => call("factorAgain", key, freshSeed()),
      (next) => putKey(session, "key", { ...written(next), permutation: key.permutation }),
    );
  }
  return {
    error,
    shown: { isStale: Boolean(error), facts: session.jobs.lastGood("analysis", value) },
    factorAgain: error || session.isLocked("key") ? null : factorAgain,
  };
}

function rotationsOf(session: Session) {
  const { get, set } = session.remember("rotations", {
    name: "publicKey" as MatrixName,
    /** A matrix has many sets of angles, so the set that made it is kept while the matrix stands. */
    made: null as { planes: Planes; rows: Rows } | null,
  });
  const { name } = get();

  function known(): Planes | null {
    const [{ made }, turning] = [get(), session.intent("key")?.turning];
    if (turning?.name === name) return turning.planes;
    return made && isEqual(made.rows, session.document.key[name]) ? made.planes : null;
  }

  const found = () => session.ask("planesOf", [session.document.key[name]], `planes of ${name}`);

  /** `change` is applied to the angles of the matrix that is there now, whatever the sliders still show. */
  function turn(change: (planes: Planes) => Planes, from?: Planes): void {
    const before = session.document.key[name];
    const start = from ?? known() ?? (found().status === "current" ? found().value : null);
    const planes = start && change(start);
    session.command(
      "key",
      async (call) => {
        const turned = planes ?? change(await call("planesOf", before));
        return { planes: turned, rows: await call("writePlanes", turned) };
      },
      (made) => {
        set({ made });
        putKey(session, "key", { ...session.document.key, [name]: made.rows }, `rotations ${name}`);
      },
      planes ? { turning: { name, planes } } : {},
    );
  }

  function reset(): void {
    const size = session.document.key[name].length;
    const planes = { size, degrees: upTo((size * (size - 1)) / 2).fill(0), reflect: false };
    turn((unturned) => unturned, planes);
  }

  const planes = known() ?? found().value;
  return {
    name,
    planes,
    hasMistake: !planes && found().status === "failed",
    choose: (chosen: MatrixName) => set({ name: chosen }),
    setAngle: (at: number, angle: number) =>
      turn((now) => ({ ...now, degrees: now.degrees.map((old, i) => (i === at ? angle : old)) })),
    setReflect: (reflect: boolean) => turn((now) => ({ ...now, reflect })),
    reset,
  };
}

function permutationOf(session: Session, { trip }: Worked) {
  /** The list just written is read from the document, since the core's answer may not be back. */
  function current(): number[] {
    const list = trip?.key.permutation?.value ?? [];
    const typed = session.document.key.permutation.split(" ").map(Number);
    return list.length === typed.length && list.every((value) => typed.includes(value)) ? typed : list;
  }
  function move(from: number, to: number): void {
    const list = current();
    const moved = list.toSpliced(from, 1).toSpliced(to, 0, ...list.slice(from, from + 1));
    putKey(session, "key", { ...session.document.key, permutation: moved.join(" ") }, "permutation tiles");
  }
  return { list: current(), hasMistake: Boolean(trip?.key.permutationError), move };
}

function passphraseOf(session: Session) {
  const { get, set } = session.remember("passphrase", { text: "", made: null as WrittenKey | null });
  function type(text: string): void {
    set({ text, made: null });
    // An accent may be typed as one character or as two.
    const seed = text.normalize("NFC");
    if (text) drawKey(session, "key", { seed, gesture: "passphrase", drawn: (made) => set({ made }) });
    else session.jobs.cancel("key");
  }
  const [{ text, made }, { key }] = [get(), session.document];
  return { text, isInUse: !made || isEqual({ ...made, function: key.function }, key), type };
}

export function workshopPanel(session: Session, worked: Worked) {
  return {
    analysis: analysisOf(session),
    builders: session.isLocked("key")
      ? null
      : {
          rotations: rotationsOf(session),
          permutation: permutationOf(session, worked),
          passphrase: passphraseOf(session),
        },
  };
}

export type WorkshopPanel = ReturnType<typeof workshopPanel>;
export type Builders = NonNullable<WorkshopPanel["builders"]>;
