// Cuts the page's fonts down to the characters that it sets in them.
import { readFileSync } from "node:fs";
import subsetFont from "subset-font";
import { LANGUAGES, readCatalogue } from "./messages.mjs";

const range = (first, last) =>
  String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, i) => first + i));

/** Every Latin letter and quotation mark that a catalogue uses, so that a new language needs nothing here. */
const WRITTEN = LANGUAGES.flatMap((tag) => [...readCatalogue(tag).values()])
  .join("")
  .match(/[\u00a0-\u017f\u2010-\u203a]/g)
  .join("");
// A phrase gets its capital only when it is shown.
const TEXT = `${range(0x20, 0x7e)}${WRITTEN}${WRITTEN.toUpperCase()}±·½—‘›•−`;
// A browser sets a one-letter variable from Unicode's mathematical italics, where h has its own place.
const MATHEMATICS = `${range(0x1d434, 0x1d467)}ℎ𝜃𝜋π√≈≠≤→⋅␣⊤`;

/** No formula has these, and each would bring a dozen sizes of itself. */
const UNSTRETCHED = /[[\]{}\\<>~^_`@#]/g;

const FACES = [
  ["Orthocipher Math", "400", "stix-two-math", TEXT.replace(UNSTRETCHED, "") + MATHEMATICS],
  ["Orthocipher Sans", "400", "source-sans-3", TEXT],
  ["Orthocipher Sans", "600", "source-sans-3", TEXT],
];

export const FONT_PACKAGES = [...new Set(FACES.map(([, , name]) => `@fontsource/${name}`))];

export function subsetFonts() {
  const cut = async ([family, weight, name, characters]) => {
    const whole = readFileSync(`node_modules/@fontsource/${name}/files/${name}-latin-${weight}-normal.woff`);
    // Kerning is a fifth of a font's size, and is missed only in the headings.
    const keepFeatures = family.endsWith("Math") ? ["kern", "tnum"] : ["tnum"];
    const options = { targetFormat: "woff2", noHinting: true, keepFeatures };
    return { family, weight, base64: (await subsetFont(whole, characters, options)).toString("base64") };
  };
  return Promise.all(FACES.map(cut));
}
