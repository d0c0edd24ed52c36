// The question banks, read back by the reference and typeset as a course platform would.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { expect, HOSTILE, ROOT, savedFile, test } from "./playground.js";

const TITLE = `Week 3/4 ]]> {1:SA:=x} ${HOSTILE}`;
const INSTRUCTIONS = [String.raw`Name: ______ {1:SA:=x} \(\oops\)`, HOSTILE];
const BANKS = ["Save Moodle XML", "Save QTI"];

async function setUp(app) {
  await app.press("For teachers");
  await app.field("Title").fill(TITLE);
  await app.field("Instructions").fill(INSTRUCTIONS.join("\n"));
}

for (const name of BANKS) {
  test(`“${name}” gives 20 distinct variants of each kind, whose answers the reference confirms`, {
    tag: "@tools",
  }, async ({ page, app }) => {
    await setUp(app);
    const file = await savedFile(page, app.button(name));
    const read = execFileSync(process.env.PYTHON, ["scripts/reference_banks.py", file], {
      cwd: ROOT,
      encoding: "utf8",
    });
    expect(JSON.parse(read)).toEqual({
      title: TITLE,
      instructions: INSTRUCTIONS,
      distinct: [20, 20, 20, 20, 20],
    });
  });
}

function xmlFilesIn(path) {
  const bytes = readFileSync(path);
  return (path.endsWith(".zip") ? Object.values(unzipSync(bytes)) : [bytes]).map((file) => strFromU8(file));
}

/** Runs in the browser. Gives the HTML of each question and each piece of feedback. */
function passagesIn(files) {
  const documents = files.map((file) => new DOMParser().parseFromString(file, "text/xml"));
  const fields = documents.flatMap((xml) => [...xml.querySelectorAll("[format=html] > text, mattext")]);
  return fields.map((field) => field.textContent);
}

/** Each `typeset` runs in the browser, and gives the page's formulas as MathML. */
const MATHJAX = {
  2.7: {
    folder: "mathjax2",
    script: "MathJax.js?config=TeX-AMS_SVG",
    typeset: async () => {
      await new Promise((done) => MathJax.Hub.Queue(done));
      return MathJax.Hub.getAllJax().map((formula) => formula.root.toMathML(""));
    },
  },
  3: {
    folder: "mathjax3",
    script: "es5/tex-svg.js",
    typeset: async () => {
      await MathJax.startup.promise;
      return [...MathJax.startup.document.math].map((formula) => MathJax.startup.toMML(formula.root));
    },
  },
};

const FORMULA = /\\\(.*?\\\)/g;
/** An error, an unknown command (which is set in red), or a character of TeX's own that reached the reader. */
const MISPRINT = /<merror|mathcolor="red"|>[^<]*[~\\{}^_$][^<]*</;

for (const [version, { folder, script, typeset }] of Object.entries(MATHJAX)) {
  test(`MathJax ${version} typesets every formula of both banks`, async ({ page, app, serve }) => {
    await setUp(app);
    const files = [];
    for (const name of BANKS) files.push(...xmlFilesIn(await savedFile(page, app.button(name))));
    const passages = await page.evaluate(passagesIn, files);
    // Most formulas recur, and each needs to be set only once.
    const formulas = new Set(passages.join("").match(FORMULA));
    formulas.delete(INSTRUCTIONS[0].match(FORMULA)[0]);
    expect(formulas.size).toBeGreaterThan(300);

    const [instructions] = passages[0].match(/^<div.*?<\/div>/);
    const body = [...formulas].map((formula) => `<p>${formula}</p>`).join("");
    const html = `<!doctype html>${instructions}${body}<script src="${script}"></script>`;
    await page.goto(
      await serve({ files: { "/index.html": html }, folder: join(ROOT, "node_modules", folder) }),
    );
    const typesetFormulas = await page.evaluate(typeset);
    expect(typesetFormulas).toHaveLength(formulas.size);
    expect(typesetFormulas.filter((mathml) => MISPRINT.test(mathml))).toEqual([]);
    await expect(page.getByText(INSTRUCTIONS[0])).toBeVisible();
  });
}
