# shellcheck shell=bash
# The parts of `./build.sh test`. Each gets only the tools that it needs, and takes a filter, which may be empty.

# These need no system package beyond a browser and a linker.
MAIN_PARTS=(core wasm store page)
FURTHER_PARTS=(lint exports engines packages)

run_tests() {
    local name=${1:-} filter=${2:-} part parts
    local all=("${MAIN_PARTS[@]}" "${FURTHER_PARTS[@]}")
    (($# <= 2)) || fail "A part takes one filter. Put it in quotes if it has spaces."
    case $name in
    "") parts=("${MAIN_PARTS[@]}") ;;
    all) parts=("${all[@]}") ;;
    *) parts=("$name") ;;
    esac
    [[ " ${all[*]} " == *" ${parts[0]} "* ]] || fail "There is no part named $name. The parts are: ${all[*]}."
    [[ -z $filter || ${#parts[@]} == 1 ]] || fail "A filter needs one part, as in: ./build.sh test core '$filter'"
    for part in "${parts[@]}"; do "test_$part" "$filter"; done
}

# Cargo calls it a success when a filter matches nothing.
expect_a_rust_test() {
    local log status=0
    log=$(mktemp)
    "$@" | tee "$log" || status=$?
    if ((status == 0)) && ! grep -Eq 'ok\. [1-9][0-9]* passed' "$log"; then
        say "No test ran."
        status=1
    fi
    rm "$log"
    return $status
}

test_core() {
    need_rust
    say "Testing the core"
    expect_a_rust_test cargo test --locked --workspace -- ${1:+"$1"}
}

test_wasm() {
    need_node_packages
    need_rust
    need_wasm_bindgen
    need_wasm_pack
    need_chrome
    say "Testing the library in Chrome"
    # These two tell wasm-pack which browser and driver were found.
    node scripts/webdriver-options.mjs >"$CACHE/webdriver.json"
    WASM_BINDGEN_TEST_WEBDRIVER_JSON=$CACHE/webdriver.json PATH=$(dirname "$CHROMEDRIVER"):$PATH \
        expect_a_rust_test wasm-pack test --headless --chrome ${1:+-- -- "$1"}
}

test_store() {
    build
    say "Testing the store"
    node --test ${1:+"--test-name-pattern=$1"} \
        --test-reporter=spec --test-reporter-destination=stdout \
        --test-reporter=./scripts/require-a-test.mjs --test-reporter-destination=stderr \
        tests/store/*.test.js
}

test_page() {
    build
    need_chrome
    say "Testing the page in Chrome"
    playwright test --project=page ${1:+"--grep=$1"}
}

lint_rust() {
    local manifest
    for manifest in Cargo.toml fuzz/Cargo.toml benches/arithmetic/Cargo.toml; do
        cargo fmt --all --check --manifest-path $manifest
        cargo clippy --locked --workspace --all-targets --manifest-path $manifest -- -D warnings
    done
    cargo clippy --locked --workspace --all-targets --target "$WASM" -- -D warnings
}

test_lint() {
    [[ -z $1 ]] || fail "lint takes no filter."
    # tsc reads the types that the build generates.
    build
    need_rust_linters
    need_shellcheck
    need_python
    say "Linting"
    lint_rust
    biome ci --error-on-warnings
    tsc
    tsc -p www/store
    shellcheck --external-sources build.sh .ci/run scripts/*.sh fuzz/run.sh
    "$PYTHON" -m ruff check
    "$PYTHON" -m ruff format --check scripts benches
    "$PYTHON" -m check_jsonschema --builtin-schema vendor.github-workflows .github/workflows/*.yml
}

test_exports() {
    build
    need_chrome
    need_latex
    need_python
    need_xmllint
    need_mdbook
    say "Testing what the page makes, with the tools that read it"
    playwright test --project=exports ${1:+"--grep=$1"}
}

test_engines() {
    local projects=(--project=firefox)
    build
    need_firefox
    if is_macos; then
        say "WebKit is left out: the tests drive WebKitGTK, which macOS lacks. Try the page in Safari yourself."
    else
        need_webkit
        projects+=(--project=webkit)
    fi
    say "Testing the page in other engines"
    playwright test "${projects[@]}" ${1:+"--grep=$1"}
}

test_packages() {
    build
    need_wasm_pack
    need_chrome
    say "Testing the packages"
    playwright test --project=packages --no-deps ${1:+"--grep=$1"}
}
