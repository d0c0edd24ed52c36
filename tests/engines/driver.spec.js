// The driver's own input, so that a failure elsewhere is the page's.
import { expect } from "../page/playground.js";
import { test } from "./fixtures.js";

const RECORDER = `<!doctype html><div style="height: 2000px"></div>
  <div id="handle" tabindex="0" style="width: 40px; height: 40px; margin: 200px"></div>
  <script>
    seen = [];
    for (const type of ["pointerdown", "pointermove", "pointerup", "keydown"]) {
      handle.addEventListener(type, ({ isTrusted, clientX, clientY, buttons, key, shiftKey, pointerId }) => {
        if (type === "pointerdown") handle.setPointerCapture(pointerId);
        if (isTrusted) seen.push({ type, x: clientX, y: clientY, buttons, key, shiftKey });
      });
    }
  </script>`;
const HOST = `<!doctype html>
  <iframe sandbox="allow-scripts" src="recorder.html" width="600" height="500" style="margin: 50px"></iframe>`;

for (const isFramed of [false, true]) {
  test(`drags and keys are real ${isFramed ? "in a frame" : "in a page"}`, async ({ engine, serve }) => {
    const origin = await serve({ files: { "/index.html": HOST, "/recorder.html": RECORDER } });
    await engine.resize(900, 700);
    await engine.goto(isFramed ? origin : `${origin}/recorder.html`);
    expect(await engine.evaluate(() => [innerWidth, innerHeight])).toEqual([900, 700]);
    if (isFramed) await engine.enterFrame("iframe");
    const seen = async (type) =>
      (await engine.evaluate(() => window.seen)).filter((one) => one.type === type);

    await engine.drag("#handle", { x: 101, y: -53 });
    await expect.poll(() => seen("pointerup")).toHaveLength(1);
    const [[down], [up]] = [await seen("pointerdown"), await seen("pointerup")];
    expect([up.x - down.x, up.y - down.y]).toEqual([101, -53]);
    expect((await seen("pointermove")).filter((move) => move.buttons === 1).length).toBeGreaterThan(1);

    await engine.press("Shift+ArrowLeft");
    await expect
      .poll(async () => (await seen("keydown")).at(-1))
      .toMatchObject({ key: "ArrowLeft", shiftKey: true });
  });
}
