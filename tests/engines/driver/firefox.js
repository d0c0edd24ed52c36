// Firefox, through Puppeteer and WebDriver BiDi.
import puppeteer from "puppeteer-core";

export async function startFirefox() {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: process.env.FIREFOX_BIN,
    timeout: 120_000,
    protocolTimeout: 60_000,
  });
  const page = await browser.newPage();
  let frame = page.mainFrame();

  return {
    async goto(address) {
      await page.goto(address);
      frame = page.mainFrame();
    },
    evaluate: (run, ...args) => frame.evaluate(run, ...args),
    element: async (find, ...args) => (await frame.evaluateHandle(find, ...args)).asElement(),
    click: (element) => element.click(),
    async press(keys) {
      for (const key of keys) await page.keyboard.down(key);
      for (const key of keys.toReversed()) await page.keyboard.up(key);
    },
    async drag(element, by, steps) {
      const { x, y } = await element.clickablePoint();
      await page.mouse.move(x, y);
      await page.mouse.down();
      await page.mouse.move(x + by.x, y + by.y, { steps });
      await page.mouse.up();
    },
    async enterFrame(element) {
      frame = await element.contentFrame();
    },
    // Puppeteer's `setViewport` also sets the screen's orientation, a command that Firefox ESR 140 lacks.
    resize: (width, height) => page.mainFrame().browsingContext.setViewport({ viewport: { width, height } }),
    screenshot: async () => Buffer.from(await page.screenshot()),
    close: () => browser.close(),
  };
}
