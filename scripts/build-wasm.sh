#!/usr/bin/env bash
# Builds one wasm with its bindings: build-wasm.sh library|page [draft]. build.sh puts the tools on the PATH.
# A draft is compiled incrementally and not optimised again, for `./build.sh dev`.
set -euo pipefail
cd "$(dirname "$0")/.."

# Each has its own folder, because both builds write the library's wasm, and each would make the other's stale.
work=${CARGO_TARGET_DIR:-target}
case $1 in
library) package=orthocipher out=pkg ;;
page) package=orthocipher-playground out=www/generated work=$work/page ;;
*) exit 2 ;;
esac
if [[ ${2:-} == draft ]]; then profile=dev folder=debug; else profile=release folder=release; fi
target=wasm32-unknown-unknown
compiled=$work/$target/$folder/${package//-/_}.wasm

# A panic names its source file. With these, that gives away no user name, and any checkout builds the same bytes.
path_remaps() {
    local commit sources
    commit=$(rustc -vV | sed -n 's/^commit-hash: //p')
    echo -n "'--remap-path-prefix=$(rustc --print sysroot)/lib/rustlib/src/rust=/rustc/$commit'"
    for sources in "${CARGO_HOME:-$HOME/.cargo}"/registry/src/*; do
        echo -n ", '--remap-path-prefix=$sources=/crates'"
    done
}

# The bindings are left out, because library.mjs changes them afterwards.
checksums() {
    cksum "$compiled" scripts/{build-wasm.sh,library.mjs} package-lock.json "$out"/orthocipher_bg.wasm 2>/dev/null
}

# `wasm-pack build` writes into pkg/ too, and its .gitignore and package.json would spoil `npm pack`.
if [[ $1 == library ]]; then rm -f pkg/{.gitignore,package.json,README.md,LICENSE-*,orthocipher_bg.js}; fi

cargo fetch --locked --quiet --target $target
# Only the cdylib is asked for, because Cargo skips link-time optimisation when it makes an rlib as well.
cargo rustc --locked --package $package --lib --crate-type cdylib --profile $profile --target $target \
    --target-dir "$work" --config "target.$target.rustflags=[$(path_remaps)]"

[[ -f $out/orthocipher.js && -f $out/orthocipher.d.ts ]] && checksums | cmp -s - "$compiled.bound" && exit

wasm-bindgen --target web --remove-producers-section --out-dir $out --out-name orthocipher "$compiled"
if [[ $profile == release ]]; then
    wasm-opt -O2 --strip-debug $out/orthocipher_bg.wasm -o $out/orthocipher_bg.wasm \
        --enable-bulk-memory --enable-multivalue --enable-nontrapping-float-to-int \
        --enable-reference-types --enable-sign-ext
fi
checksums >"$compiled.bound"
