#!/usr/bin/env bash
# Builds one wasm with its bindings: build-wasm.sh library|page [draft]. build.sh puts the tools on the PATH.
# A draft is compiled incrementally and not shrunk, for `./build.sh dev`.
set -euo pipefail
cd "$(dirname "$0")/.."

# The library and the page each get a wasm with only the functions that they export.
# Each has its own folder, because Cargo gives both one name and would compile them again in turn.
work=${CARGO_TARGET_DIR:-target}
case $1 in
library) features=js out=pkg ;;
page) features=js,playground out=www/generated work=$work/page ;;
*) exit 2 ;;
esac
if [[ ${2:-} == draft ]]; then profile=dev folder=debug; else profile=release folder=release; fi
target=wasm32-unknown-unknown
compiled=$work/$target/$folder/orthocipher.wasm

# A panic names its source file. With these, that gives away no user name, and any checkout builds the same bytes.
cargo fetch --locked --quiet --target $target
remaps="'--remap-path-prefix=$(rustc --print sysroot)/lib/rustlib/src/rust=/rustc/$(rustc -vV | sed -n 's/^commit-hash: //p')'"
for sources in "${CARGO_HOME:-$HOME/.cargo}"/registry/src/*; do remaps+=", '--remap-path-prefix=$sources=/crates'"; done

# Even when it optimises for size, LLVM copies in nearly all that is marked #[inline]. This holds it to its usual limit.
tuning=
if [[ $1 == page ]]; then tuning=-Cllvm-args=--inlinehint-threshold=50; fi

# Cargo skips link-time optimisation when it makes the rlib as well.
cargo rustc --locked --lib --crate-type cdylib --features $features --config "target.$target.rustflags=[$remaps]" \
    --profile $profile --target $target --target-dir "$work" -- $tuning

checksums() {
    cksum "$compiled" scripts/{build-wasm.sh,snip-panics.mjs} package-lock.json $out/orthocipher{.js,_bg.wasm} 2>/dev/null
}
[[ -f $out/orthocipher.d.ts ]] && checksums | cmp -s - "$compiled.bound" && exit

wasm-bindgen --target web --remove-producers-section --out-dir $out "$compiled"
if [[ $profile == release ]]; then
    if [[ $1 == page ]]; then node scripts/snip-panics.mjs $out/orthocipher_bg.wasm; fi
    # Copies of a generic function compress best when they stay whole and side by side.
    wasm-opt -O2 --skip-pass=inlining-optimizing --dae-optimizing --reorder-functions-by-name --strip-debug \
        $out/orthocipher_bg.wasm -o $out/orthocipher_bg.wasm \
        --enable-bulk-memory --enable-multivalue --enable-nontrapping-float-to-int \
        --enable-reference-types --enable-sign-ext
fi
checksums >"$compiled.bound"
