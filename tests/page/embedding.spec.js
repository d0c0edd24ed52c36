import { execFileSync } from "node:child_process";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { encrypt, expect, playground, ROOT, test, vector } from "./playground.js";

test.use({ permissions: [] });

const host = (body) => ({
  "/index.html": `<!doctype html><html lang="en"><meta charset="utf-8"><title>Course</title>${body}`,
});
const strictFrame = (
  origin,
) => `<script>addEventListener("message", (event) => { window.posted = event.data; })</script>
  <iframe sandbox="allow-scripts" width="1200" height="700" src="${origin}/playground.html"></iframe>`;

const POLICIES = {
  "with a worker": [1, {}],
  "with workers forbidden": [
    0,
    { "content-security-policy": "default-src 'none'; script-src 'unsafe-inline' 'wasm-unsafe-eval'" },
  ],
};

for (const [name, [workers, headers]] of Object.entries(POLICIES)) {
  test(`it works in a cross-origin strict sandbox, ${name}`, async ({ page, serve }) => {
    await page.goto(await serve({ files: host(strictFrame(await serve({ headers }))) }));
    const app = playground(page.frameLocator("iframe"));
    await app.message.fill("Sandboxed");
    await expect(app.decrypted).toHaveValue("Sandboxed");
    await expect.poll(() => page.workers().length).toBe(workers);
    await app.tab("Working");
    await expect(app.panel.locator(".bar").first()).toHaveCSS("width", /^[1-9]/);
    expect(
      await app.panel.locator(".bar").evaluateAll((bars) => new Set(bars.map((bar) => bar.offsetWidth)).size),
    ).toBeGreaterThan(1);

    await app.press("Copy ciphertext");
    await expect(app.field("Text to copy")).toHaveValue(encrypt("Sandboxed", vector("paper")));
    await app.press("Close");
    await app.press("Save key");
    await expect(app.field("Text to copy")).toHaveValue(/"publicKey"/);
    await app.press("Close");

    const posted = () => page.evaluate(() => window.posted);
    expect((await posted()).subject).toBe("lti.frameResize");
    const tall = (await posted()).height;
    await app.tab("Exercises");
    await expect.poll(async () => (await posted()).height).toBeLessThan(tall);
  });
}

test("where a policy blocks wasm, it says what to allow", async ({ page, serve }) => {
  const headers = { "content-security-policy": "script-src 'unsafe-inline' blob:" };
  await page.goto(`${await serve({ headers })}/playground.html`);
  await expect(playground(page).alert).toContainText("add 'wasm-unsafe-eval' to its script-src", {
    useInnerText: true,
  });
  await expect(playground(page).alert).not.toContainText("switched off", { useInnerText: true });
});

test("the library loads wasm that is served with the wrong MIME type", async ({ page, serve }) => {
  await page.goto(await serve({ files: host("") }));
  const text = await page.evaluate(async () => {
    const { default: init, decrypt, encrypt, randomKey } = await import("/orthocipher.js");
    await init();
    const key = randomKey(5);
    return decrypt(encrypt("plain", key), key);
  });
  expect(text).toBe("plain");
});

test("elements keep to themselves", async ({ page, serve }) => {
  const body = `<style>html { font-size: 5px } * { color: red !important; letter-spacing: 9px } button { display: none }</style>
    <script src="element.js"></script><script src="element.js"></script><h2>Host</h2>
    <ortho-cipher id="a" message="First" preset="hadamard" panels="message ciphertext decryption"></ortho-cipher>
    <ortho-cipher id="b" lock="message" theme="dark"></ortho-cipher>
    <script>
      window.heard = [];
      for (const type of ["keydown", "keyup", "input"]) document.addEventListener(type, () => heard.push(type));
      document.addEventListener("change", (event) => { window.changed = [event.target.id, event.detail]; });
    </script>`;
  await page.goto(await serve({ files: host(body) }));
  const [a, b] = ["#a", "#b"].map((id) => playground(page.locator(id)));
  await expect(a.decrypted).toHaveValue("First");
  await expect(b.decrypted).toHaveValue("CRYPTOGRAPHY");
  await expect(b.message).not.toBeEditable();
  expect(await page.evaluate(() => window.changed)).toBeUndefined();

  await a.message.press("End");
  await page.keyboard.type("!");
  await expect.poll(() => page.evaluate(() => window.changed?.[1].decrypted)).toBe("First!");
  const [id, detail] = await page.evaluate(() => window.changed);
  expect([id, detail.ciphertext]).toEqual(["a", encrypt("First!", detail.key)]);
  expect(await page.evaluate(() => window.heard)).toEqual([]);
  await expect(b.decrypted).toHaveValue("CRYPTOGRAPHY");

  const heading = page.locator("#a").getByRole("heading", { name: "Ciphertext" });
  await expect(heading).toHaveCSS("letter-spacing", "normal");
  await expect(heading).toHaveCSS("color", "rgb(30, 34, 41)");
  await expect(heading).toHaveCSS("font-size", "19px");
  await expect(page.getByRole("heading", { name: "Host" })).toHaveCSS("font-weight", "700");

  await page.locator("#b").evaluate((element) => {
    document.body.prepend(element);
    element.setAttribute("message", "Moved");
  });
  await expect(b.decrypted).toHaveValue("Moved");
  await page.locator("#b").evaluate((element) => element.remove());
  await expect.poll(() => page.workers().length).toBe(1);
});

/** Each builds a site into `course/`, and lists pages of every depth, where a relative path would differ. */
const SITES = {
  mkdocs: {
    sources: "docs",
    build: () => [
      process.env.PYTHON,
      ["-m", "mkdocs", "build", "--strict", "--quiet", "--site-dir", "course"],
    ],
    pages: ["", "week/lesson/"],
  },
  mdbook: {
    sources: "src",
    build: () => ["mdbook", ["build", "--dest-dir", "course"]],
    pages: ["index.html", "print.html", "week/lesson.html"],
  },
};

for (const [name, { sources, build, pages }] of Object.entries(SITES)) {
  test(`the ${name} recipe works on every page, and typing sets off none of the site's shortcuts`, {
    tag: "@tools",
  }, async ({ page, serve }) => {
    const site = test.info().outputPath("site");
    cpSync(join(ROOT, "tests/fixtures", name), site, { recursive: true });
    for (const file of ["playground.html", "element.js"])
      cpSync(join(ROOT, "pkg", file), join(site, sources, file));
    execFileSync(...build(), { cwd: site, stdio: "pipe" });
    const origin = await serve({ folder: site });
    // mdBook's page for printing opens the print dialog.
    await page.addInitScript(() => Object.assign(window, { print() {} }));
    for (const path of pages) {
      await page.goto(`${origin}/course/${path}`);
      await expect(playground(page.frameLocator("iframe[title^=Cipher]")).decrypted).toHaveValue("HELLO");
    }
    const address = page.url();
    const scopes = [
      page.frameLocator("iframe[title^=Cipher]"),
      ...(name === "mkdocs" ? [page.locator("ortho-cipher")] : []),
    ];
    for (const app of scopes.map(playground)) {
      await app.message.press("End");
      await page.keyboard.type("nps?");
      for (const key of ["p", "ArrowLeft"]) await app.button("Random key").press(key);
      await expect(app.decrypted).toHaveValue("HELLOnps?");
    }
    expect(page.url()).toBe(address);
  });
}
