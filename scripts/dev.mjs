// Rebuilds the page on every save. Vite watches, and adds the script that reloads as it serves the page.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { relative, resolve } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { createServer } from "vite";
import { announce, loopback, PKG, viteOptions } from "./serving.mjs";

/** In order, each with the paths that make it due. */
const STEPS = [
  {
    command: ["scripts/build-wasm.sh", "page", "draft"],
    inputs: /^(src\/|playground\/src\/|messages\/en\/core\.toml$)/,
  },
  { command: ["node", "scripts/bundle.mjs"], inputs: /^(src|playground|messages|www)\// },
];
const WATCHED = ["src", "playground/src", "messages", "www"];
/** An editor may write several files, or one file twice. */
const QUIET_MS = 50;

const server = await createServer({
  ...viteOptions,
  root: PKG,
  clearScreen: false,
  optimizeDeps: { noDiscovery: true },
  server: {
    ...loopback(process.argv[2]),
    watch: { ignored: [`${PKG}/**`, "**/www/generated/**", "**/.*.sw?", "**/*~"] },
  },
});

const due = new Set(STEPS);
let isBuilding = false;
let saves = 0;
let timer;

/** Returns the complaints of a step that fails, and null for one that works. */
async function run([command, ...args]) {
  const child = spawn(command, args, { stdio: ["ignore", "inherit", "pipe"] });
  let complaints = "";
  child.stderr.setEncoding("utf8").on("data", (text) => {
    complaints += text;
    process.stderr.write(text);
  });
  const [status] = await once(child, "close");
  return status === 0 ? null : stripVTControlCharacters(complaints);
}

/** A step that fails stays due, so that no later save builds on what it left. */
async function runDueSteps() {
  for (const step of STEPS) {
    if (!due.delete(step)) continue;
    const message = await run(step.command);
    if (message === null) continue;
    due.add(step);
    return { type: "error", err: { message, stack: "" } };
  }
  return { type: "full-reload" };
}

async function rebuild() {
  if (isBuilding) return;
  isBuilding = true;
  let outcome;
  for (let seen = -1; seen !== saves; ) {
    seen = saves;
    outcome = await runDueSteps();
  }
  isBuilding = false;
  server.ws.send(outcome);
}

server.watcher.add(WATCHED.map((folder) => resolve(folder))).on("all", (_event, path) => {
  const steps = STEPS.filter(({ inputs }) => inputs.test(relative(".", path)));
  if (steps.length === 0) return;
  for (const step of steps) due.add(step);
  saves++;
  clearTimeout(timer);
  timer = setTimeout(rebuild, QUIET_MS);
});

await rebuild();
announce(await server.listen());
