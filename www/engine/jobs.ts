// All that the page can ask of the core. A long job is a generator, which pauses to report progress.
import * as core from "../generated/orthocipher";
import type { Planes, Rows, WrittenKey } from "../protocol";
import { attackJobs } from "./attacks";
import { redraw } from "./dice";
import { cipherOf, factorOf, keyOf } from "./prepared";
import { readBlocks, roundTrip } from "./round-trip";
import { salvage } from "./salvage";
import { bank, worksheets } from "./variants";

const utf8 = (text: string): Uint8Array => new TextEncoder().encode(text);

export const jobs = {
  roundTrip,
  readBlocks,
  ...attackJobs,
  decodeFile: core.decodeFile,
  readMatrix: core.readMatrix,
  readPermutation: core.readPermutation,
  salvage,
  fitAround: core.fitAround,
  scaledMatrix: core.scaledMatrix,
  entryValues: (entries: string[]) => entries.map((entry) => core.entryValue(entry)),
  randomKey: core.seededKey,
  redraw,

  analyse: (key: WrittenKey) => cipherOf(key).analyse(),
  factorAgain: (written: WrittenKey, seed: string) => core.factorAgain(keyOf(written), seed),
  planesOf: (rows: Rows) => factorOf(rows).planes(),
  writePlanes: ({ size, degrees, reflect }: Planes) =>
    core.writePlanes(size, Int32Array.from(degrees), reflect),

  pipeline: (key: WrittenKey, k: number, codes: number[]) =>
    cipherOf(key).pipeline(k, Uint16Array.from(codes)),
  forward: (key: WrittenKey, k: number, codes: number[]) => cipherOf(key).forward(k, Uint16Array.from(codes)),
  backward: (key: WrittenKey, k: number, line: string, codes: number[] | null) =>
    cipherOf(key).backward(k, line, codes && Uint16Array.from(codes)),

  atPrecision: (key: WrittenKey, text: string, digits: number | null) =>
    cipherOf(key).atPrecision(utf8(text), digits),
  lookUp: (key: WrittenKey, text: string) => cipherOf(key).lookUp(utf8(text)),
  tableEntries: core.tableEntries,
  searchTable: core.searchTable,

  exercise: core.exercise,
  mark: core.mark,
  worksheets,
  bank,
};

export type JobName = keyof typeof jobs;
export type Arguments<Name extends JobName> = Parameters<(typeof jobs)[Name]>;
type Output<Name extends JobName> = ReturnType<(typeof jobs)[Name]>;
/** A job's result, whether it is a plain function or a generator. */
export type Returned<Name extends JobName> =
  Output<Name> extends Generator<unknown, infer Result> ? Result : Output<Name>;
/** What a long job reports as its progress. */
export type Yielded<Name extends JobName> =
  Output<Name> extends Generator<infer Progress, unknown> ? Progress : never;

function isGenerator(value: unknown): value is Generator {
  return Object.prototype.toString.call(value) === "[object Generator]";
}

/** Any job as a generator. Nothing runs until its first step, and a short job ends in that step. */
export function* stepsOf(name: JobName, args: unknown[]): Generator<unknown, unknown> {
  const job = jobs[name] as (...args: unknown[]) => unknown;
  const output = job(...args);
  if (isGenerator(output)) return yield* output;
  return output;
}
