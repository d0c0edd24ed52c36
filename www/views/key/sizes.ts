import { upTo } from "../../lists";
import { MAX_SIZE, MIN_SIZE } from "../../protocol";
import type { Choices } from "../widgets/controls";

/** Every block size, for a list to choose from. */
export const SIZES: Choices<number> = upTo(MAX_SIZE + 1 - MIN_SIZE).map((i) => [
  i + MIN_SIZE,
  `${i + MIN_SIZE}`,
]);
