// The core's trace of a decryption, told as steps.
import type { Backward, Grid } from "../../engine/types";
import { upTo } from "../../lists";
import { decimal, equals, type Formula, math, text } from "../../math/formula";
import { entry, inFull, type Style, stretch, whole } from "../../math/grids";
import { letters, permuted, type Step, sumOfProducts, type Telling, value } from "./step";

function candidates(trace: Backward, telling: Telling): Formula[] {
  const found = trace.confirmation?.codes;
  return trace.candidates.map((tried, i): Formula => {
    const head = [
      text(""),
      math`c`,
      math`T_${i + 1} / ${stretch(trace.function, math`c`)}`,
      ...(found ? [math`(Q X)_${i + 1}`] : []),
    ];
    const rows = tried.map(({ code, needed, actual }) => [
      text(telling.letter(code)),
      math`${code}`,
      decimal(needed),
      ...(actual === null ? [] : [decimal(actual)]),
    ]);
    return { kind: "table", head, rows, marked: tried.findIndex(({ code }) => code === found?.[i]) };
  });
}

export function backwardSteps(
  trace: Backward,
  verdict: string,
  isOtherKey: boolean,
  telling: Telling,
): Step[] {
  const { k, q, y, t, confirmation } = trace;
  const style: Style = { function: trace.function, exact: telling.exact };
  const [n, f] = [y.decimals.length, stretch(trace.function, math`c`)];
  const pairs = (at: number): [Grid, number, Grid, number][] => upTo(n).map((j) => [q, at * n + j, y, j]);
  return [
    permuted(
      "back",
      "Undo the permutation",
      ["The receiver has only the key and the numbers ", math`R`, " in the ciphertext."],
      math`Y = P^{−${k}} R`,
      y,
      style,
      (at) => math`R_${trace.sources.indexOf(at) + 1}`,
    ),
    {
      title: "Rotate",
      about: isOtherKey
        ? [
            "In the decryption,  ",
            math`P`,
            " and ",
            math`Q`,
            " are those of the receiver’s key, not the sender’s.",
          ]
        : ["Where large terms cancel to leave a small one, every digit matters."],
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
      title: "Try codes",
      about: confirmation
        ? [
            "The size of ",
            math`T_i`,
            " leaves only a few codes for each letter. If letter ",
            math`i`,
            " has code ",
            math`c`,
            ", then ",
            math`U_i = T_i / ${f}`,
            ". But ",
            math`U = Q X`,
            "  too. The decoder searches the combinations for one where the two agree in every place. Each table varies one code of its answer.",
          ]
        : [
            "A code ",
            math`c`,
            " in place ",
            math`i`,
            " needs ",
            math`U_i = T_i / ${f}`,
            ". These are the least codes that keep it small enough.",
          ],
      parts: candidates(trace, telling),
    },
    {
      title: "Confirm",
      about: [verdict],
      parts: confirmation
        ? [letters(confirmation.codes, telling), equals(inFull(confirmation.sent), math`→`)]
        : [],
    },
  ];
}
