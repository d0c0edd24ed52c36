// The key's pictures, dice and tiles, and sending it with a message.
import { clipboard, expect, ON_DISK, playground, test } from "./playground.js";

const tile = (page, number) => page.locator(".key").getByRole("option", { name: `Number ${number},` });

test("each die changes the picture of its own part", async ({ page, app }) => {
  await app.choose("Block size", "16");
  await expect(page.locator(".sent .number")).toHaveCount(16);
  const pictures = () =>
    page.locator(".key :is(.heat-map, .wires)").evaluateAll((all) => all.map((one) => one.innerHTML));
  // In order: the public key, the private key, their product and the permutation.
  for (const [die, expected] of [
    ["Random public key", [true, false, true, false]],
    ["Random private key", [false, true, true, false]],
    ["Random permutation", [false, false, false, true]],
  ]) {
    const before = await pictures();
    await app.press(die);
    await expect.poll(async () => (await pictures()).map((now, i) => now !== before[i])).toEqual(expected);
  }
});

test("a heat map has every entry, and tells its sign by shape", async ({ page, app }) => {
  await app.choose("Preset", "hadamard");
  await app.choose("Block size", "16");
  const map = page.getByRole("group", { name: "Public key" }).locator(".heat-map");
  for (const [sign, count, cap] of [
    ["positive", 136, "square"],
    ["negative", 120, "round"],
  ]) {
    await expect(map.locator(`.${sign}`)).toHaveAttribute("d", new RegExp(`^(M[^M]+){${count}}$`));
    await expect(map.locator(`.${sign}`)).toHaveCSS("stroke-linecap", cap);
  }
});

test("one click opens every entry of a large key, to edit and to mend", async ({ page, app }) => {
  await app.choose("Preset", "identity");
  await app.choose("Block size", "16");
  await app.press("Show the private key’s entries");
  await expect(app.cell("Private", 1, 1)).toBeInViewport({ ratio: 1 });
  await expect(app.cell("Private", 16, 16)).toBeInViewport({ ratio: 1 });
  await app.cell("Private", 16, 16).fill("-2");
  await app.dialog.getByRole("button", { name: "Use the nearest orthogonal matrix" }).click();
  await expect(app.cell("Private", 16, 16)).toHaveValue("-1");
  await page.keyboard.press("Escape");
  await expect(app.button("Show the private key’s entries")).toBeFocused();
  await expect(app.verdict).toContainText("confirmed");
});

test("a click on a large key opens that entry, and what is typed there can be kept", async ({
  page,
  app,
}) => {
  await app.choose("Block size", "8");
  await app.press("Random key");
  await app.settled();
  const picture = app.button("Show the public key’s entries").locator(".heat-map");
  const { width, height } = await picture.boundingBox();
  await picture.click({ position: { x: (width * 2.5) / 8, y: (height * 5.5) / 8 } });
  await expect(app.cell("Public", 6, 3)).toBeFocused();
  await page.keyboard.type("-0.99");
  await app.dialog.getByRole("button", { name: "Keep -0.99, and adjust the rest" }).click();
  await expect(app.cell("Public", 6, 3)).toHaveValue("-0.99");
  await expect(app.dialog).not.toContainText("Not orthogonal");
  await expect(app.verdict).toContainText("confirmed");
});

test("the permutation moves by drag, by keys and by taps", async ({ page, app }) => {
  await tile(page, 1).dragTo(tile(page, 4));
  await expect(app.field("Permutation")).toHaveValue("2 3 4 1");
  for (const key of ["Home", "Space", "ArrowRight", "ArrowRight", "Space", "ArrowLeft"]) {
    await page.keyboard.press(key);
  }
  await expect(app.field("Permutation")).toHaveValue("3 4 2 1");
  await tile(page, 1).click();
  await tile(page, 3).click();
  await expect(app.field("Permutation")).toHaveValue("1 3 4 2");
  await expect(app.verdict).toContainText("confirmed");
});

test.describe("by touch", () => {
  test.use({ hasTouch: true, viewport: { width: 375, height: 720 } });

  test("a tile is placed with two taps", async ({ page, app }) => {
    await tile(page, 4).tap();
    await tile(page, 1).tap();
    await expect(app.field("Permutation")).toHaveValue("4 1 2 3");
  });
});

test("what Send hands over is what Receive asks for", async ({ page, context, app }) => {
  await app.message.fill("See you at ten");
  await app.press("Random key");
  await app.settled();
  await app.press("Send this message…");
  const copied = async (name, looks) => {
    await app.dialog.getByRole("button", { name }).click();
    await expect.poll(() => clipboard(page)).toMatch(looks);
    return clipboard(page);
  };
  const numbers = await copied("Copy ciphertext", /^-?\d+\.\d{6} /);
  const key = await copied("Copy key", /publicKey/);
  await app.press("Or share both at once…");
  await expect(app.dialog.locator(".primary")).toHaveText("Save this page");
  await expect(app.button("Ciphertext and key")).toHaveAttribute("aria-pressed", "true");

  const other = await context.newPage();
  await other.goto(ON_DISK);
  const receiver = playground(other);
  await receiver.press("Receive a message…");
  await receiver.dialog.getByLabel("The numbers that you were sent").fill(numbers);
  await receiver.dialog.getByLabel("The sender’s key").fill(key);
  await receiver.press("Decrypt it");
  await expect(receiver.decrypted).toHaveValue("See you at ten");
  await expect(receiver.button("Send or receive")).toBeFocused();
});

test("typing into a cell that was just clicked, or into a grid that has just opened, replaces the entry", async ({
  page,
  app,
}) => {
  await app.cell("Private", 1, 1).click();
  await page.keyboard.type("-1");
  await expect(app.cell("Private", 1, 1)).toHaveValue("-1");
  await app.choose("Block size", "5");
  await app.press("Show the public key’s entries");
  await expect(app.cell("Public", 3, 3)).toBeFocused();
  await page.keyboard.type("0.5");
  await expect(app.cell("Public", 3, 3)).toHaveValue("0.5");
});
