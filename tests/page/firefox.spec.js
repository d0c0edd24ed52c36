import { test } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { encrypt, expect, ON_DISK, vector } from "./playground.js";

test("it encrypts, decrypts, typesets and breaks in Firefox", async () => {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: process.env.FIREFOX_BIN,
    timeout: 120_000,
  });
  try {
    const page = await browser.newPage();
    const contents = (selector) =>
      expect.poll(() => page.$eval(selector, (area) => area.value).catch(() => null));
    await page.goto(ON_DISK);
    await contents("#ciphertext").toBe(vector("paper").ciphertext);
    await page.waitForSelector("math mfrac");
    await page.focus("#message");
    await page.keyboard.press("End");
    await page.keyboard.type(" AGAIN");
    await contents("#decrypted").toBe("CRYPTOGRAPHY AGAIN");
    await contents("#ciphertext").toBe(encrypt("CRYPTOGRAPHY AGAIN", vector("paper")));
    await page.click("#tab-attacks");
    await page.$eval("#depth .primary", (button) => button.click());
    await contents("#recovered").toBe("CRYPTOGRAPHY AGAIN");
  } finally {
    await browser.close();
  }
});
