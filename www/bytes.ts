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

/** Passes `bytes` through a codec. Null as soon as more than `limit` bytes have come out. */
export async function recode(
  bytes: Bytes,
  codec: CompressionStream | DecompressionStream,
  limit = Number.POSITIVE_INFINITY,
): Promise<Bytes | null> {
  // Small pieces, because one piece is inflated whole before its size can be checked.
  const PIECE = 4096;
  let sent = 0;
  const source = new ReadableStream<BufferSource>({
    pull(controller) {
      if (sent < bytes.length) controller.enqueue(bytes.subarray(sent, sent + PIECE));
      else controller.close();
      sent += PIECE;
    },
  });
  const reader = source.pipeThrough(codec).getReader();
  const chunks: Uint8Array[] = [];
  let length = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    chunks.push(next.value);
    length += next.value.length;
    if (length > limit) {
      await reader.cancel();
      return null;
    }
  }
  const result = new Uint8Array(length);
  let end = 0;
  for (const chunk of chunks) {
    result.set(chunk, end);
    end += chunk.length;
  }
  return result;
}

/** Tells texts apart without keeping them (FNV-1a). */
export function fingerprint(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return `${text.length}:${hash >>> 0}`;
}
