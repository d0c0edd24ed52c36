// <ortho-cipher> in other people's layouts, encodings, frameworks and windows.
import { expect, playground, read, test } from "./playground.js";

const SCRIPT = '<script src="element.js"></script>';
const ELEMENT = '<ortho-cipher message="HELLO"></ortho-cipher>';

const host = (body) => ({
  files: { "/index.html": `<!doctype html><html lang="en"><title>Host</title>${body}` },
});

/** Opens a page that holds one element, and waits for its first result. */
async function openHost(page, serve, body = SCRIPT + ELEMENT) {
  await page.goto(await serve(host(body)));
  const element = page.locator("ortho-cipher");
  const app = playground(element);
  await expect(app.decrypted).toHaveValue("HELLO");
  return { element, app };
}

/** Returns once any opening that the change set off has been drawn. */
function setProperties(element, values) {
  return element.evaluate((target, properties) => {
    Object.assign(target, properties);
    return new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  }, values);
}

async function drawRandomKey(app) {
  const cell = app.cell("Public", 1, 1);
  const before = await cell.inputValue();
  await app.press("Random key");
  await expect(cell).not.toHaveValue(before);
  await app.settled();
  return cell.inputValue();
}

async function expectMenuAtItsButton(element) {
  const opener = element.locator("#key-menu-button");
  await opener.click();
  const menu = element.locator("#key-menu");
  const gap = async () => {
    const [list, button] = [await menu.boundingBox(), await opener.boundingBox()];
    const across = Math.max(list.x - button.x - button.width, button.x - list.x - list.width);
    return Math.max(across, list.y - button.y - button.height, button.y - list.y - list.height);
  };
  await expect(menu).toBeVisible();
  await expect.poll(gap).toBeCloseTo(6, 0);
  await opener.press("Escape");
}

const LAYOUTS = {
  "a flex row": `<div style="display: flex">${ELEMENT}</div>`,
  "a centred flex column": `<div style="display: flex; flex-direction: column; align-items: center">${ELEMENT}</div>`,
  "a centred grid": `<div style="display: grid; place-items: center">${ELEMENT}</div>`,
  "a table cell": `<table><tr><td>${ELEMENT}</table>`,
  "a page whose root has a margin": `<style>html { margin: 30px 10px }</style>${ELEMENT}`,
  "a float": `<div style="float: left">${ELEMENT}</div>`,
  "an inline block": `<style>ortho-cipher { display: inline-block }</style>${ELEMENT}`,
};

for (const [name, layout] of Object.entries(LAYOUTS)) {
  test(`in ${name}, it takes the room that there is and no more`, async ({ page, serve }) => {
    const { element } = await openHost(page, serve, SCRIPT + layout);
    for (const width of [1000, 375]) {
      await page.setViewportSize({ width, height: 720 });
      expect((await element.locator(".app").boundingBox()).width).toBeGreaterThan(width - 40);
      await expect
        .poll(() => page.evaluate(() => document.documentElement.scrollWidth))
        .toBeLessThanOrEqual(width);
      await expectMenuAtItsButton(element);
    }
  });
}

test("it reads the same in a host with a legacy encoding", async ({ page }) => {
  expect(read("pkg/element.js").match(/\P{ASCII}/u)).toBeNull();
  const bodies = { "/": `<!doctype html>${SCRIPT}${ELEMENT}`, "/element.js": read("pkg/element.js") };
  await page.route("**/*", (route) => {
    const { pathname } = new URL(route.request().url());
    const contentType = pathname === "/" ? "text/html; charset=windows-1252" : "text/javascript";
    return route.fulfill({ contentType, body: bodies[pathname] ?? "" });
  });
  await page.goto("http://localhost/");
  expect(await page.evaluate(() => document.characterSet)).toBe("windows-1252");
  await expect(page.locator(".app")).toContainText("×10");
  await expect(page.locator(".app")).not.toContainText(/[Ãâ]/);
});

test("setting what it already shows keeps the reader's key and Undo", async ({ page, serve }) => {
  const { element, app } = await openHost(page, serve);
  await element.evaluate((target) => {
    target.addEventListener("change", ({ detail }) => target.setAttribute("message", detail.message));
  });
  const entry = await drawRandomKey(app);
  await app.message.press("End");
  await page.keyboard.type(" YOU");
  await expect(element).toHaveAttribute("message", "HELLO YOU");
  await setProperties(element, { message: "HELLO YOU", tab: "working" });
  await expect(app.cell("Public", 1, 1)).toHaveValue(entry);
  await expect(app.button("Undo")).toBeEnabled();

  await setProperties(element, { message: "Afresh" });
  await expect(app.decrypted).toHaveValue("Afresh");
  await expect(app.cell("Public", 1, 1)).not.toHaveValue(entry);
});

test("a message that is written back late does not replace what was typed since", async ({ page, serve }) => {
  const { element, app } = await openHost(page, serve);
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  for (const text of ["A", "AB"]) {
    await app.message.fill(text);
    await expect(app.decrypted).toHaveValue(text);
  }
  await element.evaluate((target) => target.setAttribute("message", "A"));
  await expect(app.message).toHaveValue("AB");

  await app.message.fill("ABC");
  await expect(app.decrypted).toHaveValue("ABC");
  await page.clock.fastForward(2000);
  await element.evaluate((target) => target.setAttribute("message", "AB"));
  await expect(app.message).toHaveValue("AB");
});

test("properties reflect attributes, even if set before the script has loaded", async ({ page, serve }) => {
  const early = '<script>document.querySelector("ortho-cipher").message = "HELLO"</script>';
  const { element, app } = await openHost(page, serve, `<ortho-cipher></ortho-cipher>${early}${SCRIPT}`);
  const missing = await element.evaluate((target) =>
    target.constructor.observedAttributes.filter((name) => !(name in target)),
  );
  expect(missing).toEqual([]);
  await setProperties(element, { lock: "message" });
  await expect(element).toHaveJSProperty("lock", "message");
  await expect(app.message).not.toBeEditable();
  await setProperties(element, { lock: null });
  await expect(app.message).toBeEditable();

  await element.evaluate((target) => {
    const fresh = Object.assign(document.createElement("ortho-cipher"), { message: "Overtaken" });
    target.replaceWith(fresh);
    fresh.message = "CRYPTOGRAPHY";
  });
  await expect(app.decrypted).toHaveValue("CRYPTOGRAPHY");
});

test("the reader's language and theme last until the host sets that very one", async ({ page, serve }) => {
  const { element, app } = await openHost(page, serve);
  const frame = element.locator(".app");
  await element.locator("#display-menu-button").click();
  await element.locator("#display-menu select").selectOption("de");
  await setProperties(element, { theme: "dark" });
  await expect(frame).toContainClass("dark");
  await expect(frame).toHaveAttribute("lang", "de");

  await element.locator("#display-menu-button").click();
  await element.locator("#display-menu button").click();
  await setProperties(element, { heading: "Week 3", message: "Anew" });
  await expect(frame).toHaveAttribute("lang", "de");
  await setProperties(element, { lang: "en" });
  await expect(app.decrypted).toHaveValue("Anew");
  await expect(frame).toContainClass("light");
});

/** Each moves the element to another window, and returns that window. */
const MOVES = {
  "a frame": async (page) => {
    await page.evaluate(() => frames[0].document.body.append(document.querySelector("ortho-cipher")));
    return page.frames()[1];
  },
  "a pop-up": async (page) => {
    const opened = page.waitForEvent("popup");
    await page.evaluate(() => {
      const popup = open("", "", "width=1000,height=700");
      popup.document.body.append(document.querySelector("ortho-cipher"));
    });
    return opened;
  },
};

for (const [name, move] of Object.entries(MOVES)) {
  test(`moved into ${name}, it keeps its work, styles, fonts, menus and dialogs`, async ({ page, serve }) => {
    const frame = '<iframe width="1000" height="700" srcdoc="<!doctype html>"></iframe>';
    const before = await openHost(page, serve, SCRIPT + ELEMENT + frame);
    await before.app.message.fill("Moving");
    const view = await move(page);
    const element = view.locator("ortho-cipher");
    const app = playground(element);
    await expect(app.decrypted).toHaveValue("Moving");
    await expect(element.locator(".app")).toHaveCSS("background-color", "rgb(247, 245, 240)");
    const families = await view.evaluate(() => [...document.fonts].map(({ family }) => family));
    expect(families.join()).toContain("Orthocipher Math");

    await app.message.fill("Moved");
    await expect(app.decrypted).toHaveValue("Moved");
    await expectMenuAtItsButton(element);
    await app.press("Paste or open…");
    await expect(app.dialog).toBeInViewport();
    await app.press("Close");

    await view.evaluate(() => document.documentElement.setAttribute("lang", "es"));
    await expect(element.locator(".app")).toHaveAttribute("lang", "es");
  });
}
