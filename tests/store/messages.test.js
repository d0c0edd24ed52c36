import assert from "node:assert/strict";
import { test } from "node:test";
import { compileAll, unused } from "../../scripts/messages.mjs";
import { english, opened, page } from "./harness.js";

const faultsOf = (first, second) =>
  compileAll({ en: new Map(Object.entries(first)), xx: new Map(Object.entries(second)) }).faults;

test("a missing, spare or malformed message, or a wrong argument, is a fault", () => {
  assert.deepEqual(faultsOf({ a: "{n} and $k = @k$" }, { a: "$k = @k$, {n, plural, other {#}}" }), []);
  assert.deepEqual(faultsOf({ a: "x" }, {}), ["xx: a is missing"]);
  assert.deepEqual(faultsOf({}, { a: "x" }), ["xx: a is spare"]);
  assert.deepEqual(faultsOf({ a: "{n}" }, { a: "{m}" }), ["xx: a uses [m], not [n]"]);
  assert.match(faultsOf({ a: "x" }, { a: "{" })[0], /^xx: a cannot be read/);
  assert.deepEqual(unused(["a.b", "a.c", "d.e.f"], `t("a.b"); t(\`d.\${name}.f\`)`), ["a.c"]);
});

test("plurals, numbers, lists and causes are written out", () => {
  const say = (id, args) => english({ id, args });
  assert.equal(say("decryption.confirmed", { count: 1 }), "The block is confirmed by encrypting again.");
  assert.equal(
    say("decryption.confirmed", { count: 25000 }),
    "All 25,000 blocks are confirmed by encrypting again.",
  );
  assert.equal(say("key.rows-at-fault", { rows: [1, 2, 4] }), "Rows 1, 2 and 4 are at fault.");
  assert.equal(
    say("stored.missing", { what: { id: "stored.field", args: { name: "{x}" } } }),
    "the field “{x}” is missing",
  );
});

test("the first language that the page speaks is chosen, and a number keeps its point in each", () => {
  const wanted = [["fr", "de-CH", "es"], ["ES_mx"], ["fr"], []];
  assert.deepEqual(wanted.map(page.tagFor), ["de", "es", "en", "en"]);
  const written = page.LANGUAGES.map((tag) => page.languageOf(tag).number(-1234567.8916));
  assert.deepEqual(written, ["-1,234,567.892", "-1\u00a0234\u00a0567.892", "-1\u00a0234\u00a0567.892"]);
});

test("a seed's exercise is the same in every language, and takes a decimal comma", async () => {
  const { statement } = (await opened("tab=exercises")).panel.question;
  for (const lang of page.LANGUAGES) {
    const playground = await opened(`tab=exercises&lang=${lang}`);
    assert.deepEqual(playground.panel.question.statement, statement);
    for (const [field, number] of statement.sent.decimals.entries())
      await playground.do((_, { question }) =>
        question.attempt.answer(field, Number(number).toFixed(3).replace(".", ",")),
      );
    assert(
      (await playground.do((_, { question }) => question.attempt.check())).panel.question.attempt.mark
        .correct,
      lang,
    );
  }
});
