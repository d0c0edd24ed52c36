import { strToU8, zipSync } from "fflate";
import type { Bytes } from "../bytes";

export function zipped(files: Record<string, string>): Bytes {
  const encoded = Object.entries(files).map(([path, text]) => [path, strToU8(text)]);
  return zipSync(Object.fromEntries(encoded)) as Bytes;
}
