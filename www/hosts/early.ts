// The page's first script. The worker unpacks the wasm while the second is still being read.
import { createEngine } from "./workers";

const engine = createEngine();
engine.start();
Object.assign(document.currentScript ?? {}, { engine });
