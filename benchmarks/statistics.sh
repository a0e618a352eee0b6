#!/usr/bin/env bash
# One statistical step, four times in one process: its runs a second on one thread and on two, the first time and the
# median of the other three. Then the heap that few and many runs need. The gain of two threads means something only on
# two idle cores, and the first time the JIT compilers want the second core too.
set -euo pipefail
cd "$(dirname "$0")/.."
runs=${RUNS:-8000}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir "$scratch/features"
echo 'requirements: [{id: R, text: The bound mostly holds.}]' >"$scratch/features/requirements.yaml"

# Arguments: runs, virtual seconds in each, threads, and how often the step is asked.
campaign() {
  local i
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
END
  for ((i = 0; i < $4; i++)); do
    echo "    Then over $1 runs the probability of leaving the reported interval is below 0.5 with 95 % confidence"
  done >>"$scratch/features/bound.feature"
  ./signalbench run "$scratch/features" --no-html --threads "$3" --out "$scratch/report" >/dev/null 2>"$scratch/errors" ||
    { cat "$scratch/errors" >&2; echo "The campaign did not pass." >&2; return 1; }
}

# The seconds of the four statistical steps, which are the last but for the hook that attaches the charts.
for threads in 1 2; do
  campaign "$runs" 60 "$threads" 4
  sed -n '/testStepFinished/s/.*"duration":{"seconds":\([0-9]*\),"nanos":\([0-9]*\)}.*/\1 \2/p' \
    "$scratch/report/messages.ndjson" | tail -n 5 | awk 'NR <= 4 { printf "%f\n", $1 + $2 / 1e9 }' >"$scratch/s-$threads"
done
cold() { sed -n 1p "$scratch/s-$1"; }
warm() { tail -n 3 "$scratch/s-$1" | sort -n | sed -n 2p; }
for state in cold warm; do
  for threads in 1 2; do
    awk -v state="$state" -v threads="$threads" -v runs="$runs" -v s="$("$state" "$threads")" -v base="$("$state" 1)" \
      'BEGIN { printf "%s, threads %d  %6.0f runs/s  %4.2f x\n", state, threads, runs / s, base / s }'
  done
done

for count in 5000 100000; do
  JAVA_OPTS="-Xmx64m -Xlog:gc:file=$scratch/gc-$count" campaign "$count" 1 2 1
  peak=$(sed -n 's/.*->\([0-9]*\)M.*/\1/p' "$scratch/gc-$count" | sort -n | tail -1)
  printf '%7d runs  at most %s MB of heap after a collection\n' "$count" "$peak"
done
