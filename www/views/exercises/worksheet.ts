// What a class's worksheets, their answer key or their solutions say, whether in HTML or in LaTeX.
import type { Variant } from "../../engine/variants";
import { type Passage, worded } from "../../exports/wording";
import { t } from "../../messages";
import type { Version } from "../../store/panels/worksheets";

export interface Sheet {
  number: number;
  name: string | null;
  seed: string;
  variants: Variant[];
}

export interface Worksheets {
  title: string;
  instructions: string;
  version: Version;
  sheets: Sheet[];
}

/** One exercise on a sheet. */
export interface Section {
  heading: string;
  passages: Passage[];
  /** The labels of the lines on which a student answers. */
  blanks: string[];
}

export const headingOf = ({ title, version }: Worksheets): string =>
  version === "key" || version === "solutions" ? t(`worksheets.${version}-title`, { title }) : title;

/** Homework leaves out the seed, which would give a student the solutions. */
export const byline = ({ number, seed }: Sheet, version: Version): string =>
  version === "homework" ? t("worksheets.sheet", { number }) : t("worksheets.seeded-sheet", { number, seed });

export function sectionsOf({ seed, variants }: Sheet, version: Version): Section[] {
  return variants.map((variant, i) => {
    const { title, question, solution, fields } = worded(variant.statement);
    const showsSeed = variant.seed !== seed && version !== "homework";
    const name = showsSeed ? t("worksheets.own-seed", { title, seed: variant.seed }) : title;
    const isSolved = version === "solutions";
    return {
      heading: `${i + 1}. ${name}`,
      passages: isSolved ? solution : [question],
      blanks: isSolved ? [] : fields,
    };
  });
}

export function answerKeyOf({ sheets }: Worksheets) {
  const titles = sheets[0]?.variants.map(({ statement }) => worded(statement).title) ?? [];
  const rows = sheets.map(({ number, name, seed, variants }) => ({
    labels: [name ? `${number}. ${name}` : `${number}`, seed],
    answers: variants.map(({ statement }) => worded(statement).answer),
  }));
  return { heads: [t("worksheets.sheet-column"), t("exercises.seed"), ...titles], rows };
}
