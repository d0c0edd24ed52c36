// Cuts the page's fonts down to the characters that it sets in them.
import { readFileSync } from "node:fs";
import subsetFont from "subset-font";
import { LANGUAGES, readCatalogue } from "./messages.mjs";

/** The characters from `first` to `last`, both included. */
function range(first, last) {
  const codePoints = Array.from({ length: last - first + 1 }, (_, i) => first + i);
  return String.fromCodePoint(...codePoints);
}

/** Each accented letter and typographic mark in the catalogues, so a new language needs nothing here. */
function catalogueCharacters() {
  const messages = LANGUAGES.flatMap((tag) => [...readCatalogue(tag).values()]);
  const used = messages
    .join("")
    .match(/[\u00a0-\u017f\u2010-\u203a]/g)
    .join("");
  // A phrase gets its capital only when it is shown.
  return used + used.toUpperCase();
}

const ASCII = range(0x20, 0x7e);
const TEXT = `${ASCII}${catalogueCharacters()}±·½—‘›•−`;

/** A browser sets a one-letter variable from Unicode's mathematical italics, where h has its own place. */
const MATH_ITALICS = `${range(0x1d434, 0x1d467)}ℎ𝜃𝜋`;
/** No formula has these, and each would bring a dozen sizes of itself. */
const UNUSED_IN_MATH = /[[\]{}\\<>~^_`@#]/g;
const MATH = `${TEXT.replace(UNUSED_IN_MATH, "")}${MATH_ITALICS}π√≈≠≤→⋅␣⊤`;

const SANS = { family: "Orthocipher Sans", source: "source-sans-3", characters: TEXT, features: ["tnum"] };
const FACES = [
  {
    family: "Orthocipher Math",
    weight: "400",
    source: "stix-two-math",
    characters: MATH,
    features: ["kern", "tnum"],
  },
  // These leave out kerning, which is a fifth of a font's size.
  // The reader's own message is set in the first, so it has the rest of Latin-1 too.
  { ...SANS, weight: "400", characters: TEXT + range(0xa0, 0xff) },
  { ...SANS, weight: "600" },
];

export const FONT_PACKAGES = [...new Set(FACES.map(({ source }) => `@fontsource/${source}`))];

async function subsetFace({ family, weight, source, characters, features }) {
  const whole = readFileSync(
    `node_modules/@fontsource/${source}/files/${source}-latin-${weight}-normal.woff`,
  );
  const options = { targetFormat: "woff2", noHinting: true, keepFeatures: features };
  const subset = await subsetFont(whole, characters, options);
  return { family, weight, base64: subset.toString("base64") };
}

export function subsetFonts() {
  return Promise.all(FACES.map(subsetFace));
}
