import { math } from "../../math/formula";

/** How formulas name each part of a key. */
export const SYMBOLS = { publicKey: math`K_\pub`, privateKey: math`K_\priv`, permutation: math`P` };
