#!/usr/bin/env bash
# States a second in exhaustive searches, in CPU time of the whole process less that of a search of one state.
set -euo pipefail
cd "$(dirname "$0")/.."
./signalbench --version >/dev/null
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
TIMEFORMAT='%U %S'

# Prints the CPU seconds. A search that is cut short exits with 1.
cpu() {
  { time ./signalbench explore "$@" --time 3600 --out "$work" >"$work/said" 2>/dev/null || [ $? = 1 ]; } 2>&1 |
    awk '{ print $1 + $2 }'
}

start=$(cpu interlocking --states 1)
echo '| Search | Ending | States | Depth | CPU time | States a second | Moves a second | Against the first |'
echo '|---|---|---|---|---|---|---|---|'
while read -r -a search; do
  seconds=$(cpu "${search[@]}")
  grep '^The search' "$work/said" | tr -d , | sed -E 's/^The search (was )?([a-z]+( short)?).*: /\2|/; s/ (states|moves) /|/g; s/depth ([0-9]+).*/\1/' |
    sed "s/^/${search[*]}|$seconds|/"
done <<'SEARCHES' |
interlocking passing-loop --states 1000000
interlocking junction
atp
vss three-ttd-line --states 1000000
SEARCHES
  awk -F'|' -v start="$start" '{
    s = $2 - start; rate = $4 / s; if (NR == 1) first = rate
    printf "| %s | %s | %d | %d | %.1f s | %.0f | %.0f | %.2f |\n", $1, $3, $4, $6, s, rate, $5 / s, rate / first
  }'
