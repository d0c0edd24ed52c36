// The core's trace of a decryption, told as steps.
import { upTo } from "../../lists";
import { decimal, equals, type Formula, math, text } from "../../math/formula";
import { entry, inFull, type Style, stretch, whole } from "../../math/grids";
import { t as say, words } from "../../messages";
import type { Backward, Grid } from "../../protocol";
import { letterOf, shapeOf } from "../../store/letters";
import type { Trace } from "../../store/panels/working";
import { permuted, type Step, spelt, sumOfProducts, value } from "./step";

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
  const [n, f] = [y.decimals.length, stretch(trace.function, math`c`)];
  const pairs = (at: number): [Grid, number, Grid, number][] => upTo(n).map((j) => [q, at * n + j, y, j]);
  const found = confirmation?.codes.map((code, i) =>
    letters[i]?.code === code ? letters[i] : letterOf(code),
  );
  return [
    {
      title: say("working.unshuffle.title"),
      about: words("working.unshuffle.about"),
      ...permuted("back", math`Y = P^{−${k}} R`, y, style, (at) => math`R_${trace.sources.indexOf(at) + 1}`),
    },
    {
      title: say("working.rotate.title"),
      about: words(isOtherKey ? "working.again.other-key" : "working.again.about"),
      parts: [
        math`T = Q Y`,
        ...(isOtherKey ? [equals(math`${whole(q, style)} Y`)] : []),
        ...value(t, style, "T back"),
      ],
      sum: {
        name: "T back",
        of: (at) => sumOfProducts(math`T_${at + 1}`, pairs(at), entry(t, at, style), style),
      },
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
