import { randomBytes } from "node:crypto";
import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { deflateSync, inflateSync } from "node:zlib";
import {
  chooseFile,
  downloaded,
  encrypt,
  expect,
  HOSTILE,
  ON_DISK,
  paste,
  playground,
  randomKey,
  read,
  reveal,
  test,
} from "./playground.js";

const KEY = randomKey(3, "shared");
const linkTo = (json) => `${ON_DISK}#state=1.${deflateSync(json).toString("base64url")}`;
const inside = (link) => JSON.parse(inflateSync(Buffer.from(link.split("state=1.")[1], "base64url")));

async function fresh(context, address) {
  const page = await context.newPage();
  await page.goto(address);
  return playground(page);
}

async function prepare(page, app) {
  await app.message.fill(HOSTILE);
  await paste(page, app.cell("Public", 1, 1), JSON.stringify(KEY));
  await expect(app.ciphertext).toHaveValue(encrypt(HOSTILE, KEY));
}

async function savedCopy(page, app) {
  const path = test.info().outputPath(`${randomBytes(4).toString("hex")}.html`);
  writeFileSync(path, await downloaded(page, app.button("Save this page")));
  return pathToFileURL(path).href;
}

test("the address keeps up with the state, mistakes and all", async ({ page, app }) => {
  await prepare(page, app);
  await app.cell("Public", 1, 1).fill(HOSTILE);
  await app.tab("Notes");
  await expect.poll(() => page.url().includes("state=") && inside(page.url()).tab).toBe("notes");
  await page.reload();
  await expect(app.message).toHaveValue(HOSTILE);
  await expect(app.cell("Public", 1, 1)).toHaveValue(HOSTILE);
  await expect(app.panel).toContainText("The method");
});

test("a reload keeps a cell of any length, and the message with it", async ({ page, app }) => {
  const digits = "7".repeat(25_000);
  await app.message.fill("Keep me");
  await app.cell("Public", 1, 1).fill(digits);
  await expect
    .poll(() => page.url().includes("state=") && inside(page.url()).key.publicKey[0][0])
    .toBe(digits);
  await page.reload();
  await expect(app.message).toHaveValue("Keep me");
  await expect(app.cell("Public", 1, 1)).toHaveValue(digits);
});

test("a challenge really leaves things out, in its link and its saved page", async ({
  page,
  context,
  app,
}) => {
  await prepare(page, app);
  const ciphertext = encrypt(HOSTILE, KEY);
  await app.press("Share");
  await app.press("Ciphertext and key");
  const withKey = await app.field("Link").inputValue();
  expect(inside(withKey)).toEqual({ orthocipher: 1, ciphertext, key: KEY });
  await expect((await fresh(context, withKey)).decrypted).toHaveValue(HOSTILE);

  await app.press("Ciphertext only");
  const without = await app.field("Link").inputValue();
  expect(inside(without)).toEqual({ orthocipher: 1, ciphertext, size: 3 });
  const file = await downloaded(page, app.button("Save this page"));
  for (const secret of ["window.hacked", `"${KEY.publicKey[0][0]}"`]) expect(file).not.toContain(secret);
  const challenged = await fresh(context, without);
  await expect(challenged.verdict).toContainText("no key");
  await challenged.message.fill("a guess");
  await expect(challenged.ciphertext).toHaveValue(ciphertext);
});

test("a saved page opens offline with its state, and can be saved again", async ({ page, context, app }) => {
  await prepare(page, app);
  await app.press("Share");
  await page.goto(await savedCopy(page, app));
  await expect(app.decrypted).toHaveValue(HOSTILE);
  await app.message.fill("second");
  await app.press("Share");
  await context.setOffline(true);
  const again = await fresh(context, await savedCopy(page, app));
  await expect(again.ciphertext).toHaveValue(encrypt("second", KEY));
});

test("a state too long for a link offers the file", async ({ page, app }) => {
  const text = randomBytes(30_000).toString("base64");
  await paste(page, app.message, text);
  await app.press("Share");
  await expect(app.dialog).toContainText("too much for a link");
  await page.goto(await savedCopy(page, app));
  await expect(app.verdict).toContainText("All 10,000 blocks");
});

const WHOLE = linkTo(JSON.stringify({ orthocipher: 1, message: "whole", key: KEY }));
const BAD_LINKS = [
  [WHOLE.slice(0, -3), "This link is damaged"],
  [`${ON_DISK}#state=%E0%A4%A`, "This link is damaged"],
  [`${ON_DISK}#state=2.abc`, "newer orthocipher"],
  [linkTo('{"orthocipher":1,"key":{"publicKey":7}}'), "This link is damaged: the function"],
  [linkTo(Buffer.alloc(200_000_000, " ")), "more than the 2 MiB"],
  [`${ON_DISK}#preset=<b>`, "There is no preset “<b>”"],
];

test("a damaged or newer link says so, and opens a usable page", async ({ context }) => {
  for (const [link, complaint] of BAD_LINKS) {
    const app = await fresh(context, link);
    await expect(app.alert).toContainText(complaint);
    await app.message.fill("usable");
    await expect(app.decrypted).toHaveValue("usable");
  }
});

test("a link survives being encoded again, or ending a sentence", async ({ context }) => {
  const fragment = `panels=message,decryption&${WHOLE.split("#")[1]}`;
  for (const mangled of [
    encodeURIComponent(encodeURIComponent(fragment)),
    fragment.replace("&", "&amp;"),
    `${fragment}).`,
  ]) {
    const app = await fresh(context, `${ON_DISK}#${mangled}`);
    await expect(app.decrypted).toHaveValue("whole");
    await expect(app.ciphertext).toHaveCount(0);
  }
});

test("each download opens again", async ({ page, context, app }) => {
  await prepare(page, app);
  const keyFile = await downloaded(page, await reveal(app.item("Save key")));
  await app.press("Download…");
  await expect(app.dialog).toContainText("15 digits");
  for (const form of ["Text", "CSV", "JSON"]) {
    const file = await downloaded(page, app.button(form));
    const other = await fresh(context, ON_DISK);
    await chooseFile(context.pages().at(-1), await reveal(other.item("Open ciphertext…")), file);
    await other.press("Paste or open…");
    await chooseFile(context.pages().at(-1), other.button("Open a file…"), keyFile);
    await other.press("Use it");
    await expect(other.decrypted).toHaveValue(HOSTILE);
  }
});

test("what was stored in format 1 opens whole", async ({ page, context, serve }) => {
  const fixture = (name) => read(`tests/fixtures/v1/${name}`);
  const message = fixture("message.txt");
  const saved = read("pkg/playground.html").replace(
    /(id="saved"[^>]*>)/,
    (tag) => tag + fixture("saved-page.json"),
  );
  const links = fixture("links.txt").trim().split("\n");
  const [everything, withKey, without] = links.map((fragment) => ON_DISK + fragment);
  for (const address of [await serve({ files: { "/index.html": saved } }), everything]) {
    const app = await fresh(context, address);
    await expect(app.message).toHaveValue(message);
    await expect(app.decrypted).toHaveValue(message);
    await expect(app.field("Seed")).toHaveValue("week 3");
    await expect(app.field("Permutation")).toHaveCount(2);
  }
  await expect((await fresh(context, withKey)).decrypted).toHaveValue(message);

  const app = playground(page);
  await page.goto(without);
  await paste(page, app.cell("Public", 1, 1), fixture("key.json"));
  await expect(app.decrypted).toHaveValue(message);
  for (const ending of ["txt", "csv", "json"]) {
    await app.ciphertext.clear();
    await expect(app.decrypted).toHaveValue("");
    await app.ciphertext.fill(fixture(`ciphertext.${ending}`));
    await expect(app.decrypted).toHaveValue(message);
  }
});

test("a link opens on the same exercise, and a challenge on the attack lab", async ({ context, app }) => {
  await app.tab("Exercises");
  await app.press("Find the order");
  await app.press("Share");
  const same = await fresh(context, await app.field("Link").inputValue());
  await expect(same.field("The order")).toBeVisible();
  await app.press("Ciphertext only");
  const challenged = await fresh(context, await app.field("Link").inputValue());
  await challenged.press("Break it");
  await expect(challenged.field("Recovered text")).toHaveValue("CRYPTOGRAPHY");
});

test("a link with a mistake in its key shows nothing of the document before it", async ({ page, app }) => {
  const key = { ...KEY, publicKey: KEY.publicKey.with(0, ["2", "0", "0"]) };
  await page.goto(linkTo(JSON.stringify({ orthocipher: 1, message: "Next", key })));
  await expect(page.locator(".key")).toContainText("Not orthogonal");
  for (const area of [app.ciphertext, app.decrypted]) await expect(area).toHaveValue("");
  await expect(app.item("Copy ciphertext")).toBeDisabled();
});

test("on a phone, a challenge opens on the challenge", async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await page.goto(linkTo(JSON.stringify({ orthocipher: 1, ciphertext: encrypt("Find me", KEY), size: 3 })));
  const app = playground(page);
  await expect(page.getByRole("heading", { name: /^A challenge/ })).toBeInViewport();
  await expect(app.blocks).toBeInViewport();
  for (const empty of [app.message, app.cell("Public", 1, 1)]) await expect(empty).not.toBeInViewport();
  await app.press("Take it to the Attack lab");
  await expect(page.getByRole("heading", { name: "Ciphertext only" })).toBeInViewport();
});
