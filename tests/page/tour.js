// A walk through every view of the page, in any language.

import { compileAll, LANGUAGES, readCatalogue } from "../../scripts/messages.mjs";
import { BEATS } from "./lesson-moves.js";
import { expect, reveal } from "./playground.js";

export const CATALOGUES = compileAll(
  Object.fromEntries(LANGUAGES.map((tag) => [tag, readCatalogue(tag)])),
).compiled;

const literals = (parts) =>
  typeof parts === "string"
    ? [parts]
    : parts.flatMap((part) => literals(part.parts ?? (part.length ? part : [])));

/** A control's name, with or without the spaces that a browser puts round its hidden words. */
export const nameOf = (catalogue, id) =>
  new RegExp(
    `^${literals(catalogue[id])
      .map((text) => text.trim().replace(/[.?()]/g, "\\$&"))
      .join("\\s*")}$`,
  );

/** Each is a name, the buttons that lead there from the view before, and a message that shows it has come. */
const VIEWS = [
  ...BEATS.map(({ name }, i) => [
    `the lesson's beat "${name}"`,
    [...(i ? ["lesson.next"] : []), "lesson.hint"],
    `lesson.${name}.hint`,
  ]),
  [
    "the working",
    ["panel.working", "working.open-all", (page) => page.locator("#depth .touchable").nth(42).click()],
    "working.sizes",
  ],
  ["the workshop", ["panel.workshop"], "analysis.determinant"],
  ["the failures", ["panel.failures"], "lookup.decoder-score"],
  ["the attack lab", ["panel.attacks"], "recovery.text"],
  ["the blocks settling", ["recovery.start"], "recovery.broken"],
  [
    "the spectrum",
    [(page) => page.locator(".lab-source select").selectOption("9"), "recovery.start"],
    "spectrum.turns",
  ],
  [
    "one block",
    [(page) => page.locator(".lab-source select").selectOption("4"), "attacks.one-block.title"],
    "attacks.one-block.map",
  ],
  ["the paper's attack", ["attacks.paper.title"], "attacks.paper.found"],
  ["the length leak", ["attacks.length.title"], "attacks.length.score"],
  ["weak blocks", ["attacks.weak.title"], "attacks.weak.some"],
  ["chosen plaintext", ["attacks.chosen.title"], "attacks.chosen.found"],
  ["known plaintext", ["attacks.known.title", "recovery.start"], "recovery.broken"],
  [
    "an exercise",
    [
      "panel.exercises",
      (page) => page.locator(".exercise input").first().fill("1"),
      (page) => page.locator(".exercise input").last().fill("2"),
      "exercises.check",
      "exercises.show",
    ],
    "exercise.swapped-twice",
  ],
  ["worksheets", ["exercises.worksheets"], "worksheets.about.sheets"],
  ["the notes", ["common.close", "panel.notes"], "notes.method.title"],
  ["sharing", ["share.title"], "share.copy"],
  ["for teachers", ["common.close", "teachers.title"], "teachers.take"],
  ["a menu", ["common.close", "ciphertext.menu"], "ciphertext.send"],
  ["sending", ["ciphertext.send"], "send.about"],
  ["receiving", ["common.close", "ciphertext.receive"], "receive.key-form"],
  ["downloading", ["common.close", "ciphertext.download"], "download.about"],
  ["importing", ["common.close", "key.import"], "import.about"],
  [
    "found numbers",
    [(page) => page.locator("#key-draft").fill("7 ~ 3 ~ -4\n8 ~ 4 ~ 3")],
    "import.found-about",
  ],
  ["a wrong key", ["common.close", (page) => page.getByRole("switch").click()], "core.block.no-match"],
  ["a mistake", [(page) => page.locator(".cells input").first().fill("2")], "key.repair"],
  ["a large key", [(page) => page.locator(".key select").nth(1).selectOption("16")], "key.advice.large"],
  ["its entries", ["key.entries.privateKey"], "key.advice.entries"],
];

/** Calls `visit` with the name of each view, while it is on the screen. */
export async function tour(page, catalogue, visit) {
  for (const [view, moves, arrived] of VIEWS) {
    for (const move of moves) {
      if (typeof move === "function") await move(page);
      else {
        const name = nameOf(catalogue, move);
        const inMenu = page.locator("[popover]").getByRole("button", { name, includeHidden: true });
        const inView = page.getByRole("button", { name }).or(page.getByRole("tab", { name }));
        await (await reveal(inView.or(inMenu).last())).click();
      }
    }
    const [longest] = literals(catalogue[arrived]).sort((a, b) => b.length - a.length);
    await expect(page.locator(".app"), view).toContainText(longest.trim());
    await visit(view);
  }
}
