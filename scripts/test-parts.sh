# The parts of `./build.sh test`. Each gets only the tools that it needs, and takes a filter, which may be empty.

PARTS="lint core wasm store page engines packages"
NO_WEBKIT="WebKit was left out: the tests drive WebKitGTK, which macOS lacks. Try the page in Safari yourself."

run_tests() {
    local part=${1:-} filter=${2:-}
    (($# <= 2)) || fail "A part takes one filter. Put it in quotes if it has spaces."
    if [[ -n $part ]]; then
        [[ " $PARTS " == *" $part "* ]] || fail "There is no part named $part. The parts are: $PARTS."
        "test_$part" "$filter"
    else
        for part in $PARTS; do "test_$part" ""; done
    fi
    if is_macos && [[ ${1:-engines} == engines ]]; then say "$NO_WEBKIT"; fi
}

# Cargo and Node call it a success when a filter matches nothing.
expect_a_pass() {
    local pattern=$1 log status=0
    log=$(mktemp)
    "${@:2}" | tee "$log" || status=$?
    ((status != 0)) || grep -Eq "$pattern" "$log" || { status=1 && say "No test ran."; }
    rm "$log"
    return $status
}

cargo_test() { expect_a_pass 'ok\. [1-9][0-9]* passed' cargo test --locked "$@"; }

test_lint() {
    [[ -z $1 ]] || fail "lint takes no filter."
    # tsc reads the types that the build generates.
    build
    need_rust_linters
    need_python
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
    tsc -p www/store
    "$PYTHON" -m check_jsonschema --builtin-schema vendor.github-workflows .github/workflows/*.yml
}

# A filter that names a file in tests/ runs that file, and spares compiling the others.
test_core() {
    need_rust
    say "Testing the core"
    if [[ -f tests/$1.rs ]]; then cargo_test --test "$1"; else cargo_test -- ${1:+"$1"}; fi
}

test_wasm() {
    need_node_packages
    need_rust
    need_wasm_bindgen
    need_chrome
    say "Testing the core in Chrome"
    node scripts/webdriver-options.mjs >"$CACHE/webdriver.json"
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUNNER=wasm-bindgen-test-runner \
        WASM_BINDGEN_TEST_WEBDRIVER_JSON=$CACHE/webdriver.json WASM_BINDGEN_TEST_TIMEOUT=120 \
        cargo_test --target $WASM --test vectors -- ${1:+"$1"}
}

test_store() {
    local files=(tests/store/*.test.js)
    [[ -f ${files[0]} ]] || fail "There are no tests in tests/store."
    build
    say "Testing the store"
    expect_a_pass ' pass [1-9]' node --test --test-reporter=spec ${1:+"--test-name-pattern=$1"} "${files[@]}"
}

test_page() {
    build
    need_chrome
    need_latex
    need_python
    need_xmllint
    need_mdbook
    say "Testing the page in Chrome"
    playwright test --project=page ${1:+"--grep=$1"}
}

test_engines() {
    local projects=(--project=firefox)
    build
    need_firefox
    if ! is_macos; then
        need_webkit
        projects+=(--project=webkit)
    fi
    say "Testing the page in other engines"
    playwright test "${projects[@]}" ${1:+"--grep=$1"}
}

test_packages() {
    build
    need_chrome
    say "Testing the packages"
    playwright test --project=packages --no-deps ${1:+"--grep=$1"}
}
