// Serves pkg/ on loopback, with the playground at the root.
import { fileURLToPath } from "node:url";
import { preview } from "vite";

const port = Number(process.argv[2] ?? 8000);
if (!Number.isInteger(port) || port < 0 || port > 65535) {
  console.error(`The port must be a number up to 65535, not ${process.argv[2]}.`);
  process.exit(2);
}

const playgroundAtRoot = {
  name: "playground-at-root",
  configurePreviewServer(server) {
    server.middlewares.use((request, _response, next) => {
      request.url = request.url.replace(/^\/(\?|$)/, "/playground.html$1");
      next();
    });
  },
};

const server = await preview({
  configFile: false,
  appType: "mpa",
  plugins: [playgroundAtRoot],
  build: { outDir: fileURLToPath(new URL("../pkg", import.meta.url)) },
  preview: { host: "127.0.0.1", port },
});
console.log(`The playground is at ${server.resolvedUrls.local[0]}playground.html (Ctrl+C stops it)`);
