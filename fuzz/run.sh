#!/bin/sh
# Usage: fuzz/run.sh SECONDS [TARGET...]
# Builds the fuzzers on stable Rust, then runs each in turn. With 0 seconds it only builds.
set -eu
cd "$(dirname "$0")"
seconds=${1:?usage: fuzz/run.sh SECONDS [TARGET...]}
shift
[ $# -gt 0 ] || set -- expression matrix permutation ciphertext decoder

# Naming the host keeps the coverage flags away from build scripts, which have no libFuzzer to link.
host=$(rustc -vV | sed -n 's/^host: //p')
RUSTFLAGS="--cfg fuzzing -Cpasses=sancov-module -Cllvm-args=-sanitizer-coverage-level=3 \
-Cllvm-args=-sanitizer-coverage-inline-8bit-counters -Cllvm-args=-sanitizer-coverage-pc-table" \
    cargo build --target "$host" --target-dir target
[ "$seconds" -gt 0 ] || exit 0

for target; do
    mkdir -p "corpus/$target" findings
    case $target in
        decoder) options="-max_len=56" ;;
        *) options="-max_len=600 -dict=words.dict" ;;
    esac
    # Without -len_control=0, a slow target would still be on its shortest inputs when the time ends.
    # shellcheck disable=SC2086 # the options are separate words
    "target/$host/debug/$target" "corpus/$target" $options -len_control=0 -max_total_time="$seconds" -timeout=20 \
        -artifact_prefix="findings/$target-" -print_final_stats=1
done
