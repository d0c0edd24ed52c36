// What the page tests share: the page as a student sees it, the library, and a server on loopback.
import { execFileSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { fileURLToPath, pathToFileURL } from "node:url";
import { test as base, expect } from "@playwright/test";
import init from "../../pkg/node.js";

export { decrypt, encrypt, randomKey } from "../../pkg/node.js";
export { expect };

await init();

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const ON_DISK = pathToFileURL(join(ROOT, "pkg/playground.html")).href;
export const read = (path) => readFileSync(join(ROOT, path), "utf8");

export const WCAG = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
export const HOSTILE = `</script><img src=x onerror="window.hacked=1"> <!-- \\input{x} =1+1 $& %s "é" 😀`;
export const LETTER =
  "When the ferry was late, we sat on the harbour wall and counted gulls. Marta said there were forty; I made " +
  "it thirty-eight, and we argued until the boat came round the point. Nobody on board had heard the news, so " +
  "we told them twice. Was it wise? Perhaps not, but the tea was hot, the sea was calm, and by six o'clock we " +
  "were home again, with salt in our hair and nothing at all to show for the day.";

export function vector(name) {
  const found = JSON.parse(read("tests/vectors/cipher.json")).find((known) => known.name === name);
  return { ...found, ciphertext: found.ciphertext.map((block) => block.join(" ")).join("\n") };
}

/** Opens the menu that holds `control`, if it is in one that is closed. */
export async function reveal(control) {
  const menu = await control.evaluate((element) => element.closest("[popover]:not(:popover-open)")?.id);
  if (menu) await control.locator("xpath=ancestor::*[@popover]/preceding-sibling::button[1]").click();
  return control;
}

/** Clicks the button of that name, through its menu if need be. A dialog's own button comes first. */
export async function press(scope, name) {
  const all = scope.getByRole("button", { name, exact: true, includeHidden: true });
  const usable = all.and(scope.locator(":visible, [popover] > *"));
  await (await reveal(usable.last())).click();
}

/** `scope` is a page, a frame or an element. */
export function playground(scope) {
  const field = (name) => scope.getByRole("textbox", { name, exact: true });
  const button = (name) => scope.getByRole("button", { name, exact: true });
  return {
    field,
    button,
    item: (name) => scope.locator(".menu").getByRole("button", { name, exact: true, includeHidden: true }),
    message: field("Message"),
    ciphertext: field("Ciphertext"),
    decrypted: field("Decrypted message"),
    verdict: scope.locator("#decrypted-status"),
    panel: scope.getByRole("tabpanel"),
    dialog: scope.getByRole("dialog"),
    alert: scope.getByRole("alert"),
    cell: (key, row, column) => field(`${key} key, row ${row}, column ${column}`).first(),
    choose: (name, option) => scope.getByRole("combobox", { name }).first().selectOption(option),
    press: (name) => press(scope, name),
    blocks: scope.getByRole("listbox", { name: "Blocks" }),
    pipeline: scope.locator(".pipeline"),
    tab: (name) => scope.getByRole("tab", { name }).click(),
    settled: () => expect(scope.locator(".first-screen")).toHaveAttribute("aria-busy", "false"),
  };
}

export async function paste(page, target, text) {
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await target.focus();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.press("ControlOrMeta+v");
}

export const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());

/** Makes the worker wait between its turns, so that long work is still running however fast the machine is. */
export function slowWorker(page) {
  return page.workers()[0].evaluate(() => {
    const post = MessagePort.prototype.postMessage;
    MessagePort.prototype.postMessage = function (message) {
      setTimeout(() => post.call(this, message), 200);
    };
  });
}

/** The path of the file that `button` downloads, under the name that the page gave it. */
export async function savedFile(page, button) {
  const [download] = await Promise.all([page.waitForEvent("download"), button.click()]);
  const path = test.info().outputPath(randomUUID(), download.suggestedFilename());
  await download.saveAs(path);
  return path;
}

export const downloaded = async (page, button) => readFileSync(await savedFile(page, button), "utf8");

export async function chooseFile(page, button, contents) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button.click()]);
  await chooser.setFiles({ name: "file.txt", mimeType: "text/plain", buffer: Buffer.from(contents) });
}

/** Throws unless it compiles. Returns the number of pages. */
export function compileLatex(source) {
  const folder = test.info().outputPath("latex");
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "sheet.tex"), source);
  const flags = ["-halt-on-error", "-interaction=nonstopmode", "-no-shell-escape", "sheet.tex"];
  return Number(
    /\((\d+) pages?/.exec(execFileSync("pdflatex", flags, { cwd: folder, encoding: "latin1" }))[1],
  );
}

const TYPES = { html: "text/html; charset=utf-8", js: "text/javascript", css: "text/css" };

export const test = base.extend({
  permissions: ["clipboard-read", "clipboard-write"],

  /** Any uncaught error, or any text that ran as script, fails the test. */
  page: async ({ page, context }, use) => {
    const errors = [];
    context.on("weberror", (error) => errors.push(error.error().message));
    await use(page);
    expect(errors).toEqual([]);
    for (const open of context.pages()) expect(await open.evaluate(() => window.hacked)).toBeUndefined();
  },

  app: async ({ page }, use) => {
    const app = playground(page);
    await page.goto(ON_DISK);
    await expect(app.decrypted).toHaveValue("CRYPTOGRAPHY");
    await use(app);
  },

  /** Serves `files`, and then `folder`, from a new origin. Wasm gets the wrong MIME type, as on many hosts. */
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  serve: async ({}, use) => {
    const servers = [];
    await use(async ({ files = {}, folder = join(ROOT, "pkg"), headers = {}, onPost } = {}) => {
      const server = createServer(async (request, response) => {
        if (request.method === "POST") {
          onPost(await text(request));
          return response
            .writeHead(200, { "content-type": "application/json" })
            .end('{ "result": true, "errorCode": 0 }');
        }
        const path = new URL(request.url, "http://localhost").pathname.replace(/\/$/, "/index.html");
        try {
          const body = files[path] ?? readFileSync(join(folder, path));
          response.writeHead(200, {
            "content-type": TYPES[path.split(".").pop()] ?? "text/plain",
            ...headers,
          });
          response.end(body);
        } catch {
          response.writeHead(404).end();
        }
      });
      servers.push(server);
      await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
      return `http://127.0.0.1:${server.address().port}`;
    });
    for (const server of servers) server.close().closeAllConnections();
  },
});
