// Spanish and German: how each is chosen, that it fits, and that no text goes round the catalogue.
import { readFileSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import { compileLatex, downloaded, expect, ON_DISK, savedFile, test } from "./playground.js";
import { CATALOGUES, nameOf, tour } from "./tour.js";

const speaks = (scope, tag) =>
  expect(scope.locator(".caution").first()).toHaveText(CATALOGUES[tag]["shell.caution"]);

async function open(page, fragment = "") {
  await page.goto(`${ON_DISK}#${fragment}`);
  await expect(page.locator("#decrypted")).toHaveValue("CRYPTOGRAPHY");
}

for (const [locale, fragment, tag] of [
  ["es-MX", "", "es"],
  ["fr-FR", "", "en"],
  ["es-MX", "lang=DE-at", "de"],
  ["de-DE", "lang=tlh", "en"],
]) {
  test.describe(() => {
    test.use({ locale });
    test(`a browser in ${locale}, with "${fragment}" in the link, gets ${tag}`, async ({ page }) => {
      await open(page, fragment);
      await speaks(page, tag);
      await expect(page.locator("html")).toHaveAttribute("lang", tag);
      await expect(page).toHaveTitle(CATALOGUES[tag]["shell.title"]);
    });
  });
}

test("the switch loses no work, changes no ciphertext or link, and outlasts a reload", async ({
  page,
  app,
}) => {
  const link = async (tag) => {
    await page.getByRole("button", { name: CATALOGUES[tag]["share.title"] }).click();
    const field = page.getByRole("dialog").getByRole("textbox");
    await expect(field).toHaveValue(/state=/);
    const address = await field.inputValue();
    await page.keyboard.press("Escape");
    return address;
  };
  await app.message.fill("¿Größe?");
  await app.press("Random key");
  await app.tab("Exercises");
  await app.field("First number").fill("1,5");
  await app.settled();
  const [ciphertext, english] = [await app.ciphertext.inputValue(), await link("en")];

  await page.locator("#display-menu-button").click();
  await app.choose("Language", "de");
  await speaks(page, "de");
  await expect(page.locator("#display-menu-button")).toBeFocused();
  await expect(app.pipeline).toContainText("Zurückdrehen");
  expect(await link("de")).toBe(english);
  await expect(page).toHaveURL(/lang=de/);
  await page.reload();
  await expect(app.field("Geheimtext")).toHaveValue(ciphertext);
  await expect(app.field("Erste Zahl")).toHaveValue("1,5");
});

test("an element follows the page around it, unless it has a language of its own", async ({
  page,
  serve,
}) => {
  const body = `<!doctype html><html lang="es-AR"><script src="element.js"></script>
    <ortho-cipher id="a"></ortho-cipher><p lang="fr"><ortho-cipher id="b"></ortho-cipher></p>
    <ortho-cipher id="c" lang="de"></ortho-cipher>`;
  await page.goto(await serve({ files: { "/index.html": body } }));
  const [a, b, c] = ["#a", "#b", "#c"].map((id) => page.locator(id));
  await Promise.all([speaks(a, "es"), speaks(b, "en"), speaks(c, "de")]);
  await expect(a.locator(".app")).toHaveAttribute("lang", "es");
  await a.locator("#message").fill("Hola");
  await page.evaluate(() => {
    document.documentElement.lang = "de";
    document.getElementById("c").lang = "en";
  });
  await Promise.all([speaks(a, "de"), speaks(c, "en")]);
  await expect(a.locator("#decrypted")).toHaveValue("Hola");
});

for (const tag of ["es", "de"]) {
  const catalogue = CATALOGUES[tag];

  test(`a teacher who reads English makes every file in ${tag}`, { tag: "@tools" }, async ({ page, app }) => {
    await app.press("For teachers");
    await app.dialog.getByRole("combobox", { name: "Language" }).selectOption(tag);
    await speaks(page.frameLocator(".preview iframe"), tag);
    const question = catalogue["exercise.complete.question"];
    expect(await downloaded(page, app.button("Save Moodle XML"))).toContain(question);
    const unzipped = async (name) =>
      Object.values(unzipSync(readFileSync(await savedFile(page, app.button(name)))))
        .map((file) => strFromU8(file))
        .join();
    expect(await unzipped("Save QTI")).toContain(question);
    expect(await unzipped("Save the SCORM package")).toMatch(
      new RegExp(`<title>${catalogue["teachers.default-title"]}<.*lang=${tag}`, "s"),
    );
    const saved = await savedFile(page, app.button("Save this page"));

    await app.dialog.getByRole("button", { name: nameOf(CATALOGUES.en, "exercises.worksheets") }).click();
    await app.dialog.getByRole("textbox", { name: "Students" }).fill("¡Íñigo Groß!");
    expect(await downloaded(page, app.button("Save as HTML"))).toContain(`<html lang="${tag}">`);
    for (const version of ["Worksheets", "Solutions"]) {
      await app.press(version);
      const source = await downloaded(page, app.button("Save as LaTeX"));
      expect(source).not.toContain("\\unusual{0");
      expect(source).not.toContain("\\unusual{2");
      const pages = compileLatex(source);
      if (version === "Worksheets") expect(pages).toBe(1);
    }
    await page.goto(`file://${saved}`);
    await speaks(page, tag);
  });

  for (const width of [375, 1280]) {
    test.describe(() => {
      test.use({ viewport: { width, height: 720 } });
      test(`every view fits ${width} px in ${tag}`, async ({ page }) => {
        await open(page, `lang=${tag}`);
        if (width === 1280) await expect(page.locator(".first-screen")).toBeInViewport({ ratio: 1 });
        await tour(page, catalogue, async (view) =>
          expect.soft(await page.evaluate(overflowing), view).toEqual([]),
        );
      });
    });
  }
}

/** Runs in the page. Whatever is wider than the window, or holds words that are wider than itself. */
function overflowing() {
  const holders = document.querySelectorAll(
    "html, dialog, button, h1, h2, h3, p, li, label, legend, .slider > *",
  );
  return [...holders]
    .filter((one) => one.clientWidth > 1 && one.scrollWidth > one.clientWidth + 1 && !one.closest(".unseen"))
    .map((one) => `${one.tagName} ${one.textContent.trim().slice(0, 60)}`);
}

/** Runs in the page. Each Latin word that a reader could see or hear, but for those in formulas and the reader's own. */
function latinWords() {
  const own = "[translate=no], math, textarea, script, style";
  const texts = [document.title];
  for (const element of document.body.querySelectorAll("*")) {
    for (const name of ["aria-label", "aria-valuetext", "title", "placeholder", "alt"])
      texts.push(element.getAttribute(name) ?? "");
    if (!element.closest(own))
      texts.push(...[...element.childNodes].filter((node) => node instanceof Text).map((node) => node.data));
  }
  return [...new Set(texts.join(" ").match(/[A-Za-z]*[a-z]{2,}/g))];
}

test("under a pseudo-language, no word is left in English", async ({ page }) => {
  const widened = (parts) =>
    typeof parts === "string"
      ? parts.replace(/[a-z]/gi, (letter) => String.fromCharCode(letter.charCodeAt(0) + 0xfee0))
      : parts.map((part) => {
          if (typeof part === "string") return widened(part);
          if (part.parts) return { ...part, parts: widened(part.parts) };
          const options = Object.entries(part.options ?? {}).map(([name, inner]) => [name, widened(inner)]);
          return part.options ? { ...part, options: Object.fromEntries(options) } : part;
        });
  // Examples are encrypted, and the rest of these are settings.
  const isKept = (id) => /^(language\.|attacks\.example\.|failures\.example|lesson\.eye\.secret)/.test(id);
  const pseudo = Object.fromEntries(
    Object.entries(CATALOGUES.en).map(([id, parts]) => [id, isKept(id) ? parts : widened(parts)]),
  );
  await page.addInitScript((messages) => {
    const { parse } = JSON;
    JSON.parse = (text) => (text.includes('"en-GB"') ? messages : parse(text));
  }, Object.values(pseudo));
  await open(page);
  // A list's "and" comes from the browser, by the catalogue's locale.
  const names = ["and", "exp", "sinh", "cosh", "English", "Espa", "ol", "Deutsch"];
  await tour(page, pseudo, async (view) => {
    const words = await page.evaluate(latinWords);
    expect
      .soft(
        words.filter((word) => !names.includes(word)),
        view,
      )
      .toEqual([]);
  });
});
