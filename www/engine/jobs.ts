// All that the page can ask of the core. A long job is a generator, which pauses to report progress.
import * as core from "../generated/orthocipher";
import type { FunctionName, Rows, WrittenKey } from "../state/state";
import { attackJobs } from "./attacks";
import { cipherOf, factorOf, prepare } from "./prepared";
import { roundTrip } from "./round-trip";
import type * as Core from "./types";

type Kind = Core.Statement["kind"];

export const jobs = {
  roundTrip,
  ...attackJobs,

  decodeFile: (bytes: Uint8Array): Core.Reading<string> => core.decodeFile(bytes),
  readMatrix: (text: string): Core.Reading<Rows> => core.readMatrix(text),
  readPermutation: (text: string, size: number): Core.Reading<number[]> => core.readPermutation(text, size),
  randomKey: (size: number, seed: string): Core.Key => core.randomKey(size, seed),

  analyse: (key: WrittenKey): Core.Analysis => cipherOf(key).analyse(),
  factorAgain: (key: WrittenKey, seed: string): Core.Key => core.factorAgain(prepare(key).report.key, seed),
  planesOf: (rows: Rows): Core.Planes => factorOf(rows).planes(),
  writePlanes: ({ size, degrees, reflect }: Core.Planes): Rows =>
    core.writePlanes(size, Int32Array.from(degrees), reflect),

  forward: (key: WrittenKey, k: number, codes: number[]): Core.Forward =>
    cipherOf(key).forward(k, Uint16Array.from(codes)),
  backward: (key: WrittenKey, k: number, line: string, codes: number[] | null): Core.Backward | null =>
    cipherOf(key).backward(k, line, codes && Uint16Array.from(codes)),

  atPrecision: (key: WrittenKey, text: string, digits: number | null): Core.Survival[] =>
    cipherOf(key).atPrecision(new TextEncoder().encode(text), digits),
  lookUp: (key: WrittenKey, text: string): Core.Lookup[] =>
    cipherOf(key).lookUp(new TextEncoder().encode(text)),
  tableEntries: (name: FunctionName): string[][] => core.tableEntries(name),
  searchTable: (name: FunctionName, query: string): Core.Match => core.searchTable(name, query),

  exercise: (kind: Kind, seed: string): Core.Statement => core.exercise(kind, seed),
  mark: (kind: Kind, seed: string, fields: string[]): Core.Mark => core.mark(kind, seed, fields),
  *variants(kinds: Kind[], seeds: string[]): Generator<null, Core.Statement[][]> {
    const variants: Core.Statement[][] = [];
    for (const seed of seeds) {
      variants.push(kinds.map((kind) => core.exercise(kind, seed)));
      yield null;
    }
    return variants;
  },
};

export type JobName = keyof typeof jobs;
export type Arguments<Name extends JobName> = Parameters<(typeof jobs)[Name]>;
type Returned<Name extends JobName> = ReturnType<(typeof jobs)[Name]>;
export type Result<Name extends JobName> =
  Returned<Name> extends Generator<unknown, infer R> ? R : Returned<Name>;
export type Yielded<Name extends JobName> = Returned<Name> extends Generator<infer P, unknown> ? P : never;
