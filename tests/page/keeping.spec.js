// A reload keeps all work, or the page warns first.
import { randomBytes } from "node:crypto";
import { encrypt, expect, LETTER, ON_DISK, paste, playground, randomKey, test } from "./playground.js";

const LONG = encrypt(LETTER.repeat(10), randomKey(4, "kept"));

test("a reload at once keeps a long ciphertext, the open tab and the answers", async ({ page, app }) => {
  await app.tab("Exercises");
  await app.press("Find the order");
  await app.field("The order").fill("24");
  await app.press("Check");
  await paste(page, app.ciphertext, LONG);
  for (let reloads = 0; reloads < 2; reloads++) {
    await page.reload();
    await expect(app.verdict).toContainText("blocks fail");
    await app.press("Copy ciphertext");
    await expect
      .poll(() => page.evaluate(async (sent) => (await navigator.clipboard.readText()) === sent, LONG))
      .toBe(true);
    await expect(app.field("The order")).toHaveValue("24");
    await expect(app.panel.getByRole("status")).toContainText("Correct");
  }
});

test("another link opens as itself, and not as the work that was kept", async ({ page, app }) => {
  await app.message.fill("Mine");
  await page.goto("about:blank");
  await page.goto(`${ON_DISK}#message=Linked`);
  await expect(app.decrypted).toHaveValue("Linked");
});

test("work too large to keep is warned of, on the page and on leaving", async ({ page, app }) => {
  await paste(page, app.ciphertext, `${LONG}\n`.repeat(60));
  await expect(page.locator(".masthead")).toContainText("A reload will lose your work");
  const asked = page.waitForEvent("dialog");
  await page.evaluate(() => void setTimeout(() => location.reload()));
  expect((await asked).type()).toBe("beforeunload");
  await (await asked).dismiss();
});

test("a frame keeps its work when its host is reloaded, and a sandbox says that it cannot", async ({
  page,
  serve,
}) => {
  const frame = (id, more) =>
    `<iframe id="${id}" ${more} width="1000" height="700" src="playground.html#message=${id}"></iframe>`;
  const html = `<!doctype html>${frame("open", "")}${frame("shut", 'sandbox="allow-scripts"')}`;
  await page.goto(await serve({ files: { "/index.html": html } }));
  const [open, shut] = ["#open", "#shut"].map((id) => page.frameLocator(id));
  await expect(shut.locator(".masthead")).toContainText("A reload will lose your work");
  await playground(open).message.fill("Kept");
  await page.reload();
  await expect(playground(open).decrypted).toHaveValue("Kept");
  await expect(open.locator(".masthead")).not.toContainText("A reload");
});

test("Back returns to long work, a teacher's title and Undo, even after a reload", async ({ page, app }) => {
  const status = page.locator(".band.message");
  await app.press("For teachers");
  await app.field("Title").fill("Year 9");
  await page.keyboard.press("Escape");
  // Too long for an address, even when deflated.
  await paste(page, app.message, randomBytes(52_500).toString("hex"));
  await page.goto(`${ON_DISK}#step=5`);
  await expect(app.message).toHaveValue("CRYPTOGRAPHY");
  await app.message.fill("Second");
  await page.goBack();
  await expect(status).toContainText("105,000 characters");
  await expect(app.button("Undo")).toHaveAttribute("aria-disabled", "false");
  await page.goForward();
  await expect(app.message).toHaveValue("Second");
  await page.reload();
  await expect(app.message).toHaveValue("Second");
  await page.goBack();
  await expect(status).toContainText("105,000 characters");
  await app.press("For teachers");
  await expect(app.field("Title")).toHaveValue("Year 9");
});
