// Gathers the licences of the code and fonts that are built into pkg/.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { FONT_PACKAGES } from "./fonts.mjs";

const cargo = (...args) => execFileSync("cargo", args, { encoding: "utf8", maxBuffer: 1 << 26 });

function crates() {
  const target = "wasm32-unknown-unknown";
  const edges = ["--edges", "normal,no-proc-macro", "--prefix", "none"];
  // The page's crate links all that the library does.
  const linked = cargo(
    "tree",
    "--locked",
    "--package",
    "orthocipher-playground",
    "--target",
    target,
    ...edges,
  );
  const metadata = cargo("metadata", "--locked", "--format-version", "1", "--filter-platform", target);
  const { packages } = JSON.parse(metadata);
  return packages
    .filter(({ name, version, source }) => source && `\n${linked}`.includes(`\n${name} v${version}`))
    .map(({ name, license, manifest_path }) => ({ name, license, folder: dirname(manifest_path) }));
}

function npmPackage(name) {
  const folder = join("node_modules", name);
  const { license } = JSON.parse(readFileSync(join(folder, "package.json")));
  return { name, license, folder };
}

/** The text of the licence in a package's folder. Where there is a choice, it is the MIT licence. */
function licenceText(folder) {
  const files = readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file));
  const file = files.find((name) => /mit/i.test(name)) ?? files[0];
  return file ? readFileSync(join(folder, file), "utf8").trim() : "";
}

function copyrightLine(text) {
  return text.match(/^(Copyright (\(c\)|©|\d)|©).{0,90}/im)?.[0] ?? "";
}

/** `full` has the licence texts; `brief` has each name, licence and copyright line. */
export function notices() {
  const npmPackages = ["lit-html", "fflate", ...FONT_PACKAGES].map(npmPackage);
  const full = [];
  const brief = [];
  for (const { name, license, folder } of [...npmPackages, ...crates()]) {
    const text = licenceText(folder);
    full.push(`## ${name} (${license})\n\n${text}\n`);
    brief.push(`${name} (${license}) ${copyrightLine(text)}`.trim());
  }
  return { full: full.join("\n"), brief: brief.join("\n") };
}
