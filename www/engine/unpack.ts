// Unpacks what scripts/bundle.mjs has packed. The decoder is itself wasm.
import { XzReadableStream } from "xz-decompress";
import { fromBase64 } from "../bytes";
import { type Fault, fault } from "../messages/message";

const EMPTY_MODULE = Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0);

/** A few milliseconds of unpacking. A worker cannot start while the page's thread is held. */
const PIECE_BYTES = 8192;

/** Unlike a timer, a message is not delayed in a hidden tab. */
const alarm = new MessageChannel();

function nextTask(): Promise<unknown> {
  alarm.port1.start();
  alarm.port2.postMessage(null);
  return new Promise((resolve) => alarm.port1.addEventListener("message", resolve, { once: true }));
}

export function unpack(xzBase64: string): Response {
  let rest = fromBase64(xzBase64);
  // Not a Blob's stream, which WebKit's workers cannot read in a page opened from disk.
  const packed = new ReadableStream<Uint8Array>({
    async pull(controller) {
      await nextTask();
      controller.enqueue(rest.subarray(0, PIECE_BYTES));
      rest = rest.subarray(PIECE_BYTES);
      if (rest.length === 0) controller.close();
    },
  });
  return new Response(new XzReadableStream(packed));
}

/** A policy is blamed only if even an empty module is refused. */
export async function whyNotLoaded(thrown: unknown): Promise<Fault> {
  if (typeof WebAssembly === "undefined") return fault("engine.no-wasm");
  return WebAssembly.instantiate(EMPTY_MODULE).then(
    () => fault("engine.not-started", { reason: String(thrown) }),
    () => fault("engine.blocked"),
  );
}
