import {
  encrypt,
  expect,
  LETTER,
  ON_DISK,
  paste,
  playground,
  slowWorker,
  test,
  vector,
} from "./playground.js";

const LONG = LETTER.repeat(260).slice(0, 100_000);

test("long work shows progress, and newer input displaces it", async ({ page, app }) => {
  await slowWorker(page);
  await paste(page, app.message, "語".repeat(340_000));
  await expect(page.getByRole("progressbar")).toBeVisible();
  await paste(page, app.message, "never mind");
  await expect(app.decrypted).toHaveValue("never mind");
  await expect(page.getByRole("progressbar")).toBeHidden();
});

test("choices made while a key is still being drawn all count, in order", async ({ page, app }) => {
  await slowWorker(page);
  await app.press("Random key");
  await expect(app.cell("Public", 1, 1)).not.toHaveValue("1/√2");
  const [size, preset] = ["Block size", "Preset"].map((name) => page.getByRole("combobox", { name }));
  // One task, so that no answer of the worker's comes between the steps.
  async function atOnce(...steps) {
    const found = steps.map(async ([control, value]) => [await control.elementHandle(), value]);
    await page.evaluate(
      (controls) => {
        for (const [control, value] of controls) {
          if (value) Object.assign(control, { value }).dispatchEvent(new Event("change"));
          else control.click();
        }
      },
      await Promise.all(found),
    );
  }

  await atOnce([size, "6"], [app.button("Random key")], [page.getByRole("switch")]);
  await expect(app.verdict).toContainText("All 2 blocks fail");

  await page.getByRole("switch").click();
  await atOnce([size, "3"], [preset, "identity"]);
  await expect(app.verdict).toContainText("All 4 blocks are confirmed");
  await expect(app.cell("Public", 1, 1)).toHaveValue("1");
});

test("a text past the limit is refused and kept", async ({ page, app }) => {
  await paste(page, app.message, "x".repeat(2 ** 20 + 1));
  await expect(page.locator("#message-status")).toContainText("the limit is 1,048,576 (1 MiB)");
  await expect(page.locator(".message")).toContainText("1,048,577 characters");
  await expect(app.decrypted).toHaveClass(/stale/);
});

test("a long text under the wrong key is reported to its last block", async ({ page, app }) => {
  await page.getByRole("switch").click();
  await paste(page, app.message, LONG);
  await expect(app.verdict).toContainText("25,000 blocks fail");
});

const DEATHS = {
  throws: () => setTimeout(() => self.missing()),
  "closes silently": () => setTimeout(() => self.close()),
};

for (const [how, die] of Object.entries(DEATHS)) {
  test(`a worker that ${how} is replaced, and nothing typed is lost`, async ({ page, app }) => {
    const [worker] = page.workers();
    const closed = new Promise((resolve) => worker.on("close", resolve));
    await worker.evaluate(die);
    await closed;
    await app.message.fill("still here");
    await expect(app.decrypted).toHaveValue("still here");
    await expect.poll(() => page.workers().length).toBe(1);
  });
}

/** Runs in the page. Takes workers away, and lists each wasm instance with a switch that makes it trap. */
function withBreakableWasm() {
  window.Worker = undefined;
  window.instances = [];
  const instantiate = WebAssembly.instantiate;
  WebAssembly.instantiate = async (...args) => {
    const { module, instance } = await instantiate(...args);
    const state = { isBroken: false };
    window.instances.push(state);
    const exports = { ...instance.exports };
    for (const [name, original] of Object.entries(exports)) {
      if (typeof original !== "function") continue;
      exports[name] = (...values) => {
        if (state.isBroken) throw new WebAssembly.RuntimeError("broken by the test");
        return original(...values);
      };
    }
    return { module, instance: { exports } };
  };
}

test("with no worker, a crash reaches the console and the wasm is replaced", async ({ page }) => {
  const logged = [];
  page.on("console", (message) => logged.push(message.text()));
  await page.addInitScript(withBreakableWasm);
  await page.goto(ON_DISK);
  const app = playground(page);
  await expect(app.decrypted).toHaveValue("CRYPTOGRAPHY");

  await page.evaluate(() => {
    window.instances[0].isBroken = true;
  });
  // The key is unchanged, so a cipher cached from the broken instance would be used again here.
  await app.message.fill("still here");
  await expect(app.decrypted).toHaveValue("still here");
  await expect(app.ciphertext).toHaveValue(encrypt("still here", vector("paper")));
  expect(await page.evaluate(() => window.instances)).toEqual([{ isBroken: true }, { isBroken: false }]);
  expect(logged.join("\n")).toContain("broken by the test");
});

test("the ciphertext of a longer message is whole after typing", async ({ page, app }) => {
  await app.message.fill(LETTER);
  await page.keyboard.type(" More.");
  await expect(app.ciphertext).toHaveValue(encrypt(`${LETTER} More.`, vector("paper")));
});
