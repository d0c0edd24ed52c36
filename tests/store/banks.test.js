// The question banks as a student meets them. The gaps are marked by Moodle's rule for short answers.
import assert from "node:assert/strict";
import { test } from "node:test";
import { strFromU8, unzipSync } from "fflate";
import { opened, run } from "./harness.js";

const VARIANTS = 50;
const dialogOf = (screen) => screen.dialog.contents;

async function banksWith(instructions) {
  const playground = await (await opened()).do(
    (screen) => screen.masthead.openDialog("teachers"),
    (screen) => dialogOf(screen).set({ instructions, variants: String(VARIANTS) }),
    (screen) => dialogOf(screen).saveMoodle(),
    (screen) => dialogOf(screen).saveQti(),
  );
  const [moodle, qti] = playground.downloads.map(({ contents }) => contents);
  const qtiFiles = Object.values(unzipSync(qti)).map((file) => strFromU8(file));
  return {
    moodle: moodle.match(/<question type="(?!category).*?<\/question>/gs),
    qti: qtiFiles.join("").match(/<presentation>.*?<\/presentation>/gs),
    questions: run("bank", ["encrypt", "complete"], playground.document.seed, VARIANTS).flat(),
  };
}

const { moodle, qti, questions } = await banksWith("Work alone.\nName: ______ {1:SA:=x}");

const gapsOf = (question) => [...question.matchAll(/\{(\d+):SHORTANSWER:(.*?)\}/g)];

/** "right", or else the feedback. The first pattern that fits counts, and its `*` stands for anything. */
function verdict(options, typed) {
  for (const option of options.split("~")) {
    const [, grade, pattern, feedback] = /^(=|%0%)([^#]+)#?(.*)$/.exec(option);
    const source = pattern.replace(/[.()+]/g, "\\$&").replace("*", ".*");
    if (new RegExp(`^${source}$`).test(typed)) return grade === "=" ? "right" : feedback;
  }
  assert.fail(`no feedback for ${typed}`);
}

const GAPS = moodle
  .filter((question) => question.includes('type="cloze"'))
  .flatMap((question, i) =>
    gapsOf(question).map(([, , options], place) => ({
      ...questions[i],
      ...questions[i].scheme.answer[place],
      place,
      mark: (typed) => verdict(options, typed),
    })),
  );

test("every question of both banks has the teacher's instructions, as text", () => {
  assert.deepEqual([moodle.length, qti.length], [5 * VARIANTS, 5 * VARIANTS]);
  for (const question of qti) assert.match(question, /Work alone\..*Name: /);
  for (const question of moodle) {
    assert.match(question, /<questiontext.*Work alone\..*Name: .*<\/questiontext>/);
    assert.doesNotMatch(question, /_____|\{1:SA/);
  }
});

test("every Moodle question is worth the same", () => {
  for (const question of moodle) {
    assert.match(question, /<defaultgrade>6</);
    const marks = gapsOf(question).reduce((sum, [, weight]) => sum + Number(weight), 0);
    assert.equal(marks, question.includes('type="cloze"') ? 6 : 0);
  }
});

test("a gap takes a right decimal with either mark and either minus", () => {
  assert.equal(GAPS.length, (2 + 3) * VARIANTS);
  for (const { value, mark } of GAPS) {
    const decimals = [
      value.toFixed(2),
      value.toFixed(3),
      value.toFixed(6),
      String(Number(value.toPrecision(4))),
    ];
    for (const decimal of [...decimals, value.toFixed(2).replace(/^(-?)0/, "$1")]) {
      const withComma = decimal.replace(".", ",");
      for (const typed of [decimal, withComma, decimal.replace("-", "−"), withComma.replace("-", "−")]) {
        assert.equal(mark(typed), "right", `${typed} for ${value}`);
      }
    }
  }
});

test("a gap takes a number near the right one, and no other", () => {
  for (const { value, tolerance, mark } of GAPS) {
    const markAt = (tolerances) => mark((value + tolerances * tolerance).toFixed(4));
    assert.equal(markAt(Math.sign(value) * 0.9), "right", `${value}`);
    assert.notEqual(markAt(2.1 * Math.sign(value)), "right", `${value}`);
    assert.notEqual(markAt(-1.1 * Math.sign(value)), "right", `${value}`);
    for (const wrong of [-value, 10 * value, 100 * value, value / 10]) {
      assert.notEqual(mark(wrong.toFixed(2)), "right", `${wrong} for ${value}`);
    }
  }
});

test("a matrix's gap takes its fraction, and names a wrong sign or a bare numerator", () => {
  for (const { value, mark } of GAPS.filter(({ statement }) => statement.kind === "complete")) {
    const denominator = [3, 7, 9, 11].find((n) => Math.abs(value * n - Math.round(value * n)) < 1e-9);
    const numerator = Math.round(value * denominator);
    assert.equal(mark(`${numerator}/${denominator}`), "right");
    assert.equal(mark(`${numerator} / ${denominator}`.replace("-", "−")), "right");
    assert.match(mark(`${-numerator}/${denominator}`), /the sign is wrong/);
    assert.match(mark(`${numerator}`), /only the numerator/);
    assert.match(mark(`${numerator}/13`), /^Find a from/);
  }
});

test("an order is a whole number, however it is written", () => {
  const orders = moodle.filter((question) => question.includes("Find the order"));
  assert.equal(orders.length, VARIANTS);
  for (const question of orders) {
    const [, order] = /it is (\d+)\./.exec(question);
    const accepted = [...question.matchAll(/fraction="100"><text>(.*?)</g)].map(([, text]) => text);
    assert.deepEqual(
      accepted,
      ["", ".0", ".00", ",0", ",00"].map((ending) => order + ending),
    );
  }
});

test("a gap's advice speaks of its own number alone", () => {
  for (const { statement, scheme, place, mark } of GAPS.filter(
    ({ statement }) => statement.kind === "encrypt",
  )) {
    const other = scheme.answer[1 - place].value;
    assert.match(mark(other.toFixed(2)), /^That is the other number/, `${statement.sent.decimals}`);
  }
  for (const question of moodle.filter((question) => gapsOf(question).length > 0)) {
    assert.doesNotMatch(question, /The numbers are right|Those point|Row 3 has length 1, but/);
  }
});
