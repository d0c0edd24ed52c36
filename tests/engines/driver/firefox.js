// Firefox, through Puppeteer and WebDriver BiDi.
import puppeteer from "puppeteer-core";

/** Runs in the page. */
function boxOf(element) {
  const { left, top, width, height } = element.getBoundingClientRect();
  return { left, top, width, height, borderLeft: element.clientLeft, borderTop: element.clientTop };
}

export async function startFirefox() {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: process.env.FIREFOX_BIN,
    timeout: 120_000,
    protocolTimeout: 60_000,
  });
  const page = await browser.newPage();
  let frame = page.mainFrame();
  let frameElement = null;

  /** Puppeteer's own way to find a point within a frame needs a command that Firefox ESR 140 lacks. */
  async function centreOf(element) {
    const box = await element.evaluate(boxOf);
    const centre = { x: box.left + box.width / 2, y: box.top + box.height / 2 };
    if (!frameElement) return centre;
    const outer = await frameElement.evaluate(boxOf);
    return { x: centre.x + outer.left + outer.borderLeft, y: centre.y + outer.top + outer.borderTop };
  }

  return {
    async goto(address) {
      await page.goto(address);
      frame = page.mainFrame();
      frameElement = null;
    },
    evaluate: (run, ...args) => frame.evaluate(run, ...args),
    element: async (find, ...args) => (await frame.evaluateHandle(find, ...args)).asElement(),
    async click(element) {
      const { x, y } = await centreOf(element);
      await page.mouse.click(x, y);
    },
    async press(keys) {
      for (const key of keys) await page.keyboard.down(key);
      for (const key of keys.toReversed()) await page.keyboard.up(key);
    },
    async drag(element, by, steps) {
      const { x, y } = await centreOf(element);
      await page.mouse.move(x, y);
      await page.mouse.down();
      await page.mouse.move(x + by.x, y + by.y, { steps });
      await page.mouse.up();
    },
    async enterFrame(element) {
      frame = await element.contentFrame();
      frameElement = element;
    },
    // Puppeteer's `setViewport` also sets the screen's orientation, a command that Firefox ESR 140 lacks.
    resize: (width, height) => page.mainFrame().browsingContext.setViewport({ viewport: { width, height } }),
    screenshot: async () => Buffer.from(await page.screenshot()),
    close: () => browser.close(),
  };
}
