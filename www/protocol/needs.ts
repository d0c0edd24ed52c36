import { MIN_SIZE, NEEDS } from "../generated/constants";
import type { Needs } from "../generated/orthocipher";

/** How many characters of English the attacks need at this block size. */
export const needsOf = (size: number): Needs => NEEDS[size - MIN_SIZE] ?? NEEDS[0];
