// One way to drive Firefox and WebKit, which Playwright can drive only in its own patched builds.
//
// A target is a CSS selector, or `{ selector, name }` for the match with that label or text.
// Clicks, keys and drags are the browser's own input, not events made in script.
import { setTimeout as sleep } from "node:timers/promises";
import { startFirefox } from "./firefox.js";
import { startWebKit } from "./webkit.js";

const ENGINES = { firefox: startFirefox, webkit: startWebKit };
const COMMAND = process.platform === "darwin" ? "Meta" : "Control";
const WAIT_MS = 30_000;
const DRAG_STEPS = 8;

export const button = (name) => ({ selector: "button", name });
export const field = (name) => ({ selector: "input, textarea", name });

/** Runs in the page. */
function findUsable({ selector, name }) {
  const labelOf = (element) =>
    element.getAttribute("aria-label") ??
    document.getElementById(element.getAttribute("aria-labelledby"))?.textContent ??
    (element.labels?.[0] ?? element).textContent;
  const isNamed = (element) => name === undefined || labelOf(element).replace(/\s+/g, " ").trim() === name;
  const isUsable = (element) => element.getClientRects().length > 0 && !element.disabled;
  return [...document.querySelectorAll(selector)].find((one) => isUsable(one) && isNamed(one)) ?? null;
}

export async function launch(engineName) {
  const engine = await ENGINES[engineName]();

  async function find(target) {
    const wanted = typeof target === "string" ? { selector: target } : target;
    for (const end = Date.now() + WAIT_MS; Date.now() < end; await sleep(100)) {
      const element = await engine.element(findUsable, wanted);
      if (element) return element;
    }
    throw new Error(`Nothing usable matches ${JSON.stringify(target)}`);
  }

  async function inView(target) {
    const element = await find(target);
    await engine.evaluate((one) => one.scrollIntoView({ block: "center", behavior: "instant" }), element);
    return element;
  }

  const browser = {
    /** Loads afresh, even where only the fragment differs, and leaves any frame. */
    async goto(address) {
      await engine.goto("about:blank");
      await engine.goto(address);
    },

    /** Runs a function in the page. Arguments and the result are JSON; a promise is awaited. */
    evaluate: engine.evaluate,

    /** As `evaluate`, with the target's element as the first argument. */
    evaluateOn: async (target, run, ...args) => engine.evaluate(run, await find(target), ...args),

    value: (target) => browser.evaluateOn(target, (element) => element.value),

    click: async (target) => engine.click(await inView(target)),

    /** A key as `KeyboardEvent.key` names it, after any modifiers: "End", "Shift+Tab", "ControlOrMeta+a". */
    press: (chord) => engine.press(chord.replace("ControlOrMeta", COMMAND).split(/\+(?=.)/)),

    /** Types at the end of the field. */
    async type(target, text) {
      await browser.click(target);
      await browser.evaluateOn(target, (one) => one.setSelectionRange(one.value.length, one.value.length));
      for (const character of text) await engine.press([character]);
    },

    /** Replaces the field's text through the clipboard, which only a real copy may fill. */
    async paste(target, text) {
      await browser.evaluateOn(
        target,
        (element, value) => {
          const source = Object.assign(document.createElement("textarea"), { id: "to-copy", value });
          source.style.cssText = "position: fixed; inset: 0; z-index: 1000";
          (element.closest("dialog") ?? document.body).append(source);
        },
        text,
      );
      // WebKit does not let a script take the focus into a sandboxed frame.
      await browser.click("#to-copy");
      await browser.press("ControlOrMeta+a");
      await browser.press("ControlOrMeta+c");
      await engine.evaluate(() => document.getElementById("to-copy").remove());
      await browser.click(target);
      await browser.press("ControlOrMeta+a");
      await browser.press("ControlOrMeta+v");
    },

    /** Presses at the target's centre, moves by `x` and `y` pixels in steps, and lets go. */
    drag: async (target, { x, y }) => engine.drag(await inView(target), { x, y }, DRAG_STEPS),

    enterFrame: async (target) => engine.enterFrame(await find(target)),

    /** Sets the size of the viewport. Call it outside any frame. */
    resize: engine.resize,

    /** The viewport, as the bytes of a PNG. */
    screenshot: engine.screenshot,

    close: engine.close,
  };
  return browser;
}
