import { compileLatex, downloaded, expect, HOSTILE, test } from "./playground.js";

test.beforeEach(({ app }) => app.tab("Exercises"));

test("an answer is marked, and a wrong one traced to its step", async ({ app }) => {
  const answer = async (first, second) => {
    await app.field("First number").fill(first);
    await app.field("Second number").fill(second);
    await app.field("Second number").press("Enter");
  };
  await expect(app.panel).toContainText("Encrypt “BA”");
  await answer("-e^2", "2e");
  await expect(app.panel.getByRole("status")).toContainText("That is T");
  await answer("2e", "7,39");
  await expect(app.panel.getByRole("status")).toContainText("Correct");
});

const ANSWERS = {
  "Decrypt a block": { "The two letters": "bg" },
  "Complete a matrix": { a: "4/9", b: "0.89", c: "-1/9" },
  "Find the order": { "The order": "24" },
  "Read a weak block": { "The four letters": "G, F, C, B" },
};

test("each kind accepts its answer, which the seed decides", async ({ app }) => {
  for (const [kind, fields] of Object.entries(ANSWERS)) {
    await app.press(kind);
    for (const [name, answer] of Object.entries(fields)) await app.field(name).fill(answer);
    await app.press("Check");
    await expect(app.panel.getByRole("status")).toContainText("Correct");
  }
  await expect(app.panel).toContainText("4 of 5 solved");
  await app.press("Another exercise");
  await expect(app.field("Seed")).toHaveValue("2");
  await app.press("Show the solution");
  await expect(app.panel).toContainText("The letters are A, E, F, G");
});

test("a wrong answer leads to its explanation, and is still there afterwards", async ({ app }) => {
  await app.field("First number").fill("-e^2");
  await app.field("Second number").fill("2e");
  await app.press("Check");
  await expect(app.button("Encrypt a block")).toHaveAccessibleDescription("Tried");
  await app.panel.getByRole("button", { name: "See step 5 of the lesson" }).click();
  await expect(app.panel.getByRole("heading", { name: "Rotate back" })).toBeVisible();
  await app.tab("Exercises");
  await app.press("See it worked for another block: Rotate back");
  await expect(app.panel.locator("details[open] h4")).toHaveText(["Rotate back"]);
  await app.tab("Exercises");
  await expect(app.field("First number")).toHaveValue("-e^2");
  await expect(app.panel.getByRole("status")).toContainText("That is T");
});

test("each right answer leads on to the next, and the last to a new set", async ({ app }) => {
  await app.field("First number").fill("2e");
  await app.field("Second number").fill("e^2");
  await app.press("Check");
  for (const [kind, fields] of Object.entries(ANSWERS)) {
    await expect(app.button(kind)).toHaveAccessibleDescription("Not started");
    await app.press(`Next: ${kind}`);
    for (const [name, answer] of Object.entries(fields)) await app.field(name).fill(answer);
    await app.press("Check");
    await expect(app.button(kind)).toHaveAccessibleDescription("Solved");
  }
  await expect(app.panel).toContainText("You have solved the whole set.");
  await app.press("Start a new set");
  await expect(app.panel).toContainText("0 of 5 solved");
});

test("a class gets a variant each, to print and as LaTeX, and names stay text", { tag: "@tools" }, async ({
  page,
  context,
  app,
}) => {
  const names = ["Zoë O'Neill-Łuk", "王芳", HOSTILE, "\\end{document} ^^5c %", "[x] *"];
  await app.field("Seed").fill("#1_&");
  await app.press("Worksheets for a class…");
  await page.getByLabel("Students").fill(names.join("\n"));
  await expect(app.dialog).toContainText("5 variants");
  await expect(page.frameLocator(".paper").locator("header")).toContainText(
    `Sheet 1 (seed #1_&/1)Name: ${names[0]}`,
  );
  await app.field("Title").fill(HOSTILE);

  const sheets = await context.newPage();
  const pagesOf = async (version) => {
    await app.press(version);
    await sheets.setContent(await downloaded(page, app.button("Save as HTML")));
    const printed = (await sheets.pdf()).toString("latin1").match(/\/Type\s*\/Page\b/g).length;
    return [printed, compileLatex(await downloaded(page, app.button("Save as LaTeX")))];
  };
  for (const version of ["Worksheets", "Homework"]) {
    expect(await pagesOf(version), version).toEqual([names.length, names.length]);
    await expect(sheets.locator("header p:nth-of-type(2)")).toHaveText(names.map((name) => `Name: ${name}`));
    await expect(sheets.locator("article").first().locator(".blank")).toHaveCount(8);
    expect((await sheets.locator("body").textContent()).includes("#1_&")).toBe(version === "Worksheets");
    expect(
      new Set(await sheets.locator("article section:nth-of-type(1)").allTextContents()).size,
    ).toBeGreaterThan(3);
  }
  expect(await pagesOf("Answer key")).toEqual([1, 1]);
  await expect(sheets.locator("tbody td:first-child")).toHaveText(
    names.map((name, i) => `${i + 1}. ${name}`),
  );
  expect(Math.min(...(await pagesOf("Solutions")))).toBeGreaterThanOrEqual(names.length);

  await page.addInitScript(() => {
    window.print = () => {
      parent.printed = document.querySelectorAll("article").length;
    };
  });
  await app.press("Print");
  await expect.poll(() => page.evaluate(() => window.printed)).toBe(names.length);
});

test("the preview follows a change that comes while it is first loading", async ({ page, app }) => {
  for (const delay of [0, 1, 2, 3, 5, 8, 12, 20]) {
    await app.button("Worksheets for a class…").evaluate(async (button, delay) => {
      const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
      button.click();
      while (!document.querySelector(".paper")) await pause(0);
      await pause(delay);
      const title = document.querySelector("dialog input");
      title.value = `Week ${delay}`;
      title.dispatchEvent(new Event("input"));
    }, delay);
    await expect(page.frameLocator(".paper").locator("h1")).toHaveText(`Week ${delay}`);
    await app.press("Close");
    await expect(page.locator(".paper")).toHaveCount(0);
  }
});
