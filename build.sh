#!/usr/bin/env bash
# Builds, serves, tests or measures orthocipher, and first gets whatever that needs.
set -euo pipefail
cd "$(dirname "$0")"
# shellcheck source=scripts/setup.sh
source scripts/setup.sh
# shellcheck source=scripts/test-parts.sh
source scripts/test-parts.sh

usage() {
    cat <<'END'
Usage: ./build.sh [command]

  (none)              build everything into pkg/
  serve [port]        build, then serve the playground on this computer
  dev [port]          serve it, and rebuild and reload it on every save
  test                run the parts core, wasm, store and page, which need only Chrome
  test all            run every part
  test PART [filter]  run one part, or only its tests whose names match the filter
  bench [name] [file] measure speed; the names are core, start, page, attack and readers.
                      attack takes a text of yours, and start and page take another page

The parts:

  core      the Rust tests
  wasm      the library's tests in Chrome: wasm-pack test --headless --chrome
  store     the page's logic, in Node
  page      the page, in Chrome
  lint      rustfmt, Clippy, Biome, tsc, ShellCheck, Ruff and the workflow's schema
  exports   what the page makes, given to TeX, MkDocs, mdBook, xmllint and Python
  engines   the page, in Firefox and WebKit; the filter may name one
  packages  the npm package, wasm-pack's packages and the crate, from outside the checkout
END
}

need_build_tools() {
    need_node_packages
    need_rust
    need_wasm_bindgen
}

is_built=false
build() {
    $is_built && return
    need_build_tools
    say "Building"
    scripts/build-wasm.sh library
    scripts/build-wasm.sh page
    node scripts/bundle.mjs
    is_built=true
}

dev() {
    need_build_tools
    # The bundle needs the library to be there, but the page does not use it.
    [[ -f pkg/orthocipher.d.ts ]] || scripts/build-wasm.sh library
    exec node scripts/dev.mjs "$@"
}

bench() {
    local name names=${1:-core start page attack readers}
    for name in $names; do
        [[ -f benches/$name.mjs ]] || fail "There is no benchmark named $name. Try core, start, page, attack or readers."
    done
    build
    need_chrome
    need_python
    for name in $names; do node "benches/$name.mjs" "${@:2}"; done
}

case ${1:-build} in
build) build ;;
serve)
    build
    exec node scripts/serve.mjs "${@:2}"
    ;;
dev) dev "${@:2}" ;;
test) run_tests "${@:2}" ;;
bench) bench "${2:-}" "${@:3}" ;;
help | -h | --help) usage ;;
*) usage >&2 && exit 2 ;;
esac
