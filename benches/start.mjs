// Times the page from the opening of the file to the first decrypted message. docs/speed.md has the method.
// Other pages to time in turns with it are given as arguments, or in COMPARE with colons between them.
import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import { chrome } from "../scripts/chrome.mjs";

const ROUNDS = Number(process.env.ROUNDS ?? 21);
const OTHER_PAGES = [...process.argv.slice(2), ...(process.env.COMPARE?.split(":") ?? [])];
/** A new window and a new tab each go on starting up for a while, which is no part of the page's time. */
const NEW_WINDOW_MS = 5000;
const NEW_TAB_MS = 400;

/** Runs in the page. `window.shown` gives the time at which the message is there and laid out. */
function watchForMessage() {
  window.shown = new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (document.getElementById("decrypted")?.value !== "CRYPTOGRAPHY") return;
      observer.disconnect();
      // Measuring forces the layout.
      document.body.getBoundingClientRect();
      resolve(performance.now());
    });
    observer.observe(document, { subtree: true, childList: true, attributes: true });
  });
}

async function timeStart(context, path) {
  const page = await context.newPage();
  await page.addInitScript(watchForMessage);
  await page.waitForTimeout(NEW_TAB_MS);
  await page.goto(pathToFileURL(path).href, { waitUntil: "commit" });
  const time = await page.evaluate(() => window.shown);
  await page.close();
  return time;
}

/** Returns each path with its time in each round. */
async function timeInTurns(paths) {
  const browser = await chromium.launch(chrome);
  // One window for all, since Chrome spends seconds of processor time on each new one.
  const context = await browser.newContext();
  const firstTab = await context.newPage();
  await firstTab.waitForTimeout(NEW_WINDOW_MS);
  const results = paths.map((path) => ({ path, times: [] }));
  for (let round = 0; round < ROUNDS; round++) {
    for (const { path, times } of results) times.push(await timeStart(context, path));
  }
  await browser.close();
  return results;
}

function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.floor(sorted.length / 2)];
}

const results = await timeInTurns(["pkg/playground.html", ...OTHER_PAGES]);
const ownTimes = results[0].times;
console.log("\n| Page | Least | Median | The first page's time over this one's |\n| --- | --- | --- | --- |");
for (const { path, times } of results) {
  // Ratios are taken within a round, where other work on the machine slows the pages alike.
  const ratio = median(times.map((time, round) => ownTimes[round] / time));
  const least = Math.min(...times);
  console.log(`| ${path} | ${least.toFixed(0)} ms | ${median(times).toFixed(0)} ms | ${ratio.toFixed(2)} |`);
}
