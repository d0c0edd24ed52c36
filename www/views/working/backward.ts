// The core's trace of a decryption, told as steps.
import { decimal, equals, type Formula, math, text } from "../../math/formula";
import { inFull, type Style, stretch } from "../../math/grids";
import { t as say, words } from "../../messages";
import type { Backward } from "../../protocol";
import { letterOf, shapeOf } from "../../store/letters";
import type { Trace } from "../../store/panels/working";
import { multiplied, permuted, type Step, spelt } from "./step";

function candidates(trace: Backward): Formula[] {
  const found = trace.confirmation?.codes;
  return trace.candidates.map((tried, i): Formula => {
    const head = [
      text(""),
      math`c`,
      math`T_${i + 1} / ${stretch(trace.function, math`c`)}`,
      ...(found ? [math`(Q X)_${i + 1}`] : []),
    ];
    const rows = tried.map(({ code, needed, actual }) => [
      text(shapeOf(code)),
      math`${code}`,
      decimal(needed),
      ...(actual === null ? [] : [decimal(actual)]),
    ]);
    return { kind: "table", head, rows, marked: tried.findIndex(({ code }) => code === found?.[i]) };
  });
}

export function backwardSteps(
  trace: Backward,
  { verdict, isOtherKey, letters }: Trace,
  exact: boolean,
): Step[] {
  const { k, q, y, t, confirmation } = trace;
  const style: Style = { function: trace.function, exact };
  const f = stretch(trace.function, math`c`);
  const received = { name: "Y back", grid: y };
  const found = confirmation?.codes.map((code, i) =>
    letters[i]?.code === code ? letters[i] : letterOf(code),
  );
  return [
    {
      title: say("working.unshuffle.title"),
      about: words("working.unshuffle.about"),
      ...permuted(math`Y = P^{−${k}} R`, received, "R", (at) => trace.sources.indexOf(at), style),
    },
    {
      title: say("working.rotate.title"),
      about: words(isOtherKey ? "working.again.other-key" : "working.again.about"),
      ...multiplied(
        math`T = Q Y`,
        (at) => math`T_${at + 1}`,
        [{ name: "Q back", grid: q }, received, { name: "T back", grid: t }],
        style,
      ),
    },
    {
      title: say("working.try.title"),
      about: words(confirmation ? "working.try.about" : "working.try.failed", { f }),
      parts: candidates(trace),
    },
    {
      title: say("working.confirm"),
      about: verdict ? words(`working.verdict.${verdict}`) : [],
      parts: confirmation && found ? [spelt(found), equals(inFull(confirmation.sent), math`→`)] : [],
    },
  ];
}
