// Starts WebKitGTK under its WebDriver server, on a display of its own, since it has no headless mode.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";

const ANSWER_MS = 60_000;

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

async function request(method, address, body) {
  const options = { method, body: body && JSON.stringify(body), signal: AbortSignal.timeout(ANSWER_MS) };
  const response = await fetch(address, options);
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message} (${method} ${address})`);
  return value;
}

async function untilListening(server) {
  for (const end = Date.now() + ANSWER_MS; ; await sleep(50)) {
    try {
      return await request("GET", `${server}/status`);
    } catch (error) {
      if (Date.now() > end) throw error;
    }
  }
}

export async function openSession() {
  const children = [];
  // The browser ends with its display.
  const stop = () => {
    for (const child of children.splice(0)) child.kill();
    process.off("exit", stop);
  };
  async function start(command, args, env) {
    const child = spawn(command, args, {
      env: { ...process.env, ...env },
      stdio: ["ignore", "pipe", "ignore"],
    });
    children.push(child);
    await once(child, "spawn");
    return child;
  }
  process.on("exit", stop);

  try {
    const screen = await start("Xvfb", ["-displayfd", "1", "-screen", "0", "2560x2560x24"]);
    const display = await once(screen.stdout, "data", { signal: AbortSignal.timeout(ANSWER_MS) });
    const port = await freePort();
    const driver = await start("WebKitWebDriver", [`--port=${port}`], {
      DISPLAY: `:${String(display).trim()}`,
      // Or else a Wayland desktop would get the window.
      GDK_BACKEND: "x11",
      WEBKIT_DISABLE_COMPOSITING_MODE: "1",
    });
    driver.stdout.resume();
    const server = `http://127.0.0.1:${port}`;
    await untilListening(server);
    const { sessionId } = await request("POST", `${server}/session`, { capabilities: {} });
    const call = (method, path, body) => request(method, `${server}/session/${sessionId}${path}`, body);
    return { call, close: () => call("DELETE", "").finally(stop) };
  } catch (error) {
    stop();
    throw error;
  }
}
