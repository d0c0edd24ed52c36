// Gathers the licences of the code and fonts that are built into pkg/.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { FONT_PACKAGES } from "./fonts.mjs";

const cargo = (...args) => execFileSync("cargo", args, { encoding: "utf8", maxBuffer: 1 << 26 });

function crates() {
  const target = "wasm32-unknown-unknown";
  const edges = ["--edges", "normal,no-proc-macro", "--prefix", "none"];
  const linked = cargo("tree", "--locked", "--features", "js", "--target", target, ...edges);
  const format = ["--format-version", "1", "--filter-platform", target];
  const { packages } = JSON.parse(cargo("metadata", "--locked", "--features", "js", ...format));
  return packages
    .filter(({ name, version, source }) => source && `\n${linked}`.includes(`\n${name} v${version}`))
    .map(({ name, license, manifest_path }) => ({ name, license, folder: dirname(manifest_path) }));
}

/** Its package has no licence file: the credits are in the comment that opens its script. */
function xzDecoder() {
  const part = npmPackage("xz-decompress");
  const script = readFileSync(join(part.folder, "dist/package/xz-decompress.js"), "utf8");
  return { ...part, text: script.slice(3, script.indexOf("*/")).replace(/^ \* /gm, "").trim() };
}

function npmPackage(name) {
  const folder = join("node_modules", name);
  return { name, folder, license: JSON.parse(readFileSync(join(folder, "package.json"))).license };
}

/** `full` has the licence texts; `brief` has each name, licence and copyright line. */
export function notices() {
  const parts = [...["lit-html", "fflate", ...FONT_PACKAGES].map(npmPackage), ...crates()].map((part) => {
    const files = readdirSync(part.folder).filter((file) => /^licen[cs]e/i.test(file));
    const file = files.find((name) => /mit/i.test(name)) ?? files[0];
    return { ...part, text: file ? readFileSync(join(part.folder, file), "utf8").trim() : "" };
  });
  parts.push(xzDecoder());
  const copyright = (text) => text.match(/^(Copyright (\(c\)|©|\d)|©).{0,90}/im)?.[0] ?? "";
  return {
    full: parts.map(({ name, license, text }) => `## ${name} (${license})\n\n${text}\n`).join("\n"),
    brief: parts
      .map(({ name, license, text }) => `${name} (${license}) ${copyright(text)}`.trim())
      .join("\n"),
  };
}
