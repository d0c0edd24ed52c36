// Base64 and compression, with the browser's own codecs.

export type Bytes = Uint8Array<ArrayBuffer>;

export function fromBase64(text: string): Bytes {
  // Several times as fast, where a browser has it.
  if ("fromBase64" in Uint8Array) return (Uint8Array.fromBase64 as (text: string) => Bytes)(text);
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < binary.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

export function toBase64(bytes: Bytes): string {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
}

/** A codec inflates one piece whole before its size can be checked, so the pieces are small. */
const PIECE_BYTES = 4096;

function inPieces(bytes: Bytes): ReadableStream<BufferSource> {
  let sent = 0;
  return new ReadableStream({
    pull(controller) {
      if (sent < bytes.length) controller.enqueue(bytes.subarray(sent, sent + PIECE_BYTES));
      else controller.close();
      sent += PIECE_BYTES;
    },
  });
}

function concatenate(chunks: Uint8Array[], length: number): Bytes {
  const result = new Uint8Array(length);
  let offset = 0;
  for (const chunk of chunks) {
    result.set(chunk, offset);
    offset += chunk.length;
  }
  return result;
}

/** Passes `bytes` through a codec. Returns null as soon as more than `limit` bytes have come out. */
export async function recode(
  bytes: Bytes,
  codec: CompressionStream | DecompressionStream,
  limit = Number.POSITIVE_INFINITY,
): Promise<Bytes | null> {
  const reader = inPieces(bytes).pipeThrough(codec).getReader();
  const chunks: Uint8Array[] = [];
  let length = 0;
  while (true) {
    const { done, value: chunk } = await reader.read();
    if (done) return concatenate(chunks, length);
    chunks.push(chunk);
    length += chunk.length;
    if (length > limit) {
      await reader.cancel();
      return null;
    }
  }
}

const FNV_OFFSET_BASIS = 0x811c9dc5;
const FNV_PRIME = 0x01000193;

/** A short name that tells texts apart: the length and the FNV-1a hash. */
export function fingerprint(text: string): string {
  let hash = FNV_OFFSET_BASIS;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), FNV_PRIME);
  return `${text.length}:${hash >>> 0}`;
}
