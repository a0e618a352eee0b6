#!/usr/bin/env bash
# One statistical scenario: its runs a second on one thread and on two, turn about, median of three; then the heap that
# few and many runs need. The gain of two threads means something only on two idle cores.
set -euo pipefail
cd "$(dirname "$0")/.."
runs=${RUNS:-20000}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir "$scratch/features"
echo 'requirements: [{id: R, text: The bound mostly holds.}]' >"$scratch/features/requirements.yaml"

# Arguments: runs, virtual seconds in each, threads.
campaign() {
  cat >"$scratch/features/bound.feature" <<END
@req:R
Feature: Benchmark
  Scenario: A train in town
    Given the layout "virtual-balise-line"
    And the GNSS environment is "urban"
    And train A of 200 m is placed at 500 m
    And train A runs at 180 km/h
    And train A finds its position by balises and GNSS
    When $2 s pass
    Then over $1 runs the probability of leaving the reported interval is below 0.5 with 95 % confidence
END
  ./signalbench run "$scratch/features" --no-html --threads "$3" --out "$scratch/report" >/dev/null 2>"$scratch/errors" ||
    { cat "$scratch/errors" >&2; echo "The campaign did not pass." >&2; return 1; }
}

for _ in 1 2 3; do
  for threads in 1 2; do
    campaign "$runs" 60 "$threads"
    sed -n 's/.*"duration_ms": *\([0-9]*\).*/\1/p' "$scratch/report/summary.json" | tail -1 >>"$scratch/ms-$threads"
  done
done
median() { sort -n "$scratch/ms-$1" | sed -n 2p; }
for threads in 1 2; do
  awk -v threads="$threads" -v runs="$runs" -v ms="$(median "$threads")" -v base="$(median 1)" \
    'BEGIN { printf "threads %d  %6.0f runs/s  %4.2f x\n", threads, runs * 1000 / ms, base / ms }'
done

for count in 10000 200000; do
  JAVA_OPTS="-Xmx64m -Xlog:gc:file=$scratch/gc-$count" campaign "$count" 1 2
  peak=$(sed -n 's/.*->\([0-9]*\)M.*/\1/p' "$scratch/gc-$count" | sort -n | tail -1)
  printf '%7d runs  at most %s MB of heap after a collection\n' "$count" "$peak"
done
