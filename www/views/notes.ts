import { html, type TemplateResult } from "lit-html";
import { math, root, text } from "../math/formula";
import { displayed, inline, type Prose, prose } from "../math/mathml";

const CORRECTIONS: [string, Prose][] = [
  [
    "It says that orthogonal matrices have real eigenvalues.",
    [
      "Its own ",
      math`C`,
      " has ",
      math`e^{± i π / 4}`,
      ". What diagonalises over the reals is the symmetric ",
      math`C^⊤ D C`,
      ".",
    ],
  ],
  [
    "It says that some power of C is the identity.",
    ["That holds for special keys only. Its own has order 8; a random key has none."],
  ],
  [
    "It multiplies the keys in one order, and later in the other.",
    ["The two differ in general. Here ", math`C = K_\pub K_\priv`, "."],
  ],
  [
    "It calls one key public.",
    ["The sender needs both, so the cipher is symmetric. ", math`−C`, " works as well as ", math`C`, "."],
  ],
  [
    "Its worked example has slips.",
    [
      math`T_1`,
      " and ",
      math`T_3`,
      " lack a factor ",
      math`1 / ${root(2)}`,
      "; ",
      math`T_2`,
      " should start with ",
      math`−15 e^20`,
      "; ",
      math`e^23`,
      " should be ",
      math`e^25`,
      ", and ",
      math`22 e^18`,
      " should be ",
      math`21 e^18`,
      ".",
    ],
  ],
  [
    "Its attack has the wrong indices.",
    ["They should be ", math`Y_12 ± Y_13`, " and ", math`Y_11 − Y_14`, ". The four values are right."],
  ],
  [
    "It says that a table decrypts.",
    [
      "Only for a few keys. Even with its own, a double letter can make an entry 0, and a sum of two codes can pass the table’s 64.",
    ],
  ],
  [
    "It says that the scheme resists attack.",
    ["A few sentences of ciphertext give up the key and the message."],
  ],
];

export const notesPanel = (): TemplateResult => html`<h2 class="unseen">Notes</h2>
  <div class="columns notes">
    <div>
      <section><h3>The method</h3>
        <p>The cipher comes from <cite>Orthogonal Matrix in Cryptography</cite>, by Yeray Cachón Santana. The text
          becomes codes, cut into blocks ${inline(math`X`)} of ${inline(math`n`)}. Block ${inline(math`k`)} is rotated,
          stretched by its own codes, rotated back and permuted:</p>
        ${displayed([math`R = P^k C^{−k} f(\diag ${text(" ")} X) C^k X`])}
        <p>The paper has 63 characters. Here each UTF-8 byte has a code, from 1 to 257, so any text comes back
          exactly; 64 is padding, shown as ∅. A block is worked to as many as 512 bits, and every number is its true
          value rounded to six places.</p>
      </section>
      <section><h3>Why decryption is unique</h3>
        <p>Suppose two blocks ${inline(math`X`)} and ${inline(math`Z`)} give the same ${inline(math`T`)}, and write
          ${inline(math`U = Q X`)} and ${inline(math`V = Q Z`)}. Then for each ${inline(math`i`)},</p>
        ${displayed([math`U_i e^{X_i} = V_i e^{Z_i}`])}
        <p>If the key’s entries are algebraic, so are ${inline(math`U_i`)} and ${inline(math`V_i`)}. By the
          Lindemann–Weierstrass theorem no algebraic multiples of two different powers of ${inline(math`e`)} are equal,
          except zero. So either the exponents agree or both multiples are zero, and both ways
          ${inline(math`U_i = V_i`)}. As ${inline(math`Q`)} is invertible, ${inline(math`X = Z`)}. The same holds for sinh and cosh. This is for one key: under two special keys, the same numbers can give the same letters in different orders.</p>
      </section>
    </div>
    <section><h3>Corrections to the paper</h3>
      <dl class="stacked">${CORRECTIONS.map(([claim, truth]) => html`<dt>${claim}</dt><dd>${prose(truth)}</dd>`)}</dl>
    </section>
  </div>`;
