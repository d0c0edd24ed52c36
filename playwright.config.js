import { defineConfig } from "@playwright/test";
import { chrome } from "./scripts/chrome.mjs";

const PACKAGE_TESTS = ["packages.spec.js", "toolchains.spec.js"];

export default defineConfig({
  testDir: "tests/page",
  forbidOnly: true,
  reporter: "list",
  workers: 2,
  projects: [
    { name: "page", testIgnore: PACKAGE_TESTS, grepInvert: /@tools/ },
    // These hand what the page makes to TeX, a site generator, xmllint or Python.
    { name: "exports", grep: /@tools/ },
    // tests/engines/fixtures.js starts the browser that has the project's name.
    { name: "firefox", testDir: "tests/engines" },
    { name: "webkit", testDir: "tests/engines" },
    // Last, because packing may rebuild pkg/.
    {
      name: "packages",
      testMatch: PACKAGE_TESTS,
      dependencies: ["page", "exports", "firefox", "webkit"],
    },
  ],
  // These only stop a hang. Speed is the benchmark's business.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  use: { launchOptions: chrome, viewport: { width: 1280, height: 720 }, actionTimeout: 30_000 },
});
