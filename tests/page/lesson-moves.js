// What a reader does to finish each step of the lesson. Places are in a plot's coordinates, from −100 to 100.

const polar = (degrees, length) =>
  [Math.cos, Math.sin].map((part) => length * part((degrees * Math.PI) / 180));

/** Each is the word to type, if any, and then where to drag the handle, or the slider's thumb, in turn. */
export const MOVES = [
  { drags: [[-32, 37]] },
  { drags: [polar(120, 75)] },
  { drags: [[-30, 75], polar(150, 68)] },
  { slides: true },
  { drags: [polar(30, 88)] },
  { word: "MATRIX", drags: [polar(40, 88), polar(100, 88)] },
  { drags: [polar(67, 88)] },
  { drags: [[16, -13]] },
];

/** Runs in the page. How many pixels `handle` must move to reach a place. */
export function offsetTo(handle, [x, y]) {
  const [plot, own] = [handle.closest(".plot"), handle].map((element) => element.getBoundingClientRect());
  return {
    x: Math.round(plot.left + (plot.width * (100 + x)) / 200 - own.left - own.width / 2),
    y: Math.round(plot.top + (plot.height * (100 - y)) / 200 - own.top - own.height / 2),
  };
}
