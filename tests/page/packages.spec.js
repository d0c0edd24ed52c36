// The npm package and the crate, used from folders outside the checkout.
import { execFileSync, spawnSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { homedir, tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, playground, ROOT, test } from "./playground.js";

test.describe.configure({ timeout: 1_800_000 });

const env = {
  ...process.env,
  // Sharing the checkout's compiled dependencies saves minutes.
  CARGO_TARGET_DIR: process.env.CARGO_TARGET_DIR ?? join(ROOT, "target"),
};
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe" });
const tool = (name) => join(ROOT, "node_modules/.bin", name);

/** Debian 12's own cargo cannot fetch a git dependency. No wasm is needed here, so rustup's is preferred. */
function cargo(cwd, ...args) {
  const found = spawnSync("rustup", ["which", "cargo"], { encoding: "utf8" });
  const PATH = found.status === 0 ? `${dirname(found.stdout.trim())}:${env.PATH}` : env.PATH;
  const own = { ...env, PATH, CARGO_TARGET_DIR: join(env.CARGO_TARGET_DIR, "outside") };
  return execFileSync("cargo", args, { cwd, env: own, encoding: "utf8", stdio: "pipe" });
}

let outside;
let repository;

test.beforeAll(() => {
  outside = mkdtempSync(join(tmpdir(), "orthocipher-"));
  // A repository of the files as they stand, committed or not.
  repository = join(outside, "repository");
  const files = run(ROOT, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const file of files.filter((name) => name && existsSync(join(ROOT, name)))) {
    cpSync(join(ROOT, file), join(repository, file));
  }
  run(repository, "git", "init");
  run(repository, "git", "add", ".");
  const author = ["-c", "user.name=test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false"];
  run(repository, "git", ...author, "commit", "-m", "Copy");
});

test.afterAll(() => rmSync(outside, { recursive: true }));

function project(name, files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(outside, name, path)), { recursive: true });
    writeFileSync(join(outside, name, path), text);
  }
  return join(outside, name);
}

const APP = {
  "package.json": '{ "type": "module" }',
  "node.js": `import init, * as cipher from "orthocipher";
    await init();
    const key = { publicKey: cipher.parseMatrix("0,6;-0,8\\n0,8;0,6"), privateKey: [["1", "0"], ["0", "1"]],
      permutation: cipher.parsePermutation("(1 2)", 2), function: "sinh" };
    const ciphertext = cipher.encrypt("Read me without the key, if you can; it should not be hard.", key);
    try { cipher.decrypt(ciphertext, cipher.randomKey(2, "wrong")); }
    catch (error) { console.log([error instanceof Error, error.code, error.block].join(" ")); }
    console.log(cipher.recover(ciphertext).text.slice(0, 7), cipher.decrypt(ciphertext, key).slice(-5));`,
  "index.html": '<!doctype html><ortho-cipher></ortho-cipher><script type="module" src="main.ts"></script>',
  "main.ts": `import init, { decrypt, encrypt, type Key, randomKey } from "orthocipher";
    import "orthocipher/element";
    init().then(() => {
      const key: Key = randomKey(4);
      const element = document.querySelector("ortho-cipher");
      element?.setAttribute("message", decrypt(encrypt("From Vite", key), key));
      element?.addEventListener("change", (event) => { document.title = event.detail.message; });
    });
    // @ts-expect-error: the types are real.
    export const wrong = () => encrypt(1, randomKey(2));`,
};

const SOURCES = {
  "a tarball": () => {
    run(ROOT, "npm", "pack", "--ignore-scripts", "--pack-destination", outside);
    return join(
      outside,
      readdirSync(outside).find((name) => name.endsWith(".tgz")),
    );
  },
  "a git URL": () => `git+${pathToFileURL(repository)}`,
};

for (const [name, source] of Object.entries(SOURCES)) {
  test(`the npm package works from ${name}, in Node and in a Vite app`, async ({ page, serve }) => {
    const app = project(name.replaceAll(" ", "-"), APP);
    run(app, "npm", "install", "--no-audit", "--no-fund", source());
    expect(run(app, "node", "node.js")).toBe("true no-match 1\nRead me hard.\n");
    run(app, tool("tsc"), "--noEmit", "--strict", "--module", "preserve", "--lib", "es2022,dom", "main.ts");
    run(app, tool("vite"), "build");

    const inside = playground(page);
    await page.goto(await serve({ folder: join(app, "dist") }));
    await expect(inside.decrypted).toHaveValue("From Vite");
    await inside.message.fill("Changed");
    await expect(page).toHaveTitle("Changed");
    await page.goto(pathToFileURL(join(app, "node_modules/orthocipher/pkg/playground.html")).href);
    await expect(inside.decrypted).toHaveValue("CRYPTOGRAPHY");
  });
}

test("the crate works as a git dependency with no JavaScript, and packages", () => {
  const app = project("rust", {
    "Cargo.toml": `[package]\nname = "user"\nedition = "2024"\n[dependencies]\northocipher.git = "${pathToFileURL(repository)}"`,
    "src/main.rs": `fn main() -> Result<(), orthocipher::Error> {
      let key = orthocipher::random_key(3, "crate")?;
      print!("{}", orthocipher::decrypt(&orthocipher::encrypt("From Rust", &key)?, &key)?);
      Ok(())
    }`,
  });
  expect(cargo(app, "run", "--quiet")).toBe("From Rust");
  expect(cargo(app, "tree")).not.toMatch(/wasm-bindgen|js-sys/);
  const forWasm = ["tree", "--target", "wasm32-unknown-unknown"];
  expect(cargo(app, ...forWasm)).not.toMatch(/wasm-bindgen|js-sys/);
  expect(cargo(app, ...forWasm, "--features", "orthocipher/js")).toMatch(/wasm-bindgen/);
  cargo(repository, "package", "--locked");
});

test("wasm-pack builds a working package for each target, and changes no tracked file", async ({
  page,
  serve,
}) => {
  const roundTrip =
    'const key = cipher.randomKey(3); const text = cipher.decrypt(cipher.encrypt("Packed", key), key);';
  const build = (...flags) => run(repository, "wasm-pack", "build", ...flags);

  build();
  expect(run(repository, "git", "status", "--porcelain")).toBe("");
  const bundled = project("bundler", {
    "index.html": '<!doctype html><script type="module" src="main.js"></script>',
    "main.js": `import * as cipher from "./pkg/orthocipher.js"; ${roundTrip} document.title = text;`,
  });
  cpSync(join(repository, "pkg"), join(bundled, "pkg"), { recursive: true });
  run(bundled, tool("vite"), "build");
  await page.goto(await serve({ folder: join(bundled, "dist") }));
  await expect(page).toHaveTitle("Packed");

  const web = project("web", {
    "index.html": `<!doctype html><script type="module">import init, * as cipher from "./pkg/orthocipher.js";
      await init(); ${roundTrip} document.title = text;</script>`,
  });
  build("--target", "web", "--out-dir", join(web, "pkg"));
  await page.goto(await serve({ folder: web }));
  await expect(page).toHaveTitle("Packed");

  const node = project("nodejs", {
    "main.cjs": `const cipher = require("./pkg"); ${roundTrip} console.log(text);`,
  });
  build("--target", "nodejs", "--out-dir", join(node, "pkg"));
  expect(run(node, "node", "main.cjs")).toBe("Packed\n");
});

test("neither wasm holds a path of the machine that built it", () => {
  for (const folder of ["pkg", "www/generated"]) {
    const wasm = readFileSync(join(ROOT, folder, "orthocipher_bg.wasm"), "latin1");
    for (const path of [`${homedir()}/`, ROOT, "/registry/"])
      expect(wasm.includes(path), `${path} in ${folder}`).toBe(false);
  }
});
