// The main paths through the page, in each place where it is opened.
import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { inflateSync } from "node:zlib";
import { encrypt, expect, LETTER, ON_DISK, randomKey, vector } from "../page/playground.js";
import { button, field } from "./driver/index.js";
import { test } from "./fixtures.js";

const PAPER = vector("paper");

const SANDBOX = `<!doctype html><body style="margin: 0">
  <iframe sandbox="allow-scripts" style="display: block; width: 100%; height: 100vh; border: 0"></iframe>`;

/** Each opens the page, or a link that the page made. */
const PLACES = {
  "from disk": ({ engine }, link) => engine.goto(link ?? ON_DISK),
  served: async ({ engine, serve }, link) => engine.goto(link ?? `${await serve()}/playground.html`),
  "in a sandboxed frame": async ({ engine, serve }, link) => {
    const source = link ?? `${await serve()}/playground.html`;
    const host = SANDBOX.replace("<iframe", `<iframe src="${source}"`);
    await engine.goto(await serve({ files: { "/index.html": host } }));
    await engine.enterFrame("iframe");
  },
};

const contents = (engine, target) => expect.poll(() => engine.value(target));

/** Takes the file as the page offers it, since WebKit's driver cannot answer a download dialog. */
async function savedPage(engine) {
  await engine.evaluate(() => {
    HTMLAnchorElement.prototype.click = () => {};
    window.offered = new Promise((offer) => {
      URL.createObjectURL = (blob) => offer(blob.text()) ?? "blob:taken";
    });
  });
  await engine.click(button("Save this page"));
  return engine.evaluate(() => window.offered);
}

for (const [place, open] of Object.entries(PLACES)) {
  test.describe(place, () => {
    test.beforeEach(async ({ engine, serve }) => {
      await open({ engine, serve });
      await contents(engine, "#decrypted").toBe("CRYPTOGRAPHY");
    });

    test("typing, a random key, its link and its saved page", async ({ engine, serve }) => {
      const message = "CRYPTOGRAPHY, again";
      await contents(engine, "#ciphertext").toBe(PAPER.ciphertext);
      await engine.type("#message", ", again");
      await contents(engine, "#decrypted").toBe(message);
      await contents(engine, "#ciphertext").toBe(encrypt(message, PAPER));

      await engine.click(button("Random key"));
      await contents(engine, "#ciphertext").not.toBe(encrypt(message, PAPER));
      await engine.click(button("Share"));
      await contents(engine, field("Link")).toContain("state=");
      const link = await engine.value(field("Link"));
      const { key } = JSON.parse(inflateSync(Buffer.from(link.split("state=1.")[1], "base64url")));
      expect(key.publicKey).not.toEqual(PAPER.publicKey);
      await contents(engine, "#ciphertext").toBe(encrypt(message, key));

      const saved = test.info().outputPath("saved.html");
      writeFileSync(saved, await savedPage(engine));
      const copies = {
        "the link": () => open({ engine, serve }, link),
        "the saved page": () => engine.goto(pathToFileURL(saved).href),
      };
      for (const [copy, reopen] of Object.entries(copies)) {
        await test.step(copy, async () => {
          await reopen();
          await contents(engine, "#decrypted").toBe(message);
          await contents(engine, "#ciphertext").toBe(encrypt(message, key));
        });
      }
    });

    test("pasted ciphertext is broken with a key that the page never had", async ({ engine }) => {
      const ciphertext = encrypt(LETTER, randomKey(4, `unknown ${place}`));
      await engine.paste("#ciphertext", ciphertext);
      await contents(engine, "#ciphertext").toBe(ciphertext);
      await engine.click("#tab-attacks");
      await engine.click(button("Break it"));
      await contents(engine, "#recovered").toBe(LETTER);
    });
  });
}
