// What `./build.sh serve` and `./build.sh dev` share: pkg/ on loopback, with the playground at the root.
import { fileURLToPath } from "node:url";

export const PKG = fileURLToPath(new URL("../pkg", import.meta.url));

export function loopback(portText = "8000") {
  const port = Number(portText);
  if (!Number.isInteger(port) || port < 0 || port > 65535) {
    console.error(`The port must be a number up to 65535, not ${portText}.`);
    process.exit(2);
  }
  return { host: "127.0.0.1", port };
}

function rewriteRoot(server) {
  server.middlewares.use((request, _response, next) => {
    request.url = request.url.replace(/^\/(\?|$)/, "/playground.html$1");
    next();
  });
}

export const viteOptions = {
  configFile: false,
  appType: "mpa",
  plugins: [
    { name: "playground-at-root", configureServer: rewriteRoot, configurePreviewServer: rewriteRoot },
  ],
};

export function announce(server) {
  console.log(`The playground is at ${server.resolvedUrls.local[0]}playground.html (Ctrl+C stops it)`);
}
