// WebKitGTK, through classic WebDriver.
import { setTimeout as sleep } from "node:timers/promises";
import { openSession } from "./webkit-session.js";

/** https://w3c.github.io/webdriver/#keyboard-actions */
const KEYS = {
  Backspace: "\uE003",
  Tab: "\uE004",
  Enter: "\uE006",
  Shift: "\uE008",
  Control: "\uE009",
  Alt: "\uE00A",
  Escape: "\uE00C",
  PageUp: "\uE00E",
  PageDown: "\uE00F",
  End: "\uE010",
  Home: "\uE011",
  ArrowLeft: "\uE012",
  ArrowUp: "\uE013",
  ArrowRight: "\uE014",
  ArrowDown: "\uE015",
  Delete: "\uE017",
  Meta: "\uE03D",
};
const RESIZE_TRIES = 50;

export async function startWebKit() {
  const { call, close } = await openSession();
  const evaluate = (run, ...args) =>
    call("POST", "/execute/sync", { script: `return (${run})(...arguments)`, args });
  const act = (source) => call("POST", "/actions", { actions: [source] });

  function pressAndMove(element, moves) {
    const actions = [
      { type: "pointerMove", origin: element, x: 0, y: 0 },
      { type: "pointerDown", button: 0 },
      ...moves.map((to) => ({ type: "pointerMove", origin: "pointer", ...to })),
      { type: "pointerUp", button: 0 },
    ];
    return act({ type: "pointer", id: "mouse", parameters: { pointerType: "mouse" }, actions });
  }

  return {
    goto: (url) => call("POST", "/url", { url }),
    evaluate,
    element: evaluate,
    click: (element) => pressAndMove(element, []),
    press(keys) {
      const stroke = (type) => (key) => ({ type, value: KEYS[key] ?? key });
      const actions = [...keys.map(stroke("keyDown")), ...keys.toReversed().map(stroke("keyUp"))];
      return act({ type: "key", id: "keyboard", actions });
    },
    drag(element, by, steps) {
      // WebDriver takes whole pixels, and the steps must still add up.
      const part = (total, i) => Math.round((total * (i + 1)) / steps) - Math.round((total * i) / steps);
      const moves = Array.from({ length: steps }, (_, i) => ({ x: part(by.x, i), y: part(by.y, i) }));
      return pressAndMove(element, moves);
    },
    enterFrame: (element) => call("POST", "/frame", { id: element }),
    /** WebDriver sizes the window, toolbar and all, and the viewport follows a little later. */
    async resize(width, height) {
      for (let tries = 0; tries < RESIZE_TRIES; tries++) {
        const [across, down] = await evaluate(() => [innerWidth, innerHeight]);
        if (across === width && down === height) return;
        const outer = await call("GET", "/window/rect");
        const size = { width: outer.width + width - across, height: outer.height + height - down };
        await call("POST", "/window/rect", size);
        await sleep(100);
      }
      throw new Error(`WebKit's window cannot show ${width}×${height}. Use a frame of that size.`);
    },
    screenshot: async () => Buffer.from(await call("GET", "/screenshot"), "base64"),
    close,
  };
}
