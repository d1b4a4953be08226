#!/usr/bin/env bash
# What the benchmarks share. It takes the number of runs, and goes into a folder of its own.
export LC_ALL=C.UTF-8
runs=$1
here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
ours=$here/../bin/wordish-docs
# shellcheck source=bench/inputs.bash
source "$here/inputs.bash"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work" || exit
export WORDISH_CACHE_DIR=$work/cache

# FILE COMMAND...: appends its time in milliseconds. A command that fails ends the benchmark.
measure() {
  rm -rf out
  local start=${EPOCHREALTIME/./}
  "${@:2}" >log 2>&1 </dev/null || { tail log >&2; echo "bench: failed: ${*:2}" >&2; exit 1; }
  echo $(((${EPOCHREALTIME/./} - start) / 1000)) >>"$1"
}

median() { sort -n "$1" | sed -n "$((runs / 2 + 1))p"; }

# The first start builds the jars, and has the class-data archive made in the background.
warm_up() {
  local tries
  "$ours" --version >/dev/null
  for ((tries = 0; tries < 120; tries++)); do
    if compgen -G 'cache/*.jsa.id' >/dev/null; then return; fi
    sleep 1
  done
}
