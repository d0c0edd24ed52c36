// What a reader does to finish each beat of the lesson. Places are in a plot's coordinates, from −100 to 100.

const polar = (degrees, length) =>
  [Math.cos, Math.sin].map((part) => length * part((degrees * Math.PI) / 180));

const onGrid = (...codes) => codes.map((code) => -78 + 23 * code);

/**
 * By pointer, a beat is finished by its `drags` of the handle, its `slides` to a share of the slider's
 * length, its `answer` and its `buttons`. By keyboard, `keys` take the place of the drags and the slides.
 */
export const BEATS = [
  { name: "point", step: 1, drags: [onGrid(2, 5)], keys: ["ArrowLeft*2", "ArrowUp*3"] },
  { name: "rotate", step: 2, drags: [polar(57, 75)], keys: ["ArrowRight*8"] },
  { name: "orthogonal", step: 3, drags: [[-20, 80], polar(145, 68)], keys: ["ArrowUp*3", "ArrowDown*3"] },
  { name: "reflect", step: 3, drags: [polar(325, 68)], keys: ["ArrowRight*16", "ArrowDown*11"] },
  { name: "stretch", step: 4, slides: [1], keys: ["End"] },
  { name: "back", step: 5, slides: [1], keys: ["End"] },
  { name: "eigenvector", step: 5, drags: [polar(37, 88)], keys: ["ArrowRight*10"] },
  { name: "eigenvalue", step: 5, drags: [polar(123, 88)], keys: ["Shift+ArrowRight*9"] },
  { name: "rows", step: 5, buttons: [/^Columns of/, /^Rows of/] },
  { name: "powers", step: 6, buttons: [/^2:/, /^3:/] },
  { name: "shuffle", step: 6, buttons: [/^Apply/, /^Apply/, /^Apply/] },
  { name: "undo", step: 6, drags: [polar(90, 88)], keys: ["ArrowRight*11"] },
  { name: "try", step: 6, drags: [onGrid(3, 5), onGrid(2, 5)], keys: ["ArrowLeft*3", "ArrowUp*2"] },
  { name: "practice", step: 6, answer: "df", buttons: [/^Check$/] },
  // Two degrees off, as a thumb would be.
  { name: "eye", step: 7, drags: [polar(69, 88)], keys: ["Shift+ArrowUp*5", "ArrowDown*3"] },
  { name: "split", step: 8, slides: [1], keys: ["End"] },
  { name: "cancel", step: 8, slides: [0.27, 0.74], keys: ["ArrowRight*73"] },
  { name: "any-key", step: 8, drags: [polar(150, 90)], keys: ["Shift+ArrowRight*5"] },
  { name: "find", step: 8, drags: [onGrid(2, 4), onGrid(4, 2)], keys: ["ArrowRight*3"] },
];

/** Runs in the page. How many pixels `handle` must move to reach a place. */
export function offsetTo(handle, [x, y]) {
  const [plot, own] = [handle.closest(".plot"), handle].map((element) => element.getBoundingClientRect());
  return {
    x: Math.round(plot.left + (plot.width * (100 + x)) / 200 - own.left - own.width / 2),
    y: Math.round(plot.top + (plot.height * (100 - y)) / 200 - own.top - own.height / 2),
  };
}

/** Runs in the page. In pixels from the slider's middle: where its thumb is, and where it is at `share`. */
export function thumbOffsets(slider, share) {
  const thumbWidth = 16;
  const travel = slider.getBoundingClientRect().width - thumbWidth;
  const now = (slider.value - slider.min) / (slider.max - slider.min);
  return { from: Math.round((now - 0.5) * travel), to: Math.round((share - 0.5) * travel) };
}
