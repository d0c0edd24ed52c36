// Measures pkg/playground.html in Chrome. docs/speed.md explains each row.
// Other pages to measure in turns with it are given as arguments, or in COMPARE with colons between them.
import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import { chrome } from "../scripts/chrome.mjs";

const PAGE = "pkg/playground.html";
const OTHER_PAGES = [...process.argv.slice(2), ...(process.env.COMPARE?.split(":") ?? [])];
const KEYSTROKES = 200;
const KEY_CHANGES = 21;
/** Those whose handle goes round, and so changes the figure at every move. */
/** The lesson's step, and the part of it that has a handle. */
const DRAGGED_BEATS = [
  [2, 1],
  [3, 1],
  [5, 2],
  [6, 3],
  [7, 1],
  [8, 3],
];
const DRAG_MOVES = 90;
const LATIN = "The quick brown fox jumps over the lazy dog, and then naps. ";
const CYRILLIC = "Быстрая рыжая лиса прыгает через ленивую собаку и спит. ";
const CASES = [
  ["Latin, n = 4", LATIN, 4],
  ["Latin, n = 16", LATIN, 16],
  ["Cyrillic, n = 4", CYRILLIC, 4],
];

const textOf = (phrase, length) => phrase.repeat(Math.ceil(length / phrase.length)).slice(0, length);
const quantile = (times, share) => times.toSorted((a, b) => a - b)[Math.floor(share * (times.length - 1))];
const ms = (time) => `${time.toFixed(time < 100 ? 1 : 0)} ms`;
const settled = (page) => page.waitForSelector('.first-screen[aria-busy="false"] .good');

/** Runs in the page. From the key's event to the result being in the page and laid out. */
function timeKeystrokes() {
  const message = document.getElementById("message");
  const decrypted = document.getElementById("decrypted");
  let pressed = null;
  window.times = [];
  message.addEventListener("keydown", (event) => {
    pressed = event.timeStamp;
  });
  const check = () => {
    if (pressed === null || decrypted.value !== message.value) return;
    document.body.getBoundingClientRect();
    window.times.push(performance.now() - pressed);
    pressed = null;
  };
  new MutationObserver(check).observe(document.querySelector(".first-screen"), {
    attributeFilter: ["aria-busy"],
  });
}

/** Runs in the page. From a press of Random key until the new ciphertext is laid out. */
async function timeKeyChanges(changes) {
  const random = document.querySelector(".key button.primary");
  const ciphertext = document.getElementById("ciphertext");
  const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  const times = [];
  for (let i = 1; i <= changes; i++) {
    const before = ciphertext.value.slice(0, 100);
    const started = performance.now();
    random.click();
    while (ciphertext.value.startsWith(before)) await pause(0);
    document.body.getBoundingClientRect();
    times.push(performance.now() - started);
    await pause(400);
  }
  return times;
}

/** Runs in the page. The longest gap in a chain of messages is the longest task, painting included. */
function watchTasks() {
  const { port1, port2 } = new MessageChannel();
  let last = performance.now();
  window.longest = 0;
  port1.onmessage = () => {
    window.longest = Math.max(window.longest, performance.now() - last);
    last = performance.now();
    setTimeout(() => port2.postMessage(null), 0);
  };
  port2.postMessage(null);
}

async function measure(context, path, phrase, size) {
  const page = await context.newPage();
  await page.goto(pathToFileURL(path).href);
  await settled(page);
  await page.getByRole("combobox", { name: "Block size" }).selectOption(String(size));
  await page.getByRole("button", { name: "Random key", exact: true }).click();
  await page.fill("#message", textOf(phrase, 1000));
  await page.waitForTimeout(500);
  await page.evaluate(timeKeystrokes);
  for (let i = 0; i < KEYSTROKES; i++) {
    await page.keyboard.press(i % 2 ? "Backspace" : "e");
    await page.waitForTimeout(80);
    await settled(page);
  }
  const times = await page.evaluate(() => window.times);
  if (times.length !== KEYSTROKES) throw new Error(`Only ${times.length} keystrokes were timed.`);
  await page.waitForTimeout(500);
  const keyTimes = await page.evaluate(timeKeyChanges, KEY_CHANGES);
  await page.focus("#message");

  await page.evaluate((text) => navigator.clipboard.writeText(text), textOf(phrase, 100_000));
  await page.keyboard.press("ControlOrMeta+a");
  await page.evaluate(watchTasks);
  const before = performance.now();
  await page.keyboard.press("ControlOrMeta+v");
  // A locator would be tried only every half second.
  const hasResult = () => document.querySelector(".decryption").textContent.match(/All [\d,]{5,} blocks/);
  await page.waitForFunction(hasResult, null, { polling: 20 });
  const whole = performance.now() - before;
  await page.waitForTimeout(1000);
  const longest = await page.evaluate(() => window.longest);
  await page.close();
  return [quantile(times, 0.5), quantile(times, 0.95), quantile(keyTimes, 0.5), longest, whole].map(ms);
}

/** Runs in the page. From the handling of a pointer's move until the figure is redrawn and laid out. */
function timeMoves() {
  let moved = 0;
  window.times = [];
  const start = () => {
    moved = performance.now();
  };
  addEventListener("pointermove", start, { capture: true });
  new MutationObserver(() => {
    document.body.getBoundingClientRect();
    window.times.push(performance.now() - moved);
  }).observe(document.querySelector(".handle"), { attributeFilter: ["style"] });
}

async function measureDrag(context, step, part) {
  const page = await context.newPage();
  await page.goto(`${pathToFileURL(PAGE)}#step=${step}`);
  await settled(page);
  if (part > 1) await page.getByRole("button", { name: `Part ${part}` }).click();
  await page.locator(".handle").hover();
  const { x, y, width } = await page.locator(".plot").first().boundingBox();
  await page.evaluate(timeMoves);
  await page.mouse.down();
  for (let i = 1; i <= DRAG_MOVES; i++) {
    const angle = (2 * Math.PI * i) / DRAG_MOVES;
    await page.mouse.move(
      x + width * (0.5 + 0.4 * Math.cos(angle)),
      y + width * (0.5 + 0.4 * Math.sin(angle)),
    );
  }
  const times = await page.evaluate(() => window.times);
  if (times.length < DRAG_MOVES / 2) throw new Error(`Only ${times.length} moves were timed.`);
  await page.close();
  return [0.5, 0.95].map((share) => ms(quantile(times, share)));
}

/** Runs in the page. Moves a slider once a frame, and gives the time from each frame to the next. */
async function timeSlider(slider, moves) {
  const frames = [];
  for (let i = 0; i <= moves; i++) {
    frames.push(await new Promise(requestAnimationFrame));
    slider.value = i;
    slider.dispatchEvent(new Event("input", { bubbles: true }));
  }
  return frames.slice(1).map((time, i) => time - frames[i]);
}

async function measureSlider(context) {
  const page = await context.newPage();
  await page.goto(`${pathToFileURL(PAGE)}#tab=workshop`);
  await page.getByRole("combobox", { name: "Block size" }).selectOption("16");
  await page.getByRole("slider", { name: "Plane 15–16" }).waitFor();
  await page.waitForTimeout(500);
  const slider = page.getByRole("slider", { name: "Plane 1–2" });
  await slider.scrollIntoViewIfNeeded();
  const times = await slider.evaluate(timeSlider, DRAG_MOVES);
  await page.close();
  return [0.5, 0.95].map((share) => ms(quantile(times, share)));
}

const browser = await chromium.launch(chrome);
const context = await browser.newContext({ permissions: ["clipboard-read", "clipboard-write"] });
console.log(`\nChrome ${browser.version()}.\n`);
const columns = ["Keystroke, median", "Keystroke, p95", "Key change, median", "Paste, longest task"];
console.log(`| Text | Page | ${columns.join(" | ")} | Paste, to the result |`);
console.log("| --- | --- | --- | --- | --- | --- | --- |");
for (const [name, phrase, size] of CASES) {
  for (const path of [PAGE, ...OTHER_PAGES]) {
    const times = await measure(context, path, phrase, size);
    console.log(`| ${[name, path, ...times].join(" | ")} |`);
  }
}
console.log("\n| Dragging | Median | p95 |\n| --- | --- | --- |");
for (const [step, part] of DRAGGED_BEATS) {
  const times = await measureDrag(context, step, part);
  console.log(`| Lesson, step ${step}, part ${part} | ${times.join(" | ")} |`);
}
console.log(`| A key's slider at n = 16, frame to frame | ${(await measureSlider(context)).join(" | ")} |`);
await browser.close();
