// The key workshop: three ways to build a key, and an analysis of the key in use.
import { isEqual, upTo } from "../../lists";
import {
  type MatrixName,
  type Planes,
  type Rows,
  sizeOf,
  toWrittenKey,
  type WrittenKey,
} from "../../protocol";
import { type Call, currentValue, type Work } from "../jobs";
import { generateKey, randomSeed, setKey } from "../keys";
import type { TripQuery } from "../round-trip";
import type { Session } from "../session";
import { listedBlocks } from "./listed-blocks";
import { permutationTiles } from "./permutation";

function analysisOf(session: Session) {
  const { value, error } = session.query("analyse", [session.document.key]);
  /** Replaces the key's matrices with another pair that gives the same cipher. */
  function factorAgain(): void {
    const { key } = session.document;
    session.command(
      "key",
      (call) => call("factorAgain", key, randomSeed()),
      (next) => setKey(session, "key", { ...toWrittenKey(next), permutation: key.permutation }),
    );
  }
  return {
    error,
    shown: { isStale: Boolean(error), facts: session.jobs.lastGood("analysis", value) },
    factorAgain: error || session.isLocked("key") ? null : factorAgain,
  };
}

/** A matrix, and the angles that it was built from. */
interface BuiltMatrix {
  planes: Planes;
  rows: Rows;
}

const rotationsState = (session: Session) =>
  session.remember("rotations", {
    name: "publicKey" as MatrixName,
    /** Many sets of angles give one matrix, so the reader's own set is kept until the matrix changes. */
    built: null as BuiltMatrix | null,
  });

/** The angles that the reader set for this matrix, or null if it came from somewhere else. */
function chosenPlanes(session: Session, name: MatrixName): Planes | null {
  const pending = session.intent("key")?.rotation;
  if (pending?.name === name) return pending.planes;
  const { built } = rotationsState(session).get();
  return built && isEqual(built.rows, session.document.key[name]) ? built.planes : null;
}

/** Asks the core for a set of angles that gives this matrix. */
const queryPlanes = (session: Session, name: MatrixName) =>
  session.query("planesOf", [session.document.key[name]], `planes of ${name}`);

/** Rebuilds a matrix from angles, which are either given or still to be computed. */
function buildMatrix(session: Session, name: MatrixName, angles: Planes | Work<Planes>): void {
  const isKnown = typeof angles !== "function";
  async function build(call: Call): Promise<BuiltMatrix> {
    const planes = typeof angles === "function" ? await angles(call) : angles;
    return { planes, rows: await call("writePlanes", planes) };
  }
  function apply(built: BuiltMatrix): void {
    rotationsState(session).set({ built });
    setKey(session, "key", { ...session.document.key, [name]: built.rows }, `rotations ${name}`);
  }
  session.command("key", build, apply, isKnown ? { rotation: { name, planes: angles } } : {});
}

/** Applies `change` to the angles of the matrix as it stands, even if the sliders still show older ones. */
function changePlanes(session: Session, name: MatrixName, change: (planes: Planes) => Planes): void {
  const rows = session.document.key[name];
  const known = chosenPlanes(session, name) ?? currentValue(queryPlanes(session, name));
  if (known) buildMatrix(session, name, change(known));
  else buildMatrix(session, name, async (call) => change(await call("planesOf", rows)));
}

/** The angles of the identity: zero in the plane of each pair of axes. */
function zeroPlanes(size: number): Planes {
  const planeCount = (size * (size - 1)) / 2;
  return { size, degrees: upTo(planeCount).fill(0), reflect: false };
}

/** Builds one of the key's matrices from a slider for each plane of rotation. */
function rotationsOf(session: Session) {
  const state = rotationsState(session);
  const { name } = state.get();
  const chosen = chosenPlanes(session, name);
  const computed = chosen ? null : queryPlanes(session, name);
  return {
    name,
    planes: chosen ?? computed?.value ?? null,
    hasMistake: computed?.status === "failed",
    choose: (next: MatrixName) => state.set({ name: next }),
    setAngle(index: number, angle: number): void {
      changePlanes(session, name, (planes) => {
        const degrees = planes.degrees.map((old, i) => (i === index ? angle : old));
        return { ...planes, degrees };
      });
    },
    setReflect: (reflect: boolean) => changePlanes(session, name, (planes) => ({ ...planes, reflect })),
    reset: () => buildMatrix(session, name, zeroPlanes(session.document.key[name].length)),
  };
}

/** Builds the whole key from a passphrase, which seeds the random generator. */
function passphraseOf(session: Session) {
  const state = session.remember("passphrase", { text: "", generated: null as WrittenKey | null });

  function type(text: string): void {
    state.set({ text, generated: null });
    if (!text) {
      session.cancelCommand("key");
      return;
    }
    generateKey(session, "key", {
      // An accent may be typed as one character or as two, and both must give the same key.
      seed: text.normalize("NFC"),
      gesture: "passphrase",
      onGenerated: (generated) => state.set({ generated }),
    });
  }

  const { text, generated } = state.get();
  const { key } = session.document;
  const isReplaced = generated !== null && !isEqual({ ...generated, function: key.function }, key);
  return { text, isInUse: !isReplaced, type };
}

export function workshopPanel(session: Session, tripQuery: TripQuery) {
  return {
    analysis: analysisOf(session),
    preview: {
      size: sizeOf(tripQuery.inputs.key),
      report: tripQuery.trip?.key ?? null,
      blocks: { isStale: !tripQuery.trip?.blocks, listed: listedBlocks(session, tripQuery) },
    },
    builders: session.isLocked("key")
      ? null
      : {
          rotations: rotationsOf(session),
          permutation: permutationTiles(session, tripQuery, "key"),
          passphrase: passphraseOf(session),
        },
  };
}

export type WorkshopPanel = ReturnType<typeof workshopPanel>;
export type Builders = NonNullable<WorkshopPanel["builders"]>;
