// Serves pkg/ as it was built.
import { preview } from "vite";
import { announce, loopback, PKG, viteOptions } from "./serving.mjs";

announce(await preview({ ...viteOptions, build: { outDir: PKG }, preview: loopback(process.argv[2]) }));
