// Makes each panic in a wasm a bare trap, and blanks its place in the source: node snip-panics.mjs FILE.
// Only nightly Rust can do this itself. The page shows no panic's message: it restarts its worker after any trap.
import { readFileSync, writeFileSync } from "node:fs";

/** The standard library's functions that word a failure, and never return. */
const PANIC =
  /^(core|alloc)[^<]*::(panicking::|\w+_fail(ed)?$|panic_\w+$|capacity_overflow$|handle_alloc_error$)/;
const [CODE_SECTION, DATA_SECTION, FUNCTION_NAMES] = [10, 11, 1];
const [UNREACHABLE, NOP, END] = [0x00, 0x01, 0x0b];
/** A `Location` is the address and length of a file's name, a line and a column. */
const LOCATION_BYTES = 16;
const LONGEST_PATH = 200;

class Reader {
  at = 0;

  constructor(bytes) {
    this.bytes = bytes;
  }

  /** In LEB128. */
  number() {
    let value = 0;
    for (let shift = 0; ; shift += 7) {
      value |= (this.bytes[this.at] & 0x7f) << shift;
      if (this.bytes[this.at++] < 0x80) return value;
    }
  }

  sized() {
    const size = this.number();
    this.at += size;
    return this.bytes.subarray(this.at - size, this.at);
  }

  /** All that is left, as sized pieces by their numbers. */
  numbered() {
    const pieces = new Map();
    while (this.at < this.bytes.length) pieces.set(this.number(), new Reader(this.sized()));
    return pieces;
  }
}

function snipFunctions(module, code) {
  const [section] = WebAssembly.Module.customSections(module, "name");
  const listed = new Reader(Buffer.from(section)).numbered().get(FUNCTION_NAMES);
  listed.number();
  const names = listed.numbered();
  const first = WebAssembly.Module.imports(module).filter(({ kind }) => kind === "function").length;
  for (let i = 0, count = code.number(); i < count; i++) {
    const body = code.sized();
    if (!PANIC.test(names.get(first + i)?.bytes)) continue;
    // No locals, and the same length.
    body.fill(NOP).set([0, UNREACHABLE]);
    body[body.length - 1] = END;
  }
}

function blankLocations(data) {
  // The count of segments, and then the first one's mode, `i32.const`, address and `end`.
  const [, , , origin] = Array.from({ length: 5 }, () => data.number());
  const [constants, files] = [data.sized(), []];
  for (let at = 0; at + LOCATION_BYTES <= constants.length; at += 4) {
    const [start, length] = [constants.readUInt32LE(at) - origin, constants.readUInt32LE(at + 4)];
    const file = start >= 0 && length < LONGEST_PATH && constants.subarray(start, start + length);
    if (!/^[\w/.-]+\/\w+\.rs$/.test(file)) continue;
    files.push(file);
    constants.fill(0, at, at + LOCATION_BYTES);
  }
  for (const file of files) file.fill(0);
}

const [path] = process.argv.slice(2);
const bytes = readFileSync(path);
const sections = new Reader(bytes.subarray(8)).numbered();
snipFunctions(new WebAssembly.Module(bytes), sections.get(CODE_SECTION));
blankLocations(sections.get(DATA_SECTION));
writeFileSync(path, bytes);
