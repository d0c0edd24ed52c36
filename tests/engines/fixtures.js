// Gives each test `engine`: the browser that its project is named after.
import { writeFile } from "node:fs/promises";
import { test as base } from "../page/playground.js";
import { launch } from "./driver/index.js";

export const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  engine: async ({}, use, info) => {
    const engine = await launch(info.project.name);
    try {
      await engine.resize(1280, 720);
      await use(engine);
      if (info.status !== info.expectedStatus) {
        const path = info.outputPath("failure.png");
        await writeFile(path, await engine.screenshot());
        await info.attach("screenshot", { path });
      }
    } finally {
      await engine.close();
    }
  },
});
