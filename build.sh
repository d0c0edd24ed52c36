#!/usr/bin/env bash
# Builds, serves, tests or measures orthocipher, and first gets whatever that needs.
set -euo pipefail
cd "$(dirname "$0")"
# shellcheck source=scripts/setup.sh
source scripts/setup.sh

usage() {
    cat <<'END'
Usage: ./build.sh [command]

  (none)        build everything into pkg/
  serve [port]  build, then serve the playground on this computer
  test          run every check
  bench [name]  measure speed; the names are core, page and attack
END
}

# The library and the page each get a wasm with only the functions that they export.
build_wasm() {
    local features=$1 out=$2
    # Cargo skips link-time optimisation when it makes the rlib as well.
    cargo rustc --locked --release --lib --crate-type cdylib --target $WASM --features "$features"
    wasm-bindgen --target web --remove-producers-section --out-dir "$out" \
        "${CARGO_TARGET_DIR:-target}/$WASM/release/orthocipher.wasm"
    # Copies of a generic function compress best when they stay whole and side by side.
    wasm-opt -O2 --skip-pass=inlining-optimizing --reorder-functions-by-name --strip-debug \
        "$out/orthocipher_bg.wasm" -o "$out/orthocipher_bg.wasm" \
        --enable-bulk-memory --enable-multivalue --enable-nontrapping-float-to-int \
        --enable-reference-types --enable-sign-ext
}

build() {
    need_node_packages
    need_rust
    need_wasm_bindgen
    need_xz
    say "Building"
    build_wasm js pkg
    build_wasm js,playground www/generated
    node scripts/bundle.mjs
}

lint() {
    say "Linting"
    local manifest
    for manifest in Cargo.toml fuzz/Cargo.toml benches/arithmetic/Cargo.toml; do
        cargo fmt --check --manifest-path $manifest
        cargo clippy --locked --all-targets --manifest-path $manifest -- -D warnings
    done
    cargo clippy --locked --lib --target $WASM --features js -- -D warnings
    cargo clippy --locked --lib --tests --target $WASM --features js,playground -- -D warnings
    biome ci --error-on-warnings
    tsc
}

test_all() {
    build
    need_rust_linters
    need_wasm_pack
    need_chrome
    need_firefox
    need_latex
    need_python
    lint
    say "Testing the core"
    cargo test --locked
    say "Testing the core in Chrome"
    node scripts/webdriver-options.mjs >"$CACHE/webdriver.json"
    WASM_BINDGEN_TEST_WEBDRIVER_JSON=$CACHE/webdriver.json WASM_BINDGEN_TEST_TIMEOUT=120 \
        wasm-pack test --headless --chrome --chromedriver "$CHROMEDRIVER" --mode no-install -- --test vectors
    say "Testing the page and the packages"
    playwright test
}

bench() {
    build
    need_chrome
    need_python
    local name
    for name in ${1:-core page attack}; do
        [[ -f benches/$name.mjs ]] || fail "There is no benchmark named $name. Try core, page or attack."
        node "benches/$name.mjs"
    done
}

case ${1:-build} in
build) build ;;
serve)
    build
    exec node scripts/serve.mjs "${@:2}"
    ;;
test) test_all ;;
bench) bench "${2:-}" ;;
help | -h | --help) usage ;;
*) usage >&2 && exit 2 ;;
esac
