import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { downloaded, expect, HOSTILE, playground, savedFile, test } from "./playground.js";

const TITLE = `Week 3/4 ]]> {1:SA:=x} ${HOSTILE}`;

async function setUp(app) {
  await app.press("For teachers");
  await app.field("Title").fill(TITLE);
  await app.field("Instructions").fill(`First line\n${HOSTILE}`);
  await app.dialog.getByRole("group", { name: "Panels" }).getByLabel("Attack lab").uncheck();
  await app.dialog.getByRole("group", { name: "Locked fields" }).getByLabel("Key").check();
  await app.choose("Theme", "dark");
}

async function expectSetUp(scope, message) {
  const app = playground(scope);
  await expect(scope.getByRole("heading", { level: 1 })).toHaveText(TITLE);
  await expect(scope.locator(".instructions")).toHaveText(`First line\n${HOSTILE}`);
  await expect(app.decrypted).toHaveValue(message);
  await expect(scope.getByRole("tab")).toHaveCount(6);
  await expect(scope.locator(".app")).toHaveCSS("color-scheme", "dark");
  await expect(app.cell("Public", 1, 1)).not.toBeEditable();
}

test("the preview and the saved page have the whole set-up, and a page saved again does not grow", async ({
  page,
  app,
}) => {
  await app.message.fill(HOSTILE);
  await setUp(app);
  await app.dialog.getByLabel("Share and For teachers").check();
  await expectSetUp(page.frameLocator("[title=Preview]"), HOSTILE);
  const first = await savedFile(page, app.button("Save this page"));
  expect(first).toMatch(/[\\/]Week-3-4-[\p{L}\d-]+\.html$/u);

  await page.goto(pathToFileURL(first).href);
  await expectSetUp(page, HOSTILE);
  await app.press("Share");
  const second = await downloaded(page, app.button("Save this page"));
  expect(second === readFileSync(first, "utf8")).toBe(true);
});

test("the iframe code has the set-up, and neither it nor a link has the reader's token", async ({
  page,
  serve,
}) => {
  const app = playground(page);
  await page.goto(`${await serve()}/playground.html?sf_verifier=SECRET&x=SECRET`);
  await app.press("Share");
  await expect(app.field("Link")).toHaveValue(/playground\.html#state=/);
  await app.press("Close");
  await setUp(app);
  await expect(app.field("Embed code")).toHaveValue(/playground\.html#.*theme=dark/);
  const code = await app.field("Embed code").inputValue();
  await app
    .field("Address of the hosted file")
    .fill("https://me:SECRET@example.edu/get;jsessionid=SECRET?file=7&sf_verifier=SECRET");
  await expect(app.field("Embed code")).toHaveValue(/^<iframe src="https:\/\/example\.edu\/get\?file=7#/);

  await page.goto(await serve({ files: { "/index.html": `<!doctype html><meta charset="utf-8">${code}` } }));
  await expect(page.locator("iframe")).toHaveAttribute("title", TITLE);
  await expectSetUp(page.frameLocator("iframe"), "CRYPTOGRAPHY");
  await expect(page.locator("iframe")).toHaveAttribute("allow", "clipboard-write; fullscreen");
});

test("a frame of a saved page drops the lock that the teacher has since taken off", async ({
  page,
  app,
  serve,
}) => {
  const keyLock = app.dialog.getByRole("group", { name: "Locked fields" }).getByLabel("Key");
  await app.press("For teachers");
  await keyLock.check();
  await app.dialog.getByLabel("Share and For teachers").check();
  const saved = await downloaded(page, app.button("Save this page"));
  await page.goto(await serve({ files: { "/index.html": saved } }));
  await expect(app.cell("Public", 1, 1)).not.toBeEditable();
  await app.press("For teachers");
  await keyLock.uncheck();
  const code = await app.field("Embed code").inputValue();
  await page.goto(await serve({ files: { "/index.html": `<!doctype html>${code}` } }));
  await expect(playground(page.frameLocator("iframe")).cell("Public", 1, 1)).toBeEditable();
});
