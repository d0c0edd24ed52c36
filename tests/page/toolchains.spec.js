// The npm package under other people's tools. Each is installed in a project outside the checkout.
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, playground, ROOT, read, test } from "./playground.js";

test.describe.configure({ timeout: 600_000 });

const TOOLS = [
  "jest@30.5.2",
  "jest-environment-jsdom@30.5.2",
  "react@19.3.1",
  "react-dom@19.3.1",
  "@types/react@19.3.4",
  "@types/react-dom@19.3.0",
];
const ROUND_TRIP = 'const key = randomKey(3); const text = decrypt(encrypt("Packed", key), key);';
const IMPORT = 'import init, { decrypt, encrypt, randomKey } from "orthocipher";';
const REQUIRE = 'const { default: init, decrypt, encrypt, randomKey } = require("orthocipher");';

let project;

const run = (command, ...args) =>
  execFileSync(command, args, { cwd: project, encoding: "utf8", stdio: "pipe" });
const tool = (name, ...args) => run(join(ROOT, "node_modules/.bin", name), ...args);
const write = (name, text) => writeFileSync(join(project, name), text);
const runModule = (source) => run("node", "--input-type=module", "--eval", source);

test.beforeAll(() => {
  test.setTimeout(600_000);
  project = mkdtempSync(join(tmpdir(), "orthocipher-"));
  write("package.json", "{}");
  // `npm pack` may run the package's `prepare` script, so it is given a copy with no scripts.
  const { scripts: _, ...manifest } = JSON.parse(read("package.json"));
  cpSync(join(ROOT, "pkg"), join(project, "copy/pkg"), { recursive: true });
  write("copy/package.json", JSON.stringify(manifest));
  const tarball = `./${run("npm", "pack", "--silent", "./copy").trim()}`;
  rmSync(join(project, "copy"), { recursive: true });
  run("npm", "install", "--no-audit", "--no-fund", "--ignore-scripts", tarball, ...TOOLS);
});

test.afterAll(() => rmSync(project, { recursive: true }));

test("importing the element does nothing where there is no DOM", () => {
  expect(runModule('import "orthocipher/element"; console.log(typeof customElements);')).toBe("undefined\n");
});

test("each function says to await init(), and works once that is done", () => {
  for (const entry of ["orthocipher", "./node_modules/orthocipher/pkg/orthocipher.js"]) {
    const output = runModule(`import * as cipher from "${entry}";
      const { default: init, initSync, ...functions } = cipher;
      for (const call of Object.values(functions)) {
        try { call(); } catch (error) { console.log(error.code, error.message.match(/await init../)[0]); }
      }`);
    expect(output).toBe("not-initialized await init()\n".repeat(6));
  }
  const output = runModule(`${IMPORT} const started = init();
    try { randomKey(2); } catch (error) { console.log(error.code); }
    await started; ${ROUND_TRIP} console.log(text);`);
  expect(output).toBe("not-initialized\nPacked\n");
});

test("in Node, require and import share one library", () => {
  write(
    "both.cjs",
    `${REQUIRE} import("orthocipher").then((same) => same.default()).then(() => {
    ${ROUND_TRIP} console.log(text); });`,
  );
  expect(run("node", "both.cjs")).toBe("Packed\n");
});

for (const [format, outfile] of Object.entries({ esm: "dist/main.mjs", cjs: "dist/main.cjs" })) {
  test(`esbuild bundles it for Node as ${format}, with no file beside it`, () => {
    for (const loading of [IMPORT, REQUIRE]) {
      write("main.js", `${loading} init().then(() => { ${ROUND_TRIP} console.log(text); });`);
      tool("esbuild", "main.js", "--bundle", "--platform=node", `--format=${format}`, `--outfile=${outfile}`);
      expect(run("node", outfile)).toBe("Packed\n");
    }
  });
}

const JEST_SET_UPS = {
  "as it comes": { file: "plain.test.js", loading: REQUIRE },
  "with jsdom": {
    file: "jsdom.test.js",
    loading: `${REQUIRE} require("orthocipher/element"); document.body.innerHTML = "<ortho-cipher>";`,
    flags: ["--env=jsdom"],
  },
  "with ES modules": {
    file: "module.test.mjs",
    loading: IMPORT,
    nodeFlags: ["--experimental-vm-modules"],
  },
};

for (const [name, { file, loading, flags = [], nodeFlags = [] }] of Object.entries(JEST_SET_UPS)) {
  test(`it works under Jest ${name}`, () => {
    write(
      file,
      `${loading} beforeAll(() => init());
      test("round trip", () => { ${ROUND_TRIP} expect(text).toBe("Packed"); });
      test("error", () => expect(() => randomKey("three")).toThrow(expect.objectContaining({ code: "argument" })));`,
    );
    const report = run("node", ...nodeFlags, "node_modules/jest/bin/jest.js", "--json", ...flags, "--", file);
    expect(JSON.parse(report)).toMatchObject({ numPassedTests: 2, success: true });
  });
}

test("in React, the element has a type and can be controlled", async ({ page, serve }) => {
  write(
    "app.tsx",
    `import "orthocipher/element";
    import { useRef, useState } from "react";
    import { createRoot } from "react-dom/client";
    function App() {
      const [message, setMessage] = useState("HELLO");
      const ref = useRef<HTMLElementTagNameMap["ortho-cipher"]>(null);
      return <>
        <title>{message}</title>
        <ortho-cipher ref={ref} className="wide" message={message} onchange={(event) => setMessage(event.detail.message)} />
      </>;
    }
    // @ts-expect-error: the types are real.
    export const wrong = <ortho-cipher theme="pink" />;
    createRoot(document.body).render(<App />);`,
  );
  tool(
    "tsc",
    "--noEmit",
    "--strict",
    "--module",
    "preserve",
    "--jsx",
    "react-jsx",
    "--lib",
    "es2022,dom",
    "app.tsx",
  );
  tool("esbuild", "app.tsx", "--bundle", "--jsx=automatic", "--outfile=app.js");
  write("index.html", '<!doctype html><script defer src="app.js"></script>');

  const app = playground(page);
  await page.goto(await serve({ folder: project }));
  await app.cell("Public", 1, 1).fill("1/2 + 0");
  await app.message.press("End");
  await page.keyboard.type(" YOU");
  await expect(page).toHaveTitle("HELLO YOU");
  await expect(page.locator("ortho-cipher")).toHaveAttribute("message", "HELLO YOU");
  await expect(app.cell("Public", 1, 1)).toHaveValue("1/2 + 0");
});
