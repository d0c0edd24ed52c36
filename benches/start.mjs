// Times pages from the opening of the file to the first decrypted message, in turns. docs/speed.md has the method.
import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import { chrome } from "../scripts/chrome.mjs";

const ROUNDS = Number(process.env.ROUNDS ?? 21);
const PAGES = ["pkg/playground.html", ...(process.env.COMPARE?.split(":") ?? [])];

/** Runs in the page. The time at which the message is there and laid out. */
function watch() {
  window.shown = new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (document.getElementById("decrypted")?.value !== "CRYPTOGRAPHY") return;
      observer.disconnect();
      document.body.getBoundingClientRect();
      resolve(performance.now());
    });
    observer.observe(document, { subtree: true, childList: true, attributes: true });
  });
}

const browser = await chromium.launch(chrome);
// One window for all, since Chrome spends seconds of processor time on each new one.
const context = await browser.newContext();
await (await context.newPage()).waitForTimeout(5000);
const times = PAGES.map(() => []);
for (let round = 0; round < ROUNDS; round++) {
  for (const [at, path] of PAGES.entries()) {
    const page = await context.newPage();
    await page.addInitScript(watch);
    // A new tab goes on starting up for a moment, which is no part of the page's time.
    await page.waitForTimeout(400);
    await page.goto(pathToFileURL(path).href, { waitUntil: "commit" });
    times[at].push(await page.evaluate(() => window.shown));
    await page.close();
  }
}
await browser.close();

console.log("\n| Page | Least | Median |\n| --- | --- | --- |");
for (const [at, path] of PAGES.entries()) {
  const sorted = times[at].sort((a, b) => a - b);
  console.log(`| ${path} | ${sorted[0].toFixed(0)} ms | ${sorted[ROUNDS >> 1].toFixed(0)} ms |`);
}
