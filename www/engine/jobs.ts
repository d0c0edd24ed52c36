// All that the page can ask of the core. A long job is a generator, which pauses to report progress.
import * as core from "../generated/orthocipher";
import type { Planes, Rows, WrittenKey } from "../protocol";
import { attackJobs } from "./attacks";
import { cipherOf, factorOf, prepare } from "./prepared";
import { readBlocks, roundTrip } from "./round-trip";
import { bank, worksheets } from "./variants";

const { decodeFile, readMatrix, readPermutation, randomKey, tableEntries, searchTable, exercise, mark } =
  core;
const utf8 = (text: string): Uint8Array => new TextEncoder().encode(text);

export const jobs = {
  roundTrip,
  readBlocks,
  ...attackJobs,
  decodeFile,
  readMatrix,
  readPermutation,
  randomKey,

  analyse: (key: WrittenKey) => cipherOf(key).analyse(),
  factorAgain(written: WrittenKey, seed: string) {
    cipherOf(written);
    return core.factorAgain(prepare(written).report.key as core.Key, seed);
  },
  planesOf: (rows: Rows) => factorOf(rows).planes(),
  writePlanes: ({ size, degrees, reflect }: Planes) =>
    core.writePlanes(size, Int32Array.from(degrees), reflect),

  forward: (key: WrittenKey, k: number, codes: number[]) => cipherOf(key).forward(k, Uint16Array.from(codes)),
  backward: (key: WrittenKey, k: number, line: string, codes: number[] | null) =>
    cipherOf(key).backward(k, line, codes && Uint16Array.from(codes)),

  atPrecision: (key: WrittenKey, text: string, digits: number | null) =>
    cipherOf(key).atPrecision(utf8(text), digits),
  lookUp: (key: WrittenKey, text: string) => cipherOf(key).lookUp(utf8(text)),
  tableEntries,
  searchTable,

  exercise,
  mark,
  worksheets,
  bank,
};

export type JobName = keyof typeof jobs;
export type Arguments<Name extends JobName> = Parameters<(typeof jobs)[Name]>;
type Made<Name extends JobName> = ReturnType<(typeof jobs)[Name]>;
export type Returned<Name extends JobName> = Made<Name> extends Generator<unknown, infer R> ? R : Made<Name>;
export type Yielded<Name extends JobName> = Made<Name> extends Generator<infer P, unknown> ? P : never;

export function* stepsOf(name: JobName, args: unknown[]): Generator<unknown, unknown> {
  const result = (jobs[name] as (...args: unknown[]) => unknown)(...args);
  const isLong = Object.prototype.toString.call(result) === "[object Generator]";
  return isLong ? yield* result as Generator : result;
}
