// The core's trace of a decryption, told as steps.
import { decimal, equals, type Formula, math, text } from "../../math/formula";
import { inFull, type Style, stretch } from "../../math/grids";
import { t, words } from "../../messages";
import type { Backward } from "../../protocol";
import { letterOf, shapeOf } from "../../store/letters";
import type { Trace } from "../../store/panels/working";
import { coloured, entrySymbol, operand, T, X, Y } from "./operand";
import { permuted, type Step, spelt } from "./step";
import { multiplied } from "./sums";

function unshuffleStep({ k, y, sources }: Backward, style: Style): Step {
  const result = operand("Y", y, "Y back");
  return {
    name: "unshuffle",
    title: t("working.unshuffle.title"),
    gist: math`${Y} = P^{−k} R`,
    about: words("working.unshuffle.about"),
    ...permuted(math`${Y} = P^{−${k}} R`, result, "R", (at) => sources.indexOf(at), style),
  };
}

function rotateStep(trace: Backward, isOtherKey: boolean, style: Style): Step {
  const gist = math`${T} = Q ${Y}`;
  const q = operand("Q", trace.q, "Q back");
  return {
    name: "again",
    title: t("working.again.title"),
    gist,
    about: words(isOtherKey ? "working.again.other-key" : "working.again.about"),
    ...multiplied(gist, [q, operand("Y", trace.y, "Y back"), operand("T", trace.t, "T back")], style),
  };
}

/** For each place in the block, a table of the codes that were tried. The one that fits is marked. */
function candidateTables(trace: Backward): Formula[] {
  const found = trace.confirmation?.codes;
  return trace.candidates.map((tried, i): Formula => {
    const head = [text(""), math`c`, math`${entrySymbol("T", i)} / ${stretch(trace.function, math`c`)}`];
    if (found) head.push(math`(Q ${X})_${i + 1}`);
    const rows = tried.map(({ code, needed, actual }) => {
      const cells = [text(shapeOf(code)), math`${code}`, decimal(needed)];
      if (actual !== null) cells.push(decimal(actual));
      return cells;
    });
    return { kind: "table", head, rows, marked: tried.findIndex(({ code }) => code === found?.[i]) };
  });
}

function tryStep(trace: Backward): Step {
  const f = stretch(trace.function, math`c`);
  return {
    name: "try",
    title: t("working.try.title"),
    gist: math`${coloured("T", math`T_i`)} / ${f} ≈ (Q ${X})_i`,
    about: words(trace.confirmation ? "working.try.about" : "working.try.failed", { f }),
    parts: candidateTables(trace),
  };
}

function confirmStep({ confirmation }: Backward, { verdict, letters }: Trace): Step {
  const heading = { name: "confirm", title: t("working.confirm.title"), gist: math`${X} → R` } as const;
  const about = verdict ? words(`working.verdict.${verdict}`) : [];
  if (!confirmation) return { ...heading, about, parts: [] };
  // The message's own letter is used where it agrees, because it knows which character it is a byte of.
  const found = confirmation.codes.map((code, i) =>
    letters[i]?.code === code ? letters[i] : letterOf(code),
  );
  return { ...heading, about, parts: [spelt(found), equals(inFull(confirmation.sent), math`→`)] };
}

export function backwardSteps(backward: Backward, trace: Trace, exact: boolean): Step[] {
  const style: Style = { function: backward.function, exact };
  return [
    unshuffleStep(backward, style),
    rotateStep(backward, trace.isOtherKey, style),
    tryStep(backward),
    confirmStep(backward, trace),
  ];
}
