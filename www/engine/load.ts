// Starts the wasm that scripts/bundle.mjs has put in the page, and explains a failure to start it.
import init from "../generated/orthocipher";
import { type Fault, fault } from "../messages/message";

/** The smallest valid wasm: the magic number and the version. */
const EMPTY_MODULE = Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0);

function gunzip(gzipped: BufferSource): Promise<ArrayBuffer> {
  // Not a Blob's stream, which WebKit's workers cannot read in a page opened from disk.
  const source = new ReadableStream<BufferSource>({
    start(controller) {
      controller.enqueue(gzipped);
      controller.close();
    },
  });
  return new Response(source.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

export async function loadWasm(gzipped: BufferSource): Promise<void> {
  const bytes = await gunzip(gzipped);
  await init({ module_or_path: bytes });
}

/** Explains what `loadWasm` threw. A security policy is blamed only if even an empty module is refused. */
export async function whyNotLoaded(thrown: unknown): Promise<Fault> {
  if (typeof WebAssembly === "undefined") return fault("engine.no-wasm");
  try {
    await WebAssembly.instantiate(EMPTY_MODULE);
  } catch {
    return fault("engine.blocked");
  }
  return fault("engine.not-started", { reason: String(thrown) });
}
