// First, for the reason given in hosts/early.ts.
import "./unpack";
import { serve } from "./server";

/** hosts/workers.ts writes this before the script. */
declare const WASM: string;

serve(self, WASM);
