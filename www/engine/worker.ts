// The worker's script.
import { serve } from "./server";

/** hosts/workers.ts declares this ahead of the script. */
declare const WASM: string;

serve(self, WASM);
