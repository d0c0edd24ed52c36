import {
  clipboard,
  decrypt,
  encrypt,
  expect,
  HOSTILE,
  ON_DISK,
  paste,
  playground,
  randomKey,
  test,
  vector,
} from "./playground.js";

test("it opens from disk on the paper's example, all in view, with no request", async ({ page }) => {
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.goto(ON_DISK);
  const app = playground(page);
  await expect(app.ciphertext).toHaveValue(vector("paper").ciphertext);
  await expect(app.decrypted).toHaveValue("CRYPTOGRAPHY");
  for (const part of [
    page.getByText("with a secret orthogonal matrix"),
    page.getByRole("group", { name: /^Block 1 on its way/ }),
    app.message,
    app.cell("Private", 4, 4),
    app.blocks,
    app.verdict,
  ]) {
    await expect(part).toBeInViewport({ ratio: 1 });
  }
  expect(requests.filter((url) => !/^(blob|data):/.test(url))).toEqual([ON_DISK]);
});

test("a student types, randomises the key and alters a number", async ({ page, app }) => {
  const text = "Meet at 10:45, café №3 😀";
  await app.message.clear();
  await app.message.pressSequentially(text);
  await expect(app.decrypted).toHaveValue(text);
  await expect(app.ciphertext).toHaveValue(encrypt(text, vector("paper")));

  await app.press("Random key");
  await expect(app.cell("Public", 1, 1)).toHaveValue(/^-?\d\.\d{4}$/);
  await app.press("Copy key");
  const ciphertext = encrypt(text, JSON.parse(await clipboard(page)).key);
  await expect(app.ciphertext).toHaveValue(ciphertext);
  await expect(app.decrypted).toHaveValue(text);

  const lines = ciphertext.split("\n");
  lines[1] = lines[1].replace(/\d$/, (digit) => (Number(digit) + 1) % 10);
  await app.ciphertext.fill(lines.join("\n"));
  await expect(app.verdict).toContainText("Block 2 is not the encryption");
  await expect(app.decrypted).toHaveValue("Meet••••10:45, café №3 😀");
  await expect(app.blocks.getByRole("option").nth(1)).toHaveAccessibleName(/no match/);

  await app.press("Encrypt the message again");
  await expect(app.decrypted).toHaveValue(text);
});

test("every preset round-trips at several sizes and functions", async ({ page, app }) => {
  await app.message.fill(HOSTILE);
  await app.choose("Preset", "paper-permuted");
  await expect(app.ciphertext).toHaveValue(encrypt(HOSTILE, vector("paper, permuted")));
  for (const [size, name] of [
    ["2", "sinh"],
    ["5", "cosh"],
    ["16", "exp"],
  ]) {
    for (const preset of ["identity", "rotations", "reflection", "hadamard"]) {
      await app.choose("Preset", "identity");
      await app.choose("Block size", size);
      await app.choose("Preset", preset);
      await app.choose("Function", name);
      await app.settled();
      await app.press("Copy key");
      // Both the clipboard and the digits of a long ciphertext are written a moment later.
      await expect(async () => {
        const { key } = JSON.parse(await clipboard(page));
        expect(key.permutation).toHaveLength(preset === "hadamard" && size === "5" ? 4 : Number(size));
        expect(decrypt(await app.ciphertext.inputValue(), key)).toBe(HOSTILE);
      }).toPass();
      await expect(app.verdict).toContainText("confirmed");
    }
  }
});

for (const first of ["key", "ciphertext"]) {
  test(`a receiver pastes the ${first} first, and nothing overwrites it`, async ({ page, app }) => {
    const key = randomKey(3, "receiver");
    const ciphertext = encrypt("Only for you", key);
    const steps = [
      async () => {
        await paste(page, app.cell("Public", 1, 1), key.publicKey.map((row) => row.join("\t")).join("\n"));
        await expect(app.cell("Public", 3, 3)).toHaveValue(key.publicKey[2][2]);
        await paste(
          page,
          app.cell("Private", 2, 2),
          `[${key.privateKey.map((row) => row.join(" ")).join("; ")}]`,
        );
        await expect(app.cell("Private", 3, 3)).toHaveValue(key.privateKey[2][2]);
        await app.field("Permutation").fill(`[${key.permutation}]`);
      },
      () => paste(page, app.ciphertext, ciphertext),
    ];
    for (const step of first === "key" ? steps : steps.reverse()) await step();
    await expect(app.decrypted).toHaveValue("Only for you");
    await expect(app.ciphertext).toHaveValue(ciphertext);

    await app.message.fill("oops");
    await app.press("Bring it back");
    await expect(app.decrypted).toHaveValue("Only for you");
  });
}

test("a different key fails by block, and the right one with a digit changed does too", async ({
  page,
  app,
}) => {
  await page.getByRole("switch", { name: "Decrypt with a different key" }).click();
  await expect(app.verdict).toContainText("All 3 blocks fail");
  await expect(app.decrypted).toHaveValue("•".repeat(12));
  await app.press("Start from the first key");
  await expect(app.decrypted).toHaveValue("CRYPTOGRAPHY");
  await app.field("Public key, row 1, column 1").last().fill("0.7071");
  await expect(app.verdict).toContainText("Block 1 is not the encryption");
  await expect(app.ciphertext).toHaveValue(vector("paper").ciphertext);
});

test("a mistake stays as typed, with its cause beside it and the old results stale", async ({
  page,
  app,
}) => {
  await app.cell("Public", 2, 3).fill("1/");
  await expect(page.getByRole("group", { name: "Public key" })).toContainText(
    "Row 2, column 3 is not a number",
  );
  await expect(app.cell("Public", 2, 3)).toHaveAttribute("aria-invalid", "true");
  await expect(app.ciphertext).toHaveValue(vector("paper").ciphertext);
  for (const area of [app.ciphertext, app.decrypted]) await expect(area).toHaveClass(/stale/);

  await app.cell("Public", 2, 3).fill("0.5");
  await expect(page.getByRole("group", { name: "Public key" })).toContainText("Not orthogonal");
  await expect(app.cell("Public", 2, 1)).toHaveAttribute("aria-invalid", "true");
  await app.button("Use the nearest orthogonal matrix").press("Enter");
  await expect(app.verdict).toContainText("confirmed");
  await page.keyboard.press("Tab");
  await expect(app.button("Random private key")).toBeFocused();

  await app.field("Permutation").fill("1 1 2 3");
  await expect(page.locator("#key-permutation-status")).toContainText("1 appears twice and 4 is missing");
  await app.ciphertext.fill("5 6 7 8\n1 2 x 4");
  await expect(page.locator("#ciphertext-status")).toContainText(/block 2/i);
});

test("a short number copies in full, and a block has one selection", async ({ page, app }) => {
  await app.tab("Working");
  await app.blocks.getByRole("option").nth(2).click();
  await expect(app.pipeline).toContainText("Block 3");
  await app.pipeline.locator(".sent .entries").selectText();
  await page.keyboard.press("ControlOrMeta+c");
  expect(await clipboard(page)).toBe(vector("paper").ciphertext.split("\n")[2]);

  await expect(app.panel).toContainText("Block 3 of 3");
  await app.press("Previous block");
  await expect(app.blocks.getByRole("option", { selected: true })).toContainText("TOGR");
});

test("a received message is decrypted in one step, and the page says which key did it", async ({
  page,
  app,
}) => {
  const key = randomKey(3, "friend");
  await app.press("Receive a message…");
  await app.dialog.getByLabel("The numbers that you were sent").fill(encrypt("See you at ten", key));
  await app.dialog.getByLabel("The sender’s key").fill(JSON.stringify(key));
  await app.press("Decrypt it");
  await expect(app.decrypted).toHaveValue("See you at ten");
  await expect(page.locator(".key")).toContainText("This key is being tried");
  await page.getByRole("switch").click();
  await expect(page.locator(".key")).toContainText("This key is not in use");
  await app.press("Paste or open…");
  await app.field("Text to read").fill(JSON.stringify(key));
  await app.press("Use it");
  await expect(app.decrypted).toHaveValue("See you at ten");
});
