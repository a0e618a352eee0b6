#!/usr/bin/env bash
# The ATP features in process and through an adapter: whole process, turn about, median of five.
set -euo pipefail
cd "$(dirname "$0")/.."
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
TIMEFORMAT=%R

measure() {
  local name=$1
  shift
  { time ./signalbench run features/atp --no-html --out "$scratch/report" "$@" >/dev/null 2>&1; } 2>>"$scratch/$name"
}

median() { sort -n "$scratch/$1" | sed -n 3p; }

for _ in 1 2 3 4 5; do
  measure built-in
  measure python --sut atp='python3 examples/python/atp.py'
  measure serve --sut atp='./signalbench serve atp'
done
for name in built-in python serve; do
  awk -v name="$name" -v s="$(median "$name")" -v base="$(median built-in)" \
    'BEGIN { printf "%-9s %5.2f s  %4.2f x\n", name, s, s / base }'
done
