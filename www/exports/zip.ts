import { strToU8, zipSync } from "fflate";
import type { Bytes } from "../bytes";

export const zipped = (files: Record<string, string>): Bytes =>
  zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, strToU8(text)]))) as Bytes;
